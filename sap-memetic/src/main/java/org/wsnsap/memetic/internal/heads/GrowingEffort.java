package org.wsnsap.memetic.internal.heads;

import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;
import org.wsnsap.memetic.internal.cover.RowWeighting;
import org.wsnsap.memetic.internal.support.LogUniform;

/** The effort in one generation: short runs find the easy gains, so longer ones come in slowly. */
public record GrowingEffort(long generation, long nanosLeft) implements Effort {
  /** How many more sweeps an annealing may have with each generation. */
  private static final double SWEEPS_PER_GENERATION = 2;

  /**
   * The probability of a run of row weighting. One takes as long as many annealings, so this gives
   * it about half the time.
   */
  private static final double COVER_PROBABILITY = 0.1;

  /**
   * The range of the work of such a run, for each head. In early generations it is also capped, at
   * the least work times the square of the generation.
   */
  private static final double LEAST_WORK = 10_000;

  private static final double MOST_WORK = 1_000_000;

  /** The probability of the slow pace, which few fields need. */
  private static final double SLOW_PROBABILITY = 0.25;

  /** Makes the effort of a run that has no time limit. */
  public GrowingEffort(long generation) {
    this(generation, Long.MAX_VALUE);
  }

  @Override
  public double mostSweeps() {
    return Annealing.FEWEST_SWEEPS + SWEEPS_PER_GENERATION * (double) generation;
  }

  @Override
  public Optional<CoverRun> coverRun(
      int heads, boolean onlyCountMatters, UniformRandomProvider random) {
    double age = (double) generation;
    if (!onlyCountMatters && random.nextDouble() >= Math.max(COVER_PROBABILITY, 1 / age)) {
      return Optional.empty();
    }
    double work = Math.min(LogUniform.draw(LEAST_WORK, MOST_WORK, random), LEAST_WORK * age * age);
    RowWeighting.Pace pace =
        random.nextDouble() < SLOW_PROBABILITY ? RowWeighting.Pace.SLOW : RowWeighting.Pace.FAST;
    return Optional.of(new CoverRun(pace, (long) (work * heads)));
  }
}
