package org.wsnsap.objectives.internal.table;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.wsnsap.model.Field;
import org.wsnsap.model.Mode;
import org.wsnsap.model.Neighbours;
import org.wsnsap.objectives.ObjectiveLimit;
import org.wsnsap.objectives.Problem;
import org.wsnsap.objectives.internal.term.LargestSiteTerm;
import org.wsnsap.objectives.internal.term.SiteCosts;

/**
 * For each site, a row of the sites that could be its head, in the order in which it would join
 * them: itself, then by distance, then by site order. A site's place in a row is its rank there.
 * The last entry of each row stands for no head. Immutable.
 */
public final class NearestFirst {
  /** The number of sites. It is also the head in the last entry of each row. */
  public final int size;

  /** The row of site s has the entries from first[s] to first[s + 1], exclusive. */
  public final int[] first;

  /** For each entry, its head. */
  public final int[] head;

  /** For each entry, its link in the field. */
  final int[] link;

  /** The column of head h lists the rows that hold it, from columnFirst[h], by rising rank. */
  public final int[] columnFirst;

  public final int[] columnSite;
  public final int[] columnRank;

  /**
   * Sorts the neighbours of a problem's sites. It leaves out those that may not be heads, and the
   * links that would break a limit on a largest cost, which so acts as a shorter range.
   */
  public NearestFirst(Problem problem, StopCheck stop) {
    Neighbours neighbours = problem.field().neighbours();
    size = problem.field().size();
    boolean[] eligible = new boolean[size];
    for (int site = 0; site < size; site++) {
      eligible[site] = problem.constraints().allows(site, Mode.HEAD);
    }
    BitSet barred = linksBeyondLimits(problem, stop);
    first = new int[size + 1];
    columnFirst = new int[size + 1];
    for (int site = 0; site < size; site++) {
      columnFirst[site + 1] =
          eligible[site] ? 1 + neighbours.end(site) - neighbours.first(site) : 0;
    }
    barred.stream()
        .map(neighbours::site)
        .filter(other -> eligible[other])
        .forEach(other -> columnFirst[other + 1]--);
    for (int site = 0; site < size; site++) {
      columnFirst[site + 1] += columnFirst[site];
    }
    head = new int[columnFirst[size] + size];
    link = new int[head.length];
    columnSite = new int[columnFirst[size]];
    columnRank = new int[columnFirst[size]];
    fillRows(neighbours, eligible, barred, stop);
    fillColumns(stop);
  }

  private static BitSet linksBeyondLimits(Problem problem, StopCheck stop) {
    Neighbours neighbours = problem.field().neighbours();
    BitSet barred = new BitSet();
    for (ObjectiveLimit limit : problem.constraints().limits()) {
      if (limit.isUpper() && limit.objective() instanceof LargestSiteTerm largest) {
        SiteCosts costs = SiteCosts.of(problem.field(), largest.asPlainSum());
        double most = limit.value() + Field.TOLERANCE * Math.abs(limit.value());
        for (int site = 0; site < problem.field().size(); site++) {
          stop.poll(site);
          for (int at = neighbours.first(site); at < neighbours.end(site); at++) {
            if (costs.joining(site, at) > most) {
              barred.set(at);
            }
          }
        }
      }
    }
    return barred;
  }

  private void fillRows(Neighbours neighbours, boolean[] eligible, BitSet barred, StopCheck stop) {
    long[] keys = new long[size];
    int[] linkTo = new int[size];
    double[] distanceTo = new double[size];
    int entry = 0;
    for (int site = 0; site < size; site++) {
      stop.poll(site);
      int count = 0;
      for (int at = neighbours.first(site); at < neighbours.end(site); at++) {
        int other = neighbours.site(at);
        if (eligible[other] && !barred.get(at)) {
          linkTo[other] = at;
          distanceTo[other] = neighbours.distance(site, at);
          keys[count++] = (long) Float.floatToIntBits((float) distanceTo[other]) << 32 | other;
        }
      }
      Arrays.sort(keys, 0, count);
      if (eligible[site]) {
        link[entry] = StateSum.NO_LINK;
        head[entry++] = site;
      }
      // The sort keys rounded the distances to floats. An insertion sort corrects the order of
      // those that were rounded together.
      for (int i = 0, from = entry; i < count; i++) {
        int other = (int) keys[i];
        int place = entry++;
        for (; place > from && precedes(other, head[place - 1], distanceTo); place--) {
          head[place] = head[place - 1];
          link[place] = link[place - 1];
        }
        head[place] = other;
        link[place] = linkTo[other];
      }
      link[entry] = StateSum.NO_LINK;
      head[entry++] = size;
      first[site + 1] = entry;
    }
  }

  private static boolean precedes(int one, int other, double[] distanceTo) {
    return one < other
        ? distanceTo[one] <= distanceTo[other] * (1 + Field.TOLERANCE)
        : distanceTo[one] * (1 + Field.TOLERANCE) < distanceTo[other];
  }

  /** Visits the rows rank by rank, so that each column comes out sorted. */
  private void fillColumns(StopCheck stop) {
    int[] next = columnFirst.clone();
    int[] unfinished = IntStream.range(0, size).toArray();
    for (int rank = 0, count = size; count > 0; rank++) {
      int kept = 0;
      for (int i = 0; i < count; i++) {
        stop.poll(i);
        int site = unfinished[i];
        int column = head[first[site] + rank];
        if (column != size) {
          columnSite[next[column]] = site;
          columnRank[next[column]++] = rank;
          unfinished[kept++] = site;
        }
      }
      count = kept;
    }
  }

  /** Returns the rank that stands for no head in a site's row. */
  public int lastRank(int site) {
    return first[site + 1] - first[site] - 1;
  }
}
