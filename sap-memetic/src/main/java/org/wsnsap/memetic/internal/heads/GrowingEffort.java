package org.wsnsap.memetic.internal.heads;

import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;
import org.wsnsap.memetic.internal.LogUniform;
import org.wsnsap.memetic.internal.cover.RowWeighting;

/** The effort in one generation: short runs find the easy gains, so longer ones come in slowly. */
public record GrowingEffort(long generation) implements Effort {
  /** How many more sweeps an annealing may have with each generation. */
  private static final double SWEEPS_A_GENERATION = 2;

  /** A cover's run takes as long as many annealings, so these odds give it half the time. */
  private static final double COVER_ODDS = 0.1;

  /** The work of a cover's run, for each head. The most grows as the generation's square. */
  private static final double LEAST_WORK = 10_000;

  private static final double MOST_WORK = 1_000_000;

  /** The odds of the slow pace, which few fields need. */
  private static final double SLOW_ODDS = 0.25;

  @Override
  public double mostSweeps() {
    return Annealing.FEWEST_SWEEPS + SWEEPS_A_GENERATION * (double) generation;
  }

  @Override
  public Optional<CoverRun> coverRun(
      int heads, boolean linksAreFree, UniformRandomProvider random) {
    double age = (double) generation;
    if (!linksAreFree && random.nextDouble() >= Math.max(COVER_ODDS, 1 / age)) {
      return Optional.empty();
    }
    double work = Math.min(LogUniform.draw(LEAST_WORK, MOST_WORK, random), LEAST_WORK * age * age);
    RowWeighting.Pace pace =
        random.nextDouble() < SLOW_ODDS ? RowWeighting.Pace.SLOW : RowWeighting.Pace.FAST;
    return Optional.of(new CoverRun(pace, (long) (work * heads)));
  }
}
