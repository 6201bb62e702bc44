package org.wsnsap.experiments;

import org.wsnsap.model.Field;
import org.wsnsap.model.Mode;
import org.wsnsap.model.Point;
import org.wsnsap.objectives.Objective;
import org.wsnsap.objectives.Site;
import org.wsnsap.objectives.catalog.RadioModel;

/** The costs that {@code costs.csv} names, written as a user would write them. */
final class ListedCosts {
  /** In {@code haul}, what a head costs for each unit of its price. */
  private static final double HAUL_HEAD = 30;

  private static final Point BASE_STATION = new Point(50, 175);
  private static final int PACKET_BITS = 4000;

  private ListedCosts() {}

  static Objective named(String name, Field field) {
    double range = field.longRange();
    return switch (name) {
      case "priced-heads" -> Objective.sumOverSites(name, site -> isHead(site) ? price(site) : 0);
      case "missed-demand" ->
          Objective.sumOverSites(name, site -> site.served() ? 0 : demand(site));
      case "haul" ->
          Objective.sumOverSites(
              name,
              site ->
                  isHead(site)
                      ? HAUL_HEAD * price(site)
                      : demand(site) * site.distanceToHead() / range);
      case "distance" -> Objective.sumOverSites(name, Site::distanceToHead);
      case "radio-energy" -> new RadioModel(field, BASE_STATION, PACKET_BITS).energyPerRound();
      default -> throw new IllegalArgumentException("there is no cost named " + name);
    };
  }

  private static boolean isHead(Site site) {
    return site.mode() == Mode.HEAD;
  }

  /** Returns a price from 1 to 3, scattered over the sites. */
  private static double price(Site site) {
    return 1 + (37 * site.index() % 11) / 5.0;
  }

  /** Returns a demand from 1 to 17, scattered over the sites. */
  private static double demand(Site site) {
    return 1 + 53 * site.index() % 17;
  }
}
