package org.wsnsap.memetic.internal;

import com.google.common.collect.Comparators;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.wsnsap.evolution.Evolution;
import org.wsnsap.evolution.Individual;
import org.wsnsap.evolution.Limits;
import org.wsnsap.evolution.Result;
import org.wsnsap.evolution.RunSettings;
import org.wsnsap.evolution.Selection;
import org.wsnsap.evolution.StopReason;
import org.wsnsap.memetic.Algorithm;
import org.wsnsap.memetic.Outcome;
import org.wsnsap.memetic.Search;
import org.wsnsap.memetic.internal.bound.CountBound;
import org.wsnsap.memetic.internal.bound.LowerBound;
import org.wsnsap.model.Allocation;
import org.wsnsap.objectives.Problem;

/** The default algorithm: its population, its limits, and its stop at the lower bound. */
public record StructuredMemetic(SolverDesign design) implements Algorithm {
  /** Past this many sites a child takes so long that two parents are the best use of the time. */
  private static final int LARGE = 20_000;

  /** The generations without a gain after which the population is built afresh. */
  private static final int RESET_AFTER = 12;

  /** With no limit, a run ends after this stall, or when it has done its budget of work. */
  private static final int STALL = 200;

  /** In array entries read, of which a core manages about a billion a second. */
  private static final long LEAST_BUDGET = 3_000_000_000L;

  private static final long BUDGET_A_SITE = 50_000;

  @Override
  public String name() {
    return "memetic";
  }

  @Override
  public Outcome search(Search search) {
    long began = System.nanoTime();
    Problem problem = search.problem();
    LowerBound bound = LowerBound.of(problem);
    RunSettings asked = search.settings();
    Limits limits = limits(asked.limits(), bound.value());
    if (limits.time().isPresent()) {
      Duration left = limits.time().get().minusNanos(System.nanoTime() - began);
      limits = limits.withTime(Comparators.max(left, Duration.ofNanos(1)));
    }
    long budget =
        asked.limits().bounded()
            ? Long.MAX_VALUE
            : Math.max(LEAST_BUDGET, BUDGET_A_SITE * problem.field().size());
    SearchOperators operators = new SearchOperators(problem, design, search.start().orElse(null));
    AtomicReference<@Nullable StopReason> ownReason = new AtomicReference<>();
    Result<Allocation> result =
        evolution(problem, operators)
            .run(
                asked
                    .withLimits(limits)
                    .withCancellation(() -> ownReason.get() != null || asked.cancelled()),
                generation -> {
                  search.listener().accept(generation);
                  Individual<Allocation> best = generation.best();
                  operators.remember(best);
                  if (bound.proves(best)) {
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
    return bound.addTo(Outcome.of(result.history(), reason));
  }

  private Evolution<Allocation> evolution(Problem problem, SearchOperators operators) {
    int children = problem.field().size() > LARGE ? 2 : SolverDesign.DEFAULT.population();
    return Evolution.perThread(operators)
        .population(Math.min(children, design.population()))
        .children(children)
        .selection(Selection.tournament(1))
        .replacement(new BestDistinct())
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
