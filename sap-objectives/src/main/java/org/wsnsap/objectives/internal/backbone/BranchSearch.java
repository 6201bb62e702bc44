package org.wsnsap.objectives.internal.backbone;

import java.util.Arrays;

/**
 * Finds out whether the heads around one head stay connected without it. A breadth-first search
 * starts from each of them, and all advance together (Even and Shiloach 1981). Two branches that
 * meet become one. So the cost is that of the shortest detour, or of the smallest part that is cut
 * off, and not that of the whole graph. For one thread.
 */
public final class BranchSearch {
  /** The parent of a head at which a branch starts. */
  public static final int NO_PARENT = -1;

  /** What {@link #advance} stopped for. */
  public enum Event {
    /** Two branches met, at {@link #head} and {@link #otherHead}. */
    MET,
    /** The branch of {@link #head} has no more heads to visit, and so is cut off. */
    CUT_OFF,
    /** The search used up its visits. */
    GAVE_UP
  }

  private static final int NONE = -1;

  private final HeadGraph graph;
  private final boolean[] isRoot;

  /** The heads found, in order. Those before {@link #next} have been visited. */
  private final int[] found;

  /** For each head found: the search that found it, its branch then, and the head it came from. */
  private final int[] foundIn;

  private final int[] branchOf;
  private final int[] parent;

  /** For each branch: the one that it has joined, or itself, and its heads yet to be visited. */
  private final int[] joined;

  private final int[] unvisited;

  private int search;
  private int centre;
  private int next;
  private int nextLink;
  private int count;
  private int branches;
  private int firstRoot;
  private int head;
  private int otherHead;

  /**
   * Makes a search.
   *
   * @param isRoot the sites that count as linked to each other, as gateways do through their
   *     uplinks
   */
  public BranchSearch(HeadGraph graph, boolean[] isRoot) {
    this.graph = graph;
    this.isRoot = isRoot;
    found = new int[graph.sites()];
    foundIn = new int[graph.sites()];
    branchOf = new int[graph.sites()];
    parent = new int[graph.sites()];
    joined = new int[graph.sites()];
    unvisited = new int[graph.sites()];
  }

  /** Starts a branch at each head that a head is linked to, or was until it was just dropped. */
  public void startAround(int site) {
    if (++search == Integer.MAX_VALUE) {
      Arrays.fill(foundIn, 0);
      search = 1;
    }
    centre = site;
    next = 0;
    nextLink = 0;
    count = 0;
    firstRoot = NONE;
    branches = graph.degree(site);
    for (int branch = 0; branch < branches; branch++) {
      joined[branch] = branch;
      unvisited[branch] = 0;
      find(graph.linkedTo(site, branch), branch, NO_PARENT);
    }
  }

  /** Returns the branches that have neither met another nor been cut off. */
  public int branches() {
    return branches;
  }

  /** Searches on, if there are two branches or more, up to a number of visits since the start. */
  public Event advance(int mostVisits) {
    while (next < mostVisits) {
      head = found[next];
      int branch = branch(head);
      if (isRoot[head] && meetsRoot(branch)) {
        return Event.MET;
      }
      while (nextLink < graph.degree(head)) {
        int other = graph.linkedTo(head, nextLink++);
        if (foundIn[other] != search && other != centre) {
          find(other, branch, head);
        } else if (other != centre && other != parent[head] && meet(branch, other)) {
          return Event.MET;
        }
      }
      next++;
      nextLink = 0;
      if (--unvisited[branch] == 0 && (firstRoot == NONE || branch(firstRoot) != branch)) {
        branches--;
        return Event.CUT_OFF;
      }
    }
    return Event.GAVE_UP;
  }

  private boolean meetsRoot(int branch) {
    firstRoot = firstRoot == NONE ? head : firstRoot;
    return meet(branch, firstRoot);
  }

  private boolean meet(int branch, int other) {
    int otherBranch = branch(other);
    if (otherBranch == branch) {
      return false;
    }
    joined[otherBranch] = branch;
    unvisited[branch] += unvisited[otherBranch];
    otherHead = other;
    branches--;
    return true;
  }

  private void find(int site, int branch, int from) {
    found[count++] = site;
    foundIn[site] = search;
    branchOf[site] = branch;
    parent[site] = from;
    unvisited[branch]++;
  }

  private int branch(int site) {
    int branch = branchOf[site];
    while (joined[branch] != branch) {
      branch = joined[branch];
    }
    return branch;
  }

  public int head() {
    return head;
  }

  public int otherHead() {
    return otherHead;
  }

  /** Returns the head from which the search reached another. */
  public int parent(int site) {
    return parent[site];
  }

  /** Returns the heads visited since the start. */
  public int visits() {
    return next;
  }
}
