package org.wsnsap.model;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.List;

/** A graph's links, listed at both of their ends, with any repeats and loops. */
final class Adjacency {
  private final int[] firstEdge;
  private final int[] edges;

  Adjacency(int size, List<Link> links) {
    firstEdge = new int[size + 1];
    for (Link link : links) {
      checkEnds(link, link.from(), link.to(), size);
      firstEdge[link.from()]++;
      firstEdge[link.to()]++;
    }
    for (int site = 0; site < size; site++) {
      firstEdge[site + 1] += firstEdge[site];
    }
    edges = new int[firstEdge[size]];
    for (Link link : links) {
      edges[--firstEdge[link.from()]] = link.to();
      edges[--firstEdge[link.to()]] = link.from();
    }
  }

  static void checkEnds(Object link, int from, int to, int size) {
    checkArgument(
        Math.min(from, to) >= 0 && Math.max(from, to) < size,
        "%s leaves the graph, whose sites are 0 to %s",
        link,
        size - 1);
  }

  int size() {
    return firstEdge.length - 1;
  }

  /** Returns a site's first edge, which is also the end of those of the site before. */
  int first(int site) {
    return firstEdge[site];
  }

  int site(int edge) {
    return edges[edge];
  }
}
