package org.wsnsap.memetic.internal.heads;

import org.apache.commons.rng.UniformRandomProvider;
import org.wsnsap.evolution.Context;
import org.wsnsap.memetic.internal.support.LogUniform;

/**
 * Simulated annealing (Kirkpatrick, Gelatt and Vecchi 1983) with heat-bath steps. A step prices
 * every swap of one head, and its drop, and draws one of those moves from the Boltzmann
 * distribution. If every site must be served, the constraint is relaxed by constraint weighting, as
 * in the breakout method (Morris 1993): an unserved site has a penalty, which rises after each
 * sweep that leaves it unserved. A sweep gives each head one step.
 *
 * <p>Temperatures and penalties are multiples of a unit that is taken from the plan's costs; see
 * {@link TemperatureScale}. Each run draws its own temperature and length, because no one value
 * suits every field.
 */
public final class Annealing implements Perturbation {
  /**
   * The unit is {@link HeadSet#typicalSiteLoss} times √(cluster size / this), since moving the head
   * of a larger cluster changes more sites.
   */
  private static final double TYPICAL_CLUSTER = 25;

  /**
   * With the coverage relaxed, a site's loss leaves out the value of being served. The unit is
   * multiplied by this to make up for it.
   */
  private static final double FULL_COVERAGE_FACTOR = 2.5;

  /** The unit is at most this share of a head's price, or heads would come and go at random. */
  private static final double MOST_SHARE_OF_HEAD_PRICE = 0.1;

  /**
   * The probability of a coarse run, if all sites must be served and heads differ in cost. Its unit
   * is a share of each head's cost, drawn between the two bounds below. A coarse run is hot enough
   * to change which heads are open; the other runs only find better places for them.
   */
  private static final double COARSE_PROBABILITY = 0.7;

  private static final double LEAST_COARSE_SHARE = 0.03;
  private static final double MOST_COARSE_SHARE = 0.15;

  /**
   * The range of the starting temperature, and the final one, in units. A hotter start moves
   * further from the plan, and takes longer to settle.
   */
  private static final double COOLEST_START = 0.5;

  private static final double HOTTEST_START = 2;
  private static final double END_TEMPERATURE = 0.3;

  /** The range of a run's length. A longer run finds more, and fewer are made. */
  static final double FEWEST_SWEEPS = 20;

  private static final double MOST_SWEEPS = 400;

  /** The last sweeps cool from the end temperature to 0, and add or drop no head. */
  private static final int QUENCH_SWEEPS = 3;

  /**
   * The range of the first penalty for an unserved site, and its rise in each sweep, in units.
   * Higher penalties restore the coverage sooner, and explore less.
   */
  private static final double LEAST_PENALTY = 1;

  private static final double MOST_PENALTY = 3;
  private static final double PENALTY_STEP = 2.5;

  /**
   * At the limit on heads, half the runs raise the coverage price by an amount in this range, in
   * units. A larger surcharge favours serving sites over cheap links.
   */
  private static final double LEAST_SURCHARGE = 0.1;

  private static final double MOST_SURCHARGE = 10;

  /**
   * Under constraint weighting, heads are added and dropped only if one costs fewer units than
   * this. The penalties would never grow enough to bring back a more expensive head.
   */
  private static final double MOST_DROPPABLE_PRICE = 60;

  /**
   * Each run shifts the price of a head by a share in this range. A lower price tries plans with
   * more heads, and a higher one plans with fewer.
   */
  private static final double LEAST_PRICE_SHIFT = -0.3;

  private static final double MOST_PRICE_SHIFT = 0.05;

  /**
   * The shift is a share of the price or of this many units, whichever is less. A larger shift
   * would swamp the differences between the cheap heads.
   */
  private static final double MOST_SHIFTED_PRICE = 25;

  /**
   * One step in this many also tries to add a head. Trying more often leaves less time for swaps.
   */
  private static final int STEPS_PER_ADD = 4;

  private final HeadSet heads;
  private final GumbelNoise noise = new GumbelNoise();

  /** Makes the annealing for one thread's heads. */
  public Annealing(HeadSet heads) {
    this.heads = heads;
  }

  @Override
  public boolean perturb(Multipliers multipliers, Effort effort, Context context) {
    UniformRandomProvider random = context.random();
    boolean atLimit = heads.isAtLimit();
    boolean weighted = heads.aimsToServeAll() && !(atLimit && heads.lacksCoverage());
    if (weighted) {
      heads.relaxCoverage();
    } else {
      heads.setCoveragePrice(multipliers.coverage());
    }
    double headPrice = Math.max(0, HeadCosts.drawn(heads, random) + multipliers.head());
    TemperatureScale scale = scale(headPrice, weighted, random);
    double unit = scale.at(headPrice);
    if (weighted) {
      heads.startWeights(scale, LogUniform.draw(LEAST_PENALTY, MOST_PENALTY, random));
    } else if (heads.minServed > 0 && atLimit && random.nextBoolean()) {
      // The coverage price is estimated from dropping heads. At the limit on heads that estimate
      // can be too low, so try a higher price.
      double surcharge = unit * LogUniform.draw(LEAST_SURCHARGE, MOST_SURCHARGE, random);
      heads.setCoveragePrice(multipliers.coverage() + surcharge);
    }
    boolean resize =
        (!weighted || headPrice < MOST_DROPPABLE_PRICE * unit)
            && (!atLimit || random.nextBoolean());
    double priceShift =
        Math.min(headPrice, MOST_SHIFTED_PRICE * scale.least())
            * random.nextDouble(LEAST_PRICE_SHIFT, MOST_PRICE_SHIFT);
    double threshold = resize ? multipliers.head() + priceShift : Double.NEGATIVE_INFINITY;
    cool(scale, threshold, weighted, effort, context);
    if (weighted) {
      heads.setCoveragePrice(multipliers.coverage());
    }
    for (int left = QUENCH_SWEEPS - 1; left >= 0; left--) {
      sweep(scale, END_TEMPERATURE * left / QUENCH_SWEEPS, Double.NEGATIVE_INFINITY, context);
    }
    return true;
  }

  private void cool(
      TemperatureScale scale, double threshold, boolean weighted, Effort effort, Context context) {
    UniformRandomProvider random = context.random();
    double longest = Math.max(FEWEST_SWEEPS, effort.mostSweeps());
    int sweeps = (int) LogUniform.draw(FEWEST_SWEEPS, Math.min(longest, MOST_SWEEPS), random);
    double start = LogUniform.draw(COOLEST_START, HOTTEST_START, random);
    for (int sweep = 1; sweep <= sweeps && !context.stopRequested(); sweep++) {
      sweep(scale, start + (END_TEMPERATURE - start) * sweep / sweeps, threshold, context);
      if (weighted) {
        heads.raiseWeights(PENALTY_STEP);
      }
    }
  }

  private TemperatureScale scale(double headPrice, boolean weighted, UniformRandomProvider random) {
    double cluster = (double) heads.inReach() / heads.count();
    double linkUnit = heads.typicalSiteLoss() * Math.sqrt(cluster / TYPICAL_CLUSTER);
    linkUnit *= weighted ? FULL_COVERAGE_FACTOR : 1;
    boolean coarse =
        weighted
            && (linkUnit == 0
                || (!HeadCosts.areEqual(heads) && random.nextDouble() < COARSE_PROBABILITY));
    double share = coarse ? LogUniform.draw(LEAST_COARSE_SHARE, MOST_COARSE_SHARE, random) : 0;
    if (headPrice == 0) {
      return new TemperatureScale(linkUnit > 0 ? linkUnit : 1, 0);
    }
    double most = MOST_SHARE_OF_HEAD_PRICE * headPrice;
    return new TemperatureScale(
        linkUnit > 0 ? Math.min(linkUnit, most) : LEAST_COARSE_SHARE * headPrice, share);
  }

  /**
   * Gives each head one step.
   *
   * @param threshold the gain that a head needs to be added or kept, or -∞ to keep the number of
   *     heads fixed
   */
  private void sweep(
      TemperatureScale scale, double temperatureInUnits, double threshold, Context context) {
    UniformRandomProvider random = context.random();
    for (int index = heads.count() - 1; index >= 0 && !context.stopRequested(); index--) {
      int head = heads.head(index);
      double temperature = temperatureInUnits * scale.at(heads.headCost(head));
      if (heads.isMovable(head)) {
        double dropThreshold = heads.count() > 1 ? threshold : Double.NEGATIVE_INFINITY;
        heads.swapOrDrop(head, dropThreshold, noise.at(temperature, random));
      }
      if (threshold > Double.NEGATIVE_INFINITY && index % STEPS_PER_ADD == 0) {
        int site = random.nextInt(heads.size);
        heads.addNear(site, threshold, noise.at(temperatureInUnits * scale.least(), random));
      }
    }
  }
}
