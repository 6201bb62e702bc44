package org.wsnsap.objectives.internal;

import java.util.List;
import org.wsnsap.model.Field;
import org.wsnsap.model.GeoPoint;
import org.wsnsap.model.Point;
import org.wsnsap.model.Position;
import org.wsnsap.model.SiteData;
import org.wsnsap.objectives.Objective;
import org.wsnsap.objectives.PaperTerms;
import org.wsnsap.objectives.catalog.ClusterShape;
import org.wsnsap.objectives.catalog.ObjectiveOptions;
import org.wsnsap.objectives.catalog.ObjectiveProvider;
import org.wsnsap.objectives.catalog.RadioModel;
import org.wsnsap.objectives.catalog.SitingCosts;

/** Offers the library's own objectives in the way that any other jar would. */
public final class ShippedObjectives implements ObjectiveProvider {
  private static final String RADIO_OPTIONS =
      "the base station as x, y[, z] or lat, lon; bits (4000)";

  /** Plugins could take these names before the library did, so one that offers any keeps it. */
  public static final List<Offer> REPLACEABLE =
      List.of(
          plain(SitingCosts.HEADS, "the number of heads"),
          new Offer(
              "head-cost",
              "the sum of the heads' costs (the column cost, or 1)",
              (field, options) -> SitingCosts.headCost(field)),
          new Offer(
              "missed-demand",
              "the demand of the sites that are not served (the column demand, or 1)",
              (field, options) -> SitingCosts.missedDemand(field)),
          new Offer(
              "distance",
              "the sum of demand times distance to the head (the column demand, or 1)",
              (field, options) -> SitingCosts.distance(field)),
          plain(SitingCosts.RADIUS, "the largest distance from a member to its head"),
          new Offer(
              "largest-load",
              "the largest load of a cluster, with its head (the column load, or demand, or 1)",
              (field, options) -> SitingCosts.largestLoad(field)));

  @Override
  public List<Offer> offers() {
    return List.of(
        plain(
            PaperTerms.FIELD_COVERAGE,
            "field coverage: the share of the sites served, less the share asleep"),
        plain(PaperTerms.OVERLAPS_PER_HEAD, "overlaps per head"),
        plain(PaperTerms.OUT_OF_RANGE_RATE, "share of the awake sites that are out of range"),
        plain(PaperTerms.SENSORS_PER_HEAD, "sensors per head"),
        plain(
            PaperTerms.NETWORK_ENERGY,
            "network energy: the mean of 4 for a head, 2 at long range, 1 at short range"),
        plain(ClusterShape.MEAN_DISTANCE, "mean distance from a member to its head"),
        plain(ClusterShape.IMBALANCE, "standard deviation of the cluster sizes"),
        new Offer(
            "radio-energy",
            "joules a round. Options: " + RADIO_OPTIONS,
            (field, options) -> radio(field, options).energyPerRound()),
        new Offer(
            "radio-rounds",
            "rounds until a battery is empty; give it a negative weight. Options: "
                + RADIO_OPTIONS
                + "; battery (those of --columns battery=COLUMN, or 2 joules)",
            ShippedObjectives::rounds));
  }

  /** A column that is merely called battery may hold anything, so the user must assign it. */
  private static Objective rounds(Field field, ObjectiveOptions options) {
    boolean assigned =
        field.dataColumns().stream()
            .anyMatch(column -> column.assigned() && column.name().equals(SiteData.BATTERY));
    if (assigned && options.text("battery").isEmpty()) {
      return radio(field, options).roundsUntilFirstEmpty(field.data(SiteData.BATTERY));
    }
    double joules = options.number("battery", 2);
    return radio(field, options).roundsUntilFirstEmpty(site -> joules);
  }

  private static Offer plain(Objective objective, String description) {
    return new Offer(objective.name(), description, (field, options) -> objective);
  }

  private static RadioModel radio(Field field, ObjectiveOptions options) {
    Position base =
        field.kind() == Field.Kind.GLOBE
            ? new GeoPoint(options.number("lat"), options.number("lon"))
            : new Point(options.number("x"), options.number("y"), options.number("z", 0));
    return new RadioModel(field, base, options.number("bits", 4000));
  }
}
