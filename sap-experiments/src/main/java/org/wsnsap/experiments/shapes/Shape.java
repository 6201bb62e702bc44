package org.wsnsap.experiments.shapes;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;
import org.wsnsap.model.Field;
import org.wsnsap.model.Point;

/** The objectives that {@code shapes.csv} names, and their data. A load includes the head's. */
public enum Shape {
  /** ½ × the largest mean distance in a cluster + ½ × all batteries / the heads' batteries. */
  WORST_CLUSTER,
  /** The standard deviation of the clusters' sizes + the members' mean distance. */
  BALANCE,
  /** The largest load of a cluster. */
  LARGEST_LOAD,
  /** Minus the rounds until the first battery is empty. */
  FIRST_DEATH,
  /** Σ distance + Σ load² / 100. */
  CONGESTION,
  /** Σ distance / the heads' batteries. */
  RATIO,
  /** Σ distance / the least distance between two heads. */
  SEPARATION,
  /** 5 × the awake sites + the points of a lattice that no awake site senses. */
  LATTICE;

  static final Point BASE_STATION = new Point(50, 175);
  static final int PACKET_BITS = 4000;
  static final int AWAKE_COST = 5;
  private static final double SENSING_RANGE = 10;
  private static final int SPACING = 4;

  /** Returns the shape of a name in the table. */
  public static Shape named(String name) {
    return valueOf(name.toUpperCase(Locale.ROOT).replace('-', '_'));
  }

  /** Returns joules from 0.5 to 2, scattered over the sites. */
  static double[] batteries(Field field) {
    return IntStream.range(0, field.size()).mapToDouble(i -> 0.5 + (29 * i % 31) / 20.0).toArray();
  }

  /** Returns demands from 1 to 17, scattered over the sites. */
  static double[] demands(Field field) {
    return IntStream.range(0, field.size()).mapToDouble(i -> 1 + 53 * i % 17).toArray();
  }

  static double[][] distances(Field field) {
    double[][] distances = new double[field.size()][field.size()];
    for (int site = 0; site < field.size(); site++) {
      int from = site;
      Arrays.setAll(distances[site], to -> field.distance(from, field.position(to)));
    }
    return distances;
  }

  /** Returns the points (2 + 4a, 2 + 4b) of the field's square, whose side is whole hundreds. */
  static Point[] lattice(Field field) {
    double farthest =
        IntStream.range(0, field.size())
            .mapToObj(site -> (Point) field.position(site))
            .mapToDouble(point -> Math.max(point.x(), point.y()))
            .max()
            .orElseThrow();
    int across = 100 * (int) Math.ceil(farthest / 100) / SPACING;
    Point[] points = new Point[across * across];
    for (int a = 0; a < across; a++) {
      for (int b = 0; b < across; b++) {
        points[a * across + b] = new Point(SPACING * (a + 0.5), SPACING * (b + 0.5));
      }
    }
    return points;
  }

  /** Returns, for each site, the numbers of the points that it senses. */
  static int[][] sensed(Field field, Point[] points) {
    int[][] sensed = new int[field.size()][];
    Arrays.setAll(
        sensed,
        site ->
            IntStream.range(0, points.length)
                .filter(point -> field.distance(site, points[point]) <= SENSING_RANGE)
                .toArray());
    return sensed;
  }
}
