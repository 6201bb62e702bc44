package org.wsnsap.memetic.internal.backbone;

import org.wsnsap.model.Neighbours;

/** For each site, the heads among its neighbours, in no order. For one thread. */
final class HeadsAround {
  private final Neighbours neighbours;

  /** A site's heads start at the place of its first link. */
  private final int[] heads;

  private final int[] counts;

  HeadsAround(Neighbours neighbours, int sites) {
    this.neighbours = neighbours;
    heads = new int[neighbours.links()];
    counts = new int[sites];
  }

  int count(int site) {
    return counts[site];
  }

  int get(int site, int index) {
    return heads[neighbours.first(site) + index];
  }

  void add(int site, int head) {
    heads[neighbours.first(site) + counts[site]++] = head;
  }

  /** Forgets a head of a site, and returns how many it has left. */
  int remove(int site, int head) {
    int at = neighbours.first(site);
    int last = at + --counts[site];
    while (heads[at] != head) {
      at++;
    }
    heads[at] = heads[last];
    return counts[site];
  }
}
