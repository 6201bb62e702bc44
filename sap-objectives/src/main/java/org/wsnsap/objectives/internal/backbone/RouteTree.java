package org.wsnsap.objectives.internal.backbone;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.wsnsap.model.Field;
import org.wsnsap.model.Neighbours;

/** Each head's shortest path to the nearest of some roots, by breadth-first search. Immutable. */
public final class RouteTree {
  /** The hops of a site without a route, and the next hop of such a site or of a root. */
  public static final int NONE = -1;

  private final int[] next;
  private final int[] hops;
  private final double[] length;

  /** Finds the routes: by hops, then by length, then by the site order of the next hop. */
  public RouteTree(Neighbours links, int sites, IntPredicate isHead, int[] roots) {
    next = new int[sites];
    hops = new int[sites];
    length = new double[sites];
    Arrays.fill(next, NONE);
    Arrays.fill(hops, NONE);
    int[] queue = Arrays.copyOf(roots, sites);
    int queued = roots.length;
    for (int root : roots) {
      hops[root] = 0;
    }
    for (int at = 0; at < queued; at++) {
      int head = queue[at];
      if (hops[head] > 0) {
        chooseNextHop(links, head);
      }
      for (int link = links.first(head); link < links.end(head); link++) {
        int other = links.site(link);
        if (hops[other] == NONE && isHead.test(other)) {
          hops[other] = hops[head] + 1;
          queue[queued++] = other;
        }
      }
    }
  }

  /** The heads that are a hop nearer have left the queue, so their lengths are final. */
  private void chooseNextHop(Neighbours links, int head) {
    double least = Double.POSITIVE_INFINITY;
    for (int link = links.first(head); link < links.end(head); link++) {
      if (hops[links.site(link)] == hops[head] - 1) {
        least = Math.min(least, length[links.site(link)] + links.distance(head, link));
      }
    }
    for (int link = links.first(head); link < links.end(head); link++) {
      int other = links.site(link);
      if (hops[other] == hops[head] - 1 && (next[head] == NONE || other < next[head])) {
        double through = length[other] + links.distance(head, link);
        if (through <= least * (1 + Field.TOLERANCE)) {
          next[head] = other;
          length[head] = through;
        }
      }
    }
  }

  /** Returns the second site of a route, or {@link #NONE}. */
  public int next(int site) {
    return next[site];
  }

  /** Returns the number of links in a route, or {@link #NONE}. */
  public int hops(int site) {
    return hops[site];
  }

  /** Returns the sum of the distances along a route. */
  public double length(int site) {
    return length[site];
  }
}
