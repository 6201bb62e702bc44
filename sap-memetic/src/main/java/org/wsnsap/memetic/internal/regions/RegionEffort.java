package org.wsnsap.memetic.internal.regions;

import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;
import org.wsnsap.memetic.internal.cover.RowWeighting;
import org.wsnsap.memetic.internal.heads.Effort;

/** The effort on one region in one round: a single long run of row weighting, then annealing. */
final class RegionEffort implements Effort {
  /** Row weighting's share of the work, where the places of the heads matter too. */
  private static final double COVER_SHARE = 0.8;

  /** A sweep takes about this much work for each site, and a round should have room for a few. */
  private static final double WORK_PER_SWEEP_AND_SITE = 300;

  final long work;
  private final int sites;
  private final RowWeighting.Pace pace;
  private boolean coverIsDue = true;

  RegionEffort(long work, int sites, RowWeighting.Pace pace) {
    this.work = work;
    this.sites = sites;
    this.pace = pace;
  }

  @Override
  public double mostSweeps() {
    return (double) work / sites / WORK_PER_SWEEP_AND_SITE;
  }

  @Override
  public Optional<CoverRun> coverRun(
      int heads, boolean onlyCountMatters, UniformRandomProvider random) {
    boolean due = coverIsDue || onlyCountMatters;
    coverIsDue = false;
    return due
        ? Optional.of(
            new CoverRun(pace, onlyCountMatters ? work : (long) (COVER_SHARE * (double) work)))
        : Optional.empty();
  }
}
