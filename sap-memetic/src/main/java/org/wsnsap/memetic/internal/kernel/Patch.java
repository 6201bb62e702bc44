package org.wsnsap.memetic.internal.kernel;

import org.apache.commons.rng.UniformRandomProvider;
import org.wsnsap.model.Field;
import org.wsnsap.model.Neighbours;

/** A connected patch of sites, in breadth-first order from its centre. */
final class Patch {
  /** A larger patch lets more heads move together, and takes longer to anneal. */
  private static final int CLUSTERS = 6;

  /** Where clusters are small, a patch still has this many sites. */
  private static final int LEAST_SITES = 160;

  private final Neighbours neighbours;
  private final boolean[] inside;
  private final int[] sites;
  private int size;

  /** Allocates a patch, which on a small field is the whole field. */
  Patch(Field field) {
    neighbours = field.neighbours();
    inside = new boolean[field.size()];
    sites =
        new int
            [Math.min(
                field.size(),
                Math.max(LEAST_SITES, CLUSTERS * (neighbours.links() / field.size())))];
  }

  /** Returns how many patches it takes to have as many sites as the field. */
  int perField() {
    return (inside.length + sites.length - 1) / sites.length;
  }

  /**
   * Grows the patch afresh from a centre. If the centre's connected component is too small to fill
   * it, the patch continues in another component.
   */
  void growFrom(int centre) {
    while (size > 0) {
      inside[sites[--size]] = false;
    }
    for (int next = 0, seed = centre; size < sites.length; next++) {
      for (; next == size; seed = (seed + 1) % inside.length) {
        include(seed);
      }
      for (int link = neighbours.first(sites[next]); link < neighbours.end(sites[next]); link++) {
        include(neighbours.site(link));
      }
    }
  }

  private void include(int site) {
    if (!inside[site] && size < sites.length) {
      inside[site] = true;
      sites[size++] = site;
    }
  }

  int capacity() {
    return sites.length;
  }

  int size() {
    return size;
  }

  int site(int index) {
    return sites[index];
  }

  int anySite(UniformRandomProvider random) {
    return sites[random.nextInt(size)];
  }
}
