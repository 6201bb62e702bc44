package org.wsnsap.model;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Positions as Cartesian triples. Places on the globe are taken from the Earth's centre, so that
 * poles and the 180th meridian need no special case.
 */
final class Geometry {
  private static final double EARTH_RADIUS_METRES = 6_371_008.8;

  private final double[] xyz;

  /** Latitude and longitude as given, in pairs; null in flat space. */
  private final double @Nullable [] degrees;

  private Geometry(double[] xyz, double @Nullable [] degrees) {
    this.xyz = xyz;
    this.degrees = degrees;
  }

  static Geometry flat(double[] xyz) {
    return new Geometry(xyz, null);
  }

  static Geometry flat(List<Point> points) {
    return flat(triples(points));
  }

  static Geometry globe(List<GeoPoint> places) {
    double[] degrees = new double[2 * places.size()];
    int next = 0;
    for (GeoPoint place : places) {
      degrees[next++] = place.latitude();
      degrees[next++] = place.longitude();
    }
    return new Geometry(triples(places), degrees);
  }

  private static double[] triples(List<? extends Position> positions) {
    Capacity.checkSites(positions.size());
    double[] xyz = new double[3 * positions.size()];
    int next = 0;
    for (Position position : positions) {
      Point point = cartesian(position);
      xyz[next++] = point.x();
      xyz[next++] = point.y();
      xyz[next++] = point.z();
    }
    return xyz;
  }

  private static Point cartesian(Position position) {
    if (position instanceof GeoPoint place) {
      // StrictMath gives the same field on every processor.
      double latitude = Math.toRadians(place.latitude());
      double longitude = Math.toRadians(place.longitude());
      double fromAxis = StrictMath.cos(latitude);
      return new Point(
          EARTH_RADIUS_METRES * (fromAxis * StrictMath.cos(longitude)),
          EARTH_RADIUS_METRES * (fromAxis * StrictMath.sin(longitude)),
          EARTH_RADIUS_METRES * StrictMath.sin(latitude));
    }
    return (Point) position;
  }

  Geometry subset(int[] sites) {
    return new Geometry(rows(xyz, 3, sites), degrees == null ? null : rows(degrees, 2, sites));
  }

  private static double[] rows(double[] table, int width, int[] wanted) {
    double[] rows = new double[width * wanted.length];
    for (int row = 0; row < wanted.length; row++) {
      System.arraycopy(table, width * wanted[row], rows, width * row, width);
    }
    return rows;
  }

  int size() {
    return xyz.length / 3;
  }

  double coordinate(int site, int axis) {
    return xyz[3 * site + axis];
  }

  /** Returns whether the sites differ in their third coordinate. */
  boolean hasDepth() {
    return IntStream.range(0, size()).anyMatch(site -> xyz[3 * site + 2] != xyz[2]);
  }

  Position position(int site) {
    return degrees == null
        ? new Point(xyz[3 * site], xyz[3 * site + 1], xyz[3 * site + 2])
        : new GeoPoint(degrees[2 * site], degrees[2 * site + 1]);
  }

  double distance(int site, int other) {
    return distance(site, xyz[3 * other], xyz[3 * other + 1], xyz[3 * other + 2]);
  }

  double distance(int site, Position position) {
    checkArgument(
        (position instanceof GeoPoint) == (degrees != null),
        "this field's positions are %s, but %s is not",
        degrees == null ? "x and y" : "latitude and longitude",
        position);
    Point point = cartesian(position);
    return distance(site, point.x(), point.y(), point.z());
  }

  private double distance(int site, double x, double y, double z) {
    double dx = xyz[3 * site] - x;
    double dy = xyz[3 * site + 1] - y;
    double dz = xyz[3 * site + 2] - z;
    double chord = Math.sqrt(dx * dx + dy * dy + dz * dz);
    double diameter = 2 * EARTH_RADIUS_METRES;
    return degrees == null ? chord : diameter * StrictMath.asin(Math.min(1, chord / diameter));
  }

  /** Returns the straight-line length of a distance, which on the globe follows the surface. */
  double chord(double distance) {
    if (degrees == null) {
      return distance;
    }
    double diameter = 2 * EARTH_RADIUS_METRES;
    double halfAngle = distance / diameter;
    return halfAngle >= Math.PI / 2 ? 2 * diameter : diameter * StrictMath.sin(halfAngle);
  }
}
