package org.wsnsap.objectives.internal.backbone;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.wsnsap.model.Neighbours;
import org.wsnsap.objectives.Problem;

/**
 * Joins the components of some heads by relays, shortest paths first: Mehlhorn's (1988) Steiner
 * tree heuristic. One breadth-first search grows from all heads at once, and a path is laid
 * wherever the searches of two components meet.
 */
public final class ShortestJoins {
  private static final int UNREACHED = -1;

  private final Neighbours links;
  private final BitSet candidates;
  private final BitSet backbone = new BitSet();

  /** For each site reached: its hops from the nearest head, the site before it, and that head. */
  private final int[] hops;

  private final int[] previous;
  private final int[] origin;

  /** A union-find forest over the heads. */
  private final int[] union;

  private final int[] queue;
  private int end;
  private int components;

  private ShortestJoins(Problem problem, BitSet candidates) {
    this.candidates = candidates;
    links = problem.headLinks();
    int sites = problem.field().size();
    hops = new int[sites];
    Arrays.fill(hops, UNREACHED);
    previous = new int[sites];
    origin = new int[sites];
    union = IntStream.range(0, sites).toArray();
    queue = new int[sites];
  }

  /** Returns the candidates that join those heads that are candidates into a backbone. */
  public static int[] relays(Problem problem, BitSet candidates, int[] heads) {
    ShortestJoins joins = new ShortestJoins(problem, candidates);
    IntStream.of(heads).filter(candidates::get).forEach(joins::startFrom);
    if (!problem.constraints().connected()) {
      int first = problem.constraints().gateways().findFirst().orElseThrow();
      problem.constraints().gateways().forEach(gateway -> joins.join(first, gateway));
    }
    joins.search();
    IntStream.of(heads).forEach(joins.backbone::clear);
    return joins.backbone.stream().toArray();
  }

  private void startFrom(int head) {
    hops[head] = 0;
    origin[head] = head;
    queue[end++] = head;
    backbone.set(head);
    components++;
  }

  private void search() {
    for (int from = 0, level = 0; from < end && components > 1; level++) {
      int to = end;
      // A link back to the last level makes a shorter path than one within this level.
      for (int otherLevel = Math.max(0, level - 1); otherLevel <= level; otherLevel++) {
        for (int place = from; place < to; place++) {
          visit(queue[place], otherLevel);
        }
      }
      from = to;
    }
  }

  private void visit(int site, int otherLevel) {
    for (int link = links.first(site); link < links.end(site); link++) {
      int other = links.site(link);
      if (hops[other] == otherLevel) {
        join(site, other);
      } else if (hops[other] == UNREACHED && candidates.get(other)) {
        hops[other] = hops[site] + 1;
        previous[other] = site;
        origin[other] = origin[site];
        queue[end++] = other;
      }
    }
  }

  private void join(int site, int other) {
    int one = find(origin[site]);
    int another = find(origin[other]);
    if (one != another) {
      union[one] = another;
      components--;
      layPathTo(site);
      layPathTo(other);
    }
  }

  private void layPathTo(int last) {
    for (int site = last; !backbone.get(site); site = previous[site]) {
      backbone.set(site);
    }
  }

  private int find(int head) {
    int root = head;
    while (union[root] != root) {
      union[root] = union[union[root]];
      root = union[root];
    }
    return root;
  }
}
