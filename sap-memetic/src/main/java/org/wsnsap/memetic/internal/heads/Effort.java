package org.wsnsap.memetic.internal.heads;

import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;
import org.wsnsap.memetic.internal.cover.RowWeighting;

/** How long the perturbations may run. */
public interface Effort {
  /** Returns the most sweeps of an annealing. */
  double mostSweeps();

  /**
   * Returns a run of row weighting to make now, if one is due.
   *
   * @param linksAreFree whether the number of heads is all that counts, so that annealing is no use
   */
  Optional<CoverRun> coverRun(int heads, boolean linksAreFree, UniformRandomProvider random);

  /** A run of row weighting, with its work in array entries read. */
  record CoverRun(RowWeighting.Pace pace, long work) {}
}
