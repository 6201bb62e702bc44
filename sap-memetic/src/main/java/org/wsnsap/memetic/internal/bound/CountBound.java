package org.wsnsap.memetic.internal.bound;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.wsnsap.model.Field;
import org.wsnsap.model.Mode;
import org.wsnsap.model.Neighbours;
import org.wsnsap.objectives.Constraints;
import org.wsnsap.objectives.Problem;
import org.wsnsap.objectives.SiteRule;
import org.wsnsap.objectives.internal.constraint.Requirements;
import org.wsnsap.objectives.internal.table.LinearWeights;

/**
 * A lower bound on F from neighbour counts alone: k heads have at most as many members as the k
 * best-connected sites have neighbours, and sites that have no neighbour in common need a head
 * each.
 */
public final class CountBound {
  private static final double TOLERANCE = 1e-9;

  /** More than a value's rounding errors come to, as a share of its terms, which may cancel. */
  private static final double ROUNDING = 1e-14;

  private final LinearWeights weights;
  private final int sites;
  private final int minServed;
  private final int mostServed;
  private final int fewestHeads;
  private final int mostHeads;
  private final int maxClusterSize;

  /** For each head count, the most members in long and in short range. */
  private final int[] mostMembers;

  private final int[] mostNear;

  private CountBound(Problem problem, Requirements required) {
    Constraints constraints = problem.constraints();
    Neighbours neighbours = problem.field().neighbours();
    weights = LinearWeights.of(problem);
    sites = problem.field().size();
    minServed = problem.minServed();
    mostServed = sites - unreachable(problem);
    maxClusterSize = required.maxClusterSize();
    int[] longDegrees = new int[sites];
    int[] shortDegrees = new int[sites];
    int eligible = 0;
    for (int site = 0; site < sites; site++) {
      if (constraints.allows(site, Mode.HEAD)) {
        longDegrees[neighbours.end(site) - neighbours.first(site)]++;
        shortDegrees[neighbours.shortEnd(site) - neighbours.first(site)]++;
        eligible++;
      }
    }
    int forced = (int) constraints.sites(SiteRule.MUST_BE_HEAD).count();
    int forLoners = minServed == 0 ? 0 : loners(problem.field()) - (sites - minServed);
    fewestHeads = Math.max(required.minHeads(), Math.max(forced, forLoners));
    mostHeads = Math.min(eligible, required.maxHeads());
    mostMembers = sumsOfLargest(longDegrees);
    mostNear = sumsOfLargest(shortDegrees);
  }

  /** Returns the bound, if the problem has {@link LinearWeights}. */
  public static Optional<CountBound> of(Problem problem) {
    return LinearWeights.obstacle(problem).isPresent()
        ? Optional.empty()
        : Optional.of(new CountBound(problem, Requirements.of(problem)));
  }

  /** Returns the bound of any problem, only to ask which head counts it {@link #admits}. */
  static CountBound ofConstraints(Problem problem, Requirements required) {
    return new CountBound(problem, required);
  }

  /** Returns whether a value of F is as low as a bound, but for rounding. */
  public static boolean meets(double objective, double bound) {
    return objective <= bound + slack(objective);
  }

  /** Returns how far rounding may put F above a bound that it meets. */
  public static double slack(double objective) {
    return TOLERANCE * Math.abs(objective);
  }

  /**
   * Returns the number of sites that no plan serves: neither they nor a neighbour may be a head.
   */
  private static int unreachable(Problem problem) {
    Constraints constraints = problem.constraints();
    Neighbours neighbours = problem.field().neighbours();
    IntPredicate withoutHead =
        site ->
            IntStream.range(neighbours.first(site), neighbours.end(site))
                .noneMatch(link -> constraints.allows(neighbours.site(link), Mode.HEAD));
    return (int) constraints.sites(SiteRule.NEVER_HEAD).filter(withoutHead).count();
  }

  /** Counts sites of which no head can serve two, taking the least connected first. */
  private static int loners(Field field) {
    Neighbours neighbours = field.neighbours();
    long[] byDegree = new long[field.size()];
    Arrays.setAll(
        byDegree, site -> (long) (neighbours.end(site) - neighbours.first(site)) << 32 | site);
    Arrays.sort(byDegree);
    boolean[] claimed = new boolean[field.size()];
    int loners = 0;
    for (long key : byDegree) {
      int site = (int) key;
      boolean alone = !claimed[site];
      for (int link = neighbours.first(site); alone && link < neighbours.end(site); link++) {
        alone = !claimed[neighbours.site(link)];
      }
      if (alone) {
        loners++;
        claimed[site] = true;
        for (int link = neighbours.first(site); link < neighbours.end(site); link++) {
          claimed[neighbours.site(link)] = true;
        }
      }
    }
    return loners;
  }

  private int[] sumsOfLargest(int[] sitesOfDegree) {
    int[] sums = new int[mostHeads + 1];
    for (int heads = 1, degree = sites - 1; heads <= mostHeads; heads++) {
      while (sitesOfDegree[degree] == 0) {
        degree--;
      }
      sitesOfDegree[degree]--;
      sums[heads] = Math.min(sites, sums[heads - 1] + degree);
    }
    return sums;
  }

  /** Returns the most heads that a feasible plan can have. */
  public int mostHeads() {
    return mostHeads;
  }

  /** Returns the bound over all plans: +∞ if none can be feasible. */
  public double overall() {
    double bound = Double.POSITIVE_INFINITY;
    for (int heads = 1; heads <= mostHeads; heads++) {
      bound = Math.min(bound, withHeads(heads));
    }
    return bound;
  }

  /** Returns the most members in range that so many heads, up to {@link #mostHeads()}, can have. */
  public int mostMembers(int heads) {
    return (int)
        Math.min(Math.min(mostMembers[heads], mostServed - heads), (long) heads * maxClusterSize);
  }

  /** Returns whether a plan with so many heads may be feasible. */
  boolean admits(int heads) {
    return heads >= fewestHeads
        && heads <= mostHeads
        && Math.max(0, minServed - heads) <= mostMembers(heads);
  }

  /** Returns the bound over the plans with so many heads: +∞ if none can be feasible. */
  public double withHeads(int heads) {
    if (!admits(heads)) {
      return Double.POSITIVE_INFINITY;
    }
    int least = Math.max(0, minServed - heads);
    int most = mostMembers(heads);
    // F is convex in the number of members, with one bend where the short-range places run out.
    int bend = Math.max(least, Math.min(most, mostNear[heads]));
    return Math.min(value(heads, bend), Math.min(value(heads, least), value(heads, most)));
  }

  private double value(int heads, int members) {
    double largestTerms =
        Math.abs(weights.fc()) + weights.ne() + Math.abs(weights.spCi()) * members / heads;
    return weights.headsAlone(heads, sites)
        + members * weights.longRangeMember(heads, sites)
        - Math.min(members, mostNear[heads]) * weights.shortRangeSaving(sites)
        + (sites - heads - members) * Math.min(0, weights.strayAtLeast(sites))
        - ROUNDING * largestTerms;
  }
}
