package org.wsnsap.model;

import java.util.Arrays;

/** Finds a graph's n-hop neighbourhoods (Eq. 19-23) by a breadth-first search from each site. */
final class HopSearch {
  private final Adjacency adjacency;
  private final int longHops;

  /** The latest search: sites in the order found, and their hops, or -1 for those not found. */
  private final int[] found;

  private final int[] hops;
  private int foundCount;

  private HopSearch(Adjacency adjacency, int longHops) {
    this.adjacency = adjacency;
    this.longHops = longHops;
    int size = adjacency.size();
    found = new int[size];
    hops = new int[size];
    Arrays.fill(hops, -1);
  }

  static Neighbours neighbours(Adjacency adjacency, Ranges ranges) {
    int size = adjacency.size();
    int shortHops = wholeHops(ranges.shortRange());
    HopSearch graph = new HopSearch(adjacency, wholeHops(ranges.longRange()));
    int[] bounds = new int[2 * size + 1];
    int most = Capacity.mostLinks(size);
    for (int site = 0; site < size; site++) {
      graph.search(site);
      bounds[2 * site + 2] = bounds[2 * site] + graph.foundCount - 1;
      if (bounds[2 * site + 2] > most) {
        throw Capacity.tooManyLinks(size);
      }
    }
    int[] sites = new int[bounds[2 * size]];
    int[] lengths = new int[sites.length];
    for (int site = 0; site < size; site++) {
      graph.search(site);
      bounds[2 * site + 1] = bounds[2 * site];
      for (int i = 1, link = bounds[2 * site]; i < graph.foundCount; i++, link++) {
        sites[link] = graph.found[i];
        lengths[link] = graph.hops[sites[link]];
        if (lengths[link] <= shortHops) {
          bounds[2 * site + 1] = link + 1;
        }
      }
    }
    return new Neighbours(bounds, sites, (site, link) -> lengths[link]);
  }

  /** Returns the hops from a site to each site, or -1 where there is no path. */
  static int[] hopsFrom(Adjacency adjacency, int origin) {
    HopSearch graph = new HopSearch(adjacency, Integer.MAX_VALUE);
    graph.search(origin);
    return graph.hops;
  }

  private static int wholeHops(double range) {
    return (int) (range * (1 + Field.TOLERANCE));
  }

  private void search(int origin) {
    while (foundCount > 0) {
      hops[found[--foundCount]] = -1;
    }
    hops[origin] = 0;
    found[foundCount++] = origin;
    for (int next = 0; next < foundCount && hops[found[next]] < longHops; next++) {
      int site = found[next];
      for (int edge = adjacency.first(site); edge < adjacency.first(site + 1); edge++) {
        int other = adjacency.site(edge);
        if (hops[other] < 0) {
          hops[other] = hops[site] + 1;
          found[foundCount++] = other;
        }
      }
    }
  }
}
