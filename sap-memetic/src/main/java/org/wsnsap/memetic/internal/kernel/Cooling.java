package org.wsnsap.memetic.internal.kernel;

import org.apache.commons.rng.UniformRandomProvider;
import org.wsnsap.evolution.Context;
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

  /** The share of the rises that is accepted at a temperature at which a plan is forgotten. */
public static final double HOT = P("a1", 0.15);

/** The share of the run that finds the temperature, and the most that one review changes it. */
  private static final double HEATING = 0.1;

  private static final double MOST_HEATING = 2;

  /** The first guess of the temperature, as a share of a move's typical change. */
  private static final double FIRST_GUESS = 0.1;

  /** From this share of the run on, it only descends to a local optimum. */
  public static final double QUENCH = 0.92;

  /** The share of the rises that should be accepted by then. */
private static final double FROZEN = P("fr", 0.002);

/** Whatever is accepted, the temperature falls until then by a ratio between these. */
private static final double LEAST_RATIO = P("r0", 3);

private static final double MOST_RATIO = P("r1", 20);

/** The power with which an error in that share corrects the temperature. */
private static final double GAIN = 0.2;

/** While quenching, each review divides the temperature by this. */
private static final double QUENCH_STEP = 1.15;

/** The p of the p-norms doubles so often in a cooling. */
private static final int DOUBLINGS = 4;

/**
 * While the coverage is short, so many times more moves start beside a site that is not served as
 * beside any other, up to the second share of all moves.
 */
private static final double FOCUS = 50;

private static final double MOST_FOCUS = 0.25;

/** Each stage reviews the penalties, the odds of the moves and the first temperature this often. */
  private static final int REVIEWS = 4;

  private final MoveMix mix = new MoveMix(Move.ALL);
  private final Penalties penalties;
  private final double accepted;
private final int firstSquarings;
private double hottest = Double.NaN;
private double temperature;
static final boolean TR=Boolean.getBoolean("tc");

  /**
 * Makes a cooling that begins where a share of the rises is accepted.
 *
 * @param sharp whether the p-norms start at p = 64, and not 16. A low p guides better, but can
 *     mislead where the largest value is weighed against other terms
 */
  public Cooling(Requirements requirements, double accepted, boolean sharp) {
this.accepted = accepted;
firstSquarings = sharp ? 6 : 4;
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
    plan.smooth(firstSquarings + (int) (progress * (DOUBLINGS + 1)));
    if (Double.isNaN(hottest)) {
      hottest = FIRST_GUESS * chain.start(mix, penalties, random);
temperature = hottest;
      
    }
    chain.readCost();
    long began = plan.work;
for (int review = 1; review <= REVIEWS; review++) {
  int[] unserved = chain.unserved();
  double focus = Math.min(MOST_FOCUS, FOCUS * unserved.length / chain.patch.size);
  
  while (plan.work - began < work * review / REVIEWS && !context.stopRequested()) {
    int site =
        focus > 0 && random.nextDouble() < focus
            ? Move.nearby(chain.trial, unserved[random.nextInt(unserved.length)], 0, random)
            : chain.patch.siteAround((double) (plan.work - began) / (double) work, random);
    chain.step(site, mix, penalties, temperature, random);
  }
  penalties.review(plan.kernel, progress < QUENCH);
  steer(progress, chain.rises, chain.risesAccepted);
if (TR && review==1 && context.place()==0) System.out.printf("%.2f T %.4g a %.4f F %.4f %s%n", progress, temperature, chain.risesAccepted/(double)chain.rises, plan.kernel.objective(), mix);
chain.rises = 0;
  chain.risesAccepted = 0;
  mix.adapt();
}
    plan.smooth(0);
  }

  /** Sets the next temperature by the share of the rises that the last one accepted. */
private void steer(double progress, long rises, long risesAccepted) {
  double cooled = Math.min(1, Math.max(0, progress - HEATING) / (QUENCH - HEATING));
  double wanted = accepted * StrictMath.pow(FROZEN / accepted, cooled);
  // One more on each side keeps a few moves from deciding by chance.
  double factor = Math.sqrt((wanted * (double) rises + 1) / ((double) risesAccepted + 1));
  if (progress < HEATING) {
    hottest *= Math.max(1 / MOST_HEATING, Math.min(MOST_HEATING, factor));
    temperature = hottest;
  } else if (progress < QUENCH) {
    double least = hottest * StrictMath.pow(MOST_RATIO, -cooled);
    double most = hottest * StrictMath.pow(LEAST_RATIO, -cooled);
    temperature = Math.max(least, Math.min(most, temperature * StrictMath.pow(factor, GAIN)));
  } else {
    temperature /= QUENCH_STEP;
  }
}
}
