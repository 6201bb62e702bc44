package org.wsnsap.draw.internal.text;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.wsnsap.model.Field;
import org.wsnsap.model.GeoPoint;
import org.wsnsap.model.Point;
import org.wsnsap.model.Position;
import org.wsnsap.model.SiteData;

/** A field's coordinates, demand and distances, as pictures and files show them. */
public final class FieldValues {
  private FieldValues() {}

  /** Returns the names of a site's coordinates: none on a graph. */
  public static List<String> axes(Field field) {
    return switch (field.kind()) {
      case GRID, PLANE -> List.of("x", "y");
      case SPACE -> List.of("x", "y", "z");
      case GLOBE -> List.of("lat", "lon");
      case GRAPH -> List.of();
    };
  }

  /** Returns a site's coordinates, in the order of {@link #axes}. */
  public static double[] coordinates(Field field, int site) {
    if (field.kind() == Field.Kind.GRAPH) {
      return new double[0];
    }
    if (field.position(site) instanceof GeoPoint place) {
      return new double[] {place.latitude(), place.longitude()};
    }
    Point point = (Point) field.position(site);
    return field.kind() == Field.Kind.SPACE
        ? new double[] {point.x(), point.y(), point.z()}
        : new double[] {point.x(), point.y()};
  }

  /** Returns the coordinates of any position, without a height of 0. */
  public static double[] coordinates(Position position) {
    if (position instanceof GeoPoint place) {
      return new double[] {place.latitude(), place.longitude()};
    }
    Point point = (Point) position;
    return point.z() == 0
        ? new double[] {point.x(), point.y()}
        : new double[] {point.x(), point.y(), point.z()};
  }

  /** Returns the demand to show: that which was used, if its total is positive and finite. */
  public static Optional<SiteData> demand(Field field) {
    return field.usedData().stream()
        .filter(data -> data.name().equalsIgnoreCase(SiteData.DEMAND))
        .filter(data -> data.stream().sum() > 0 && Double.isFinite(data.stream().sum()))
        .findFirst();
  }

  /**
   * Returns a range as a length to scale by. In place of an infinite one it returns a rough spacing
   * of the sites: the farthest from the first over √n, or 1 if they all coincide.
   */
  public static double rangeOrSpacing(Field field, double range) {
    if (Double.isFinite(range)) {
      return range;
    }
    double farthest =
        IntStream.range(0, field.size())
            .mapToDouble(site -> field.distance(0, site))
            .filter(Double::isFinite)
            .max()
            .orElseThrow();
    return farthest > 0 ? farthest / Math.sqrt(field.size()) : 1;
  }

  /** Returns a distance or a range for people, in the field's unit. */
  public static String length(Field field, double distance) {
    if (Double.isInfinite(distance)) {
      return "unlimited";
    }
    String number = Decimals.brief(distance, 4);
    String plural = distance == 1 ? "" : "s";
    return switch (field.kind()) {
      case GRID -> number + " cell" + plural;
      case GRAPH -> number + (field.countsHops() ? " hop" : " unit") + plural;
      case GLOBE -> distance < 1000 ? number + " m" : Decimals.brief(distance / 1000, 4) + " km";
      case PLANE, SPACE -> number + " unit" + plural;
    };
  }
}
