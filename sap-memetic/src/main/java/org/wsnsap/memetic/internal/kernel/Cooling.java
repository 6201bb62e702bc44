package org.wsnsap.memetic.internal.kernel;

import org.apache.commons.rng.UniformRandomProvider;
import org.wsnsap.evolution.Context;
import org.wsnsap.memetic.internal.support.LogUniform;
import org.wsnsap.objectives.internal.constraint.Requirements;

/**
 * One annealing of an objective whose scale is not known, in stages. The first stages find the
 * temperature at which a given share of the rises is accepted. The others cool from there, and
 * sharpen each p-norm towards the largest value that it stands for. For one thread at a time.
 */
public final class Cooling {
  public static double P(String k, double d) { return Double.parseDouble(System.getProperty(k, "" + d)); }

  /** The stages of a cooling that has work enough for them. */
  public static final int STAGES = 100;

  /** The range of that share. A hotter start explores further, and keeps less of its plan. */
  private static final double LEAST_ACCEPTED = P("a0", 0.02);

  private static final double MOST_ACCEPTED = P("a1", 0.15);

  /** The share of the run that finds the temperature, and the most that one stage changes it. */
  private static final double HEATING = 0.1;

  private static final double MOST_HEATING = 3;

  /** The first guess of the temperature, as a share of a move's typical change. */
  private static final double FIRST_GUESS = 0.1;

  /** From this share of the run on, it only descends to a local optimum. */
  public static final double QUENCH = 0.92;

  /** The ratios by which the temperature falls until then, and after. */
  private static final double COOLING_RATIO = P("ratio", 6);

  private static final double QUENCH_RATIO = 30;

  /** The p-norms start at p = 2 to the first power, and end at 2 to the second. */
  private static final int FIRST_SQUARINGS = (int) P("s0", 4);

  private static final int LAST_SQUARINGS = (int) P("s1", 6);

  /** A cooling has few stages, so each reviews the penalties several times. */
  private static final int REVIEWS = 4;

  private final MoveMix mix = new MoveMix(Move.ALL);
  private final Penalties penalties;
  private double accepted = Double.NaN;
  private double hottest;

  /** Makes a cooling that has not begun. */
  public Cooling(Requirements requirements) {
    penalties = new Penalties(requirements);
  }

  /**
   * Runs one stage.
   *
   * @param progress the share of the run that is done, from 0 to 1
   */
  void stage(Metropolis chain, double progress, long work, Context context) {
    UniformRandomProvider random = context.random();
    KernelPlan plan = chain.plan;
    plan.smooth(FIRST_SQUARINGS + (int) (progress * (LAST_SQUARINGS + 1 - FIRST_SQUARINGS)));
    if (Double.isNaN(accepted)) {
      hottest = FIRST_GUESS * chain.start(mix, penalties, random);
      accepted = LogUniform.draw(LEAST_ACCEPTED, MOST_ACCEPTED, random);
    }
    chain.readCost();
    chain.rises = 0;
    chain.risesAccepted = 0;
    double temperature = hottest * cooled(progress);
    long began = plan.work;
    for (int review = 1; review <= REVIEWS; review++) {
      while (plan.work - began < work * review / REVIEWS && !context.stopRequested()) {
        chain.step(mix, penalties, temperature, random);
      }
      penalties.review(plan.kernel, progress < QUENCH);
    }
    if (progress < HEATING) {
      // One more on each side keeps a short stage from deciding by chance.
      double wanted = (accepted * (double) chain.rises + 1) / ((double) chain.risesAccepted + 1);
      hottest *= Math.max(1 / MOST_HEATING, Math.min(MOST_HEATING, Math.sqrt(wanted)));
    }
    mix.adapt();
    plan.smooth(0);
  }

  private static double cooled(double progress) {
    double cooling = Math.min(1, Math.max(0, progress - HEATING) / (QUENCH - HEATING));
    double quenching = Math.max(0, progress - QUENCH) / (1 - QUENCH);
    return StrictMath.pow(COOLING_RATIO, -cooling) * StrictMath.pow(QUENCH_RATIO, -quenching);
  }
}
