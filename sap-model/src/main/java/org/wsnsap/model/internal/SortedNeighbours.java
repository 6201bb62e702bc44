package org.wsnsap.model.internal;

import com.google.common.collect.MapMaker;
import java.util.Arrays;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wsnsap.model.Field;
import org.wsnsap.model.Neighbours;

/**
 * Each site's neighbours, nearest first, and in site order where their distances are equal. A
 * site's are sorted when first asked for, and all threads then share them.
 */
public final class SortedNeighbours {
  /** What each row takes, and each neighbour in it. */
  private static final long BYTES_PER_ROW = 64;

  private static final long BYTES_PER_LINK = 12;

  /** The rows are kept if they take at most one part in so many of the heap. */
  private static final long HEAP_PARTS = 3;

  /** The rows of each field in use. Threads that race to fill one make equal, immutable values. */
  private static final Map<Neighbours, @Nullable Row[]> SHARED =
      new MapMaker().weakKeys().makeMap();

  /** One site's neighbours and their distances. The arrays are never changed. */
  @SuppressWarnings("ArrayRecordComponent") // Rows are never compared.
  public record Row(int[] sites, double[] distances) {}

  private final Neighbours neighbours;
  private final @Nullable Row[] rows;

  /** Makes a view of a field's rows. */
  public SortedNeighbours(Field field) {
    neighbours = field.neighbours();
    long bytes = field.size() * BYTES_PER_ROW + neighbours.links() * BYTES_PER_LINK;
    boolean fit = bytes <= Runtime.getRuntime().maxMemory() / HEAP_PARTS;
    rows = SHARED.computeIfAbsent(neighbours, unused -> new Row[fit ? field.size() : 0]);
  }

  /** Returns whether the heap has room for the rows. If not, each is sorted at every call. */
  public boolean areKept() {
    return rows.length > 0;
  }

  /** Returns a site's row. */
  public Row of(int site) {
    Row row = areKept() ? rows[site] : null;
    if (row == null) {
      row = sort(site);
      if (areKept()) {
        rows[site] = row;
      }
    }
    return row;
  }

  private Row sort(int site) {
    int first = neighbours.first(site);
    double[] unsorted = new double[neighbours.end(site) - first];
    long[] keys = new long[unsorted.length];
    for (int i = 0; i < keys.length; i++) {
      unsorted[i] = neighbours.distance(site, first + i);
      keys[i] = (long) Float.floatToIntBits((float) unsorted[i]) << Integer.SIZE | i;
    }
    Arrays.sort(keys);
    int[] sites = new int[keys.length];
    double[] distances = new double[keys.length];
    // The keys rounded the distances to floats. An insertion sort orders those rounded together.
    for (int i = 0; i < keys.length; i++) {
      int other = neighbours.site(first + (int) keys[i]);
      double distance = unsorted[(int) keys[i]];
      int rank = i;
      while (rank > 0
          && (distances[rank - 1] == distance
              ? sites[rank - 1] > other
              : distances[rank - 1] > distance)) {
        sites[rank] = sites[rank - 1];
        distances[rank] = distances[rank - 1];
        rank--;
      }
      sites[rank] = other;
      distances[rank] = distance;
    }
    return new Row(sites, distances);
  }
}
