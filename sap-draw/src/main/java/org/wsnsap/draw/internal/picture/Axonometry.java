package org.wsnsap.draw.internal.picture;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.wsnsap.draw.internal.chart.Scale;
import org.wsnsap.draw.internal.text.Decimals;
import org.wsnsap.draw.internal.text.FieldValues;
import org.wsnsap.model.Field;
import org.wsnsap.model.Point;

/** Shows a three-dimensional field from above one corner, before the floor and walls of its box. */
final class Axonometry {
  private static final double TURN = Math.toRadians(28);
  private static final double TILT = Math.toRadians(24);

  private final Field field;
  private final double[] low = new double[3];
  private final double[] high = new double[3];

  Axonometry(Field field) {
    this.field = field;
    for (int axis = 0; axis < 3; axis++) {
      int along = axis;
      DoubleSummaryStatistics extent =
          IntStream.range(0, field.size())
              .mapToDouble(site -> FieldValues.coordinates(field, site)[along])
              .summaryStatistics();
      low[axis] = extent.getMin();
      high[axis] = extent.getMax();
    }
  }

  Projection projection() {
    List<Projection.Guide> guides = new ArrayList<>();
    for (int axis = 0; axis < 3; axis++) {
      guides.add(section(axis, low[axis], false));
      guides.add(section(axis, high[axis], false));
      double longest = Math.max(high[0] - low[0], Math.max(high[1] - low[1], high[2] - low[2]));
      double step = Scale.roundStep(longest / 8);
      double first = Math.ceil(low[axis] / step);
      for (int i = 0; i <= 8 && (first + i) * step <= high[axis]; i++) {
        guides.add(section(axis, (first + i) * step, true));
      }
    }
    return Projection.projected(
        field,
        at -> project(((Point) at).x(), ((Point) at).y(), ((Point) at).z()),
        guides,
        "Dotted stems drop from the heads to the floor.");
  }

  /** Returns how far down the page from a site the floor below it lies. */
  double drop(int site) {
    return (((Point) field.position(site)).z() - low[2]) * Math.cos(TILT);
  }

  /** Returns where a plane across an axis meets the floor and the two far walls. */
  private Projection.Guide section(int axis, double at, boolean labelled) {
    List<Projection.Spot> points =
        switch (axis) {
          case 0 ->
              List.of(
                  project(at, low[1], low[2]),
                  project(at, high[1], low[2]),
                  project(at, high[1], high[2]));
          case 1 ->
              List.of(
                  project(low[0], at, low[2]),
                  project(high[0], at, low[2]),
                  project(high[0], at, high[2]));
          default ->
              List.of(
                  project(high[0], low[1], at),
                  project(high[0], high[1], at),
                  project(low[0], high[1], at));
        };
    return new Projection.Guide(
        points, labelled ? "xyz".charAt(axis) + " " + Decimals.brief(at, 9) : "");
  }

  private Projection.Spot project(double x, double y, double z) {
    double east = x - (low[0] + high[0]) / 2;
    double north = y - (low[1] + high[1]) / 2;
    double up = z - (low[2] + high[2]) / 2;
    double away = east * Math.sin(TURN) + north * Math.cos(TURN);
    return new Projection.Spot(
        east * Math.cos(TURN) - north * Math.sin(TURN),
        -away * Math.sin(TILT) - up * Math.cos(TILT));
  }
}
