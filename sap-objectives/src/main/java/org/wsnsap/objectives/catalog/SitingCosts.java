package org.wsnsap.objectives.catalog;

import java.util.function.IntToDoubleFunction;
import org.wsnsap.model.Field;
import org.wsnsap.model.Mode;
import org.wsnsap.model.SiteData;
import org.wsnsap.objectives.Objective;

/**
 * The costs of the classic siting problems, each a plain sum over sites. Demand and cost are the
 * field's {@linkplain Field#data data} of those names, or else 1 at every site.
 */
public final class SitingCosts {
  /** The number of heads. Under full coverage, this is the minimum dominating set. */
  public static final Objective HEADS =
      Objective.sumOverSites("heads", site -> site.mode() == Mode.HEAD ? 1 : 0);

  private SitingCosts() {}

  /** Returns the total cost of the heads. Under full coverage, this is weighted set cover. */
  public static Objective headCost(Field field) {
    IntToDoubleFunction cost = dataOrOne(field, SiteData.COST);
    return Objective.sumOverSites(
        "head-cost", site -> site.mode() == Mode.HEAD ? cost.applyAsDouble(site.index()) : 0);
  }

  /** Returns the demand that is not served. Under a limit on heads, this is maximal covering. */
  public static Objective missedDemand(Field field) {
    IntToDoubleFunction demand = dataOrOne(field, SiteData.DEMAND);
    return Objective.sumOverSites(
        "missed-demand", site -> site.served() ? 0 : demand.applyAsDouble(site.index()));
  }

  /**
   * Returns the sum of each member's demand times its distance to its head. Under full coverage and
   * a limit on heads, this is the p-median problem.
   */
  public static Objective distance(Field field) {
    IntToDoubleFunction demand = dataOrOne(field, SiteData.DEMAND);
    return Objective.sumOverSites(
        "distance", site -> demand.applyAsDouble(site.index()) * site.distanceToHead());
  }

  private static IntToDoubleFunction dataOrOne(Field field, String name) {
    return field.hasData(name) ? field.data(name)::at : site -> 1;
  }
}
