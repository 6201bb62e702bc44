package org.wsnsap.lifetime.internal;

import java.util.Arrays;
import org.wsnsap.lifetime.Simulator;
import org.wsnsap.model.Allocation;
import org.wsnsap.objectives.Evaluation;

/** A plan as a column of the linear program: the share of each battery that one round uses. */
public final class Column {
  public final Allocation plan;

  /** For each site; 0 on mains. Never changed. */
  public final double[] use;

  public Column(Simulator simulator, Evaluation scored) {
    plan = scored.allocation();
    use = new double[plan.size()];
    Arrays.setAll(
        use, site -> simulator.radio().joules(scored.network(), site) / simulator.battery(site));
  }

  /** Returns what a round costs, at a price for each site's whole battery. */
  double cost(double[] prices) {
    double cost = 0;
    for (int site = 0; site < use.length; site++) {
      cost += prices[site] * use[site];
    }
    return cost;
  }

  /** Returns the largest share of a battery that a round uses. */
  double mostUse() {
    return Arrays.stream(use).max().orElseThrow();
  }

  /** Adds the use of some rounds to each site's total. */
  void addTo(double[] totals, double rounds) {
    for (int site = 0; site < use.length; site++) {
      totals[site] += rounds * use[site];
    }
  }
}
