package org.wsnsap.objectives;

import static java.util.Objects.requireNonNull;

/**
 * A constraint on the value of an objective. It holds up to a relative 1e-9 beyond that value.
 *
 * @param isUpper whether the objective must be at most the value, and not at least
 */
public record ObjectiveLimit(Objective objective, boolean isUpper, double value) {
  /** Refuses a value that is not finite. */
  public ObjectiveLimit {
    requireNonNull(objective);
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException(
          "the limit on " + nameOf(objective) + " must be a finite number, not " + value);
    }
    value += 0.0; // turns -0.0 into 0.0
  }

  /** Returns the objective's name or, for a weighted sum, its terms. */
  public String name() {
    return nameOf(objective);
  }

  private static String nameOf(Objective objective) {
    return objective instanceof WeightedSum sum ? sum.toString() : objective.name();
  }
}
