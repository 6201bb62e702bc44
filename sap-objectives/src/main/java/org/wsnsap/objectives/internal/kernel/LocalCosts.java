package org.wsnsap.objectives.internal.kernel;

import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import org.wsnsap.model.Mode;
import org.wsnsap.objectives.IncrementalState;

/** Keeps a total of costs by asking again, when the value is wanted, for those gone stale. */
public record LocalCosts(
    StaleSites stale, IntToDoubleFunction cost, CostTotal table, DoubleUnaryOperator finish)
    implements IncrementalState {
  @Override
  public void changed(int site, Mode from, Mode to) {
    // The clusters mark what the change made stale.
  }

  @Override
  public double value() {
    while (!stale.isEmpty()) {
      // A cost that throws stays stale.
      int site = stale.last();
      table.set(site, cost.applyAsDouble(site));
      stale.removeLast();
    }
    return finish.applyAsDouble(table.total());
  }
}
