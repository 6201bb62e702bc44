package org.wsnsap.memetic.internal.regions;

import java.util.function.IntUnaryOperator;
import org.apache.commons.rng.UniformRandomProvider;
import org.wsnsap.memetic.internal.steps.Strategy;
import org.wsnsap.model.Field;
import org.wsnsap.model.Neighbours;
import org.wsnsap.objectives.internal.table.StopCheck;

/**
 * The partition of a large field into regions: how many there are, and where they lie in a round.
 */
final class Partition {
  /** With more cells the regions are rounder, and take longer to find. */
  private static final int CELLS_PER_REGION = 48;

  /** The share of links that may cross a border: more, and the regions would be mostly border. */
  private static final double MOST_CUT = 0.2;

  /**
   * With fewer regions than this, the allowed share shrinks in proportion, since a few regions cut
   * few links even in a graph that has no compact parts.
   */
  private static final int FEW_REGIONS = 8;

  private static final int SITES_SAMPLED = 2000;

  private final Cells cells;

  /** The number of regions: a power of two, and 1 for a graph that has no compact parts. */
  final int regions;

  Partition(Field field, int heads, UniformRandomProvider random, StopCheck stop) {
    int count = Strategy.mostRegions(field.size(), heads);
    cells = new Cells(field, CELLS_PER_REGION * count, stop);
    while (count > 1
        && cut(field, cells.partition(count, random), random)
            > MOST_CUT * Math.min(count, FEW_REGIONS) / FEW_REGIONS) {
      count /= 2;
    }
    regions = count;
  }

  private double cut(Field field, int[] regionOf, UniformRandomProvider random) {
    Neighbours neighbours = field.neighbours();
    long links = 1;
    long crossing = 0;
    for (int site : random.ints(SITES_SAMPLED, 0, field.size()).toArray()) {
      for (int link = neighbours.first(site); link < neighbours.end(site); link++) {
        links++;
        crossing +=
            regionOf[cells.cellOf[site]] == regionOf[cells.cellOf[neighbours.site(link)]] ? 0 : 1;
      }
    }
    return (double) crossing / (double) links;
  }

  /** Draws new borders, and returns each site's region. */
  IntUnaryOperator draw(UniformRandomProvider random) {
    int[] regionOf = cells.partition(regions, random);
    return site -> regionOf[cells.cellOf[site]];
  }
}
