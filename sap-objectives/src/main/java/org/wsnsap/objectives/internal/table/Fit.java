package org.wsnsap.objectives.internal.table;

import java.util.List;

/** Prices of the counts, and a weight for each of {@link ObjectiveParts#regressors()}. */
public record Fit(StatePrices prices, List<Double> weights) {
  /** The fit of no terms. */
  public static final Fit NONE = new Fit(StatePrices.ZERO, List.of());
}
