package org.wsnsap.lifetime.internal;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.wsnsap.lifetime.Period;
import org.wsnsap.model.Allocation;

/**
 * A schedule in whole rounds. It starts as a {@link Mixture} rounded down, and what that leaves in
 * the batteries is then spent a round at a time.
 */
final class WholeRounds {
  /** This share of each battery is left, so that no order of adding up the rounds overdraws it. */
  private static final double RESERVE = 1e-12;

  /** A battery that is worth nothing in the mixture is priced at this share of the mean. */
  private static final double LEAST_PRICE = 0.05;

  /** A price rises e-fold as a site uses this many times what a head uses in a round. */
  private static final double TURNS_PER_FOLD = 0.7;

  private final Map<Allocation, Long> rounds = new LinkedHashMap<>();

  /** For each site, the share of its battery that is used. */
  private final double[] used;

  private final double[] basePrices;
  private final double fold;

  /** Rounds a mixture down, given what each battery is worth in it. */
  WholeRounds(Mixture mixture, double[] prices) {
    used = new double[prices.length];
    double[] fractional = mixture.rounds();
    for (int i = 0; i < fractional.length; i++) {
      add(mixture.plans.get(i), (long) (fractional[i] * (1 - RESERVE)));
    }
    double least = LEAST_PRICE * Arrays.stream(prices).average().orElseThrow();
    basePrices = Arrays.stream(prices).map(price -> price + least).toArray();
    fold =
        TURNS_PER_FOLD
            * mixture.plans.stream().mapToDouble(Column::mostUse).average().orElseThrow();
  }

  private void add(Column plan, long count) {
    if (count > 0) {
      rounds.merge(plan.plan, count, Long::sum);
      plan.addTo(used, (double) count);
    }
  }

  int plans() {
    return rounds.size();
  }

  /** Returns the prices for the next round, which are highest where least is left. */
  double[] prices() {
    double most = Arrays.stream(used).max().orElseThrow();
    double[] prices = new double[used.length];
    Arrays.setAll(prices, site -> basePrices[site] * StrictMath.exp((used[site] - most) / fold));
    return prices;
  }

  /**
   * Adds a round of the plan that raises the sum of the prices least, and returns it, if any fits.
   */
  Optional<Column> addBest(List<Column> plans) {
    double[] prices = prices();
    Column best = null;
    double least = Double.POSITIVE_INFINITY;
    for (Column plan : plans) {
      double rise = fits(plan) ? rise(plan, prices) : Double.POSITIVE_INFINITY;
      if (rise < least) {
        least = rise;
        best = plan;
      }
    }
    if (best != null) {
      add(best, 1);
    }
    return Optional.ofNullable(best);
  }

  /** The exponential is taken to its second order, which is quicker and ranks plans as well. */
  private double rise(Column plan, double[] prices) {
    double rise = 0;
    for (int site = 0; site < prices.length; site++) {
      double folds = plan.use[site] / fold;
      rise += prices[site] * folds * (1 + folds / 2);
    }
    return rise;
  }

  /** Adds a round of each plan in turn, while any fits. */
  void addInTurn(List<Column> plans) {
    for (boolean added = true; added; ) {
      added = false;
      for (Column plan : plans) {
        if (fits(plan)) {
          add(plan, 1);
          added = true;
        }
      }
    }
  }

  private boolean fits(Column plan) {
    for (int site = 0; site < used.length; site++) {
      if (plan.use[site] > 0 && used[site] + plan.use[site] > 1 - RESERVE) {
        return false;
      }
    }
    return true;
  }

  List<Period> periods() {
    return rounds.entrySet().stream()
        .map(entry -> new Period(entry.getValue(), entry.getKey()))
        .toList();
  }
}
