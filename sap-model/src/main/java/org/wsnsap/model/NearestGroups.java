package org.wsnsap.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The minimum spanning tree of groups of positions, by Borůvka's algorithm: in each round, every
 * group but the largest is linked to its nearest. A k-d tree finds that one, and passes over the
 * subtrees that lie wholly within the group.
 */
final class NearestGroups {
  private static final int LEAF_SIZE = 8;
  private static final int MIXED = -1;

  private final Geometry geometry;
  private final GroupUnion union;

  /** Node 1 holds all of these. Nodes 2n and 2n + 1 hold the halves of node n. */
  private final int[] sites;

  /** The corners of each node's bounding box, as triples. */
  private final double[] low;

  private final double[] high;

  /** For each node, the root that all its sites have in this round, or {@link #MIXED}. */
  private final int[] rootOfNode;

  /** For each root, the shortest link out of its group so far: its squared length and its ends. */
  private final double[] least;

  private final int[] inside;
  private final int[] outside;

  private NearestGroups(Geometry geometry, int[] groups) {
    this.geometry = geometry;
    union = new GroupUnion(groups);
    sites = IntStream.range(0, groups.length).filter(site -> groups[site] >= 0).toArray();
    int nodes = 4 * (sites.length / LEAF_SIZE + 1);
    low = new double[3 * nodes];
    high = new double[3 * nodes];
    rootOfNode = new int[nodes];
    least = new double[groups.length];
    inside = new int[groups.length];
    outside = new int[groups.length];
  }

  static List<MeasuredLink> spanningTree(Geometry geometry, int[] groups) {
    NearestGroups tree = new NearestGroups(geometry, groups);
    if (tree.sites.length > 0) {
      tree.build(1, 0, tree.sites.length);
      while (tree.label(1, 0, tree.sites.length) == MIXED) {
        tree.union.offer(tree.linksToNearest());
      }
    }
    return tree.union.links();
  }

  private void build(int node, int from, int to) {
    int widest = 0;
    for (int axis = 0; axis < 3; axis++) {
      int at = 3 * node + axis;
      low[at] = Double.POSITIVE_INFINITY;
      high[at] = Double.NEGATIVE_INFINITY;
      for (int place = from; place < to; place++) {
        low[at] = Math.min(low[at], geometry.coordinate(sites[place], axis));
        high[at] = Math.max(high[at], geometry.coordinate(sites[place], axis));
      }
      if (high[at] - low[at] > high[3 * node + widest] - low[3 * node + widest]) {
        widest = axis;
      }
    }
    if (to - from > LEAF_SIZE) {
      sortAlong(widest, low[3 * node + widest], from, to);
      build(2 * node, from, (from + to) / 2);
      build(2 * node + 1, (from + to) / 2, to);
    }
  }

  /** Sorts to the precision of a float, which is enough since the boxes are exact. */
  private void sortAlong(int axis, double lowest, int from, int to) {
    long[] keys = new long[to - from];
    for (int i = 0; i < keys.length; i++) {
      float offset = (float) Math.abs(geometry.coordinate(sites[from + i], axis) - lowest);
      keys[i] = ((long) Float.floatToIntBits(offset) << Integer.SIZE) | sites[from + i];
    }
    Arrays.sort(keys);
    for (int i = 0; i < keys.length; i++) {
      sites[from + i] = (int) keys[i];
    }
  }

  private int label(int node, int from, int to) {
    int root;
    if (to - from > LEAF_SIZE) {
      root = label(2 * node, from, (from + to) / 2);
      root = root == label(2 * node + 1, (from + to) / 2, to) ? root : MIXED;
    } else {
      root = union.rootOf(sites[from]);
      for (int place = from + 1; place < to; place++) {
        root = root == union.rootOf(sites[place]) ? root : MIXED;
      }
    }
    rootOfNode[node] = root;
    return root;
  }

  private List<MeasuredLink> linksToNearest() {
    int[] sizes = new int[least.length];
    int largest = 0;
    for (int site : sites) {
      int root = union.rootOf(site);
      largest = ++sizes[root] > sizes[largest] ? root : largest;
    }
    Arrays.fill(least, Double.POSITIVE_INFINITY);
    for (int site : sites) {
      if (union.rootOf(site) != largest) {
        search(site, union.rootOf(site), 1, 0, sites.length);
      }
    }
    List<MeasuredLink> links = new ArrayList<>();
    for (int root = 0; root < sizes.length; root++) {
      if (sizes[root] > 0 && root != largest) {
        double distance = geometry.distance(inside[root], outside[root]);
        links.add(new MeasuredLink(inside[root], outside[root], distance));
      }
    }
    return links;
  }

  private void search(int site, int root, int node, int from, int to) {
    if (rootOfNode[node] == root || squaredDistanceToBox(site, node) >= least[root]) {
      return;
    }
    int middle = (from + to) / 2;
    if (to - from <= LEAF_SIZE) {
      for (int place = from; place < to; place++) {
        consider(site, root, sites[place]);
      }
    } else if (squaredDistanceToBox(site, 2 * node) <= squaredDistanceToBox(site, 2 * node + 1)) {
      search(site, root, 2 * node, from, middle);
      search(site, root, 2 * node + 1, middle, to);
    } else {
      search(site, root, 2 * node + 1, middle, to);
      search(site, root, 2 * node, from, middle);
    }
  }

  private void consider(int site, int root, int other) {
    double squared = 0;
    for (int axis = 0; axis < 3; axis++) {
      double gap = geometry.coordinate(site, axis) - geometry.coordinate(other, axis);
      squared += gap * gap;
    }
    if (squared < least[root] && union.rootOf(other) != root) {
      least[root] = squared;
      inside[root] = site;
      outside[root] = other;
    }
  }

  private double squaredDistanceToBox(int site, int node) {
    double squared = 0;
    for (int axis = 0; axis < 3; axis++) {
      double at = geometry.coordinate(site, axis);
      double gap = Math.max(0, Math.max(low[3 * node + axis] - at, at - high[3 * node + axis]));
      squared += gap * gap;
    }
    return squared;
  }
}
