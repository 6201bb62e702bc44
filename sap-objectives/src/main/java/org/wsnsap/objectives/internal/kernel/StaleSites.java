package org.wsnsap.objectives.internal.kernel;

/** The sites whose cost must be asked for again. At first that is all of them. */
public final class StaleSites {
  private final int[] sites;
  private final boolean[] held;
  private int count;

  StaleSites(int size) {
    sites = new int[size];
    held = new boolean[size];
    for (int site = 0; site < size; site++) {
      add(site);
    }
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
