package org.wsnsap.objectives.internal.backbone;

import org.wsnsap.model.Neighbours;

/** The heads, and for each the other heads within the head range. For one thread. */
public final class HeadGraph {
  private final Neighbours links;
  private final boolean[] isHead;
  private final int[] degree;

  /** A head's linked heads start at the place of its first link, in no order. */
  private final int[] linked;

  /** Makes a graph with no heads. */
  public HeadGraph(Neighbours links, int sites) {
    this.links = links;
    isHead = new boolean[sites];
    degree = new int[sites];
    linked = new int[links.links()];
  }

  public int sites() {
    return isHead.length;
  }

  public boolean isHead(int site) {
    return isHead[site];
  }

  /** Returns how many heads a head is linked to. After a drop, it returns how many it was. */
  public int degree(int head) {
    return degree[head];
  }

  /** Returns one of those heads. */
  public int linkedTo(int head, int index) {
    return linked[links.first(head) + index];
  }

  public void add(int site) {
    isHead[site] = true;
    degree[site] = 0;
    for (int link = links.first(site), end = links.end(site); link < end; link++) {
      int other = links.site(link);
      if (isHead[other]) {
        linked[links.first(site) + degree[site]++] = other;
        linked[links.first(other) + degree[other]++] = site;
      }
    }
  }

  public void drop(int head) {
    isHead[head] = false;
    for (int index = 0; index < degree[head]; index++) {
      int other = linkedTo(head, index);
      int at = links.first(other);
      while (linked[at] != head) {
        at++;
      }
      linked[at] = linked[links.first(other) + --degree[other]];
    }
  }
}
