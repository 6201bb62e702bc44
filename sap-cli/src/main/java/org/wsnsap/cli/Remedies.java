package org.wsnsap.cli;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import org.wsnsap.draw.internal.text.Decimals;
import org.wsnsap.io.LoadedField;
import org.wsnsap.io.internal.output.NextStep;
import org.wsnsap.memetic.Plan;
import org.wsnsap.model.Field;
import org.wsnsap.objectives.Evaluation;
import org.wsnsap.objectives.PaperTerms;
import org.wsnsap.objectives.PlainScorer;
import org.wsnsap.objectives.Problem;
import org.wsnsap.objectives.Reach;
import org.wsnsap.objectives.Violation;
import org.wsnsap.options.internal.GoalRequest;
import org.wsnsap.options.internal.Option;
import org.wsnsap.options.internal.Request;

/**
 * Finds what to try after a search that found no feasible plan. Relaxed constraints are offered
 * only if some plan is known to meet them.
 */
final class Remedies {
  private static final MathContext ROUND_UP = new MathContext(4, RoundingMode.CEILING);
  private static final MathContext ROUND_DOWN = new MathContext(2, RoundingMode.FLOOR);

  private static final Set<Option> SEARCH_KEPT =
      EnumSet.of(Option.SEED, Option.THREADS, Option.START);

  private final Request typed;

  /** What is relaxed. The paper's algorithms often miss a feasible plan, so it has none of them. */
  private final Request request;

  private final boolean mayBeFeasible;
  private final LoadedField loaded;
  private final Evaluation closest;
  private final Function<Request, String> command;

  /**
   * @param plan the infeasible plan that the search gave
   * @param command gives the line to type for a request
   */
  Remedies(Request typed, LoadedField loaded, Plan plan, Function<Request, String> command) {
    this.typed = typed;
    this.loaded = loaded;
    this.command = command;
    request = plan.algorithm().startsWith("paper-") ? withDefaultSearch(typed) : typed;
    mayBeFeasible = !plan.proven() && plan.whyInfeasible().isEmpty();
    closest = plan.evaluation();
  }

  private static Request withDefaultSearch(Request asked) {
    Request plain = asked;
    for (Option option : asked.options()) {
      boolean ofSearch =
          option.group() == Option.Group.SEARCH || option.group() == Option.Group.PAPER;
      if (ofSearch && !SEARCH_KEPT.contains(option)) {
        plain = plain.without(option);
      }
    }
    return plain;
  }

  /** Returns the steps in the order of how much they give up. */
  List<NextStep> steps() {
    List<NextStep> steps = new ArrayList<>();
    Request unlimited = withDefaultSearch(typed);
    if (mayBeFeasible && !unlimited.equals(typed)) {
      steps.add(new NextStep("To run the default search to its end", command.apply(unlimited)));
    }
    keepingCoverage().ifPresent(steps::add);
    Request fitted = request;
    for (Violation fault : closest.violations()) {
      fitted = allowing(fault, fitted);
    }
    if (new PlainScorer(problem(fitted)).evaluate(closest.allocation()).feasible()) {
      steps.add(new NextStep("To ask only for what this plan achieves", command.apply(fitted)));
    }
    return steps;
  }

  private Optional<NextStep> keepingCoverage() {
    Request linked = withEnoughHeadRange();
    if (!linked.equals(request) && hasFeasiblePlan(linked)) {
      return Optional.of(
          new NextStep("To link the heads at a longer range", command.apply(linked)));
    }
    Request fewest =
        linked
            .without(Option.MAX_HEADS)
            .without(Option.WEIGHTS)
            .without(Option.OBJECTIVE)
            .without(Option.TARGET)
            .without(Option.MINIMISE)
            .with(Option.MINIMISE, "heads");
    return request.has(Option.MAX_HEADS) && hasFeasiblePlan(fewest)
        ? Optional.of(new NextStep("To find how many heads are enough", command.apply(fewest)))
        : Optional.empty();
  }

  private Request withEnoughHeadRange() {
    Problem problem = closest.problem();
    OptionalDouble range =
        problem.constraints().hasBackbone()
            ? Reach.of(problem).leastHeadRange()
            : OptionalDouble.empty();
    if (range.isEmpty()) {
      return request;
    }
    // A distance within the tolerance above a round number is in range of that number.
    BigDecimal least = BigDecimal.valueOf(range.getAsDouble() / (1 + Field.TOLERANCE / 2));
    return request.with(Option.HEAD_RANGE, Decimals.exact(least.round(ROUND_UP).doubleValue()));
  }

  /** {@link Reach} settles the question unless heads or clusters are limited. */
  private boolean hasFeasiblePlan(Request relaxed) {
    try {
      return (relaxed.has(Option.MAX_HEADS) || relaxed.has(Option.MAX_CLUSTER_SIZE))
          ? FullCoverage.isFound(problem(relaxed))
          : Reach.of(problem(relaxed)).isEnough();
    } catch (IllegalArgumentException tooManyLinks) {
      // One remote site can ask for a head range at which a large field is refused.
      return false;
    }
  }

  private Request allowing(Violation fault, Request asked) {
    return switch (fault.constraint()) {
      case "minCoverage" ->
          asked.with(
              Option.MIN_COVERAGE,
              BigDecimal.valueOf(closest.coverage()).round(ROUND_DOWN).toPlainString());
      case "maxHeads" -> asked.with(Option.MAX_HEADS, Integer.toString(closest.counts().heads()));
      case "maxClusterSize" ->
          asked.with(Option.MAX_CLUSTER_SIZE, Integer.toString(closest.largestCluster()));
      case "mustBeHead" -> asked.without(Option.MUST_BE_HEAD);
      case "neverHead" -> asked.without(Option.NEVER_HEAD);
      case "mustBeAwake" -> asked.without(Option.MUST_BE_AWAKE);
      case "redundancy" -> asked.without(Option.REDUNDANCY);
      default -> asked.without(Option.CONNECTED).without(Option.GATEWAY).without(Option.HEAD_RANGE);
    };
  }

  /** Only the constraints matter here, so any objective will do. */
  private Problem problem(Request relaxed) {
    return new Problem(
        loaded.field(), PaperTerms.FIELD_COVERAGE, GoalRequest.constraints(relaxed, loaded));
  }
}
