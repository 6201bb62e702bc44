package org.wsnsap.memetic.internal.regions;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.wsnsap.memetic.internal.table.LinearCounts;
import org.wsnsap.model.Allocation;
import org.wsnsap.model.Counts;
import org.wsnsap.model.Field;
import org.wsnsap.model.Mode;
import org.wsnsap.model.Network;
import org.wsnsap.objectives.Constraints;
import org.wsnsap.objectives.Problem;
import org.wsnsap.objectives.SiteRule;
import org.wsnsap.objectives.WeightedSum;
import org.wsnsap.objectives.internal.term.SiteCosts;

/**
 * Whole clusters of a plan, as a problem of their own.
 *
 * @param sites the region's sites, in the field's order
 * @param maxHeads its share of the limit on heads
 * @param spareServed how many fewer sites it may serve: negative if it must serve more
 */
@SuppressWarnings("ArrayRecordComponent") // Regions are never compared.
record Region(int[] sites, int maxHeads, int spareServed) {
  /**
   * Splits a plan into regions, with each site in the region of its nearest head. The spare heads
   * and the spare coverage are shared among the regions.
   */
  static List<Region> split(
      Problem problem, Counts counts, SharedPlan plan, IntUnaryOperator regionOfSite, int regions) {
    int size = problem.field().size();
    int[] regionOf = new int[size];
    int[] sizes = new int[regions];
    int[] heads = new int[regions];
    for (int site = 0; site < size; site++) {
      regionOf[site] = regionOfSite.applyAsInt(plan.nearestHead[site]);
      sizes[regionOf[site]]++;
      heads[regionOf[site]] += plan.mode(site) == Mode.HEAD ? 1 : 0;
    }
    int[][] sites = Arrays.stream(sizes).mapToObj(int[]::new).toArray(int[][]::new);
    for (int site = size - 1; site >= 0; site--) {
      sites[regionOf[site]][--sizes[regionOf[site]]] = site;
    }
    int spareHeads = Math.min(size, problem.constraints().maxHeads()) - counts.heads();
    int spareServed = counts.served() - problem.minServed();
    List<Region> split = new ArrayList<>();
    for (int region = 0, before = 0; region < regions; before += heads[region++]) {
      if (heads[region] > 0) {
        int limit = heads[region] + share(spareHeads, before, heads[region], counts.heads());
        split.add(
            new Region(
                sites[region],
                problem.constraints().maxHeads() >= size ? Integer.MAX_VALUE : Math.max(1, limit),
                share(spareServed, before, heads[region], counts.heads())));
      }
    }
    return split;
  }

  /**
   * Returns a region's part of an amount, in proportion to its heads. The parts are rounded so that
   * they add up to the amount.
   */
  private static int share(long amount, int headsBefore, int heads, int allHeads) {
    return (int) (amount * (headsBefore + heads) / allHeads - amount * headsBefore / allHeads);
  }

  /** Returns the region's part of a plan. */
  Allocation allocation(SharedPlan plan) {
    return Allocation.of(sites.length, site -> plan.mode(sites[site]));
  }

  /** Returns the problem on the region, under prices that stand for the terms of the counts. */
  Problem problem(Problem whole, LinearCounts countPrices, Allocation now) {
    Field field =
        sites.length == whole.field().size() ? whole.field() : whole.field().subset(sites);
    WeightedSum objective = WeightedSum.of(1, countPrices.prices().asObjective());
    if (countPrices.leavesSiteCosts()) {
      objective = objective.plus(1, SiteCosts.of(whole).restrictedTo(sites));
    }
    Constraints constraints = Constraints.none().withMaxHeads(maxHeads);
    for (SiteRule rule : SiteRule.values()) {
      IntStream ruled = whole.constraints().sites(rule);
      constraints =
          constraints.with(
              rule,
              ruled.map(site -> Arrays.binarySearch(sites, site)).filter(at -> at >= 0).toArray());
    }
    double coverage = whole.constraints().minCoverage();
    if (whole.minServed() > 0 && whole.minServed() < whole.field().size()) {
      int served = new Network(field, now).counts().served();
      coverage = Math.max(0, Math.min(1, (double) (served - spareServed) / sites.length));
    }
    return new Problem(field, objective, constraints.withMinCoverage(coverage));
  }
}
