package org.wsnsap.memetic.internal.kernel;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.wsnsap.memetic.internal.cover.BreadthFirst;
import org.wsnsap.memetic.internal.support.Patches;
import org.wsnsap.model.Field;
import org.wsnsap.objectives.Problem;
import org.wsnsap.objectives.internal.table.StopCheck;

/** The sites from which moves start: a connected patch, in breadth-first order, or a given list. */
final class Patch {
  /** A larger patch lets more heads move together, and takes longer to anneal. */
  private static final int CLUSTERS = 6;

  /** Where clusters are small, a patch still has this many sites. */
  private static final int LEAST_SITES = 160;

  /**
   * The clusters of so many sites fit in a processor's cache. A larger patch is swept in its order,
   * by a window of the second size.
   */
  private static final int FITS_IN_CACHE = 1500;

  static final int WINDOW = 150;

  /** The number of sites in the patch, which on a small field is the whole field. */
  final int size;

  private final @Nullable BreadthFirst order;
  private final int[] sites;
  private final int fieldSize;

  Patch(Problem problem) {
    order = new BreadthFirst(problem);
    fieldSize = problem.field().size();
    int degree = problem.field().neighbours().links() / fieldSize;
    size = Math.min(fieldSize, Math.max(LEAST_SITES, CLUSTERS * degree));
    sites = new int[size];
  }

  /** Makes a patch that always has these sites, in which those near in order are near in space. */
  Patch(int[] sites) {
    this.sites = sites;
    order = null;
    fieldSize = sites.length;
    size = sites.length;
  }

  static Patch whole(Field field) {
    return new Patch(Patches.order(field, WINDOW, StopCheck.NEVER));
  }

  /** Returns how many patches it takes to have as many sites as the field. */
  int perField() {
    return (fieldSize + size - 1) / size;
  }

  /** Grows the patch afresh. If the centre's component is too small, it goes on in another. */
  void growFrom(int centre) {
    if (order != null) {
      order.clear();
      for (int seed = centre; order.size() < size; ) {
        if (!order.grow()) {
          order.include(seed++ % fieldSize);
        }
      }
      Arrays.setAll(sites, order::site);
    }
  }

  int site(int index) {
    return sites[index];
  }

  /**
   * Returns a random site near a place in the order, from 0 to 1; or any, if the patch is small.
   */
  int siteAround(double place, UniformRandomProvider random) {
    return size <= FITS_IN_CACHE
        ? anySite(random)
        : sites[((int) (place * size) + random.nextInt(WINDOW)) % size];
  }

  int anySite(UniformRandomProvider random) {
    return sites[random.nextInt(size)];
  }
}
