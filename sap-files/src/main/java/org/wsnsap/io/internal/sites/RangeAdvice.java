package org.wsnsap.io.internal.sites;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.wsnsap.draw.internal.text.Phrases;
import org.wsnsap.model.Field;
import org.wsnsap.model.GeoPoint;
import org.wsnsap.model.Neighbours;
import org.wsnsap.model.Point;
import org.wsnsap.model.Position;

/** Notices a range that does not suit its field, which is usually a mistake of units. */
final class RangeAdvice {
  /** Pairs of sites measured for the typical spacing, unless that leaves too few probes. */
  private static final int PAIRS = 20_000_000;

  private static final int FEWEST_PROBES = 15;

  private RangeAdvice() {}

  /**
   * Returns a warning.
   *
   * @param asDegrees the advice to read x and y as degrees, if they could be
   */
  static Optional<String> on(Field field, Optional<String> asDegrees) {
    Neighbours neighbours = field.neighbours();
    long alone =
        IntStream.range(0, field.size())
            .filter(s -> neighbours.first(s) == neighbours.end(s))
            .count();
    if (field.size() > 1 && 2 * alone > field.size()) {
      String unit = field.kind() == Field.Kind.GLOBE ? " m" : "";
      return Optional.of(
          (alone + " of " + field.size() + " sites have no neighbour within the range of ")
              + (Phrases.number(field.longRange(), 6) + unit)
              + ("; the typical spacing is " + Phrases.number(typicalSpacing(field), 3) + unit)
              + ": is --range in the right unit?");
    }
    // An infinite range has no unit to mistake.
    if (Double.isInfinite(field.longRange()) || !dwarfsTheField(field)) {
      return Optional.empty();
    }
    return Optional.of(
        "the range is over ten times the width of the field: "
            + asDegrees.orElse("is --range in the right unit?"));
  }

  /** A field is at most twice as wide as the distance from its first site to the farthest. */
  private static boolean dwarfsTheField(Field field) {
    Position first = field.position(0);
    double reach = 0;
    for (int site = 1; site < field.size() && field.longRange() > 20 * reach; site++) {
      reach = Math.max(reach, field.distance(site, first));
    }
    return reach > 0 && field.longRange() > 20 * reach;
  }

  /** Returns the median distance to the nearest site, over sites spread through the file. */
  private static double typicalSpacing(Field field) {
    int size = field.size();
    Point[] points = new Point[size];
    Arrays.setAll(points, site -> inSpace(field.position(site)));
    double[] spacings = new double[Math.min(size, Math.max(FEWEST_PROBES, PAIRS / size))];
    for (int probe = 0; probe < spacings.length; probe++) {
      int site = (int) ((long) probe * size / spacings.length);
      spacings[probe] = field.distance(site, field.position(nearest(points, site)));
    }
    Arrays.sort(spacings);
    return spacings[spacings.length / 2];
  }

  /** Chords of the unit sphere rank places as great circles do, and cost no trigonometry. */
  private static Point inSpace(Position position) {
    if (position instanceof GeoPoint place) {
      double latitude = Math.toRadians(place.latitude());
      double longitude = Math.toRadians(place.longitude());
      double fromAxis = Math.cos(latitude);
      return new Point(
          fromAxis * Math.cos(longitude), fromAxis * Math.sin(longitude), Math.sin(latitude));
    }
    return (Point) position;
  }

  private static int nearest(Point[] points, int site) {
    int nearest = site;
    double least = Double.POSITIVE_INFINITY;
    for (int other = 0; other < points.length; other++) {
      double dx = points[other].x() - points[site].x();
      double dy = points[other].y() - points[site].y();
      double dz = points[other].z() - points[site].z();
      double squared = dx * dx + dy * dy + dz * dz;
      if (other != site && squared < least) {
        nearest = other;
        least = squared;
      }
    }
    return nearest;
  }
}
