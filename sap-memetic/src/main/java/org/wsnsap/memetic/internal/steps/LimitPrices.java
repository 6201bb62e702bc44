package org.wsnsap.memetic.internal.steps;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.wsnsap.memetic.internal.kernel.KernelPlan;
import org.wsnsap.objectives.internal.constraint.Requirements;
import org.wsnsap.objectives.internal.constraint.ValueLimit;

/**
 * The Lagrange multipliers of the limits on sums, at which those sums enter the table. A price is 0
 * until a plan breaks its limit. It then rises after each plan that does and falls after each that
 * does not, by a factor that grows while the direction holds and shrinks when it turns. Immutable.
 *
 * @param factors for each limit, the factor of its last change: above 1 if the price rose
 */
public record LimitPrices(List<Double> prices, List<Double> factors) {
  private static final double FIRST_FACTOR = 4;

  /** The factor stays between these. */
  private static final double LEAST_FACTOR = 1.05;

  private static final double MOST_FACTOR = 16;

  /** Below this factor, a price is near enough for the search to start from. */
  private static final double SETTLED_FACTOR = 1.3;

  /**
   * While the direction holds, the factor is raised to this power. A turn takes its square root.
   */
  private static final double ACCELERATION = 1.3;

  /** A price stays within this factor of F per unit of the sum. Below that, it returns to 0. */
  private static final double RANGE = 1e6;

  /** Returns prices of 0. */
  public static LimitPrices none(Requirements requirements) {
    int limits = requirements.sums().size();
    return new LimitPrices(Collections.nCopies(limits, 0.0), Collections.nCopies(limits, 1.0));
  }

  /** Returns the prices after the plan that is loaded, whose F is given. */
  LimitPrices after(KernelPlan plan, double objective, Requirements requirements) {
    List<Double> nextPrices = new ArrayList<>();
    List<Double> nextFactors = new ArrayList<>();
    for (int i = 0; i < prices.size(); i++) {
      ValueLimit limit = requirements.sums().get(i);
      double excess = plan.excess(requirements.binding().indexOf(limit));
      double last = factors.get(i);
      double size = Math.max(last, 1 / last);
      size = StrictMath.pow(size, (excess > 0) == (last > 1) ? ACCELERATION : 0.5);
      size =
          prices.get(i) == 0 ? FIRST_FACTOR : Math.max(LEAST_FACTOR, Math.min(MOST_FACTOR, size));
      double factor = excess > 0 ? size : 1 / size;
      double scale = Math.abs(excess) + Math.abs(limit.most());
      double perUnit = (objective == 0 ? 1 : Math.abs(objective)) / (scale == 0 ? 1 : scale);
      double price = prices.get(i) == 0 && excess > 0 ? perUnit : prices.get(i) * factor;
      nextPrices.add(price < perUnit / RANGE ? 0 : Math.min(price, perUnit * RANGE));
      nextFactors.add(factor);
    }
    return new LimitPrices(nextPrices, nextFactors);
  }

  /** Returns whether no price is still moving by large steps. */
  boolean areSettled() {
    return IntStream.range(0, prices.size())
        .allMatch(
            i ->
                prices.get(i) == 0
                    || Math.max(factors.get(i), 1 / factors.get(i)) < SETTLED_FACTOR);
  }

  boolean areZero() {
    return prices.stream().allMatch(price -> price == 0);
  }

  /** Returns a price for each constraint that can bind: 0 unless it is one of these limits. */
  double[] ofEachConstraint(Requirements requirements) {
    return requirements.binding().stream()
        .mapToInt(constraint -> requirements.sums().indexOf(constraint))
        .mapToDouble(limit -> limit < 0 ? 0 : prices.get(limit))
        .toArray();
  }
}
