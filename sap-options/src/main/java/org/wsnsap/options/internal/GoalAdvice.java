package org.wsnsap.options.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.wsnsap.model.Allocation;
import org.wsnsap.model.Mode;
import org.wsnsap.objectives.Constraints;
import org.wsnsap.objectives.ObjectiveLimit;
import org.wsnsap.objectives.PlainScorer;
import org.wsnsap.objectives.Problem;
import org.wsnsap.objectives.SiteRule;

/**
 * Warns of goals that cannot be met, or whose best plan is of no use. Only the shipped objectives
 * can be judged.
 */
public final class GoalAdvice {
  private static final String ROUNDS = "radio-rounds";

  /** What an unserved site adds nothing to. */
  private static final Set<String> BEST_WITH_FEW_SERVED =
      Set.of(
          "heads",
          "head-cost",
          "distance",
          "mean-distance",
          "radius",
          "largest-load",
          "cluster-imbalance",
          "radio-energy",
          ROUNDS);

  /** What a head adds nothing to. */
  private static final Set<String> BEST_WITH_ALL_HEADS =
      Set.of("distance", "mean-distance", "missed-demand", "radius", "largest-load");

  private GoalAdvice() {}

  /** Returns the warnings for a search in which the objective decides the heads and coverage. */
  public static List<String> forSearch(Goal goal) {
    List<String> warnings = new ArrayList<>(onWeights(goal));
    ReachAdvice.forSearch(goal.problem()).ifPresent(warnings::add);
    Constraints constraints = goal.problem().constraints();
    String names = String.join(" + ", weighted(goal));
    if (rewardsNoCoverage(goal)) {
      warnings.add(
          ("nothing asks for sites to be served, so the best plan for " + names)
              + " serves next to none: give --min-coverage, or also --minimise missed-demand");
    } else if (hasOnly(goal, BEST_WITH_ALL_HEADS)
        && constraints.maxHeads() >= goal.problem().field().size()
        && constraints.sites(SiteRule.NEVER_HEAD).findAny().isEmpty()
        && mayAllBeHeads(goal.problem())) {
      warnings.add(
          ("nothing limits the heads, so no plan for " + names + " beats making every site one:")
              + " give --max-heads, or also --minimise head-cost");
    }
    return warnings;
  }

  /** Returns the warnings for a trade-off, which sets the heads and the coverage itself. */
  public static List<String> forCurve(Goal goal) {
    List<String> warnings = new ArrayList<>(onWeights(goal));
    ReachAdvice.againstFullCoverage(goal.problem()).ifPresent(warnings::add);
    return warnings;
  }

  private static boolean mayAllBeHeads(Problem problem) {
    return (!problem.constraints().hasBackbone() && problem.constraints().limits().isEmpty())
        || new PlainScorer(problem)
            .evaluate(Allocation.of(problem.field().size(), site -> Mode.HEAD))
            .feasible();
  }

  private static List<String> onWeights(Goal goal) {
    return goal.weightOf(ROUNDS) > 0
        ? List.of(
            ROUNDS
                + " has a positive weight, which asks for the shortest life:"
                + " for the longest, add ,weight=-1")
        : List.of();
  }

  /** Returns whether neither the objective nor a constraint gives a reason to serve a site. */
  public static boolean rewardsNoCoverage(Goal goal) {
    return goal.problem().minServed() == 0
        && hasOnly(goal, BEST_WITH_FEW_SERVED)
        && limits(goal).allMatch(limit -> favoursFewServed(goal, limit));
  }

  private static boolean favoursFewServed(Goal goal, ObjectiveLimit limit) {
    return goal.shipped().contains(limit.name())
        && BEST_WITH_FEW_SERVED.contains(limit.name())
        && limit.isUpper() != limit.name().equals(ROUNDS);
  }

  private static Stream<ObjectiveLimit> limits(Goal goal) {
    return goal.problem().constraints().limits().stream();
  }

  /**
   * Returns whether the goal expects unserved sites: it limits the missed demand, or minimises it
   * under a limit.
   */
  public static boolean expectsUnserved(Goal goal) {
    boolean limited =
        goal.problem().constraints().maxHeads() < goal.problem().field().size()
            || limits(goal).findAny().isPresent();
    return (limited && goal.weightOf("missed-demand") > 0)
        || limits(goal).anyMatch(limit -> limit.name().equals("missed-demand"));
  }

  /**
   * Returns whether all terms are among some shipped ones, each weighted in its usual direction.
   */
  private static boolean hasOnly(Goal goal, Set<String> names) {
    List<String> terms = weighted(goal);
    return !terms.isEmpty()
        && terms.stream()
            .allMatch(
                name ->
                    names.contains(name)
                        && (name.equals(ROUNDS)
                            ? goal.weightOf(name) < 0
                            : goal.weightOf(name) > 0));
  }

  private static List<String> weighted(Goal goal) {
    return goal.problem().terms().entries().stream()
        .filter(entry -> entry.weight() != 0)
        .map(entry -> entry.objective().name())
        .toList();
  }
}
