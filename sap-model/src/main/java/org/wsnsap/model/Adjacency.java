package org.wsnsap.model;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.ArrayList;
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

  /**
   * Returns a minimum spanning forest of groups, in hops (Mehlhorn, 1988). A breadth-first search
   * grows from all their sites at once, and offers a link wherever two groups meet.
   */
  List<MeasuredLink> spanningForest(int[] groups) {
    int[] origin = new int[size()];
    int[] hops = new int[size()];
    int[] queue = new int[size()];
    int end = 0;
    for (int site = 0; site < size(); site++) {
      origin[site] = groups[site] < 0 ? -1 : site;
      if (groups[site] >= 0) {
        queue[end++] = site;
      }
    }
    List<MeasuredLink> meetings = new ArrayList<>();
    for (int next = 0; next < end; next++) {
      int site = queue[next];
      for (int edge = first(site); edge < first(site + 1); edge++) {
        int other = edges[edge];
        if (origin[other] < 0) {
          origin[other] = origin[site];
          hops[other] = hops[site] + 1;
          queue[end++] = other;
        } else if (groups[origin[site]] != groups[origin[other]]) {
          meetings.add(new MeasuredLink(origin[site], origin[other], hops[site] + 1 + hops[other]));
        }
      }
    }
    return GroupUnion.forest(groups, meetings);
  }
}
