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
import java.util.stream.Stream;
import org.wsnsap.draw.internal.text.Decimals;
import org.wsnsap.draw.internal.text.Phrases;
import org.wsnsap.io.LoadedField;
import org.wsnsap.io.internal.output.NextStep;
import org.wsnsap.memetic.Plan;
import org.wsnsap.model.Field;
import org.wsnsap.objectives.Evaluation;
import org.wsnsap.objectives.ObjectiveLimit;
import org.wsnsap.objectives.PlainScorer;
import org.wsnsap.objectives.Problem;
import org.wsnsap.objectives.Reach;
import org.wsnsap.objectives.Violation;
import org.wsnsap.options.internal.GoalRequest;
import org.wsnsap.options.internal.LimitRequest;
import org.wsnsap.options.internal.Option;
import org.wsnsap.options.internal.Request;

/**
 * Finds what to try after a search that found no feasible plan. Relaxed constraints are offered
 * only if some plan is known to meet them.
 */
final class Remedies {
  private static final MathContext ROUND_UP = new MathContext(4, RoundingMode.CEILING);
  private static final MathContext LIMIT_ROUND_UP = new MathContext(8, RoundingMode.CEILING);
  private static final MathContext ROUND_DOWN = new MathContext(2, RoundingMode.FLOOR);

  private static final Set<Option> SEARCH_KEPT =
      EnumSet.of(Option.SEED, Option.THREADS, Option.START);

  private final Request typed;

  /** What is relaxed. The paper's algorithms often miss a feasible plan, so it has none of them. */
  private final Request request;

  private final boolean mayBeFeasible;
  private final LoadedField loaded;
  private final ClassLoader loader;
  private final Evaluation closest;
  private final Function<Request, String> command;

  /**
   * @param plan the infeasible plan that the search gave
   * @param command gives the line to type for a request
   */
  Remedies(
      Request typed,
      LoadedField loaded,
      ClassLoader loader,
      Plan plan,
      Function<Request, String> command) {
    this.typed = typed;
    this.loaded = loaded;
    this.loader = loader;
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
    bestValueOfLimit().ifPresent(steps::add);
    Request fitted = withLimitsMet();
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
    Request fewest = minimising("heads", linked.without(Option.MAX_HEADS).without(Option.HEADS));
    return (request.has(Option.MAX_HEADS) || request.has(Option.HEADS)) && hasFeasiblePlan(fewest)
        ? Optional.of(new NextStep("To find how many heads are enough", command.apply(fewest)))
        : Optional.empty();
  }

  private static Request minimising(String objective, Request asked) {
    return asked
        .without(Option.WEIGHTS)
        .without(Option.OBJECTIVE)
        .without(Option.TARGET)
        .without(Option.MINIMISE)
        .with(Option.MINIMISE, objective);
  }

  /** Makes a goal of the first limit without which some plan is feasible. */
  private Optional<NextStep> bestValueOfLimit() {
    List<ObjectiveLimit> limits = closest.problem().constraints().limits();
    for (int i = 0; i < limits.size(); i++) {
      List<LimitRequest> others = new ArrayList<>(LimitRequest.of(request));
      String goal = others.remove(i).asGoal();
      Request freed = minimising(goal, LimitRequest.replace(request, others));
      if (hasFeasiblePlan(freed)) {
        String purpose =
            ("To find how " + (limits.get(i).isUpper() ? "low " : "high "))
                + (Phrases.excerpt(limits.get(i).name()) + " can be");
        return Optional.of(new NextStep(purpose, command.apply(freed)));
      }
    }
    return Optional.empty();
  }

  /**
   * Moves each limit that the plan breaks to the plan's value, rounded so that the plan meets it.
   */
  private Request withLimitsMet() {
    List<LimitRequest> typedLimits = new ArrayList<>(LimitRequest.of(request));
    for (int i = 0; i < typedLimits.size(); i++) {
      ObjectiveLimit limit = closest.problem().constraints().limits().get(i);
      double sign = limit.isUpper() ? 1 : -1;
      double value = sign * closest.valueOf(limit.objective());
      double least = value - Math.abs(value) * Field.TOLERANCE / 2;
      if (least > sign * limit.value()) {
        double rounded = BigDecimal.valueOf(least).round(LIMIT_ROUND_UP).doubleValue();
        typedLimits.set(i, typedLimits.get(i).at(sign * rounded));
      }
    }
    return LimitRequest.replace(request, typedLimits);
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

  /** {@link Reach} settles the question unless heads, clusters or objectives are limited. */
  private boolean hasFeasiblePlan(Request relaxed) {
    boolean limited =
        Stream.of(Option.MAX_HEADS, Option.HEADS, Option.MAX_CLUSTER_SIZE).anyMatch(relaxed::has)
            || !LimitRequest.of(relaxed).isEmpty();
    try {
      return limited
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
      case "heads" ->
          asked
              .without(Option.MAX_HEADS)
              .with(Option.HEADS, Integer.toString(closest.counts().heads()));
      case "atMost", "atLeast" -> asked;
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
    return GoalRequest.problem(
        relaxed.without(Option.MINIMISE).without(Option.OBJECTIVE), loaded, loader);
  }
}
