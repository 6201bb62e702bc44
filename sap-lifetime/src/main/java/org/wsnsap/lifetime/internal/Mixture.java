package org.wsnsap.lifetime.internal;

import java.util.Arrays;
import java.util.List;

/** A schedule in fractions of rounds: plans, and how long each runs relative to the others. */
public final class Mixture {
  final List<Column> plans;
  private final double[] weights;

  Mixture(List<Column> plans, double[] weights) {
    this.plans = List.copyOf(plans);
    this.weights = weights;
  }

  /** Returns the mixture in which every plan runs equally long. */
  static Mixture even(List<Column> plans) {
    double[] weights = new double[plans.size()];
    Arrays.fill(weights, 1);
    return new Mixture(plans, weights);
  }

  /** Returns the rounds of each plan, if all run until the first battery is empty. */
  double[] rounds() {
    double[] used = new double[plans.isEmpty() ? 0 : plans.get(0).use.length];
    for (int i = 0; i < weights.length; i++) {
      plans.get(i).addTo(used, weights[i]);
    }
    double most = Arrays.stream(used).max().orElse(1);
    return Arrays.stream(weights).map(weight -> weight / most).toArray();
  }

  /** Returns the sum of those rounds. */
  public double lifetime() {
    return Arrays.stream(rounds()).sum();
  }
}
