package org.wsnsap.memetic.internal;

import com.google.common.collect.Comparators;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.wsnsap.evolution.Evolution;
import org.wsnsap.evolution.Individual;
import org.wsnsap.evolution.Limits;
import org.wsnsap.evolution.Operators;
import org.wsnsap.evolution.Result;
import org.wsnsap.evolution.RunSettings;
import org.wsnsap.evolution.Selection;
import org.wsnsap.evolution.StopReason;
import org.wsnsap.evolution.internal.Watchdog;
import org.wsnsap.memetic.Algorithm;
import org.wsnsap.memetic.Outcome;
import org.wsnsap.memetic.Search;
import org.wsnsap.memetic.internal.backbone.BackboneBuilder;
import org.wsnsap.memetic.internal.bound.CountBound;
import org.wsnsap.memetic.internal.bound.LowerBound;
import org.wsnsap.memetic.internal.regions.LargeFieldRun;
import org.wsnsap.model.Allocation;
import org.wsnsap.objectives.Problem;

/**
 * The default algorithm, a memetic algorithm over sets of heads. This class sets its population and
 * limits, and stops it at the lower bound. {@link HeadSearch} has its operators.
 */
public record DefaultAlgorithm(SolverDesign design) implements Algorithm {
  /**
   * On a field with more sites than this, a child takes so long that a smaller population, with as
   * few children, makes better use of the time.
   */
  private static final int LARGE_FIELD = 20_000;

  private static final int CHILDREN_ON_LARGE_FIELD = 2;

  /** The generations without a gain after which the population is built afresh. */
  private static final int RESET_AFTER = 12;

  /** With no limit, a run ends after this stall, or when it has done its budget of work. */
  private static final int STALL = 200;

  /** What the bound gets after a search that ended by itself. */
  private static final long LAST_BOUND_WORK = 800_000_000L;

  /** Where no plan is feasible, the search has this long to come nearer, unless given a stall. */
  private static final int STALL_IF_INFEASIBLE = 30;

  @Override
  public String name() {
    return "memetic";
  }

  @Override
  public Outcome search(Search search) {
    long began = System.nanoTime();
    LowerBound bound = design.bound().apply(search.problem());
    return search(since(began, search), bound);
  }

  /** Searches, and advances a bound of the same problem, which the caller can go on with. */
  public Outcome search(Search search, LowerBound bound) {
    if (!LargeFieldRun.isWorthTrying(search.problem())) {
      return evolve(search, search.start().orElse(null), bound);
    }
    long began = System.nanoTime();
    return new LargeFieldRun(search, design, bound, work -> {})
        .run(first -> evolve(since(began, search), first, bound));
  }

  /** Returns a search whose time limit is less by the time that has passed since a moment. */
  private static Search since(long began, Search search) {
    Limits limits = search.settings().limits();
    if (limits.time().isEmpty()) {
      return search;
    }
    Duration left = limits.time().get().minusNanos(System.nanoTime() - began);
    return search.with(
        search.settings().withLimits(limits.withTime(Comparators.max(left, Duration.ofNanos(1)))));
  }

  private Outcome evolve(Search search, @Nullable Allocation start, LowerBound bound) {
    Problem problem = search.problem();
    RunSettings asked = search.settings();
    long budget = WorkBudget.of(search);
    SearchOperators operators = new SearchOperators(problem, design, start);
    AtomicReference<@Nullable StopReason> ownReason = new AtomicReference<>();
    BoundShare share = new BoundShare(bound, problem);
    Result<Allocation> result =
        evolution(problem, () -> share.within(operators.get()))
            .run(
                asked
                    .withLimits(limits(asked.limits(), bound.value()))
                    .withCancellation(() -> ownReason.get() != null || asked.cancelled()),
                generation -> {
                  search.listener().accept(generation);
                  Individual<Allocation> best = generation.best();
                  operators.remember(best);
                  share.record(generation, operators.work());
                  long patience = asked.limits().stall().orElse(STALL_IF_INFEASIBLE);
                  if (bound.proves(best)
                      || (bound.provesInfeasible() && share.stallAt(generation) > patience)) {
                    ownReason.set(StopReason.PROVEN);
                  } else if (operators.work() >= budget) {
                    ownReason.set(StopReason.EVALUATIONS);
                  }
                });
    StopReason own = ownReason.get();
    StopReason reason = result.stopReason();
    if (own != null && (own == StopReason.PROVEN || reason == StopReason.CANCELLED)) {
      reason = own;
    }
    Outcome outcome = Outcome.of(result.history(), reason);
    if (!asked.limits().bounded()
        && (reason == StopReason.STALL || reason == StopReason.EVALUATIONS)) {
      outcome = Outcome.of(result.history(), finish(bound, outcome, asked));
    }
    return bound.addTo(outcome);
  }

  /** Gives the bound its last work once the search has ended, and returns why the run ends. */
  private static StopReason finish(LowerBound bound, Outcome searched, RunSettings settings) {
    Individual<Allocation> best = searched.last().best();
    try (Watchdog watchdog = new Watchdog(settings)) {
      bound.advance(LAST_BOUND_WORK, best, watchdog::fired);
      return bound.proves(best) || bound.provesInfeasible()
          ? StopReason.PROVEN
          : Objects.requireNonNullElse(watchdog.check(), searched.stopReason());
    }
  }

  private Evolution<Allocation> evolution(
      Problem problem, Supplier<Operators<Allocation>> operators) {
    int children =
        problem.field().size() > LARGE_FIELD
            ? CHILDREN_ON_LARGE_FIELD
            : SolverDesign.DEFAULT.population();
    return Evolution.perThread(operators)
        .population(Math.min(children, design.population()))
        .children(children)
        .selection(Selection.tournament(1))
        // Backbones are not crossed, so diversity would only spend time on worse ones.
        .replacement(new ElitistReplacement(!BackboneBuilder.appliesTo(problem)))
        .reset((runStall, populationStall) -> populationStall >= RESET_AFTER)
        .distance((first, second) -> (double) first.distance(second) / first.size());
  }

  /** Makes the bound a target, so that the first plan to meet it ends its generation at once. */
  private static Limits limits(Limits asked, double bound) {
    Limits limits = asked.bounded() ? asked : asked.withStall(STALL);
    double atBound = bound + CountBound.slack(bound) / 2 - Limits.TARGET_TOLERANCE;
    // Under tiny weights, rounding loses the bound beside the target's tolerance.
    boolean usable =
        Double.isFinite(bound) && CountBound.meets(atBound + Limits.TARGET_TOLERANCE, bound);
    return usable && atBound > asked.target().orElse(Double.NEGATIVE_INFINITY)
        ? limits.withTarget(atBound)
        : limits;
  }
}
