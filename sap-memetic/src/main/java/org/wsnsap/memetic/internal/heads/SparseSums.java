package org.wsnsap.memetic.internal.heads;

/**
 * A sum for each site. It lists the sites that have been added to, so that clearing takes time only
 * for those.
 */
final class SparseSums {
  private final double[] sums;
  private final int[] listed;
  private final byte[] isListed;
  private int size;

  SparseSums(int sites) {
    sums = new double[sites];
    listed = new int[sites + 1];
    isListed = new byte[sites];
  }

  /** Takes no branch, since whether a site is new cannot be predicted. */
  void add(int site, double amount) {
    sums[site] += amount;
    listed[size] = site;
    size += 1 - isListed[site];
    isListed[site] = 1;
  }

  int size() {
    return size;
  }

  int site(int index) {
    return listed[index];
  }

  double sum(int site) {
    return sums[site];
  }

  void clear() {
    while (size > 0) {
      int site = listed[--size];
      sums[site] = 0;
      isListed[site] = 0;
    }
  }
}
