package org.wsnsap.memetic.internal.kernel;

import org.apache.commons.rng.UniformRandomProvider;
import org.wsnsap.evolution.Context;
import org.wsnsap.objectives.internal.constraint.Requirements;

/**
 * One annealing of an objective whose scale is not known, in stages. It first finds the temperature
 * at which a given share of the rises is accepted, then cools while that share falls, and last
 * quenches. Meanwhile each p-norm sharpens towards the largest value that it stands for. For one
 * thread at a time.
 */
public final class Cooling {
  /** The stages of a cooling that has work enough for them. */
  public static final int STAGES = 100;

  /** The share of the rises that is accepted at a temperature at which a plan is forgotten. */
  public static final double HOT = 0.15;

  /** From this share of the run on, it descends to a feasible local optimum. */
  public static final double QUENCH = 0.92;

  /** The share of the rises that should be accepted by then. */
  private static final double FROZEN = 0.002;

  /** Whatever is accepted, the temperature falls until then by a ratio between these. */
  private static final double LEAST_RATIO = 3;

  private static final double MOST_RATIO = 12;

  /**
   * The share of the run that finds the first temperature, and the most that a review changes it.
   */
  private static final double HEATING = 0.1;

  private static final double MOST_HEATING = 2;

  /** The first guess of that temperature, as a share of a move's typical change. */
  private static final double FIRST_GUESS = 0.1;

  /** The power with which an error in the accepted share corrects a later temperature. */
  private static final double GAIN = 0.1;

  /** While quenching, each review divides the temperature by this. */
  private static final double QUENCH_STEP = 1.15;

  /** The p of the p-norms starts at 2 to one of these powers, and then doubles so often. */
  private static final int SMOOTH_START = 4;

  private static final int SHARP_START = 6;
  private static final int DOUBLINGS = 4;

  /**
   * While the coverage is short, so many times more moves start beside a site that is not served as
   * beside any other, up to the second share of all moves.
   */
  private static final double FOCUS = 50;

  private static final double MOST_FOCUS = 0.25;

  /** Each stage reviews the temperature, the penalties and the odds of the moves this often. */
  private static final int REVIEWS = 4;

  private final MoveMix mix = new MoveMix(Move.ALL);
  private final Penalties penalties;
  private final double firstAccepted;
  private final int firstSquarings;
  private double hottest = Double.NaN;
  private double temperature;
  private double lastProgress;

  /**
   * Makes a cooling that begins where a share of the rises is accepted.
   *
   * @param sharp whether the p-norms start at a high p. A low one guides better, but can mislead
   *     where the largest value is weighed against other terms
   */
  public Cooling(Requirements requirements, double accepted, boolean sharp) {
    penalties = new Penalties(requirements);
    firstAccepted = accepted;
    firstSquarings = sharp ? SHARP_START : SMOOTH_START;
  }

  /**
   * Runs one stage.
   *
   * @param progress the share of the run that is done, from 0 to 1
   */
  void stage(Metropolis chain, double progress, long work, Context context) {
    KernelPlan plan = chain.plan;
    plan.smooth(firstSquarings + (int) (progress * (DOUBLINGS + 1)));
    if (Double.isNaN(hottest)) {
      hottest = FIRST_GUESS * chain.start(mix, penalties, context.random());
      temperature = hottest;
    }
    chain.readCost();
    // A cooling of few stages must change its penalties as far as one of many.
    long pace = Math.max(1, Math.round((progress - lastProgress) * STAGES));
    lastProgress = progress;
    for (int part = 0; part < REVIEWS; part++) {
      if (progress >= QUENCH) {
        penalties.harden();
      }
      sweep(chain, part, work / REVIEWS + 1, context);
      for (int i = 0; i < pace; i++) {
        penalties.review(plan.kernel);
      }
      steer(progress, chain.rises, chain.risesAccepted);
      mix.adapt();
    }
    plan.smooth(0);
  }

  /** Makes the moves of one part of the patch. */
  private void sweep(Metropolis chain, int part, long work, Context context) {
    UniformRandomProvider random = context.random();
    int[] unserved = chain.unserved();
    double focus = Math.min(MOST_FOCUS, FOCUS * unserved.length / chain.patch.size);
    chain.rises = 0;
    chain.risesAccepted = 0;
    long began = chain.plan.work;
    for (long done = 0; done < work && !context.stopRequested(); done = chain.plan.work - began) {
      int site =
          focus > 0 && random.nextDouble() < focus
              ? Move.nearby(chain.trial, unserved[random.nextInt(unserved.length)], 0, random)
              : chain.patch.siteAround((part + (double) done / (double) work) / REVIEWS, random);
      chain.step(site, mix, penalties, temperature, random);
    }
  }

  /** Sets the next temperature by the share of the rises that the last one accepted. */
  private void steer(double progress, long rises, long risesAccepted) {
    double cooled = Math.min(1, Math.max(0, progress - HEATING) / (QUENCH - HEATING));
    double wanted = firstAccepted * StrictMath.pow(Math.min(1, FROZEN / firstAccepted), cooled);
    // One more on each side keeps a few moves from deciding by chance.
    double error = (wanted * (double) rises + 1) / ((double) risesAccepted + 1);
    if (progress < HEATING) {
      hottest *= Math.max(1 / MOST_HEATING, Math.min(MOST_HEATING, Math.sqrt(error)));
      temperature = hottest;
    } else if (progress < QUENCH) {
      double least = hottest * StrictMath.pow(MOST_RATIO, -cooled);
      double most = hottest * StrictMath.pow(LEAST_RATIO, -cooled);
      temperature = Math.max(least, Math.min(most, temperature * StrictMath.pow(error, GAIN)));
    } else {
      temperature /= QUENCH_STEP;
    }
  }
}
