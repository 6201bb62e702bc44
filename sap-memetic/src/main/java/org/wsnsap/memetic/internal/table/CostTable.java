package org.wsnsap.memetic.internal.table;

import java.util.List;
import java.util.stream.IntStream;
import org.wsnsap.memetic.internal.cover.SetCover;
import org.wsnsap.model.Mode;
import org.wsnsap.model.Neighbours;
import org.wsnsap.objectives.Kernel;
import org.wsnsap.objectives.Problem;

/**
 * The problem as a facility location problem. It has a cost for making each site a head, for each
 * site joining each head in its range, and for leaving each site unserved. Each cost is that of the
 * site's best allowed mode in that state. Immutable.
 *
 * <p>All the costs of a site are shifted by the same amount, so that its cheapest state other than
 * head costs 0. Only the cost of being a head can therefore be negative.
 */
public final class CostTable {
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

  /** Adds up prices and weighted sums over sites, and chooses each entry's mode. */
  CostTable(
      Problem problem,
      NearestFirst rows,
      StatePrices prices,
      List<ModeCosts> sums,
      double[] weights) {
    this.rows = rows;
    joining = new double[rows.head.length];
    digits = new byte[rows.head.length];
    asHead = new double[rows.size];
    asleep = new double[rows.size];
    declining = new double[rows.size];
    neighbours = problem.field().neighbours();
    outOfReach = new double[rows.size];
    Sum sum = new Sum(sums.toArray(ModeCosts[]::new), weights);
    for (int site = 0; site < rows.size; site++) {
      StatePrices own = sum.atSite(site, rows.first[site + 1] - 1).plus(prices);
      fillRow(problem, site, own, sum);
    }
  }

  /** The prices hold all of the site's costs but those that depend on its head. */
  private void fillRow(Problem problem, int site, StatePrices own, Sum sum) {
    int shortEnd = neighbours.shortEnd(site);
    int last = rows.first[site + 1] - 1;
    int from = rows.first[site] + (rows.head[rows.first[site]] == site ? 1 : 0);
    double sleeping =
        problem.constraints().allows(site, Mode.ASLEEP) ? own.asleep() : Double.POSITIVE_INFINITY;
    double least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;
    for (int entry = from; entry < last; entry++) {
      double atLong = own.longMember() + sum.atLongRange(entry);
      boolean shortRange;
      if (rows.link[entry] < shortEnd) {
        double atShort = own.shortMember() + sum.atShortRange(entry);
        shortRange = atShort <= atLong;
        joining[entry] = Math.min(atShort, atLong);
      } else {
        // This head is beyond the short range, so choosing that range makes the site a stray. That
        // is an option only if there is no coverage constraint.
        shortRange = problem.minServed() == 0 && own.shortStray() < Math.min(atLong, sleeping);
        joining[entry] = shortRange ? own.shortStray() : atLong;
      }
      digits[entry] = (byte) (shortRange ? Mode.SHORT_RANGE : Mode.LONG_RANGE).digit();
      least = Math.min(least, joining[entry]);
      most = Math.max(most, joining[entry]);
    }
    double stray = Math.min(own.longStray(), own.shortStray());
    digits[last] = (byte) (sleeping <= stray ? Mode.ASLEEP : cheaperStray(own)).digit();
    double unserved = Math.min(sleeping, stray);
    if (problem.minServed() == rows.size || unserved == Double.POSITIVE_INFINITY) {
      sleeping = Double.POSITIVE_INFINITY;
      unserved = from < last ? most : own.head();
    }
    least = Math.min(least, unserved);
    for (int entry = from; entry < last; entry++) {
      joining[entry] -= least;
    }
    asHead[site] = own.head() - least;
    asleep[site] = sleeping - least;
    boolean partial = problem.minServed() > 0 && problem.minServed() < rows.size;
    declining[site] = (partial ? Math.min(sleeping, own.shortStray()) : sleeping) - least;
    outOfReach[site] = unserved - least;
  }

  private static Mode cheaperStray(StatePrices prices) {
    return prices.shortStray() <= prices.longStray() ? Mode.SHORT_RANGE : Mode.LONG_RANGE;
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

  /** Returns the best mode other than HEAD for a site, given the heads of a kernel. */
  public Mode modeAmong(Kernel kernel, int site, boolean mayDecline) {
    int last = rows.first[site + 1] - 1;
    int entry = kernel.headsInReach(site, Mode.LONG_RANGE) == 0 ? last : rows.first[site];
    while (entry < last
        && (rows.head[entry] == site || kernel.mode(rows.head[entry]) != Mode.HEAD)) {
      entry++;
    }
    return entry < last && mayDecline && joining[entry] > asleep[site] ? Mode.ASLEEP : mode(entry);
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

  /**
   * Returns the set cover problem of giving every site a head.
   *
   * @param headsAreFree whether more heads are allowed. If so, a link that costs more than making
   *     its site a head is left out
   */
  public SetCover asCovering(boolean headsAreFree) {
    SetCover.Builder cover = new SetCover.Builder(rows.size, rows.head.length);
    for (int site = 0; site < rows.size; site++) {
      boolean free = headsAreFree && rows.head[rows.first[site]] == site;
      double most = free ? Math.max(0, asHead[site]) : Double.POSITIVE_INFINITY;
      for (int entry = rows.first[site]; entry < rows.first[site + 1] - 1; entry++) {
        if (joining[entry] <= most) {
          cover.allow(rows.head[entry]);
        }
      }
      cover.endElement();
    }
    return cover.build();
  }

  /** A weighted sum of tables, in which a state that no network has stays at +∞. */
  private static final class Sum {
    private final ModeCosts[] tables;
    private final double[] weights;

    Sum(ModeCosts[] tables, double[] weights) {
      this.tables = tables;
      this.weights = weights;
    }

    StatePrices atSite(int site, int lastEntry) {
      double asHead = 0;
      double asleep = 0;
      for (int i = 0; i < tables.length; i++) {
        asHead += weigh(i, tables[i].asHead[site]);
        asleep += weigh(i, tables[i].asleep[site]);
      }
      return new StatePrices(
          asHead, 0, 0, asleep, atLongRange(lastEntry), atShortRange(lastEntry), 0);
    }

    double atLongRange(int entry) {
      double sum = 0;
      for (int i = 0; i < tables.length; i++) {
        sum += weigh(i, tables[i].atLongRange[entry]);
      }
      return sum;
    }

    double atShortRange(int entry) {
      double sum = 0;
      for (int i = 0; i < tables.length; i++) {
        sum += weigh(i, tables[i].atShortRange[entry]);
      }
      return sum;
    }

    private double weigh(int table, double cost) {
      return cost == Double.POSITIVE_INFINITY ? cost : weights[table] * cost;
    }
  }
}
