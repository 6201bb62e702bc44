package org.wsnsap.memetic.internal.steps;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wsnsap.evolution.Context;
import org.wsnsap.evolution.Individual;
import org.wsnsap.memetic.internal.backbone.BackboneBuilder;
import org.wsnsap.memetic.internal.heads.Construction;
import org.wsnsap.memetic.internal.heads.Effort;
import org.wsnsap.memetic.internal.kernel.KernelPlan;
import org.wsnsap.memetic.internal.kernel.KernelSearch;
import org.wsnsap.memetic.internal.kernel.ModeDescent;
import org.wsnsap.model.Allocation;
import org.wsnsap.model.Mode;
import org.wsnsap.objectives.Constraints;
import org.wsnsap.objectives.Objective;
import org.wsnsap.objectives.Problem;
import org.wsnsap.objectives.internal.constraint.Requirements;
import org.wsnsap.objectives.internal.table.FirstFit;
import org.wsnsap.objectives.internal.table.StopCheck;
import org.wsnsap.objectives.internal.term.LargestSiteTerm;

/**
 * One thread's operators of the default solver: construct, cross and improve. What each returns
 * depends on its arguments and on the limits' prices, and on nothing that came before.
 */
public final class Searcher {
  /**
   * The most descents of a new plan, each under a cost table built for the result of the last. One
   * descent may do no more than halve the number of heads, so several are needed.
   */
  private static final int MOST_DESCENTS = 20;

  /** The share of annealings that start from the table's latest plan, and not from the best. */
  private static final double FROM_LATEST = 0.3;

  /** The work of making a table, for each link. */
  private static final long SET_UP = 100;

  private final SearchData data;
  private final Strategy strategy;
  private final Problem problem;
  private final KernelPlan plan;
  private final Supplier<KernelSearch> kernelSearch;
  private final Proposals proposals;
  private final ModeDescent modes;
  private final Supplier<ThresholdCover> thresholds;

  /** The table's latest plan, which may be worse than the child, or infeasible. */
  private @Nullable Individual<Allocation> latest;

  /** Makes the operators of one thread. */
  public Searcher(SearchData data) {
    this.data = data;
    strategy = data.strategy();
    problem = data.parts().problem();
    plan = new KernelPlan(problem);
    kernelSearch =
        Suppliers.memoize(
            () -> new KernelSearch(plan, data.parts().requirements(), strategy.known()));
    proposals = new Proposals(data, plan, kernelSearch);
    modes = new ModeDescent(plan);
    thresholds = Suppliers.memoize(() -> new ThresholdCover(data.parts()));
  }

  /** Scores an allocation that has a head. */
  public Individual<Allocation> score(Allocation allocation) {
    return plan.load(allocation);
  }

  /**
   * Builds a plan and takes it to a local optimum.
   *
   * @param turn chooses among the design's constructions, in rotation
   */
  public Individual<Allocation> construct(int turn, Context context) {
    List<Construction> constructions = data.design().constructions();
    Allocation quick = FirstFit.cover(problem);
    proposals.load(quick);
    Individual<Allocation> best = null;
    for (int[] built :
        constructions.get(turn % constructions.size()).build(proposals.heads, context)) {
      proposals.heads.load(built);
      if (proposals.heads.count() > 0) {
        best = best == null ? proposals.score(context) : better(best, proposals.score(context));
      }
    }
    if (best == null || context.stopRequested()) {
      Individual<Allocation> fallback = score(BackboneBuilder.quickPlan(problem));
      return best == null ? fallback : better(fallback, best);
    }
    return withBestModes(descend(best, context), context);
  }

  /** Descends from a plan, and again while the table at the result leaves more to gain. */
  public Individual<Allocation> descend(Individual<Allocation> start, Context context) {
    Individual<Allocation> best = start;
    boolean again = true;
    for (int pass = 0; again && pass < MOST_DESCENTS && !context.stopRequested(); pass++) {
      proposals.load(best.genome());
      proposals.search.descend(context);
      Individual<Allocation> descended = proposals.score(context);
      boolean tableChanges = !data.parts().isExact() || strategy.repairs();
      again = (descended.beats(best) && tableChanges) || !proposals.limitPrices.areSettled();
      best = better(best, descended);
    }
    return best;
  }

  /**
   * Returns a plan from heads that the lower bound suggests: their own, or a local optimum near.
   */
  public Individual<Allocation> complete(int[] heads, Allocation near, Context context) {
    proposals.load(near);
    proposals.heads.load(heads);
    Individual<Allocation> own =
        proposals.heads.count() > 0 ? proposals.score(context) : score(near);
    proposals.search.descend(context);
    return withBestModes(better(own, proposals.score(context)), context);
  }

  /** Returns the child of two parents. */
  public Individual<Allocation> cross(Allocation first, Allocation second, Context context) {
    if (strategy.repairs() || first.equals(second)) {
      // A mix of two backbones breaks both.
      return better(score(first), score(second));
    }
    proposals.load(first);
    Individual<Allocation> child;
    if (!strategy.takes(Step.TABLE_SEARCH)) {
      child = score(first);
    } else {
      proposals.search.cross(second.sites(Mode.HEAD).toArray(), context);
      child = proposals.score(context);
    }
    boolean tableMisses =
        !strategy.known().objective()
            && strategy.chances().getOrDefault(Step.KERNEL_ANNEALING, 0.0) == 1;
    return tableMisses
        ? better(child, kernelSearch.get().cross(first, second, proposals.costs(), context))
        : child;
  }

  /** Returns a plan that is no worse than a child, after the strategy's steps. */
  public Individual<Allocation> improve(
      Individual<Allocation> child, int rounds, Effort effort, Context context) {
    Individual<Allocation> best = child;
    latest = null;
    proposals.missed = false;
    for (Map.Entry<Step, Double> step : strategy.chances().entrySet()) {
      double chance = best.violation() > 0 ? 1 : step.getValue();
      if (!context.stopRequested() && (chance == 1 || context.random().nextDouble() < chance)) {
        best =
            switch (step.getKey()) {
              case TABLE_SEARCH ->
                  searchTable(best, Math.min(rounds, strategy.rounds()), effort, context);
              case THRESHOLD_COVER -> coverAll(best, effort, context);
              case THRESHOLD_TABLE -> coverMost(best, effort, context);
              case VERTEX_WEIGHTING -> better(best, saveHeads(best, context));
              case KERNEL_ANNEALING -> better(best, anneal(best, effort, context));
              case MODE_DESCENT ->
                  best.equals(child) && plan.isRescored() ? best : withBestModes(best, context);
            };
      }
      if (strategy.lazy()
          && latest != null
          && !proposals.missed
          && proposals.limitPrices.areZero()) {
        break;
      }
    }
    return best;
  }

  private Individual<Allocation> searchTable(
      Individual<Allocation> start, int rounds, Effort effort, Context context) {
    List<Individual<Allocation>> optima = new ArrayList<>(List.of(start));
    for (int round = 0; round < rounds && !context.stopRequested(); round++) {
      proposals.load(bestOf(optima).genome());
      proposals.search.iterate(effort, context, () -> optima.add(proposals.score(context)));
    }
    latest = optima.get(optima.size() - 1);
    return bestOf(optima);
  }

  private Individual<Allocation> coverAll(
      Individual<Allocation> start, Effort effort, Context context) {
    Requirements required = data.parts().requirements();
    // Spare heads lower the first threshold, and a cover takes less time at a low one.
    int all = Math.min(required.maxHeads(), problem.field().size());
    Individual<Allocation> best =
        thresholds
            .get()
            .improve(
                better(start, withHeads(all, start.genome())),
                heads ->
                    withHeads(required.minHeads(), FirstFit.around(problem, IntStream.of(heads))),
                work -> proposals.work += work,
                context);
    return thresholds.get().misled ? better(best, anneal(best, effort, context)) : best;
  }

  /** Solves for the fewest sites that are unserved or cost too much, while that gives a gain. */
  private Individual<Allocation> coverMost(
      Individual<Allocation> start, Effort effort, Context context) {
    LargestSiteTerm largest = LargestSiteTerm.alone(problem).orElseThrow();
    Constraints anyCoverage = problem.constraints().withMinCoverage(0);
    Individual<Allocation> best = start;
    for (Individual<Allocation> before = null; !best.equals(before) && !context.stopRequested(); ) {
      before = best;
      Objective missed =
          largest.countFrom(best.violation() > 0 ? Double.MAX_VALUE : best.cost(), true);
      Searcher covering;
      try {
        covering =
            new Searcher(
                data.forSameField(
                    new Problem(problem.field(), missed, anyCoverage),
                    new StopCheck(context::stopRequested)));
      } catch (CancellationException e) {
        StopCheck.rethrowUnlessStopped(e, context::stopRequested);
        break;
      }
      Allocation heads =
          covering.improve(covering.score(best.genome()), 1, effort, context).genome();
      proposals.work += covering.takeWork(context) + SET_UP * problem.field().neighbours().links();
      proposals.load(best.genome());
      best = better(proposals.around(heads.sites(Mode.HEAD).toArray()), best);
    }
    return best;
  }

  private Individual<Allocation> withHeads(int least, Allocation allocation) {
    return allocation.count(Mode.HEAD) < least
        ? kernelSearch.get().withHeads(least, allocation)
        : score(allocation);
  }

  private Individual<Allocation> saveHeads(Individual<Allocation> start, Context context) {
    proposals.load(start.genome());
    return proposals.around(
        requireNonNull(data.builder())
            .saveHeads(
                start.genome().sites(Mode.HEAD).toArray(),
                plan.counts().served(),
                data.parts().countsHeads(),
                context,
                work -> proposals.work += work));
  }

  /** The table's latest plan may lie in a better basin, so some long runs start from that. */
  private Individual<Allocation> anneal(
      Individual<Allocation> best, Effort effort, Context context) {
    Individual<Allocation> other = strategy.known().objective() ? latest : null;
    Allocation start =
        (other != null && context.random().nextDouble() < FROM_LATEST ? other : best).genome();
    proposals.load(start);
    double[] prices = proposals.limitPrices.ofEachConstraint(data.parts().requirements());
    return kernelSearch.get().anneal(start, proposals.costs(), prices, effort, context);
  }

  private Individual<Allocation> withBestModes(Individual<Allocation> start, Context context) {
    return strategy.known().modes() ? start : modes.run(start.genome(), context);
  }

  private static Individual<Allocation> bestOf(List<Individual<Allocation>> plans) {
    return plans.stream().reduce(Searcher::better).orElseThrow();
  }

  /**
   * Returns the better of two plans. A tie goes to the newer, so that a search can cross a plateau.
   */
  public static Individual<Allocation> better(
      Individual<Allocation> older, Individual<Allocation> newer) {
    return older.beats(newer) ? older : newer;
  }

  /** Returns the limits' prices, as the plans so far have left them. */
  public LimitPrices limitPrices() {
    return proposals.limitPrices;
  }

  /** Sets the limits' prices, and forgets the work done so far. */
  public void startFrom(LimitPrices prices) {
    proposals.limitPrices = prices;
    plan.takeScores();
    plan.takeWork();
  }

  /** Tells a listener of each plan that the search over heads finds from now on. */
  public void reportTo(Consumer<Individual<Allocation>> listener) {
    proposals.listener = listener;
  }

  /** Reports the moves priced since the last call, and returns the work that they took. */
  public long takeWork(Context context) {
    context.countEvaluations(proposals.heads.takePriced() + plan.takeScores());
    long work = proposals.work + proposals.heads.takeWork() + plan.takeWork();
    proposals.work = 0;
    return work;
  }
}
