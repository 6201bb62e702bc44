package org.wsnsap.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** Groups of sites, joined by Kruskal's rule: a link is kept if its ends are still apart. */
final class GroupUnion {
  private final int[] groups;
  private final int[] parent;
  private final List<MeasuredLink> kept = new ArrayList<>();

  /** Takes each site's group, which is negative for a site in none. */
  GroupUnion(int[] groups) {
    this.groups = groups;
    parent = new int[Math.max(0, Arrays.stream(groups).max().orElse(0)) + 1];
    Arrays.setAll(parent, group -> group);
  }

  /** Returns a minimum spanning forest of the groups, from links among which there is one. */
  static List<MeasuredLink> forest(int[] groups, List<MeasuredLink> links) {
    GroupUnion union = new GroupUnion(groups);
    union.offer(links);
    return union.links();
  }

  /** Returns a number that two sites share if their groups are joined. */
  int rootOf(int site) {
    int root = groups[site];
    while (parent[root] != root) {
      parent[root] = parent[parent[root]];
      root = parent[root];
    }
    return root;
  }

  void offer(List<MeasuredLink> links) {
    for (MeasuredLink link : shortestFirst(links)) {
      int one = rootOf(link.from());
      int other = rootOf(link.to());
      if (one != other) {
        parent[one] = other;
        kept.add(link);
      }
    }
  }

  /** Returns the links that were kept, shortest first. */
  List<MeasuredLink> links() {
    return shortestFirst(kept);
  }

  private static List<MeasuredLink> shortestFirst(List<MeasuredLink> links) {
    return links.stream().sorted(Comparator.comparingDouble(MeasuredLink::distance)).toList();
  }
}
