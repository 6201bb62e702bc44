package org.wsnsap.memetic.internal.bound;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.wsnsap.model.Mode;
import org.wsnsap.model.Neighbours;
import org.wsnsap.objectives.Constraints;
import org.wsnsap.objectives.Problem;
import org.wsnsap.objectives.internal.table.CostTable;
import org.wsnsap.objectives.internal.table.LinearWeights;
import org.wsnsap.objectives.internal.table.ModeRule;
import org.wsnsap.objectives.internal.table.StopCheck;

/**
 * A problem's {@link CostTable}, with the heads that each site could join grouped into levels of
 * equal cost, the cheapest first. It is filled a few sites at a time, and is then immutable.
 */
final class LevelTable {
  /** The memory that the table, and the relaxations made from it, take for each of these. */
  private static final int BYTES_PER_SITE = 160;

  private static final int BYTES_PER_LINK = 8;
  private static final int BYTES_PER_LEVEL = 72;

  /** The work of asking for a link's costs and sorting it, in array entries read. */
  private static final int WORK_PER_LINK = 50;

  private static final int WORK_PER_STEP = 100_000;

  final int sites;
  final double[] asHead;
  final double[] unserved;

  /** The levels of site s are those from firstLevel[s] to firstLevel[s + 1], exclusive. */
  final int[] firstLevel;

  /** The heads of level l are those from firstHead[l] to firstHead[l + 1], exclusive. */
  int[] firstHead;

  double[] levelCost;
  final int[] head;

  /** The weight of SpCi, the one term that is no sum over the sites. */
  final double spCi;

  private final Neighbours neighbours;
  private final CostTable costs;
  private final Constraints rules;
  private final boolean servesAll;
  private final long mostLevels;
  private final Lattice.Guess guess = new Lattice.Guess();
  private Lattice lattice = Lattice.NONE;
  private double firstHeadCost = Double.POSITIVE_INFINITY;
  private boolean countsHeads;
  private double smallCost = Double.POSITIVE_INFINITY;
  private double sizeOfCosts;
  private int filled;
  private int measured;
  private double[] row = new double[0];
  private double[] sorted = new double[0];

  /** Makes the empty table of a problem, which must {@linkplain #fits fit} in so many bytes. */
  LevelTable(Problem problem, long bytes) {
    sites = problem.field().size();
    neighbours = problem.field().neighbours();
    costs = CostTable.below(problem).orElseThrow();
    rules = problem.constraints();
    servesAll = problem.minServed() == sites;
    spCi = LinearWeights.of(problem).spCi();
    countsHeads = spCi == 0;
    mostLevels = mostLevels(problem, bytes);
    asHead = new double[sites];
    unserved = new double[sites];
    firstLevel = new int[sites + 1];
    firstHead = new int[sites + 1];
    levelCost = new double[sites + 1];
    head = new int[neighbours.links()];
  }

  /** Returns whether a problem's table could fit, were it to have one level a site. */
  static boolean fits(Problem problem, long bytes) {
    return mostLevels(problem, bytes) >= problem.field().size();
  }

  private static long mostLevels(Problem problem, long bytes) {
    long forSites = (long) BYTES_PER_SITE * problem.field().size();
    long forLinks = (long) BYTES_PER_LINK * problem.field().neighbours().links();
    return (bytes - forSites - forLinks) / BYTES_PER_LEVEL;
  }

  boolean isComplete() {
    return measured == sites;
  }

  /** Returns whether the table has outgrown its memory, so that it must be given up. */
  boolean isTooLarge() {
    return firstLevel[filled] > mostLevels;
  }

  /**
   * Returns whether F is in proportion to the number of heads. A relaxation that is told that
   * number then has nothing left to minimise, and gives no guidance.
   */
  boolean countsHeads() {
    return countsHeads;
  }

  Lattice lattice() {
    return lattice;
  }

  /** Returns the number of a site's neighbours. Links are symmetric, so it has no more members. */
  int degree(int site) {
    return neighbours.end(site) - neighbours.first(site);
  }

  /** Returns, for each head, what the sites would save on their prices by joining it. */
  double[] savings(double[] prices, StopCheck stop) {
    double[] savings = new double[sites];
    for (int site = 0; site < sites; site++) {
      stop.poll(site);
      int end = firstLevel[site + 1];
      for (int level = firstLevel[site]; level < end && levelCost[level] < prices[site]; level++) {
        double saving = prices[site] - levelCost[level];
        for (int at = firstHead[level]; at < firstHead[level + 1]; at++) {
          savings[head[at]] += saving;
        }
      }
    }
    return savings;
  }

  /** Fills some more of the table, and returns the work that it took. */
  long fillMore() {
    long work = 0;
    for (; filled < sites && work < WORK_PER_STEP; filled++) {
      fill(filled);
      work += (long) WORK_PER_LINK * (degree(filled) + 2);
    }
    double step = guess.step();
    for (; measured < sites && work < WORK_PER_STEP; measured++) {
      if (step > 0) {
        lattice = new Lattice(step, Math.nextUp(lattice.error() + largestError(measured, step)));
        work += WORK_PER_LINK;
      }
    }
    if (isComplete()) {
      double[] smallest =
          IntStream.range(0, sites)
              .mapToDouble(this::smallestCost)
              .filter(Double::isFinite)
              .sorted()
              .toArray();
      smallCost = smallest.length == 0 ? smallCost : smallest[smallest.length / 2];
    }
    return work;
  }

  /** Returns the median, over the sites, of the smallest size of a cost other than 0; or +∞. */
  double smallCost() {
    return smallCost;
  }

  private double smallestCost(int site) {
    double smallest = Math.min(size(asHead[site]), size(unserved[site]));
    for (int level = firstLevel[site]; level < firstLevel[site + 1]; level++) {
      smallest = Math.min(smallest, size(levelCost[level]));
    }
    return smallest;
  }

  private static double size(double cost) {
    return cost == 0 ? Double.POSITIVE_INFINITY : Math.abs(cost);
  }

  private void fill(int site) {
    asHead[site] = rules.allows(site, Mode.HEAD) ? costs.asHead(site) : ModeRule.NEVER;
    unserved[site] =
        servesAll || !rules.allows(site, Mode.LONG_RANGE)
            ? ModeRule.NEVER
            : costs.unserved(site, Mode.ASLEEP);
    guess.add(asHead[site]);
    guess.add(unserved[site]);
    int degree = degree(site);
    int from = firstLevel[site];
    makeRoom(degree, from + degree + 1);
    for (int i = 0; i < degree; i++) {
      row[i] = joining(site, neighbours.first(site) + i) + 0.0; // Turns -0 into 0.
      sorted[i] = row[i];
    }
    Arrays.sort(sorted, 0, degree);
    // A counting sort: firstHead[l + 1] starts at the beginning of level l, and runs to its end.
    int to = from;
    for (int i = 0; i < degree && sorted[i] < Double.POSITIVE_INFINITY; i++) {
      if (i == 0 || sorted[i] > sorted[i - 1]) {
        guess.add(sorted[i]);
        levelCost[to++] = sorted[i];
        firstHead[to] = firstHead[from] + i;
      }
    }
    for (int i = 0; i < degree; i++) {
      if (row[i] < Double.POSITIVE_INFINITY) {
        int level = Arrays.binarySearch(levelCost, from, to, row[i]);
        head[firstHead[level + 1]++] = neighbours.site(neighbours.first(site) + i);
      }
    }
    firstLevel[site + 1] = to;
    sizeOfCosts +=
        DoubleStream.concat(
                DoubleStream.of(asHead[site], unserved[site]), Arrays.stream(levelCost, from, to))
            .filter(Double::isFinite)
            .map(Math::abs)
            .max()
            .orElse(0);
    countsHeads &= paysOnlyAsHead(site);
  }

  private double joining(int site, int link) {
    return rules.allows(neighbours.site(link), Mode.HEAD) && rules.allows(site, Mode.LONG_RANGE)
        ? costs.joining(site, link, link < neighbours.shortEnd(site))
        : ModeRule.NEVER;
  }

  /** Returns a value that no plan's total is above, with room to spare for rounding. */
  double ceiling() {
    return 2 * (sizeOfCosts + Math.abs(spCi) * sites);
  }

  /** Returns whether a site pays the same as the earlier ones as a head, and else nothing. */
  private boolean paysOnlyAsHead(int site) {
    firstHeadCost = Double.isFinite(firstHeadCost) ? firstHeadCost : asHead[site];
    return firstHeadCost > 0
        && isOrAbsent(asHead[site], firstHeadCost)
        && isOrAbsent(unserved[site], 0)
        && Arrays.stream(levelCost, firstLevel[site], firstLevel[site + 1]).allMatch(c -> c == 0);
  }

  private static boolean isOrAbsent(double cost, double value) {
    return cost == value || cost == Double.POSITIVE_INFINITY;
  }

  private void makeRoom(int degree, int levels) {
    if (degree > row.length) {
      row = new double[2 * degree];
      sorted = new double[2 * degree];
    }
    if (levels > levelCost.length) {
      levelCost = Arrays.copyOf(levelCost, levels + levels / 2);
      firstHead = Arrays.copyOf(firstHead, levelCost.length);
    }
  }

  private double largestError(int site, double step) {
    double error =
        Math.max(Lattice.errorOf(asHead[site], step), Lattice.errorOf(unserved[site], step));
    for (int level = firstLevel[site]; level < firstLevel[site + 1]; level++) {
      error = Math.max(error, Lattice.errorOf(levelCost[level], step));
    }
    return error;
  }
}
