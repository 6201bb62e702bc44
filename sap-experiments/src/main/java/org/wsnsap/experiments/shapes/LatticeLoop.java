package org.wsnsap.experiments.shapes;

import java.util.BitSet;
import org.wsnsap.model.Allocation;
import org.wsnsap.model.Field;
import org.wsnsap.model.Mode;
import org.wsnsap.model.Point;

/**
 * Wakes a site, puts one to sleep, or swaps an awake site for a sleeping one, and counts the sensed
 * points again in one pass over the awake sites.
 */
final class LatticeLoop extends OwnLoop {
  // The first and last temperature, in missed points: the best of three pairs on shapes.csv.
  private static final double HOT = 0.6;
  private static final double COLD = 0.15;

  private final int[][] sensed;

  /** For each point, the last pass that found it sensed. */
  private final int[] seenIn;

  private final BitSet awake = new BitSet();
  private int pass;
  private int value;
  private BitSet bestAwake = new BitSet();
  private int bestValue = Integer.MAX_VALUE;

  LatticeLoop(Field field, long seed) {
    super(field, seed);
    Point[] points = Shape.lattice(field);
    sensed = Shape.sensed(field, points);
    seenIn = new int[points.length];
    value = score();
  }

  @Override
  void step(double progress) {
    int site = random.nextInt(sensed.length);
    int other = site;
    // Three moves in four are swaps.
    if (!awake.isEmpty() && random.nextInt(4) > 0) {
      while (!awake.get(site)) {
        site = random.nextInt(sensed.length);
      }
      other = siteNear(site);
    }
    flip(site, other);
    int tried = score();
    if (!accepts(tried - value, HOT, COLD, progress)) {
      flip(site, other);
      return;
    }
    value = tried;
    if (value < bestValue && !awake.isEmpty()) {
      bestValue = value;
      bestAwake = (BitSet) awake.clone();
    }
  }

  private void flip(int site, int other) {
    awake.flip(site);
    if (other != site) {
      awake.flip(other);
    }
  }

  private int score() {
    pass++;
    int cost = seenIn.length;
    for (int site = awake.nextSetBit(0); site >= 0; site = awake.nextSetBit(site + 1)) {
      cost += Shape.AWAKE_COST;
      for (int point : sensed[site]) {
        cost -= seenIn[point] == pass ? 0 : 1;
        seenIn[point] = pass;
      }
    }
    return cost;
  }

  @Override
  Allocation best() {
    return Allocation.of(sensed.length, site -> bestAwake.get(site) ? Mode.HEAD : Mode.ASLEEP);
  }

  @Override
  double bestValue() {
    return bestValue;
  }
}
