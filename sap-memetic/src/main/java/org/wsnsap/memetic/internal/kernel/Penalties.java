package org.wsnsap.memetic.internal.kernel;

import com.google.common.collect.Iterables;
import java.util.Arrays;
import org.wsnsap.objectives.Kernel;
import org.wsnsap.objectives.internal.constraint.MinCoverage;
import org.wsnsap.objectives.internal.constraint.Requirements;

/**
 * A price for each unit by which a constraint is broken. The prices adapt, so that each constraint
 * holds in about a fifth of the plans that a search meets (Vidal 2022). For one thread.
 */
final class Penalties {
  /** The factor by which the price of a broken constraint rises at a review. */
  private static final double RISE = 1.05;

  /** One fall undoes four rises, so a price is steady if its constraint holds one time in five. */
  private static final double FALL = 1 / (RISE * RISE * RISE * RISE);

  /** A price stays within this factor of its first value, so that it can come back in time. */
  private static final double RANGE = 100;

  private final double[] first;
  private final double[] prices;

  /** The constraint whose price the {@link Trial} charges, or -1. */
  private final int coverage;

  Penalties(Requirements requirements) {
    first = new double[requirements.binding().size()];
    prices = new double[first.length];
    coverage = Iterables.indexOf(requirements.binding(), MinCoverage.class::isInstance);
  }

  /** Sets the first price of a constraint. */
  void start(int constraint, double price) {
    first[constraint] = price;
    prices[constraint] = price;
  }

  /** Returns the price of each site that the coverage lacks. */
  double ofCoverage() {
    return coverage < 0 ? 0 : prices[coverage];
  }

  /** Returns the penalty of the kernel's plan for every other constraint. */
  double ofOthers(Kernel kernel) {
    double penalty = 0;
    for (int i = 0; i < prices.length; i++) {
      penalty += i == coverage ? 0 : prices[i] * Math.max(0, kernel.excess(i));
    }
    return penalty;
  }

  /** Gives every price its highest value. */
  void harden() {
    Arrays.setAll(prices, i -> first[i] * RANGE);
  }

  /** Raises the prices of the constraints that the kernel's plan breaks, and lowers the others. */
  void review(Kernel kernel) {
    for (int i = 0; i < prices.length; i++) {
      double price = prices[i] * (kernel.excess(i) > 0 ? RISE : FALL);
      prices[i] = Math.max(first[i] / RANGE, Math.min(first[i] * RANGE, price));
    }
  }
}
