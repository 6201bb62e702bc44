package org.wsnsap.objectives.catalog;

import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.wsnsap.model.Field;
import org.wsnsap.model.Mode;
import org.wsnsap.model.SiteData;
import org.wsnsap.objectives.Objective;
import org.wsnsap.objectives.Site;

/**
 * The costs of the classic siting problems. Demand and cost are the field's {@linkplain Field#data
 * data} of those names, or else 1 at every site.
 */
public final class SitingCosts {
  /** The number of heads. Under full coverage, this is the minimum dominating set. */
  public static final Objective HEADS =
      Objective.sumOverSites("heads", site -> site.mode() == Mode.HEAD ? 1 : 0);

  /**
   * The largest distance from a member to its head. Under full coverage and a limit on heads, this
   * is the p-center problem.
   */
  public static final Objective RADIUS = Objective.largestOverSites("radius", Site::distanceToHead);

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

  /**
   * Returns the largest load of any cluster, its head's included. A site's load is its data named
   * {@code load}, or else its demand.
   */
  public static Objective largestLoad(Field field) {
    SiteData load =
        Stream.of(SiteData.LOAD, SiteData.DEMAND)
            .filter(field::hasData)
            .map(field::data)
            .findFirst()
            .orElse(null);
    return Objective.largestOverClusters(
        "largest-load", cluster -> load == null ? cluster.size() + 1 : cluster.total(load));
  }

  private static IntToDoubleFunction dataOrOne(Field field, String name) {
    return field.hasData(name) ? field.data(name)::at : site -> 1;
  }
}
