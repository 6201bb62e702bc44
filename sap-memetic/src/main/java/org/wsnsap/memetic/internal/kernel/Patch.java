package org.wsnsap.memetic.internal.kernel;

import org.apache.commons.rng.UniformRandomProvider;
import org.wsnsap.memetic.internal.cover.BreadthFirst;
import org.wsnsap.objectives.Problem;

/** A connected patch of sites, in breadth-first order from its centre. */
final class Patch {
  /** A larger patch lets more heads move together, and takes longer to anneal. */
  private static final int CLUSTERS = 6;

  /** Where clusters are small, a patch still has this many sites. */
  private static final int LEAST_SITES = 160;

  private final BreadthFirst order;
  private final int sites;

  /** The number of sites in the patch, which on a small field is the whole field. */
  final int size;

  Patch(Problem problem) {
    order = new BreadthFirst(problem);
    sites = problem.field().size();
    size =
        Math.min(
            sites,
            Math.max(LEAST_SITES, CLUSTERS * (problem.field().neighbours().links() / sites)));
  }

  /** Returns how many patches it takes to have as many sites as the field. */
  int perField() {
    return (sites + size - 1) / size;
  }

  /** Grows the patch afresh. If the centre's component is too small, it goes on in another. */
  void growFrom(int centre) {
    order.clear();
    for (int seed = centre; order.size() < size; ) {
      if (!order.grow()) {
        order.include(seed++ % sites);
      }
    }
  }

  int site(int index) {
    return order.site(index);
  }

  int anySite(UniformRandomProvider random) {
    return order.site(random.nextInt(size));
  }
}
