package org.wsnsap.draw.internal.picture;

import java.util.List;
import java.util.function.Function;
import org.wsnsap.model.Field;
import org.wsnsap.model.Point;
import org.wsnsap.model.Position;

/**
 * A field projected onto the page, in its own unit, with y growing down the page.
 *
 * @param x each site's place across
 * @param y each site's place down
 * @param guides lines behind the sites
 * @param view how the field is seen, if that needs saying
 */
@SuppressWarnings("ArrayRecordComponent") // a million sites; never compared, and never changed
record Projection(double[] x, double[] y, List<Guide> guides, String view) {
  /** A place on the page. */
  record Spot(double x, double y) {}

  /** A line through points, in the same unit. Its label stands where it first comes into view. */
  record Guide(List<Spot> points, String label) {}

  static Projection of(Field field) {
    return switch (field.kind()) {
      case GRID -> plane(field, 1);
      case PLANE -> plane(field, -1);
      case SPACE -> new Axonometry(field).projection();
      case GLOBE -> new Azimuthal(field).projection();
      case GRAPH -> GraphLayout.projection(field);
    };
  }

  /** Returns the field with each site where a projection puts it. */
  static Projection projected(
      Field field, Function<Position, Spot> projection, List<Guide> guides, String view) {
    double[] x = new double[field.size()];
    double[] y = new double[field.size()];
    for (int site = 0; site < field.size(); site++) {
      Spot point = projection.apply(field.position(site));
      x[site] = point.x();
      y[site] = point.y();
    }
    return new Projection(x, y, guides, view);
  }

  private static Projection plane(Field field, int down) {
    return projected(
        field, at -> new Spot(((Point) at).x(), down * ((Point) at).y()), List.of(), "");
  }
}
