package org.wsnsap.memetic.internal.regions;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wsnsap.evolution.Context;
import org.wsnsap.evolution.Individual;
import org.wsnsap.evolution.internal.TaskContext;
import org.wsnsap.evolution.internal.WorkerPool;
import org.wsnsap.memetic.internal.cover.BoundaryFirst;
import org.wsnsap.memetic.internal.cover.SetCover;
import org.wsnsap.memetic.internal.heads.SolverDesign;
import org.wsnsap.memetic.internal.kernel.KernelPlan;
import org.wsnsap.memetic.internal.steps.SearchData;
import org.wsnsap.memetic.internal.steps.Searcher;
import org.wsnsap.model.Allocation;
import org.wsnsap.model.Mode;
import org.wsnsap.objectives.Problem;
import org.wsnsap.objectives.SiteRule;
import org.wsnsap.objectives.internal.table.FirstFit;
import org.wsnsap.objectives.internal.table.ObjectiveParts;
import org.wsnsap.objectives.internal.table.StopCheck;

/** Builds the plan from which the search of a large field starts. */
final class FirstPlan {
  /** Above this many sites, fewer constructions are tried, as each takes long. */
  private static final int VERY_LARGE_FIELD = 50_000;

  /** The constructions that are tried. More give a better first plan, and give it later. */
  private static final int CONSTRUCTIONS = 3;

  private static final int CONSTRUCTIONS_IF_VERY_LARGE = 2;

  private FirstPlan() {}

  /**
   * Returns the best of the user's start and the plans built, and leaves it loaded in a scorer.
   *
   * @param design null if no table is to be built
   * @param proven whether a plan is optimal, so that no other need be built
   */
  static Individual<Allocation> of(
      ObjectiveParts parts,
      @Nullable SolverDesign design,
      @Nullable Allocation start,
      KernelPlan scorer,
      WorkerPool pool,
      Predicate<Individual<Allocation>> proven,
      Context context) {
    Problem problem = parts.problem();
    int sites = problem.field().size();
    List<Allocation> plans = new ArrayList<>(Stream.ofNullable(start).toList());
    try {
      // A cover is quick to build, and on a field that can be tiled it is the optimum.
      Allocation cover = cover(problem, context);
      plans.add(cover);
      Individual<Allocation> first = scorer.load(cover);
      boolean willDo =
          problem.minServed() == sites
              && first.violation() == 0
              && parts.requirements().maxHeads() >= sites;
      if (design != null && !willDo && parts.fitsInHeap() && !proven.test(first)) {
        plans.addAll(constructed(parts, design, pool, context));
      }
    } catch (CancellationException e) {
      StopCheck.rethrowUnlessStopped(e, context::stopRequested);
      plans.add(FirstFit.cover(problem));
    }
    List<Individual<Allocation>> scored = plans.stream().map(scorer::load).toList();
    return scorer.load(Collections.min(scored, Individual.bestFirst()).genome());
  }

  /**
   * Builds a set cover, which needs no cost table of the whole field. The search of the regions
   * adds any further heads that pay.
   */
  private static Allocation cover(Problem problem, Context context) {
    StopCheck stop = new StopCheck(context::stopRequested);
    int[] fixed = problem.constraints().sites(SiteRule.MUST_BE_HEAD).toArray();
    int[] heads = BoundaryFirst.build(SetCover.of(problem, Mode.LONG_RANGE, stop), fixed, context);
    return context.stopRequested()
        ? FirstFit.cover(problem)
        : FirstFit.around(problem, IntStream.of(heads));
  }

  private static List<Allocation> constructed(
      ObjectiveParts parts, SolverDesign design, WorkerPool pool, Context context) {
    SearchData data = SearchData.of(parts, design, new StopCheck(context::stopRequested));
    boolean veryLarge = parts.problem().field().size() > VERY_LARGE_FIELD;
    Allocation[] built = new Allocation[veryLarge ? CONSTRUCTIONS_IF_VERY_LARGE : CONSTRUCTIONS];
    long seed = context.random().nextLong();
    pool.forEach(
        built.length,
        (worker, turn) ->
            built[turn] =
                new Searcher(data)
                    .construct(turn, new TaskContext(seed, 0, turn, context::stopRequested))
                    .genome());
    return List.of(built);
  }
}
