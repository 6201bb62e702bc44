package org.wsnsap.options.internal;

import java.util.Optional;
import org.wsnsap.objectives.Constraints;
import org.wsnsap.objectives.Problem;
import org.wsnsap.objectives.Reach;
import org.wsnsap.objectives.internal.backbone.ReachReport;

/** Warns, before any search, of what a backbone or redundancy puts out of {@link Reach}. */
public final class ReachAdvice {
  private ReachAdvice() {}

  /** Says why no plan is feasible, or else names the sites that cannot have their redundancy. */
  static Optional<String> forSearch(Problem problem) {
    return reach(problem)
        .flatMap(
            reach ->
                reach
                    .whyNotEnough()
                    .map(why -> "no plan is feasible: " + why)
                    .or(
                        () ->
                            ReachReport.unservable(problem, reach)
                                .filter(text -> problem.constraints().redundancy() > 0)));
  }

  /** Says why no plan serves every site, if a backbone or redundancy shows it. */
  public static Optional<String> againstFullCoverage(Problem problem) {
    Constraints covering = problem.constraints().withMinCoverage(1);
    return reach(new Problem(problem.field(), problem.objective(), covering))
        .flatMap(Reach::whyNotEnough)
        .map(why -> "full coverage is impossible: " + why);
  }

  /** Returns whether the warning for a search says that no plan is feasible. */
  public static boolean rulesOut(Problem problem) {
    return reach(problem).filter(reach -> !reach.isEnough()).isPresent();
  }

  private static Optional<Reach> reach(Problem problem) {
    Constraints constraints = problem.constraints();
    return constraints.hasBackbone() || constraints.redundancy() > 0
        ? Optional.of(Reach.of(problem))
        : Optional.empty();
  }
}
