package org.wsnsap.memetic.internal.regions;

import com.google.common.primitives.Longs;
import java.time.Duration;
import java.util.Arrays;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.jspecify.annotations.Nullable;
import org.wsnsap.evolution.Generation;
import org.wsnsap.evolution.Individual;
import org.wsnsap.evolution.Limits;
import org.wsnsap.evolution.StopReason;
import org.wsnsap.evolution.internal.History;
import org.wsnsap.evolution.internal.TaskContext;
import org.wsnsap.evolution.internal.Watchdog;
import org.wsnsap.evolution.internal.WorkerPool;
import org.wsnsap.memetic.Outcome;
import org.wsnsap.memetic.Search;
import org.wsnsap.memetic.internal.SolverDesign;
import org.wsnsap.memetic.internal.StopCheck;
import org.wsnsap.memetic.internal.WorkBudget;
import org.wsnsap.memetic.internal.backbone.BackboneBuilder;
import org.wsnsap.memetic.internal.bound.LowerBound;
import org.wsnsap.memetic.internal.kernel.KernelPlan;
import org.wsnsap.memetic.internal.table.ObjectiveParts;
import org.wsnsap.model.Allocation;
import org.wsnsap.objectives.Problem;
import org.wsnsap.objectives.internal.term.CountTerm;

/** One run on a large field: its first plan, its rounds of {@link RegionSearch}, and its limits. */
public final class LargeFieldRun {
  /**
   * With no limit, a run ends after so many rounds without a gain, if not at its budget of work.
   */
  private static final int STALL = 12;

  /**
   * The bound's work in a round, as a share of the regions' work. The bound runs as one task, so
   * with a larger share it would finish last on 32 threads, and keep them waiting.
   */
  private static final double BOUND_SHARE = 1.0 / 32;

  /** After a round without a gain, work on the bound is worth as much as work on the plan. */
  private static final double STALLED_BOUND_SHARE = 1;

  private final Search search;
  private final Problem problem;
  private final Limits limits;
  private final SolverDesign design;
  private final LowerBound bound;
  private final Consumer<long[]> taskListener;
  private final History<Allocation> history = new History<>();

  /**
   * Prepares a run.
   *
   * @param taskListener is told, after each round, the work of the bound's task and of each
   *     region's
   */
  public LargeFieldRun(
      Search search, SolverDesign design, LowerBound bound, Consumer<long[]> taskListener) {
    this.search = search;
    this.design = design;
    this.bound = bound;
    this.taskListener = taskListener;
    problem = search.problem();
    limits = search.settings().limits();
  }

  /** Returns whether a problem is large enough for regions, and has costs that add up over them. */
  public static boolean isWorthTrying(Problem problem) {
    int sites = problem.field().size();
    return Partition.mostRegions(sites, Math.min(sites, problem.constraints().maxHeads())) > 1
        && problem.constraints().maxClusterSize() >= sites
        && !BackboneBuilder.appliesTo(problem)
        && ObjectiveParts.fittedTerms(problem).allMatch(CountTerm.class::isInstance);
  }

  /**
   * Runs until a limit, or a budget of work.
   *
   * @param withFewHeads takes over the search if the first plan has too few heads for two regions
   */
  public Outcome run(Function<Allocation, Outcome> withFewHeads) {
    Individual<Allocation> first;
    try (Watchdog watchdog = new Watchdog(search.settings());
        WorkerPool pool = new WorkerPool(search.settings().threads())) {
      BooleanSupplier stop = () -> watchdog.fired() || pool.failed();
      long seed = new SplitMix64(search.settings().seed()).nextLong();
      KernelPlan scorer = new KernelPlan(problem);
      first =
          FirstPlan.of(
              search, design, scorer, pool, bound::proves, new TaskContext(seed, 0, 0, stop));
      if (watchdog.check() != null
          || Partition.mostRegions(problem.field().size(), scorer.counts().heads()) > 1) {
        Supplier<RegionSearch> regions =
            () ->
                new RegionSearch(
                    problem, design, first, scorer, pool, new TaskContext(seed, 0, -1, stop));
        return bound.addTo(rounds(first, regions, watchdog, stop));
      }
    }
    return withFewHeads.apply(first.genome());
  }

  private Outcome rounds(
      Individual<Allocation> first,
      Supplier<RegionSearch> prepare,
      Watchdog watchdog,
      BooleanSupplier stop) {
    Generation<Allocation> last = report(0, first, 1, watchdog);
    StopReason reason = stopReason(last, 0, false, watchdog);
    try {
      RegionSearch regions = reason == null ? prepare.get() : null;
      long work = 0;
      long stall = 0;
      while (reason == null && regions != null) {
        Individual<Allocation> before = regions.best();
        double share = stall > 0 ? STALLED_BOUND_SHARE : BOUND_SHARE;
        long boundWork = (long) (share * (double) regions.nextWork());
        regions.round(() -> bound.advance(boundWork, before, stop));
        watchdog.reserve(regions.mergeNanos());
        taskListener.accept(Longs.concat(new long[] {boundWork}, regions.taskWork()));
        work += Arrays.stream(regions.taskWork()).sum();
        stall = regions.best().beats(before) ? 0 : stall + 1;
        last = report(last.number() + 1, regions.best(), 1 + regions.evaluations(), watchdog);
        reason = stopReason(last, stall, work >= WorkBudget.of(search), watchdog);
      }
    } catch (CancellationException e) {
      StopCheck.rethrowUnlessStopped(e, stop);
      reason = watchdog.check();
    }
    return Outcome.of(history.endingWith(last), Objects.requireNonNull(reason));
  }

  private Generation<Allocation> report(
      long round, Individual<Allocation> best, long evaluations, Watchdog watchdog) {
    Duration elapsed = Duration.ofNanos(watchdog.elapsedNanos());

    Generation<Allocation> generation =
        new Generation<>(round, best, best.cost(), 0, evaluations, elapsed);
    history.add(generation);
    search.listener().accept(generation);
    return generation;
  }

  private @Nullable StopReason stopReason(
      Generation<Allocation> last, long stall, boolean budgetSpent, Watchdog watchdog) {
    Individual<Allocation> best = last.best();
    double target = limits.target().orElse(Double.NEGATIVE_INFINITY) + Limits.TARGET_TOLERANCE;
    StopReason interruption = watchdog.check();
    if (bound.proves(best) || (bound.provesInfeasible() && stall > 0)) {
      return StopReason.PROVEN;
    } else if (best.violation() == 0 && best.cost() <= target) {
      return StopReason.TARGET;
    } else if (interruption != null) {
      return interruption;
    } else if (last.number() >= limits.generations().orElse(Long.MAX_VALUE)) {
      return StopReason.GENERATIONS;
    } else if (budgetSpent || last.evaluations() >= limits.evaluations().orElse(Long.MAX_VALUE)) {
      return StopReason.EVALUATIONS;
    }
    long mostStall = limits.bounded() ? limits.stall().orElse(Long.MAX_VALUE) : STALL;
    return stall >= mostStall ? StopReason.STALL : null;
  }
}
