package org.wsnsap.memetic.internal.run;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.jspecify.annotations.Nullable;
import org.wsnsap.evolution.Context;
import org.wsnsap.evolution.Evolution;
import org.wsnsap.evolution.Generation;
import org.wsnsap.evolution.Individual;
import org.wsnsap.evolution.Limits;
import org.wsnsap.evolution.LocalSearch;
import org.wsnsap.evolution.Operators;
import org.wsnsap.evolution.RunSettings;
import org.wsnsap.evolution.StopReason;
import org.wsnsap.evolution.internal.ElitistReplacement;
import org.wsnsap.evolution.internal.History;
import org.wsnsap.evolution.internal.TaskContext;
import org.wsnsap.evolution.internal.Watchdog;
import org.wsnsap.evolution.internal.WorkerPool;
import org.wsnsap.memetic.internal.backbone.BackboneBuilder;
import org.wsnsap.memetic.internal.bound.CountBound;
import org.wsnsap.memetic.internal.bound.LowerBound;
import org.wsnsap.memetic.internal.heads.SolverDesign;
import org.wsnsap.memetic.internal.kernel.KernelPlan;
import org.wsnsap.memetic.internal.regions.LargeFieldSearch;
import org.wsnsap.memetic.internal.regions.RegionAnnealing;
import org.wsnsap.memetic.internal.regions.RegionSearch;
import org.wsnsap.memetic.internal.steps.NeedlessHeads;
import org.wsnsap.memetic.internal.steps.SearchData;
import org.wsnsap.memetic.internal.steps.Strategy;
import org.wsnsap.model.Allocation;
import org.wsnsap.model.Mode;
import org.wsnsap.objectives.Problem;
import org.wsnsap.objectives.internal.table.FirstFit;
import org.wsnsap.objectives.internal.table.ObjectiveParts;
import org.wsnsap.objectives.internal.table.StopCheck;

/**
 * One run of the default solver. There is one loop, that of {@link Evolution}: construct, cross,
 * improve and replace. The {@link Strategy} chooses its operators, and this class ends it.
 */
public final class MemeticRun {
  /** With no limit, a run ends after so many generations without a gain, if not by its work. */
  private static final int STALL = 200;

  private static final int STALL_OF_REGIONS = 12;

  /** Where no plan is feasible, the search has this long to come nearer, unless given a stall. */
  private static final int STALL_IF_INFEASIBLE = 30;

  /**
   * What a run found.
   *
   * @param strategy is empty if the run was stopped before it chose one
   */
  public record Finding(
      List<Generation<Allocation>> history, StopReason stopReason, Optional<Strategy> strategy) {}

  private final LowerBound bound;
  private final SolverDesign design;
  private final RunSettings settings;
  private final Consumer<Generation<Allocation>> listener;
  private final Watchdog clock;
  private final WorkLedger ledger;
  private final List<Generation<Allocation>> history = new ArrayList<>();
  private @Nullable Strategy strategy;
  private volatile @Nullable StopReason ownReason;

  private MemeticRun(
      LowerBound bound,
      SolverDesign design,
      RunSettings settings,
      Consumer<Generation<Allocation>> listener,
      Watchdog clock) {
    this.bound = bound;
    this.design = design;
    this.settings = settings;
    this.listener = listener;
    this.clock = clock;
    ledger = new WorkLedger(bound);
  }

  /** Searches the problem of a bound, and raises that bound, which the caller can go on with. */
  public static Finding search(
      LowerBound bound,
      SolverDesign design,
      RunSettings settings,
      Optional<Allocation> start,
      Consumer<Generation<Allocation>> listener) {
    try (Watchdog clock = new Watchdog(settings);
        WorkerPool pool = new WorkerPool(settings.threads())) {
      MemeticRun run = new MemeticRun(bound, design, settings, listener, clock);
      StopReason reason = run.run(start.orElse(null), pool);
      return new Finding(run.history, reason, Optional.ofNullable(run.strategy));
    }
  }

  private StopReason run(@Nullable Allocation start, WorkerPool pool) {
    Problem problem = bound.problem();
    long seed = new SplitMix64(settings.seed()).nextLong();
    Context context = new TaskContext(seed, 0, -1, () -> clock.fired() || pool.failed());
    StopCheck stop = new StopCheck(clock::fired);
    if (problem.field().size() == 1) {
      return evolve(only(FirstFit.cover(problem)), STALL, () -> {});
    }
    Allocation first = start;
    SearchData data;
    try {
      ObjectiveParts parts = ObjectiveParts.of(problem, stop);
      if (Strategy.of(parts, problem.field().size()).splits()) {
        RegionSearch table =
            Strategy.splitsTable(parts)
                ? new RegionSearch(parts, design, start, pool, bound::proves, context)
                : null;
        LargeFieldSearch regions =
            table != null && parts.isTabular()
                ? table
                : new RegionAnnealing(parts, start, table, pool, clock::nanosLeft, context);
        first = regions.best().genome();
        strategy = Strategy.of(parts, first.count(Mode.HEAD));
        if (strategy.splits()) {
          return evolve(byRegions(regions), STALL_OF_REGIONS, () -> {});
        }
      }
      data = SearchData.of(parts, design, stop);
    } catch (CancellationException e) {
      StopCheck.rethrowUnlessStopped(e, clock::fired);
      return evolve(
          only(first == null ? BackboneBuilder.quickPlan(problem) : first), STALL, () -> {});
    }
    strategy = data.strategy();
    Population population = new Population(data, first, bound, ledger, clock);
    StopReason reason = evolve(population.evolution(), STALL, population::endGeneration);
    Individual<Allocation> best = requireNonNull(ledger.best());
    if (!settings.limits().bounded()
        && (reason == StopReason.STALL || reason == StopReason.EVALUATIONS)) {
      best = population.finishBound(best, context);
      boolean proven = bound.proves(best) || bound.provesInfeasible();
      reason = proven ? StopReason.PROVEN : Objects.requireNonNullElse(clock.check(), reason);
    }
    amend(NeedlessHeads.drop(data.parts(), best, clock::fired));
    return reason;
  }

  /** Returns the evolution of a plan that nothing can improve, or that there is no time to. */
  private Evolution<Allocation> only(Allocation plan) {
    Individual<Allocation> scored = new KernelPlan(bound.problem()).load(plan);
    return Evolution.of(Operators.of(context -> plan, same -> scored)).population(1).children(1);
  }

  /** Returns the evolution of one plan, whose local search is a round over its regions. */
  private Evolution<Allocation> byRegions(LargeFieldSearch regions) {
    LocalSearch<Allocation> round =
        (plan, context) -> {
          ledger.add(regions.round(work -> bound.advance(work, plan, clock::fired), context));
          clock.reserve(regions.mergeNanos());
          return regions.best();
        };
    Operators<Allocation> operators =
        Operators.of(context -> regions.best().genome(), same -> regions.best());
    return Evolution.of(operators.localSearch(round))
        .population(1)
        .children(1)
        .replacement(new ElitistReplacement<>(false));
  }

  private StopReason evolve(Evolution<Allocation> evolution, int stall, Runnable endGeneration) {
    History<Allocation> timed = new History<>();
    AtomicReference<Generation<Allocation>> last = new AtomicReference<>();
    RunSettings own =
        settings
            .withLimits(limits(stall))
            .withCancellation(() -> ownReason != null || clock.fired());
    StopReason reason =
        evolution
            .run(
                own,
                generation -> {
                  Generation<Allocation> report = now(generation, generation.best());
                  last.set(report);
                  timed.add(report);
                  listener.accept(report);
                  ledger.record(generation);
                  endGeneration.run();
                  ownReason = reasonToEnd(generation);
                })
            .stopReason();
    history.addAll(timed.endingWith(requireNonNull(last.get())));
    StopReason mine = ownReason;
    return mine == StopReason.PROVEN || reason == StopReason.CANCELLED
        ? Objects.requireNonNullElse(mine, Objects.requireNonNullElse(clock.check(), reason))
        : reason;
  }

  /** Makes the bound a target, so that the first plan to meet it ends its generation at once. */
  private Limits limits(int stall) {
    Limits asked = settings.limits();
    Limits limits = asked.bounded() ? asked : asked.withStall(stall);
    double value = bound.value();
    double atBound = value + CountBound.slack(value) / 2 - Limits.TARGET_TOLERANCE;
    // Under tiny weights, rounding loses the bound beside the target's tolerance.
    boolean usable =
        Double.isFinite(value) && CountBound.meets(atBound + Limits.TARGET_TOLERANCE, value);
    return usable && atBound > asked.target().orElse(Double.NEGATIVE_INFINITY)
        ? limits.withTarget(atBound)
        : limits;
  }

  private @Nullable StopReason reasonToEnd(Generation<Allocation> generation) {
    Limits asked = settings.limits();
    // A round over regions is long, so one without a gain is patience enough.
    long patience =
        strategy != null && strategy.splits() ? 0 : asked.stall().orElse(STALL_IF_INFEASIBLE);
    if (bound.proves(generation.best())
        || (bound.provesInfeasible() && ledger.stallAt(generation.number()) > patience)) {
      return StopReason.PROVEN;
    }
    StopReason interruption = clock.check();
    if (interruption != null || asked.bounded()) {
      return interruption;
    }
    return ledger.isSpent()
        ? StopReason.EVALUATIONS
        : ledger.hasStalled() ? StopReason.STALL : null;
  }

  /** Gives the last generation a plan that was found after it. */
  private void amend(Individual<Allocation> best) {
    Generation<Allocation> last = history.get(history.size() - 1);
    if (!best.genome().equals(last.best().genome())) {
      history.set(history.size() - 1, now(last, best));
    }
  }

  /** Returns a generation with a best plan, and with the time since the run's set-up began. */
  private Generation<Allocation> now(Generation<Allocation> of, Individual<Allocation> best) {
    return new Generation<>(
        of.number(),
        best,
        of.mean(),
        of.diversity(),
        of.evaluations(),
        Duration.ofNanos(clock.elapsedNanos()),
        of.improvements());
  }
}
