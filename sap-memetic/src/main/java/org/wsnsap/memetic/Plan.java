package org.wsnsap.memetic;

import com.google.common.base.Suppliers;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.wsnsap.evolution.Generation;
import org.wsnsap.evolution.Result;
import org.wsnsap.evolution.StopReason;
import org.wsnsap.memetic.internal.backbone.BackboneBuilder;
import org.wsnsap.model.Allocation;
import org.wsnsap.objectives.Constraints;
import org.wsnsap.objectives.Evaluation;
import org.wsnsap.objectives.Problem;
import org.wsnsap.objectives.Reach;
import org.wsnsap.objectives.Route;

/** A solver's answer, scored again by the plain scorer, and how it was found. Immutable. */
public final class Plan {
  private final Evaluation evaluation;
  private final String algorithm;
  private final long seed;
  private final Outcome outcome;
  private final Duration elapsed;
  private final Supplier<Optional<String>> outOfReach;

  Plan(Evaluation evaluation, String algorithm, long seed, Outcome outcome, Duration elapsed) {
    this.evaluation = evaluation;
    this.algorithm = algorithm;
    this.seed = seed;
    this.outcome = outcome;
    this.elapsed = elapsed;
    Problem problem = evaluation.problem();
    outOfReach =
        evaluation.feasible() || !BackboneBuilder.appliesTo(problem)
            ? Optional::empty
            : Suppliers.memoize(() -> Reach.of(problem).whyNotEnough());
  }

  /** Returns the mode of each site. */
  public Allocation allocation() {
    return evaluation.allocation();
  }

  /** Returns F. Lower is better. */
  public double objective() {
    return evaluation.objective();
  }

  /** Returns whether every constraint holds. If not, {@link Evaluation#violations()} says why. */
  public boolean feasible() {
    return evaluation.feasible();
  }

  /** Returns the details: each term, the counts, the clusters, and what is violated. */
  public Evaluation evaluation() {
    return evaluation;
  }

  /**
   * Returns a head's route, if it has one. {@link Evaluation#backbone()} has the rest.
   *
   * @throws IllegalArgumentException if the site is no head
   */
  public Optional<Route> route(int head) {
    return evaluation.backbone().route(head);
  }

  /**
   * Returns a value that no feasible plan's F is below, if the algorithm has one for this problem.
   * It is +∞ if no plan is feasible.
   */
  public OptionalDouble lowerBound() {
    OptionalDouble bound = outcome.lowerBound();
    return feasible() && proven() ? OptionalDouble.of(objective()) : bound;
  }

  /**
   * Returns whether the answer is final: a feasible plan is optimal, within a relative 1e-9, and an
   * infeasible one means that no plan is feasible.
   */
  public boolean proven() {
    return outcome.proves(evaluation);
  }

  /**
   * Returns a number of heads, above their limit, that the other constraints are proven to need at
   * least. It is present only if that is why no plan is feasible.
   */
  public OptionalInt headsNeeded() {
    return feasible() ? OptionalInt.empty() : outcome.headsNeeded();
  }

  /**
   * Returns why no plan is feasible, if that is known. Under a backbone or redundancy it may be
   * {@link Reach#whyNotEnough()}. Otherwise it is {@link #headsNeeded()} in words: "at least 36
   * heads are needed to serve every site".
   */
  public Optional<String> whyInfeasible() {
    return outOfReach.get().or(this::tooFewHeads);
  }

  private Optional<String> tooFewHeads() {
    return headsNeeded().stream()
        .mapToObj(
            heads -> "at least " + heads + " heads are needed to " + aim(evaluation.problem()))
        .findAny();
  }

  private static String aim(Problem problem) {
    int sites = problem.field().size();
    int served = problem.minServed();
    if (served == 0) {
      return "keep the site rules";
    }
    Constraints all = problem.constraints();
    Constraints coverageAndLimit =
        Constraints.none().withMinCoverage(all.minCoverage()).withMaxHeads(all.maxHeads());
    return (served == sites
            ? "serve every site"
            : "serve " + served + " of the " + sites + " sites")
        + (all.equals(coverageAndLimit) ? "" : " and meet the other constraints");
  }

  /** Returns the algorithm's name. */
  public String algorithm() {
    return algorithm;
  }

  /** Returns how the algorithm chose to search this problem, in words that may change. */
  public Optional<String> strategy() {
    return outcome.strategy();
  }

  /** Returns what kept the search from doing its best, such as too small a heap. */
  public List<String> warnings() {
    return outcome.warnings();
  }

  /** Returns the seed that repeats the run. */
  public long seed() {
    return seed;
  }

  /** Returns the number of generations after the first population. */
  public long generations() {
    return outcome.last().number();
  }

  /** Returns the number of allocations scored and moves priced. */
  public long evaluations() {
    return outcome.last().evaluations();
  }

  /** Returns how long the search took. */
  public Duration elapsed() {
    return elapsed;
  }

  /**
   * Returns why the search ended. If it claimed the target or a proof that the final score does not
   * bear out, the reason is {@link StopReason#STALL}.
   */
  public StopReason stopReason() {
    return outcome.stopReason();
  }

  /** Returns the progress of the search, as {@link Result#history()} does. */
  public List<Generation<Allocation>> history() {
    return outcome.history();
  }

  @Override
  public String toString() {
    return "Plan[" + algorithm + ", seed " + seed + ", " + evaluation + "]";
  }
}
