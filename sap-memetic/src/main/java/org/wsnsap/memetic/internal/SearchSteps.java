package org.wsnsap.memetic.internal;

import org.jspecify.annotations.Nullable;
import org.wsnsap.evolution.Context;
import org.wsnsap.evolution.Individual;
import org.wsnsap.memetic.internal.heads.Effort;
import org.wsnsap.model.Allocation;

/** One thread's steps of the default solver. */
public interface SearchSteps {
  /**
   * Builds a plan.
   *
   * @param turn chooses among the design's constructions, in rotation
   */
  Allocation construct(int turn, Context context);

  /**
   * Returns the child of two parents.
   *
   * @param elite the best plan of the run, if this child may use it
   */
  Allocation cross(
      Allocation first, Allocation second, @Nullable Individual<Allocation> elite, Context context);

  /** Returns a plan that is no worse than a child, after at most so many perturbations. */
  Individual<Allocation> improve(
      Individual<Allocation> child, int rounds, Effort effort, Context context);

  /** Reports the moves priced since the last call, and returns the work that they took. */
  long takeWork(Context context);
}
