package org.wsnsap.memetic.internal.heads;

import org.wsnsap.evolution.Context;

/** Takes a set of heads from one local optimum towards another. For one thread. */
public interface Perturbation {
  /** Perturbs the heads, and returns whether that was enough: if not, the next in line runs. */
  boolean perturb(Multipliers multipliers, Effort effort, Context context);
}
