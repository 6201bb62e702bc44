package org.wsnsap.lifetime.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A sequence of plans that wears the batteries evenly, by multiplicative weights (Garg and Könemann
 * 1998): a site's price rises exponentially with what the plans so far have used of its battery.
 * Wherever the sequence ends, it is a fair schedule.
 */
final class Rotation {
  /**
   * After k plans, the prices of a full and of the emptiest battery differ by exp(this × √k). A
   * higher value evens the use sooner, and accepts plans that waste more energy for it.
   */
  private static final double SHARPNESS = 1;

  private final List<Column> plans = new ArrayList<>();

  /** For each site, the share of its battery that one round of each plan has used. */
  private final double[] used;

  Rotation(Column first) {
    used = new double[first.use.length];
    add(first);
  }

  void add(Column plan) {
    plans.add(plan);
    plan.addTo(used, 1);
  }

  List<Column> plans() {
    return plans;
  }

  /** Returns the prices of the next plans. The highest is 1. */
  double[] prices() {
    double most = Arrays.stream(used).max().orElseThrow();
    double exponent = SHARPNESS * Math.sqrt(plans.size());
    return Arrays.stream(used).map(use -> StrictMath.exp(exponent * (use / most - 1))).toArray();
  }

  /** Returns the rounds until the first battery is empty, if every plan runs equally long. */
  double lifetime() {
    return plans.size() / Arrays.stream(used).max().orElseThrow();
  }
}
