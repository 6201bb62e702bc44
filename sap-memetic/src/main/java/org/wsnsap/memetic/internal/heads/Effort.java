package org.wsnsap.memetic.internal.heads;

import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;
import org.wsnsap.memetic.internal.cover.RowWeighting;

/** How long the perturbations may run. */
public interface Effort {
  /** Returns the most sweeps of an annealing. */
  double mostSweeps();

  /** Returns the time until the run's limit. */
  default long nanosLeft() {
    return Long.MAX_VALUE;
  }

  /**
   * Returns a run of row weighting to make now, if one is due.
   *
   * @param onlyCountMatters whether the cost depends only on the number of heads, so that annealing
   *     is of no use
   */
  Optional<CoverRun> coverRun(int heads, boolean onlyCountMatters, UniformRandomProvider random);

  /** A run of row weighting, with its work in array entries read. */
  record CoverRun(RowWeighting.Pace pace, long work) {}
}
