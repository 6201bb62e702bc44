package org.wsnsap.model;

import java.util.Arrays;

/**
 * One site's neighbours, nearest first, and in site order where their distances are equal. A
 * neighbour's rank is its place in that order, from 0. Immutable.
 */
public final class NearestSites {
  private final int[] sites;
  private final double[] distances;

  NearestSites(Neighbours neighbours, int site) {
    int first = neighbours.first(site);
    double[] unsorted = new double[neighbours.end(site) - first];
    long[] keys = new long[unsorted.length];
    for (int i = 0; i < keys.length; i++) {
      unsorted[i] = neighbours.distance(site, first + i);
      keys[i] = (long) Float.floatToIntBits((float) unsorted[i]) << Integer.SIZE | i;
    }
    Arrays.sort(keys);
    sites = new int[keys.length];
    distances = new double[keys.length];
    // The keys rounded the distances to floats. An insertion sort orders those rounded together.
    for (int i = 0; i < keys.length; i++) {
      int other = neighbours.site(first + (int) keys[i]);
      double distance = unsorted[(int) keys[i]];
      int rank = i;
      for (; rank > 0 && comesAfter(rank - 1, other, distance); rank--) {
        sites[rank] = sites[rank - 1];
        distances[rank] = distances[rank - 1];
      }
      sites[rank] = other;
      distances[rank] = distance;
    }
  }

  private boolean comesAfter(int rank, int site, double distance) {
    return distances[rank] == distance ? sites[rank] > site : distances[rank] > distance;
  }

  /** Returns the number of neighbours. */
  public int size() {
    return sites.length;
  }

  /** Returns the neighbour of a rank. */
  public int site(int rank) {
    return sites[rank];
  }

  /** Returns the distance to the neighbour of a rank. */
  public double distance(int rank) {
    return distances[rank];
  }
}
