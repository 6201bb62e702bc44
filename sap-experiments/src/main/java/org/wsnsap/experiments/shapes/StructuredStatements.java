package org.wsnsap.experiments.shapes;

import java.util.Optional;
import org.wsnsap.model.Field;
import org.wsnsap.model.Mode;
import org.wsnsap.model.SiteData;
import org.wsnsap.objectives.Objective;
import org.wsnsap.objectives.Site;
import org.wsnsap.objectives.WeightedSum;

/** The shapes that can be written so that the solver sees more of their structure. */
public final class StructuredStatements {
  private StructuredStatements() {}

  /** Returns a shape's objective on a field, if it differs from the general statement. */
  public static Optional<Objective> of(Shape shape, Field field) {
    double[] battery = Shape.batteries(field);
    SiteData demand = field.withData(SiteData.DEMAND, Shape.demands(field)).data(SiteData.DEMAND);
    Objective distance = Objective.sumOverSites("distance", Site::distanceToHead);
    Objective charge =
        Objective.sumOverSites(
            "charge", site -> site.mode() == Mode.HEAD ? battery[site.index()] : 0);
    Objective apart = Objective.smallestOverHeadPairs("apart", field::distance);
    Objective jam = Objective.sumOverClusters("jam", cluster -> Math.pow(cluster.total(demand), 2));
    return Optional.ofNullable(
        switch (shape) {
          case RATIO -> Objective.ratio("ratio", distance, charge);
          case SEPARATION -> Objective.of("separation", (d, s) -> d / s, distance, apart);
          case CONGESTION -> WeightedSum.of(1, distance).plus(0.01, jam);
          default -> null;
        });
  }
}
