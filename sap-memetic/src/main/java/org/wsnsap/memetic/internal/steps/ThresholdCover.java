package org.wsnsap.memetic.internal.steps;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.LongConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.wsnsap.evolution.Context;
import org.wsnsap.evolution.Individual;
import org.wsnsap.memetic.internal.cover.Reduction;
import org.wsnsap.memetic.internal.cover.RowWeighting;
import org.wsnsap.memetic.internal.cover.SetCover;
import org.wsnsap.model.Allocation;
import org.wsnsap.model.Mode;
import org.wsnsap.model.Neighbours;
import org.wsnsap.objectives.Problem;
import org.wsnsap.objectives.SiteRule;
import org.wsnsap.objectives.internal.table.ModeRule;
import org.wsnsap.objectives.internal.table.ObjectiveParts;
import org.wsnsap.objectives.internal.term.LargestSiteTerm;
import org.wsnsap.objectives.internal.term.SiteCosts;

/**
 * Lowers a largest cost of a site, as in the p-center problem. It fixes a threshold below the
 * plan's value, and looks by {@link RowWeighting} for few enough heads that serve every site at
 * less than that. For one thread.
 */
final class ThresholdCover {
  /** After a success, the next threshold is lower by a share of the value within this range. */
  private static final double LEAST_GAP = 1e-4;

  private static final double MOST_GAP = 0.5;

  /** The work of one try for each pair of a site and a head: at first, and at the most. */
  private static final double FIRST_WORK = 100;

  private static final double MOST_WORK = 10_000;

  /** The work of a try grows by this factor with each generation. */
  private static final double GROWTH = 2;

  /** The work of setting a search up, for each pair. */
  private static final int SET_UP = 10;

  /** Whether the last cover gave no better plan, as where the nearest head is not the cheapest. */
  boolean misled;

  private final Problem problem;
  private final int maxHeads;
  private final SiteCosts costs;

  /** Every pair that costs less than the level: site s has those from first[s] to first[s + 1]. */
  private double level = Double.NEGATIVE_INFINITY;

  private int[] first = {};
  private int[] heads = {};
  private double[] pairCosts = {};

  ThresholdCover(ObjectiveParts parts) {
    problem = parts.problem();
    maxHeads = parts.requirements().maxHeads();
    costs =
        SiteCosts.of(problem.field(), LargestSiteTerm.alone(problem).orElseThrow().asPlainSum());
  }

  /** Lowers the threshold until the least step fails. Steps grow while they succeed. */
  Individual<Allocation> improve(
      Individual<Allocation> start,
      Function<int[], Individual<Allocation>> planOf,
      LongConsumer work,
      Context context) {
    Individual<Allocation> best = start;
    double grown = FIRST_WORK * StrictMath.pow(GROWTH, (double) context.generation());
    double gap = 0;
    misled = false;
    while (!context.stopRequested()) {
      double value = best.cost();
      // A plan that breaks a constraint says nothing of what is possible.
      double threshold = best.violation() > 0 ? Double.MAX_VALUE : value - gap * Math.abs(value);
      double effort = gap > 0 ? FIRST_WORK : Math.min(MOST_WORK, grown);
      Optional<int[]> cover = cover(threshold, best.genome(), effort, work, context);
      Individual<Allocation> found = cover.map(planOf).orElse(best);
      misled = cover.isPresent() && !found.beats(best);
      if (found.beats(best)) {
        best = found;
        gap = Math.min(MOST_GAP, Math.max(LEAST_GAP, 4 * gap));
      } else if (gap == 0) {
        break;
      } else {
        gap = 0;
      }
    }
    return best;
  }

  private Optional<int[]> cover(
      double threshold, Allocation start, double effort, LongConsumer work, Context context) {
    listPairsBelow(threshold, context);
    int sites = problem.field().size();
    SetCover.Builder builder = new SetCover.Builder(sites, heads.length);
    for (int site = 0; site < sites; site++) {
      boolean coverable = false;
      for (int pair = first[site]; pair < first[site + 1]; pair++) {
        if (pairCosts[pair] < threshold) {
          builder.allow(heads[pair]);
          coverable = true;
        }
      }
      if (!coverable) {
        return Optional.empty();
      }
      builder.endElement();
    }
    SetCover whole = builder.build();
    int[] fixed = problem.constraints().sites(SiteRule.MUST_BE_HEAD).toArray();
    Reduction rest = Reduction.given(whole, fixed);
    int[] from = rest.reduce(start.sites(Mode.HEAD).toArray());
    long budget = (long) (effort * whole.pairs());
    RowWeighting search = new RowWeighting(rest.cover(), from, RowWeighting.Pace.FAST, budget);
    int forced = rest.restore(new int[0]).length;
    int[] found = rest.restore(search.search(Math.max(0, maxHeads - forced), context));
    work.accept(search.work() + (long) SET_UP * whole.pairs());
    return Optional.of(found).filter(cover -> cover.length <= maxHeads);
  }

  /** Asking for every link's cost takes long, so the pairs serve until a threshold is far lower. */
  private void listPairsBelow(double threshold, Context context) {
    if (threshold <= level && level - threshold <= 2 * Math.abs(threshold)) {
      return;
    }
    int sites = problem.field().size();
    Neighbours neighbours = problem.field().neighbours();
    double[] asHead = new double[sites];
    Arrays.setAll(
        asHead,
        site ->
            problem.constraints().allows(site, Mode.HEAD) ? costs.asHead(site) : ModeRule.NEVER);
    IntStream.Builder sets = IntStream.builder();
    DoubleStream.Builder values = DoubleStream.builder();
    first = new int[sites + 1];
    // A stop leaves some sites with no pair, which makes the cover fail.
    for (int site = 0, count = 0; site < sites && !context.stopRequested(); site++) {
      // The link before the first stands for the site as its own head.
      for (int link = neighbours.first(site) - 1; link < neighbours.end(site); link++) {
        int head = link < neighbours.first(site) ? site : neighbours.site(link);
        double cost =
            head == site ? asHead[site] : Math.max(asHead[head], costs.joining(site, link));
        if (cost < threshold) {
          sets.add(head);
          values.add(cost);
          count++;
        }
      }
      first[site + 1] = count;
    }
    heads = sets.build().toArray();
    pairCosts = values.build().toArray();
    level = context.stopRequested() ? Double.NEGATIVE_INFINITY : threshold;
  }
}
