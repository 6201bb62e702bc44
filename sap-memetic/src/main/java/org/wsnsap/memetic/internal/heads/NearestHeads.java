package org.wsnsap.memetic.internal.heads;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.wsnsap.objectives.internal.table.NearestFirst;

/**
 * Each site's nearest and second-nearest head, and what the sites would save by each possible head.
 * With those, one pass over a cluster prices all swaps of its head (Whitaker 1983; Resende and
 * Werneck 2007).
 */
final class NearestHeads {
  // Invariant, for each site s: nearest[s] and second[s] are the ranks of the first two heads in
  // its row, or its last rank if there is no such head. They are at most deepestNearest and
  // deepestSecond. paid[s] is the cost of s with its nearest head. saved[s] sums paid[t] - cost(t,
  // s) over the sites t that have s before their nearest head.

  final int[] nearest;
  final double[] paid;
  final double[] saved;

  /**
   * For each site, the most that it pays with a head in range, and what it pays without. The owner
   * sets them, and then calls {@link #reprice} or, for one site, {@link #reassign}.
   */
  final double[] costCap;

  final double[] unserved;

  private final HeadSet heads;
  private final NearestFirst rows;
  private final int[] first;
  private final int[] headOf;
  private final int[] second;
  private double[] joining = {};
  private int deepestNearest;
  private int deepestSecond;
  private int inReach;

  NearestHeads(HeadSet heads, NearestFirst rows) {
    this.heads = heads;
    this.rows = rows;
    first = rows.first;
    headOf = rows.head;
    nearest = new int[rows.size];
    second = new int[rows.size];
    paid = new double[rows.size];
    saved = new double[rows.size];
    costCap = new double[rows.size];
    unserved = new double[rows.size];
  }

  /** Finds every site's two heads afresh. A call of {@link #reprice} must follow. */
  void findAll() {
    inReach = 0;
    for (int site = 0; site < rows.size; site++) {
      nearest[site] = nextHead(site, 0);
      second[site] = nextHead(site, nearest[site] + 1);
      inReach += isInReach(site) ? 1 : 0;
      heads.work += second[site];
    }
  }

  /** Works out every cost and saving afresh, from the cost of each entry of the rows. */
  void reprice(double[] costs) {
    joining = costs;
    Arrays.fill(saved, 0);
    deepestNearest = 0;
    deepestSecond = 0;
    for (int site = 0; site < rows.size; site++) {
      paid[site] = cost(site, nearest[site]);
      addSavings(site, 0, nearest[site], paid[site], 1);
      deepestNearest = Math.max(deepestNearest, nearest[site]);
      deepestSecond = Math.max(deepestSecond, second[site]);
    }
    heads.work += 16L * rows.size;
  }

  /** Returns the first rank, from a given one on, that holds a head: the last if none does. */
  private int nextHead(int site, int fromRank) {
    int last = first[site + 1] - 1;
    int entry = Math.min(first[site] + fromRank, last);
    while (entry < last && !heads.isHead(headOf[entry])) {
      entry++;
    }
    return entry - first[site];
  }

  int inReach() {
    return inReach;
  }

  boolean isInReach(int site) {
    return nearest[site] != rows.lastRank(site);
  }

  /** Returns the entry of a site's nearest head. */
  int entry(int site) {
    return first[site] + nearest[site];
  }

  /** Returns what a site would pay without its nearest head. */
  double fallback(int site) {
    return cost(site, second[site]);
  }

  private double cost(int site, int rank) {
    return rank == rows.lastRank(site)
        ? unserved[site]
        : lesser(joining[first[site] + rank], costCap[site]);
  }

  /** Unlike {@link Math#min}, this spends nothing on NaN. */
  private static double lesser(double one, double other) {
    return one < other ? one : other;
  }

  /**
   * For each candidate head in a range of a site's ranks, adds to {@link #saved} what the site
   * would save by it. A sign of -1 takes that away again.
   */
  private void addSavings(int site, int fromRank, int toRank, double paying, double sign) {
    double most = costCap[site];
    for (int entry = first[site] + fromRank, end = first[site] + toRank; entry < end; entry++) {
      saved[headOf[entry]] += sign * (paying - lesser(joining[entry], most));
    }
    heads.work += toRank - fromRank;
  }

  /** Gives a site its nearest head, or takes note of a new cost with the same one. */
  void reassign(int site, int rank) {
    int before = nearest[site];
    double cost = cost(site, rank);
    double change = cost - paid[site];
    int common = Math.min(before, rank);
    for (int entry = first[site], end = entry + common; entry < end; entry++) {
      saved[headOf[entry]] += change;
    }
    if (rank < before) {
      addSavings(site, rank, before, paid[site], -1);
    } else {
      addSavings(site, before, rank, cost, 1);
    }
    inReach += (before == rows.lastRank(site) ? 1 : 0) - (rank == rows.lastRank(site) ? 1 : 0);
    nearest[site] = rank;
    paid[site] = cost;
    deepestNearest = Math.max(deepestNearest, rank);
    heads.work += common + 16;
  }

  void added(int head) {
    int from = rows.columnFirst[head];
    int at = from;
    for (int end = rows.columnFirst[head + 1];
        at < end && rows.columnRank[at] < deepestSecond;
        at++) {
      int site = rows.columnSite[at];
      int rank = rows.columnRank[at];
      if (rank < nearest[site]) {
        second[site] = nearest[site];
        reassign(site, rank);
      } else if (rank < second[site]) {
        second[site] = rank;
      }
    }
    heads.work += 2L * (at - from);
  }

  void dropped(int head) {
    int from = rows.columnFirst[head];
    int at = from;
    int deepest = deepestSecond;
    for (int end = rows.columnFirst[head + 1]; at < end && rows.columnRank[at] <= deepest; at++) {
      int site = rows.columnSite[at];
      int rank = rows.columnRank[at];
      int before = second[site];
      if (rank <= before) {
        if (rank == nearest[site]) {
          reassign(site, before);
        }
        second[site] = nextHead(site, before + 1);
        deepestSecond = Math.max(deepestSecond, second[site]);
        heads.work += second[site] - before + 8;
      }
    }
    heads.work += 2L * (at - from);
  }

  /**
   * Returns how much more a head's cluster would pay without it.
   *
   * @param swaps if given, gets what each site would then save the cluster beyond {@link #saved}
   */
  double riseWithout(int head, @Nullable SparseSums swaps) {
    double rise = 0;
    int from = rows.columnFirst[head];
    int at = from;
    for (int end = rows.columnFirst[head + 1];
        at < end && rows.columnRank[at] <= deepestNearest;
        at++) {
      int site = rows.columnSite[at];
      if (rows.columnRank[at] == nearest[site]) {
        double fallback = fallback(site);
        rise += fallback - paid[site];
        if (swaps != null) {
          listSwaps(site, fallback, swaps);
        }
      }
    }
    heads.work += 2L * (at - from);
    return rise;
  }

  private void listSwaps(int site, double fallback, SparseSums swaps) {
    int own = entry(site);
    double rise = fallback - paid[site];
    double most = costCap[site];
    for (int entry = first[site], end = first[site] + second[site]; entry < end; entry++) {
      // For a candidate nearer than the site's own head, `saved` already holds the saving relative
      // to that head, so only the rise is added.
      swaps.add(headOf[entry], entry < own ? rise : fallback - lesser(joining[entry], most));
    }
    heads.work += 2L * second[site] + 8;
  }

  void forEachSaving(int head, HeadSet.SavingVisitor visitor) {
    int end = rows.columnFirst[head + 1];
    for (int at = rows.columnFirst[head]; at < end && rows.columnRank[at] < deepestNearest; at++) {
      int site = rows.columnSite[at];
      if (rows.columnRank[at] < nearest[site]) {
        visitor.visit(site, paid[site] - cost(site, rows.columnRank[at]));
      }
      heads.work += 4;
    }
  }
}
