package org.wsnsap.model;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * The hops between any two sites of a graph. A site's row is found by a breadth-first search when
 * it is first needed, and never changes, so threads read it without a lock. When there is no room
 * for another row, the oldest is dropped.
 */
final class HopTable {
  private final Adjacency graph;
  private final AtomicReferenceArray<int @Nullable []> rows;

  /** The sites whose rows are kept, as a ring with its oldest entry at next; -1 for none. */
  private final int[] kept;

  private int next;

  HopTable(Adjacency graph, int mostRows) {
    this.graph = graph;
    rows = new AtomicReferenceArray<>(graph.size());
    kept = new int[mostRows];
    Arrays.fill(kept, -1);
  }

  double distance(int a, int b) {
    int[] row = rows.get(a);
    int hops;
    if (row != null) {
      hops = row[b];
    } else {
      row = rows.get(b);
      hops = row != null ? row[a] : keep(a, HopSearch.hopsFrom(graph, a))[b];
    }
    return hops < 0 ? Double.POSITIVE_INFINITY : hops;
  }

  private synchronized int[] keep(int site, int[] row) {
    if (rows.get(site) == null) {
      if (kept[next] >= 0) {
        rows.set(kept[next], null);
      }
      rows.set(site, row);
      kept[next] = site;
      next = (next + 1) % kept.length;
    }
    return row;
  }
}
