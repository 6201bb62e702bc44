package org.wsnsap.memetic.internal.bound;

import java.util.Arrays;
import org.wsnsap.objectives.internal.constraint.Cut;
import org.wsnsap.objectives.internal.constraint.Fractional;
import org.wsnsap.objectives.internal.table.StopCheck;

/**
 * The linear relaxation of a subproblem, in the covering form of facility location (Cornuéjols,
 * Nemhauser and Wolsey 1980). The variables, from 0 to 1, are the free heads and then the unserved
 * sites. A site whose levels cost c(0) &lt; c(1) &lt; … has a row for each, and pays c(0) + Σ (c(l
 * + 1) - c(l)) × max(0, 1 - the sum of its own variables and of the heads in levels 0 to l).
 *
 * <p>It is built around an iterate, and leaves out the levels that are far from mattering there.
 * That can make its prices poor, but never a bound wrong.
 */
final class CoverProgram {
  /**
   * Levels that cost more than a site's price are dropped once the cheaper ones' heads sum to this.
   */
  private static final double ENOUGH_HEADS = 1.5;

  private static final int CLOSED = -1;
  private static final int OPENED = -2;

  final int sites;

  /** The number of variables that are heads, and the number of all. */
  final int heads;

  final int variables;

  /** For each variable, its site and its cost. */
  final int[] siteOf;

  final double[] cost;

  /** The limits on the sums of the two kinds of variables. */
  final Range headSum;

  final Range unservedSum;

  /** For each site, its least cost. */
  final double[] floor;

  /** The rows of site s are those from firstRow[s] to firstRow[s + 1], exclusive. */
  final int[] firstRow;

  /** Row r adds the entries from firstEntry[r] to firstEntry[r + 1], exclusive. */
  int[] firstEntry;

  /** For each row, the step in cost: +∞ if the site has no further state. */
  double[] increment;

  /** For each entry, its variable. */
  int[] entry;

  int rows;

  /** What every solution pays. */
  double constant;

  private final LevelTable table;
  private final Iterate around;

  /** For each variable of a {@link Fractional} solution, its number here, or CLOSED or OPENED. */
  private final int[] variableOf;

  private int entries;
  private long work;

  /** If SpCi has weight, the subproblem must have one head count. */
  CoverProgram(LevelTable table, Subproblem part, Iterate around, StopCheck stop) {
    this.table = table;
    this.around = around;
    sites = table.sites;
    siteOf = new int[part.unserved().most() > 0 ? 2 * sites : sites];
    cost = new double[siteOf.length];
    floor = new double[sites];
    firstRow = new int[sites + 1];
    firstEntry = new int[sites + 1];
    increment = new double[sites + 1];
    entry = new int[sites];
    variableOf = new int[2 * sites];
    int count = 0;
    for (int site = 0; site < sites; site++) {
      if (part.isFree(site)) {
        siteOf[count] = site;
        variableOf[site] = count++;
      } else {
        variableOf[site] = part.opened().get(site) ? OPENED : CLOSED;
      }
    }
    heads = count;
    int opened = part.opened().cardinality();
    headSum =
        table.countsHeads()
            ? new Range(0, heads)
            : new Range(part.heads().least() - opened, part.heads().most() - opened);
    unservedSum = part.unserved();
    double perMember = table.spCi / part.heads().most();
    constant = perMember * (sites - part.heads().most());
    for (int site = 0; site < sites; site++) {
      stop.poll(site);
      boolean optional =
          unservedSum.most() > 0
              && variableOf[site] != OPENED
              && Double.isFinite(table.unserved[site]);
      variableOf[sites + site] = optional ? count++ : CLOSED;
      addSite(site, variableOf[sites + site], table.unserved[site] - perMember);
    }
    variables = count;
  }

  /** Returns the work of building the program, in array entries read. */
  long work() {
    return 4 * work + 40L * sites + 10L * rows;
  }

  int entries() {
    return entries;
  }

  /** Returns a cut over this program's variables, with those that are fixed at their values. */
  Cut onVariables(Cut cut) {
    Cut.Builder own = new Cut.Builder();
    double least = cut.least();
    for (int k = 0; k < cut.variables().length; k++) {
      int variable = variableOf[cut.variables()[k]];
      least -= variable == OPENED ? cut.coefficients()[k] : 0;
      own.add(variable, variable >= 0 ? cut.coefficients()[k] : 0);
    }
    return own.atLeast(least);
  }

  private void addSite(int site, int unserved, double unservedCost) {
    int own = variableOf[site];
    int level = nextLevel(site, table.firstLevel[site]);
    double least =
        Math.min(costOf(site, level), unserved >= 0 ? unservedCost : costOf(site, level));
    floor[site] = Double.isFinite(least) ? least : own == CLOSED ? 0 : table.asHead[site];
    constant += own == OPENED ? table.asHead[site] : floor[site];
    if (own != OPENED) {
      makeRoom(site);
      double headValue = 0;
      if (own >= 0) {
        cost[own] = table.asHead[site] - floor[site];
        entry[entries++] = own;
        headValue += around.head()[site];
      }
      if (unserved >= 0) {
        siteOf[unserved] = site;
        cost[unserved] = unservedCost - floor[site];
        entry[entries++] = unserved;
        headValue += around.unserved()[site];
      }
      addRows(site, level, headValue);
      entries = firstEntry[rows];
    }
    firstRow[site + 1] = rows;
  }

  private void addRows(int site, int firstLevel, double ownValue) {
    double reached = floor[site];
    double headValue = ownValue;
    for (int level = firstLevel; ; level = nextLevel(site, level + 1)) {
      double next = costOf(site, level);
      if (next > reached) {
        increment[rows++] = next - reached;
        firstEntry[rows] = entries;
        reached = next;
      }
      if (next == Double.POSITIVE_INFINITY
          || (headValue >= ENOUGH_HEADS && next > around.prices()[site])) {
        return;
      }
      for (int at = table.firstHead[level]; at < table.firstHead[level + 1]; at++, work++) {
        int variable = variableOf[table.head[at]];
        if (variable == OPENED) {
          return;
        } else if (variable >= 0) {
          entry[entries++] = variable;
          headValue += around.head()[table.head[at]];
        }
      }
    }
  }

  /** Returns a site's first level, from one on, that has a head which is not closed. */
  private int nextLevel(int site, int from) {
    int level = from;
    for (; level < table.firstLevel[site + 1]; level++) {
      for (int at = table.firstHead[level]; at < table.firstHead[level + 1]; at++, work++) {
        if (variableOf[table.head[at]] != CLOSED) {
          return level;
        }
      }
    }
    return level;
  }

  private double costOf(int site, int level) {
    return level < table.firstLevel[site + 1] ? table.levelCost[level] : Double.POSITIVE_INFINITY;
  }

  private void makeRoom(int site) {
    int most = table.degree(site) + 2;
    if (entries + most > entry.length) {
      int limit = table.head.length + 2 * sites;
      entry = Arrays.copyOf(entry, (int) Math.min(limit, 2L * (entries + most)));
    }
    int mostRows = rows + table.firstLevel[site + 1] - table.firstLevel[site] + 2;
    if (mostRows > increment.length) {
      increment = Arrays.copyOf(increment, mostRows + mostRows / 2);
      firstEntry = Arrays.copyOf(firstEntry, increment.length);
    }
  }
}
