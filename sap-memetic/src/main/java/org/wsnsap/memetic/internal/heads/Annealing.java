package org.wsnsap.memetic.internal.heads;

import org.apache.commons.rng.UniformRandomProvider;
import org.wsnsap.evolution.Context;
import org.wsnsap.memetic.internal.LogUniform;

/**
 * Simulated annealing (Kirkpatrick, Gelatt and Vecchi 1983) with heat-bath steps: a step prices
 * every swap of one head, and its drop, and draws one with Boltzmann's odds. Where every site must
 * be served, a site may be left out at a price that rises each time, as in the breakout method
 * (Morris 1993).
 *
 * <p>Each run draws its own temperature and length, because no one value suits every field.
 */
public final class Annealing implements Perturbation {
  /** The unit of temperature is what a site is worth, times √(cluster size / this). */
  private static final double TYPICAL_CLUSTER = 25;

  /** Under full coverage a site's worth leaves out its being served, so the unit is this larger. */
  private static final double FULL_COVERAGE_HEAT = 2.5;

  /** The unit is at most this share of a head's price, or heads would come and go at random. */
  private static final double MOST_OF_A_HEAD = 0.1;

  /**
   * The odds of a coarse run, where all must be served and heads differ in cost. Its unit is a
   * share of each head's cost, between the two below. It changes which heads there are, where a
   * fine run finds better places for them.
   */
  private static final double COARSE_ODDS = 0.7;

  private static final double LEAST_COARSE_SHARE = 0.03;
  private static final double MOST_COARSE_SHARE = 0.15;

  /** In units: a hotter start forgets more of the plan, and takes longer to settle. */
  private static final double COOLEST_START = 0.5;

  private static final double HOTTEST_START = 2;
  private static final double END = 0.3;

  /** The range of a run's length. A longer run finds more, and fewer are made. */
  static final double FEWEST_SWEEPS = 20;

  private static final double MOST_SWEEPS = 400;

  /** The last sweeps cool from the end temperature to 0, and add or drop no head. */
  private static final int QUENCH_SWEEPS = 3;

  /** In units: the first weight of an unserved site, and its rise in each sweep. */
  private static final double LEAST_PENALTY = 1;

  private static final double MOST_PENALTY = 3;
  private static final double PENALTY_STEP = 2.5;

  /** In units: the range of a surcharge on the coverage price, at the limit on heads. */
  private static final double LEAST_SURCHARGE = 0.1;

  private static final double MOST_SURCHARGE = 10;

  /** If a head costs more units than this, no weight would bring it back, so none is dropped. */
  private static final double RIGID_HEAD = 60;

  /** A head's price changes by a share between these, to try denser and sparser plans. */
  private static final double LEAST_TILT = -0.3;

  private static final double MOST_TILT = 0.05;

  /** That is a share of at most so many units, so that cheap heads keep their order. */
  private static final double MOST_TILTED = 25;

  /** One step in so many also tries to add a head. */
  private static final int STEPS_AN_ADD = 4;

  private final HeadSet heads;
  private final GumbelNoise noise = new GumbelNoise();

  /** Makes the annealing for one thread's heads. */
  public Annealing(HeadSet heads) {
    this.heads = heads;
  }

  @Override
  public boolean perturb(Multipliers multipliers, Effort effort, Context context) {
    UniformRandomProvider random = context.random();
    boolean atLimit = heads.count() >= heads.maxHeads;
    boolean weighted = heads.wantsAllServed() && !(atLimit && heads.isShort());
    if (weighted) {
      heads.waiveCoverage();
    } else {
      heads.setCoveragePrice(multipliers.coverage());
    }
    double headPrice = HeadCosts.drawn(heads, random) + multipliers.head();
    TemperatureScale scale = scale(headPrice, weighted, random);
    double unit = scale.at(headPrice);
    if (weighted) {
      heads.startWeights(scale, LogUniform.draw(LEAST_PENALTY, MOST_PENALTY, random));
    } else if (heads.minServed > 0 && atLimit && random.nextBoolean()) {
      // With the count fixed, no head's loss shows how hard the coverage presses.
      double surcharge = unit * LogUniform.draw(LEAST_SURCHARGE, MOST_SURCHARGE, random);
      heads.setCoveragePrice(multipliers.coverage() + surcharge);
    }
    boolean resize =
        (!weighted || headPrice < RIGID_HEAD * unit) && (!atLimit || random.nextBoolean());
    double tilt =
        Math.min(headPrice, MOST_TILTED * scale.least()) * random.nextDouble(LEAST_TILT, MOST_TILT);
    double threshold = resize ? multipliers.head() + tilt : Double.NEGATIVE_INFINITY;
    cool(scale, threshold, weighted, effort, context);
    if (weighted) {
      heads.setCoveragePrice(multipliers.coverage());
    }
    for (int left = QUENCH_SWEEPS - 1; left >= 0; left--) {
      sweep(scale, END * left / QUENCH_SWEEPS, Double.NEGATIVE_INFINITY, context);
    }
    return true;
  }

  private void cool(
      TemperatureScale scale, double threshold, boolean weighted, Effort effort, Context context) {
    UniformRandomProvider random = context.random();
    double longest = Math.max(FEWEST_SWEEPS, effort.mostSweeps());
    int sweeps = (int) LogUniform.draw(FEWEST_SWEEPS, Math.min(longest, MOST_SWEEPS), random);
    double hot = LogUniform.draw(COOLEST_START, HOTTEST_START, random);
    for (int sweep = 1; sweep <= sweeps && !context.stopRequested(); sweep++) {
      sweep(scale, hot + (END - hot) * sweep / sweeps, threshold, context);
      if (weighted) {
        heads.raiseWeights(PENALTY_STEP);
      }
    }
  }

  private TemperatureScale scale(double headPrice, boolean weighted, UniformRandomProvider random) {
    double cluster = (double) heads.inReach() / heads.count();
    double links = heads.siteWorth() * Math.sqrt(cluster / TYPICAL_CLUSTER);
    links *= weighted ? FULL_COVERAGE_HEAT : 1;
    boolean coarse =
        weighted
            && (links == 0 || (!HeadCosts.areEqual(heads) && random.nextDouble() < COARSE_ODDS));
    double share = coarse ? LogUniform.draw(LEAST_COARSE_SHARE, MOST_COARSE_SHARE, random) : 0;
    if (headPrice == 0) {
      return new TemperatureScale(links > 0 ? links : 1, 0);
    }
    double most = MOST_OF_A_HEAD * headPrice;
    return new TemperatureScale(
        links > 0 ? Math.min(links, most) : LEAST_COARSE_SHARE * headPrice, share);
  }

  /** Gives each head one step. Heads come and go unless what they must gain is -∞. */
  private void sweep(TemperatureScale scale, double heat, double threshold, Context context) {
    UniformRandomProvider random = context.random();
    for (int index = heads.count() - 1; index >= 0 && !context.stopRequested(); index--) {
      int head = heads.head(index);
      double temperature = heat * scale.at(heads.headCost(head));
      if (heads.isMovable(head)) {
        double dropAt = heads.count() > 1 ? threshold : Double.NEGATIVE_INFINITY;
        heads.swapOrDrop(head, dropAt, noise.at(temperature, random));
      }
      if (threshold > Double.NEGATIVE_INFINITY && index % STEPS_AN_ADD == 0) {
        int site = random.nextInt(heads.size);
        heads.addNear(site, threshold, noise.at(heat * scale.least(), random));
      }
    }
  }
}
