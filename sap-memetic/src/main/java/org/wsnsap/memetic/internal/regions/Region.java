package org.wsnsap.memetic.internal.regions;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.wsnsap.model.Allocation;
import org.wsnsap.model.Field;
import org.wsnsap.model.Mode;
import org.wsnsap.model.Network;
import org.wsnsap.objectives.Constraints;
import org.wsnsap.objectives.Problem;
import org.wsnsap.objectives.WeightedSum;
import org.wsnsap.objectives.internal.constraint.Subfield;
import org.wsnsap.objectives.internal.table.ObjectiveParts;
import org.wsnsap.objectives.internal.table.Slopes;
import org.wsnsap.objectives.internal.table.StatePrices;
import org.wsnsap.objectives.internal.term.SiteCosts;

/**
 * Whole clusters of a plan, as a problem of their own.
 *
 * @param sites the region's sites, in the field's order
 * @param headsBefore the heads in the regions before this one
 */
@SuppressWarnings("ArrayRecordComponent") // Regions are never compared.
record Region(int[] sites, int headsBefore) {

  /** Splits a plan into regions, and leaves out those that have no head. */
  static List<Region> split(Allocation plan, IntUnaryOperator regionOfSite, int regions) {
    int size = plan.size();
    int[] regionOf = new int[size];
    int[] sizes = new int[regions];
    int[] heads = new int[regions];
    for (int site = 0; site < size; site++) {
      regionOf[site] = regionOfSite.applyAsInt(site);
      sizes[regionOf[site]]++;
      heads[regionOf[site]] += plan.mode(site) == Mode.HEAD ? 1 : 0;
    }
    int[][] sites = Arrays.stream(sizes).mapToObj(int[]::new).toArray(int[][]::new);
    for (int site = size - 1; site >= 0; site--) {
      sites[regionOf[site]][--sizes[regionOf[site]]] = site;
    }
    List<Region> split = new ArrayList<>();
    for (int region = 0, before = 0; region < regions; before += heads[region++]) {
      if (heads[region] > 0) {
        split.add(new Region(sites[region], before));
      }
    }
    return split;
  }

  /** Returns the region's share of a count, in proportion to its heads in a plan. */
  int share(int count, Allocation plan, int allHeads) {
    long through =
        headsBefore + IntStream.of(sites).filter(site -> plan.mode(site) == Mode.HEAD).count();
    return (int) (count * through / allHeads - (long) count * headsBefore / allHeads);
  }

  /** Returns the region's part of a plan. */
  Allocation allocation(SharedPlan plan) {
    return Allocation.of(sites.length, site -> plan.mode(sites[site]));
  }

  /**
   * Returns the problem on the region, with its share of each constraint's slack.
   *
   * @param prices stand for the terms of the counts
   * @param excesses for each constraint that can bind, its value for the whole plan
   */
  Problem problem(
      ObjectiveParts parts,
      StatePrices prices,
      Slopes slopes,
      Allocation now,
      int allHeads,
      double[] excesses) {
    Problem whole = parts.problem();
    Field field =
        sites.length == whole.field().size() ? whole.field() : whole.field().subset(sites);
    WeightedSum objective = WeightedSum.of(1, prices.asObjective());
    SiteCosts sums = parts.sumsNear(slopes);
    if (!sums.isEmpty()) {
      objective = objective.plus(1, sums.restrictedTo(sites));
    }
    Subfield region = new Subfield(sites, new Network(field, now), headsBefore, allHeads);
    Constraints constraints = Constraints.none();
    for (int i = 0; i < excesses.length; i++) {
      constraints = parts.requirements().binding().get(i).within(region, excesses[i], constraints);
    }
    return new Problem(field, objective, constraints);
  }
}
