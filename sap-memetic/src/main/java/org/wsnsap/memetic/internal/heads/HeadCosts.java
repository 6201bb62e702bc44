package org.wsnsap.memetic.internal.heads;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;

/** What the heads of a plan cost. */
final class HeadCosts {
  private HeadCosts() {}

  /**
   * Draws a head with probability in proportion to its cost, and returns that cost: 0 if no head
   * costs anything. If costs differ across a field, each part of it then gets some runs at a
   * temperature that suits it.
   */
  static double drawn(HeadSet heads, UniformRandomProvider random) {
    double sum = 0;
    for (int index = 0; index < heads.count(); index++) {
      sum += ofMovable(heads, index);
    }
    double left = sum * random.nextDouble();
    int index = 0;
    for (; index < heads.count() - 1 && left >= ofMovable(heads, index); index++) {
      left -= ofMovable(heads, index);
    }
    return ofMovable(heads, index);
  }

  private static double ofMovable(HeadSet heads, int index) {
    int head = heads.head(index);
    return heads.isMovable(head) ? Math.max(0, heads.headCost(head)) : 0;
  }

  /** Returns whether every site that is free to be a head or not costs the same as one. */
  static boolean areEqual(HeadSet heads) {
    double seen = Double.NaN;
    for (int site = 0; site < heads.size; site++) {
      if (heads.isVacant(site) || (heads.isHead(site) && heads.isMovable(site))) {
        if (heads.headCost(site) != seen && !Double.isNaN(seen)) {
          return false;
        }
        seen = heads.headCost(site);
      }
    }
    return true;
  }

  /** Returns the median cost of the heads: 0 if there are none. */
  static double typical(HeadSet heads) {
    double[] costs = new double[heads.count()];
    Arrays.setAll(costs, index -> heads.headCost(heads.head(index)));
    Arrays.sort(costs);
    return costs.length == 0 ? 0 : costs[costs.length / 2];
  }
}
