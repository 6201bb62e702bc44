package org.wsnsap.memetic.internal.heads;

import org.wsnsap.evolution.Context;

/** Makes one set of heads of two. For one thread. */
public interface Recombination {
  /** Turns the heads that are loaded into a mix of themselves and a rival's. */
  void recombine(int[] rival, Multipliers multipliers, Context context);
}
