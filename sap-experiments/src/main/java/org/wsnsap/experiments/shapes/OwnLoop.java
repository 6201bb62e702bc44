package org.wsnsap.experiments.shapes;

import java.time.Duration;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.wsnsap.model.Allocation;
import org.wsnsap.model.Field;

/**
 * What a researcher would write without the library: simulated annealing on plain arrays and one
 * thread, with one geometric cooling over the time limit.
 */
public abstract sealed class OwnLoop permits HeadLoop, LatticeLoop {
  /** Seven moves in eight go to one of so many nearest sites, and the eighth goes anywhere. */
  private static final int NEAREST = 24;

  private static final int MOVES_BETWEEN_LOOKS_AT_THE_CLOCK = 64;

  final UniformRandomProvider random;
  final double[][] distance;
  private final int[][] nearest;

  OwnLoop(Field field, long seed) {
    random = new SplitMix64(seed);
    distance = Shape.distances(field);
    nearest = new int[field.size()][];
    for (int site = 0; site < nearest.length; site++) {
      double[] row = distance[site];
      double[] sorted = row.clone();
      Arrays.sort(sorted);
      double reach = sorted[Math.min(NEAREST, row.length - 1)];
      int self = site;
      nearest[site] =
          IntStream.range(0, row.length).filter(to -> to != self && row[to] <= reach).toArray();
    }
  }

  /** Returns the best plan that a run finds. The time includes the making of its tables. */
  public static Allocation solve(Shape shape, Field field, int heads, long seed, Duration limit) {
    long end = System.nanoTime() + limit.toNanos();
    OwnLoop loop =
        shape == Shape.LATTICE
            ? new LatticeLoop(field, seed)
            : new HeadLoop(shape, field, heads, seed);
    double time = (double) (end - System.nanoTime());
    for (long left = (long) time; left > 0; left = end - System.nanoTime()) {
      for (int move = 0; move < MOVES_BETWEEN_LOOKS_AT_THE_CLOCK; move++) {
        loop.step(1 - (double) left / time);
      }
    }
    return loop.best();
  }

  /** Tries one move, at a share of the time from 0 to 1. */
  abstract void step(double progress);

  abstract Allocation best();

  /** Returns the value of {@link #best} by the loop's own formula. */
  abstract double bestValue();

  int siteNear(int site) {
    return random.nextInt(8) == 0
        ? random.nextInt(nearest.length)
        : nearest[site][random.nextInt(nearest[site].length)];
  }

  /** The Metropolis rule, at a temperature that falls from hot to cold. */
  boolean accepts(double rise, double hot, double cold, double progress) {
    return rise <= 0
        || random.nextDouble() < Math.exp(-rise / (hot * Math.pow(cold / hot, progress)));
  }
}
