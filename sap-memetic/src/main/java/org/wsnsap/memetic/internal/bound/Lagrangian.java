package org.wsnsap.memetic.internal.bound;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import org.wsnsap.objectives.internal.constraint.Cut;
import org.wsnsap.objectives.internal.table.StopCheck;

/**
 * The Lagrangian relaxation of "each site is in exactly one state", at a price p for each site.
 * Every plan's total is at least
 *
 * <pre>
 *   Σ p(i) + Σ over heads j of r(j) + Σ over unserved sites i of (unserved(i) - p(i)),
 *   r(j) = asHead(j) - p(j) - Σ max(0, p(i) - asMember(i, j)),
 * </pre>
 *
 * <p>and sorting finds the least of this for every number of heads and of unserved sites. That
 * holds for any prices, and every step rounds down, so a bound rests on this class and the table
 * alone, and not on the method that found the prices. Cuts are relaxed in the same way, each with a
 * multiplier from 0 up.
 */
final class Lagrangian {
  /** The work for each site, most of which is sorting, in array entries read. */
  private static final int WORK_PER_SITE = 120;

  private final LevelTable table;
  private final Subproblem part;
  private final int opened;

  /** The reduced cost r of each site that is not closed. */
  private final double[] reduced;

  /** The sum of the prices, and of the reduced costs of the opened sites. */
  private final double base;

  private final Cheapest heads;
  private final Cheapest unserved;

  /** The work so far, in array entries read. */
  long work;

  /** Costs in rising order, and the sum of the first so many. */
  private static final class Cheapest {
    final double[] costs;
    final double[] sums;

    Cheapest(double[] unsorted, int count) {
      costs = Arrays.copyOf(unsorted, count);
      Arrays.sort(costs);
      sums = new double[count + 1];
      for (int i = 0; i < count; i++) {
        sums[i + 1] = RoundDown.sum(sums[i], costs[i]);
      }
    }
  }

  /** The prices must be finite. */
  Lagrangian(LevelTable table, Subproblem part, Iterate iterate, StopCheck stop) {
    double[] prices = iterate.prices();
    this.table = table;
    this.part = part;
    opened = part.opened().cardinality();
    reduced = table.savings(prices, stop);
    double[] ofHeads = new double[table.sites];
    double[] ofUnserved = new double[table.sites];
    int free = 0;
    int optional = 0;
    double[] ofCuts = new double[2 * table.sites];
    double sum = addCuts(iterate, ofCuts);
    for (int site = 0; site < table.sites; site++) {
      sum = RoundDown.sum(sum, prices[site]);
      if (!part.closed().get(site)) {
        // A sum of d positive terms has a relative error below d ulps. Enlarging the savings by
        // that keeps r(j) a lower bound.
        double saved = reduced[site] * (1 + (table.degree(site) + 2) * Math.ulp(1.0));
        reduced[site] = RoundDown.sum(RoundDown.sum(table.asHead[site], -prices[site]), -saved);
        reduced[site] = RoundDown.sum(reduced[site], ofCuts[site]);
      }
      if (part.opened().get(site)) {
        sum = RoundDown.sum(sum, reduced[site]);
        continue;
      }
      if (part.isFree(site)) {
        ofHeads[free++] = reduced[site];
      }
      if (table.unserved[site] < Double.POSITIVE_INFINITY) {
        ofUnserved[optional++] =
            RoundDown.sum(
                RoundDown.sum(table.unserved[site], -prices[site]), ofCuts[table.sites + site]);
      }
    }
    base = sum;
    heads = new Cheapest(ofHeads, free);
    unserved = new Cheapest(ofUnserved, optional);
    work += (long) WORK_PER_SITE * table.sites + table.head.length;
  }

  /** Adds each cut's multiplier times its shortfall: to the variables' costs, and to the result. */
  private double addCuts(Iterate iterate, double[] costs) {
    double constant = 0;
    for (int i = 0; i < iterate.cuts().size(); i++) {
      Cut cut = iterate.cuts().get(i);
      double multiplier = iterate.multipliers()[i];
      if (multiplier > 0 && Double.isFinite(multiplier)) {
        constant = RoundDown.sum(constant, Math.nextDown(multiplier * cut.least()));
        for (int k = 0; k < cut.variables().length; k++, work += 5) {
          double cost = Math.nextDown(-multiplier * cut.coefficients()[k]);
          costs[cut.variables()[k]] = RoundDown.sum(costs[cut.variables()[k]], cost);
        }
      }
    }
    return constant;
  }

  /** Returns the bound on the subproblem: +∞ if it has no plan. */
  double value() {
    double value = least(part.heads(), Lagrangian::sumOfCheapest, table.lattice());
    return value > table.ceiling() ? Double.POSITIVE_INFINITY : value;
  }

  /** Returns the same before it is rounded up to the lattice. */
  double unrounded() {
    return least(part.heads(), Lagrangian::sumOfCheapest, Lattice.NONE);
  }

  /** Estimates the bound if better prices were to add so much, only to decide when to branch. */
  double estimateAfterGain(double gain) {
    return least(part.heads(), (costs, count) -> costs.sums[count] + gain, table.lattice());
  }

  /** Returns the bound on the plans with so many heads, even outside the subproblem's range. */
  double withHeads(int count) {
    return count < opened || count - opened > heads.costs.length
        ? Double.POSITIVE_INFINITY
        : total(count, heads.sums[count - opened], table.lattice());
  }

  /**
   * Reduced-cost fixing: returns the subproblem without the head counts and the choices of heads
   * that no plan below a cutoff has. The bound itself must be below the cutoff.
   */
  Subproblem fixByReducedCosts(double cutoff) {
    int fewest = part.heads().least();
    int most = part.heads().most();
    while (withHeads(fewest) >= cutoff) {
      fewest++;
    }
    while (withHeads(most) >= cutoff) {
      most--;
    }
    Range counts = new Range(fewest, most);
    int free = heads.costs.length;
    int firstClosed = first(free, rank -> ifOpened(rank, counts) >= cutoff);
    int firstNotOpened = first(firstClosed, rank -> ifClosed(rank, counts) < cutoff);
    // Both thresholds were tested directly, and the exact bound is monotone in the reduced cost, so
    // rounding cannot mislead the bisection. NaN fixes no site.
    double closeFrom = firstClosed < free ? heads.costs[firstClosed] : Double.NaN;
    double openUpTo = firstNotOpened > 0 ? heads.costs[firstNotOpened - 1] : Double.NaN;
    BitSet open = (BitSet) part.opened().clone();
    BitSet close = (BitSet) part.closed().clone();
    for (int site = 0; site < table.sites; site++) {
      if (part.isFree(site) && reduced[site] >= closeFrom) {
        close.set(site);
      } else if (part.isFree(site) && reduced[site] <= openUpTo) {
        open.set(site);
      }
    }
    return new Subproblem(counts, part.unserved(), open, close);
  }

  /** Returns the bound if the free site of a rank is a head. */
  private double ifOpened(int rank, Range counts) {
    return least(
        counts,
        (costs, count) ->
            count == 0
                ? Double.POSITIVE_INFINITY
                : rank < count
                    ? costs.sums[count]
                    : RoundDown.sum(costs.sums[count - 1], costs.costs[rank]),
        table.lattice());
  }

  /** Returns the bound if the free site of a rank is no head. */
  private double ifClosed(int rank, Range counts) {
    return least(
        counts,
        (costs, count) ->
            count == costs.costs.length
                ? Double.POSITIVE_INFINITY
                : rank < count
                    ? RoundDown.sum(costs.sums[count + 1], -costs.costs[rank])
                    : costs.sums[count],
        table.lattice());
  }

  /** The least reduced cost of so many free heads: +∞ if there cannot be so many. */
  private interface Choice {
    double cost(Cheapest costs, int count);
  }

  private static double sumOfCheapest(Cheapest costs, int count) {
    return costs.sums[count];
  }

  private double least(Range counts, Choice choice, Lattice lattice) {
    double least = Double.POSITIVE_INFINITY;
    int most = Math.min(counts.most(), opened + heads.costs.length);
    for (int count = Math.max(counts.least(), opened); count <= most; count++) {
      double cost = choice.cost(heads, count - opened);
      if (cost != Double.POSITIVE_INFINITY) {
        least = Math.min(least, total(count, cost, lattice));
      }
    }
    return least;
  }

  /** Returns the least F of so many heads, over the numbers of unserved sites. */
  private double total(int count, double costOfHeads, Lattice lattice) {
    int fewest = part.unserved().least();
    int most = Math.min(part.unserved().most(), table.sites - count);
    most = Math.min(most, unserved.costs.length);
    if (fewest > most) {
      return Double.POSITIVE_INFINITY;
    }
    double perMember = RoundDown.quotient(table.spCi, count);
    double fixed = RoundDown.sum(base, costOfHeads);
    int best = Math.max(fewest, first(most, rank -> unserved.costs[rank] >= perMember));
    double least = total(count, best, fixed, perMember, lattice);
    // Only the table's total is rounded up, so a neighbouring number of unserved sites may give
    // less. The unrounded bound is convex in that number: stop once it reaches the least found.
    for (int step = -1; perMember != 0 && step <= 1; step += 2) {
      for (int unservedCount = best + step;
          unservedCount >= fewest && unservedCount <= most;
          unservedCount += step) {
        if (total(count, unservedCount, fixed, perMember, Lattice.NONE) >= least) {
          break;
        }
        least = Math.min(least, total(count, unservedCount, fixed, perMember, lattice));
      }
    }
    return least;
  }

  private double total(
      int count, int unservedCount, double fixed, double perMember, Lattice lattice) {
    work += 20;
    double ofTable = lattice.roundUp(RoundDown.sum(fixed, unserved.sums[unservedCount]));
    double total =
        RoundDown.sum(ofTable, RoundDown.product(perMember, table.sites - count - unservedCount));
    return Double.isFinite(total) ? total : Double.NEGATIVE_INFINITY;
  }

  /** Returns by bisection the first number below an end that passes a test, or else the end. */
  private static int first(int end, IntPredicate passes) {
    int low = 0;
    int high = end;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (passes.test(middle)) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }
}
