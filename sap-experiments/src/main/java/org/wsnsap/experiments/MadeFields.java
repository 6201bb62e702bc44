package org.wsnsap.experiments;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.sampling.ListSampler;
import org.wsnsap.model.Field;
import org.wsnsap.model.Point;

/** Fields of any size. */
final class MadeFields {
  private MadeFields() {}

  /** Returns points spread evenly at random, with about so many neighbours each. */
  static Field scatter(int sites, int neighbours) {
    UniformRandomProvider random = new SplitMix64(1L);
    double side = Math.sqrt(sites * Math.PI / neighbours);
    Supplier<Point> anywhere =
        () -> new Point(side * random.nextDouble(), side * random.nextDouble());
    return Field.of(Stream.generate(anywhere).limit(sites).toList(), 1);
  }

  /** Returns the sites of a grid as rotated points in random order. */
  static Field disguisedGrid(int side) {
    List<Point> points = new ArrayList<>();
    for (int row = 0; row < side; row++) {
      for (int column = 0; column < side; column++) {
        points.add(new Point(0.6 * row - 0.8 * column, 0.8 * row + 0.6 * column));
      }
    }
    ListSampler.shuffle(new SplitMix64(1L), points);
    return Field.of(points, 2.8285);
  }
}
