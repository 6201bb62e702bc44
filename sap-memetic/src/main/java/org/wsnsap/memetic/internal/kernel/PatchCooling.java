package org.wsnsap.memetic.internal.kernel;

import org.wsnsap.evolution.Context;
import org.wsnsap.memetic.internal.support.LogUniform;
import org.wsnsap.objectives.internal.term.TermSum;

/**
 * Runs one {@link Cooling} of a child, and chooses its length. Short coolings give a fair plan
 * soon, and only long ones find the best, so they grow with the generations. Under a time limit
 * they soon take the longest length, and the clock paces one that would not end in time.
 */
final class PatchCooling {
  /** The work for each site in the first generation, its growth in each, and the most. */
  private static final double FIRST_WORK = 20_000;

  private static final double GROWTH = 3;
  private static final double MOST_WORK = 2_500_000;

  /**
   * On fewer sites than this, several short coolings find more than one long one. The most work
   * then falls with the square of the sites.
   */
  private static final double SITES_FOR_MOST_WORK = 1000;

  /** A cooling has at least this much work, and a stage the second amount. */
  private static final double LEAST_WORK = 1_000_000;

  private static final double LEAST_STAGE = 15_000;

  /**
   * The growth is skipped once a cooling would take this share of the time left, at a nanosecond
   * for each unit of work.
   */
  private static final double SHARE_TO_SKIP = 0.01;

  /** A cooling may take this share of the time left. The rest is for crossing its plan. */
  private static final double MOST_TIME = 0.95;

  /**
   * The first two children start hot in the first so many generations, and later only the first.
   * The others start cooler, down to the second number, and so keep much of their plan.
   */
  private static final int HOT_GENERATIONS = 2;

  private static final double COOLEST = 0.015;

  private PatchCooling() {}

  static void run(Metropolis chain, long nanosLeft, Context context) {
    double sites = chain.patch.size;
    double size = Math.min(1, sites / SITES_FOR_MOST_WORK);
    double most = sites * MOST_WORK * size * size;
    double grown = sites * FIRST_WORK * StrictMath.pow(GROWTH, (double) context.generation() - 1);
    double nanos = MOST_TIME * (double) Math.max(1, nanosLeft);
    double work =
        Math.max(LEAST_WORK, grown < SHARE_TO_SKIP * nanos ? Math.min(grown, most) : most);
    long stage = (long) Math.max(LEAST_STAGE, Math.min(work, nanos) / Cooling.STAGES);
    double accepted =
        context.place() < (context.generation() <= HOT_GENERATIONS ? 2 : 1)
            ? Cooling.HOT
            : LogUniform.draw(COOLEST, Cooling.HOT, context.random());
    boolean sharp =
        TermSum.leaves(chain.plan.problem.objective()).count() > 1 || context.place() % 2 == 1;
    Cooling cooling = new Cooling(chain.trial.requirements, accepted, sharp);
    long workBefore = chain.plan.work;
    long began = System.nanoTime();
    for (double progress = 0; progress < 1 && !context.stopRequested(); ) {
      cooling.stage(chain, progress, stage, context);
      double byClock = (double) (System.nanoTime() - began) / nanos;
      progress = Math.max((double) (chain.plan.work - workBefore) / work, byClock);
    }
  }
}
