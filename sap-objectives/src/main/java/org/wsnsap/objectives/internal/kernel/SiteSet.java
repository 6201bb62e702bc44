package org.wsnsap.objectives.internal.kernel;

/** A stack of sites that holds each at most once. */
final class SiteSet {
  private final int[] sites;
  private final boolean[] held;
  private int count;

  SiteSet(int size) {
    sites = new int[size];
    held = new boolean[size];
  }

  void add(int site) {
    if (!held[site]) {
      held[site] = true;
      sites[count++] = site;
    }
  }

  boolean isEmpty() {
    return count == 0;
  }

  int last() {
    return sites[count - 1];
  }

  void removeLast() {
    held[sites[--count]] = false;
  }
}
