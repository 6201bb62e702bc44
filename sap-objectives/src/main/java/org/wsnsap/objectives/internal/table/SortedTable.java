package org.wsnsap.objectives.internal.table;

import java.util.stream.IntStream;
import org.wsnsap.model.Mode;
import org.wsnsap.model.Neighbours;
import org.wsnsap.objectives.Problem;

/**
 * {@link CostTable} laid out for the search over heads, with each site's heads nearest first. Each
 * cost is that of the site's best allowed mode in that state. Immutable.
 *
 * <p>All the costs of a site are shifted by the same amount, so that its cheapest state other than
 * head costs 0. Only the cost of being a head can therefore be negative.
 */
public final class SortedTable {
  /** The sites that each site can join. */
  public final NearestFirst rows;

  /** For each entry of the rows, the cost of joining its head: 0 for the site itself. */
  public final double[] joining;

  /** For each site, the cost of being a head. */
  public final double[] asHead;

  /**
   * For each site, the least cost of joining no cluster although a head is in range, or +∞ if that
   * is not allowed. The site can sleep. Under a partial coverage it can also be a stray: a member
   * at short range whose nearest head is farther than that. This value assumes that both are
   * possible, so it can be too low; {@link #declining(int, int)} is exact.
   */
  public final double[] declining;

  private final double[] asleep;
  private final Neighbours neighbours;

  /**
   * For each site, the cost of having no head in range. If the site must be served, this is the
   * cost of its most expensive link, and the search adds a penalty to it.
   */
  public final double[] outOfReach;

  /** For each entry, the digit of the mode that gives its cost. */
  private final byte[] digits;

  /** Lays out the costs of a problem's sites along their rows. */
  SortedTable(Problem problem, NearestFirst rows, CostTable costs) {
    this.rows = rows;
    joining = new double[rows.head.length];
    digits = new byte[rows.head.length];
    asHead = new double[rows.size];
    asleep = new double[rows.size];
    declining = new double[rows.size];
    neighbours = problem.field().neighbours();
    outOfReach = new double[rows.size];
    for (int site = 0; site < rows.size; site++) {
      fillRow(site, costs, problem.minServed());
    }
  }

  private void fillRow(int site, CostTable costs, int minServed) {
    int shortEnd = neighbours.shortEnd(site);
    int last = rows.first[site + 1] - 1;
    int from = rows.first[site] + (rows.head[rows.first[site]] == site ? 1 : 0);
    double sleeping = costs.unserved(site, Mode.SHORT_RANGE);
    double apart = costs.unserved(site, Mode.LONG_RANGE);
    // With no coverage to keep, being a stray is one more way to meet a head beyond short range.
    double straying = minServed == 0 && apart < sleeping ? apart : Double.POSITIVE_INFINITY;
    double least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;
    for (int entry = from; entry < last; entry++) {
      boolean near = rows.link[entry] < shortEnd;
      double joined = costs.joining(site, rows.link[entry], near);
      boolean strays = !near && straying < joined;
      joining[entry] = strays ? straying : joined;
      digits[entry] = (byte) (strays ? Mode.SHORT_RANGE : costs.mode()).digit();
      least = Math.min(least, joining[entry]);
      most = Math.max(most, joining[entry]);
    }
    double unserved = costs.unserved(site, Mode.ASLEEP);
    digits[last] = (byte) costs.mode().digit();
    double head = rows.head[rows.first[site]] == site ? costs.asHead(site) : 0;
    if (minServed == rows.size || unserved == Double.POSITIVE_INFINITY) {
      sleeping = Double.POSITIVE_INFINITY;
      apart = Double.POSITIVE_INFINITY;
      unserved = from < last ? most : head;
    }
    least = Math.min(least, unserved);
    for (int entry = from; entry < last; entry++) {
      joining[entry] -= least;
    }
    asHead[site] = head - least;
    asleep[site] = sleeping - least;
    declining[site] = (minServed > 0 ? apart : sleeping) - least;
    outOfReach[site] = unserved - least;
  }

  /** Returns the best mode, sleep aside, of a site whose nearest head is that of an entry. */
  public Mode mode(int entry) {
    return Mode.ofDigit(digits[entry]);
  }

  /** Returns the least cost of a site that does not join the head of one of its entries. */
  public double declining(int site, int entry) {
    return rows.link[entry] < neighbours.shortEnd(site) ? asleep[site] : declining[site];
  }

  /** Returns the mode that has that cost. */
  public Mode decliningMode(int site, int entry) {
    return declining(site, entry) < asleep[site] ? Mode.SHORT_RANGE : Mode.ASLEEP;
  }

  /**
   * Returns the cost of joining a site's farthest head: its highest, if costs rise with distance.
   */
  public double farthestLinkCost(int site) {
    return joining[Math.max(rows.first[site], rows.first[site + 1] - 2)];
  }

  /** Returns whether each site that may be a head costs more out of reach than as one. */
  public boolean leavingOutNeverPays() {
    return IntStream.range(0, rows.size)
        .allMatch(site -> rows.head[rows.first[site]] != site || outOfReach[site] >= asHead[site]);
  }
}
