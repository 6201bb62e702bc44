package org.wsnsap.memetic.internal.kernel;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.wsnsap.memetic.internal.cover.BreadthFirst;
import org.wsnsap.objectives.Problem;

/** The sites from which moves start: a connected patch, in breadth-first order, or a given list. */
final class Patch {
  /** A larger patch lets more heads move together, and takes longer to anneal. */
  private static final int CLUSTERS = 6;

  /** Where clusters are small, a patch still has this many sites. */
  private static final int LEAST_SITES = 160;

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

  /** Makes a patch that always has these sites. */
  Patch(int[] sites) {
    this.sites = sites;
    order = null;
    fieldSize = sites.length;
    size = sites.length;
  }

  static Patch whole(int sites) {
    return new Patch(IntStream.range(0, sites).toArray());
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

  int anySite(UniformRandomProvider random) {
    return sites[random.nextInt(size)];
  }
}
