package org.wsnsap.objectives.internal.constraint;

import java.util.Arrays;
import java.util.List;
import org.wsnsap.model.Mode;
import org.wsnsap.model.Neighbours;
import org.wsnsap.objectives.Constraints;
import org.wsnsap.objectives.Objective;
import org.wsnsap.objectives.Problem;
import org.wsnsap.objectives.internal.kernel.ExactSum;
import org.wsnsap.objectives.internal.table.CostTable;
import org.wsnsap.objectives.internal.table.ModeRule;
import org.wsnsap.objectives.internal.table.StateSum;
import org.wsnsap.objectives.internal.term.SiteCosts;

/**
 * A linear function of the heads and the unserved sites that is nowhere above a plain sum over
 * sites, and touches its linear relaxation at one solution. For any price q, a site costs at least
 *
 * <pre>
 *   q + (asHead - q) × head + (unserved - q) × unserved - Σ max(0, q - joining(j)) × head(j).
 * </pre>
 *
 * <p>The best price is the cost at which the solution's heads, cheapest first, are enough to serve
 * the site. A sum that only heads pay, such as a budget, comes out exactly.
 */
final class BendersCut {
  /**
   * The cut is loosened by this share of its prices, savings and limit, which is more than the
   * rounding errors in any plan near that limit.
   */
  private static final double ROUNDING = 1e-10;

  private final Constraints rules;
  private final Neighbours neighbours;
  private final CostTable costs;
  private final Fractional solution;
  private final double[] coefficients;
  private final ExactSum constant = new ExactSum();
  private double magnitude;

  BendersCut(Problem problem, Objective sum, Fractional solution) {
    this.solution = solution;
    rules = problem.constraints();
    neighbours = problem.field().neighbours();
    StateSum plain = StateSum.of(SiteCosts.of(problem.field(), sum));
    costs = new CostTable(problem, List.of(new CostTable.Weighted(1, plain)));
    coefficients = new double[solution.values().length];
    for (int site = 0; site < solution.sites(); site++) {
      addSite(site, problem.minServed() < solution.sites());
    }
  }

  /** Returns the cut which says that this function is at most a limit. */
  Cut forLimit(double most) {
    Cut.Builder cut = new Cut.Builder();
    for (int variable = 0; variable < coefficients.length; variable++) {
      cut.add(variable, -coefficients[variable]);
    }
    return cut.atLeast(constant.value() - most - ROUNDING * (magnitude + Math.abs(most)));
  }

  private void addSite(int site, boolean mayBeUnserved) {
    int first = neighbours.first(site);
    double[] joining = new double[neighbours.end(site) - first];
    Arrays.setAll(joining, i -> joining(site, first + i));
    double price = price(site, joining);
    constant.add(price);
    magnitude += Math.abs(price);
    add(site, rules.allows(site, Mode.HEAD) ? costs.asHead(site) - price : 0);
    double unserved = mayBeUnserved ? costs.unserved(site, Mode.ASLEEP) : Double.POSITIVE_INFINITY;
    add(solution.unservedVariable(site), Double.isFinite(unserved) ? unserved - price : 0);
    for (int i = 0; i < joining.length; i++) {
      add(neighbours.site(first + i), Math.min(0, joining[i] - price));
    }
  }

  private void add(int variable, double amount) {
    coefficients[variable] += amount;
    magnitude += Math.max(0, -amount);
  }

  private double price(int site, double[] joining) {
    double price = Arrays.stream(joining).filter(Double::isFinite).min().orElse(0);
    while (true) {
      double heads = 0;
      double next = Double.POSITIVE_INFINITY;
      for (int i = 0; i < joining.length; i++) {
        double head = solution.head(neighbours.site(neighbours.first(site) + i));
        heads += joining[i] <= price ? head : 0;
        next = joining[i] > price && head > 0 ? Math.min(next, joining[i]) : next;
      }
      if (heads >= solution.member(site) || next == Double.POSITIVE_INFINITY) {
        return price;
      }
      price = next;
    }
  }

  private double joining(int site, int link) {
    return rules.allows(neighbours.site(link), Mode.HEAD)
        ? costs.joining(site, link, link < neighbours.shortEnd(site))
        : ModeRule.NEVER;
  }
}
