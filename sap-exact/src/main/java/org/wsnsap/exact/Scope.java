package org.wsnsap.exact;

import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wsnsap.memetic.internal.bound.CountBound;
import org.wsnsap.memetic.internal.bound.RoundDown;
import org.wsnsap.model.Mode;
import org.wsnsap.model.Neighbours;
import org.wsnsap.objectives.PaperTerms;
import org.wsnsap.objectives.Problem;
import org.wsnsap.objectives.SiteRule;
import org.wsnsap.objectives.WeightedSum;
import org.wsnsap.objectives.internal.constraint.Constraint;
import org.wsnsap.objectives.internal.constraint.Requirements;
import org.wsnsap.objectives.internal.constraint.ValueLimit;
import org.wsnsap.objectives.internal.table.LinearWeights;
import org.wsnsap.objectives.internal.term.SiteCosts;

/** A problem for which the model is exact, with what follows from its terms and rules. */
final class Scope {
  private final Problem problem;
  private final Requirements requirements;
  private final LinearWeights weights;
  private final CountBound countBound;
  private final boolean hasSiteCosts;
  private final boolean assignsMembers;
  private @Nullable WeightedStates table;

  private Scope(Problem problem, Requirements requirements, Problem paperPart) {
    this.problem = problem;
    this.requirements = requirements;
    weights = LinearWeights.of(paperPart);
    countBound = CountBound.of(paperPart).orElseThrow();
    hasSiteCosts = !SiteCosts.of(problem).isEmpty();
    assignsMembers =
        hasSiteCosts
            || requirements.limitsClusters()
            || requirements.redundancy() > 0
            || !requirements.sums().isEmpty();
  }

  /** Refuses a problem for which the model is not exact. */
  static Scope of(Problem problem) {
    Requirements requirements = Requirements.of(problem);
    if (!requirements.unstated().isEmpty()) {
      Constraint first = requirements.unstated().get(0);
      throw refusal(
          first instanceof ValueLimit value
              ? "the limit on '"
                  + value.limit().name()
                  + "' is not on a plain sum or mean over sites"
              : "it has no rows for the constraint '" + first.name() + "'");
    }
    WeightedSum paperTerms = WeightedSum.paper(0, 0, 0, 0, 0);
    for (WeightedSum.Entry entry : problem.terms().entries()) {
      if (PaperTerms.ALL.contains(entry.objective())) {
        paperTerms = paperTerms.plus(entry.weight(), entry.objective());
      } else if (entry.weight() != 0 && !SiteCosts.includes(entry.objective())) {
        throw refusal(
            "'"
                + entry.objective().name()
                + "' is neither one of the paper's terms nor a plain sum or mean over sites");
      }
    }
    Problem paperPart = new Problem(problem.field(), paperTerms, problem.constraints());
    Optional<String> obstacle = LinearWeights.obstacle(paperPart);
    if (obstacle.isPresent()) {
      throw refusal(obstacle.get());
    }
    return new Scope(problem, requirements, paperPart);
  }

  private static IllegalArgumentException refusal(String reason) {
    return new IllegalArgumentException(
        "the exact model does not cover this problem: "
            + reason
            + "; the memetic algorithm can solve it");
  }

  /** Returns whether a site may be a head, and has more neighbours than a cluster may hold. */
  boolean canOverfill(int site) {
    Neighbours neighbours = problem.field().neighbours();
    return neighbours.end(site) - neighbours.first(site) > requirements.maxClusterSize()
        && problem.constraints().allows(site, Mode.HEAD);
  }

  /**
   * Returns why the model is too large, if the field has more links or states than these. It makes
   * the table of costs to find out.
   *
   * @throws Stop.Abandoned if stopped first
   */
  Optional<String> excess(int mostLinks, int mostStates, Stop stop) {
    int links = problem.field().neighbours().links();
    if (links > mostLinks) {
      return Optional.of(
          "its sites have " + links + " neighbours in all, and the limit is " + mostLinks);
    } else if (!assignsMembers) {
      return Optional.empty();
    }
    table = WeightedStates.of(this, mostStates, stop).orElse(null);
    return table == null
        ? Optional.of("its sites have more than " + mostStates + " choices of head and mode")
        : Optional.empty();
  }

  Requirements requirements() {
    return requirements;
  }

  /** Returns the fewest heads allowed. No plan is feasible if they are more than the most. */
  int fewestHeads() {
    return requirements.minHeads();
  }

  int mostHeads() {
    return Math.min(requirements.maxHeads(), countBound.mostHeads());
  }

  Problem problem() {
    return problem;
  }

  int sites() {
    return problem.field().size();
  }

  /** Returns the weights of the paper's terms. */
  LinearWeights weights() {
    return weights;
  }

  /** Returns the bound on the paper's terms, without the sums over sites. */
  CountBound countBound() {
    return countBound;
  }

  /** Returns whether the objective has a sum over sites. */
  boolean hasSiteCosts() {
    return hasSiteCosts;
  }

  /** Returns whether the model gives each state of a site a variable, and so needs the table. */
  boolean assignsMembers() {
    return assignsMembers;
  }

  /** Returns the table of costs, and makes it if {@link #excess} has not. */
  WeightedStates table() {
    if (table == null) {
      table = WeightedStates.of(this, Integer.MAX_VALUE, () -> false).orElseThrow();
    }
    return table;
  }

  /** Returns the bound on F that a part starts from: +∞ if none of its plans can be feasible. */
  double startingBound(Part part) {
    double paper =
        IntStream.rangeClosed(part.fewestHeads(), part.mostHeads())
            .mapToDouble(countBound::withHeads)
            .min()
            .orElseThrow();
    return hasSiteCosts ? RoundDown.sum(paper, table().leastTotal()) : paper;
  }

  /** Returns whether the optimum may need members out of range: forced by a rule, or for gain. */
  boolean hasStrays() {
    if (assignsMembers) {
      return table().hasStrays();
    }
    return requirements.minServed() < sites()
        && (weights.strayAtLeast(sites()) < 0
            || problem.constraints().sites(SiteRule.MUST_BE_AWAKE).findAny().isPresent());
  }

  /** Returns whether F divides by the number of heads. */
  boolean dividesByHeads() {
    return weights.spCi() != 0 || weights.opCiE() != 0;
  }

  /** Returns whether F divides by the number of sites awake. */
  boolean dividesByAwake() {
    return hasStrays() && weights.sore() > 0;
  }

  /** Returns whether every site in range of a head does best to be a member, in any plan. */
  boolean membersAlwaysPay() {
    return !assignsMembers
        && weights.opCiE() == 0
        && weights.spCi() <= 0
        && weights.fc() + weights.ne() <= 0
        && !hasStrays();
  }

  /** Returns the scale of F, for the solvers' sake. No bound rests on it. */
  double magnitude() {
    return orLargestWeight(hasSiteCosts ? sites() * table().medianCost() : 0);
  }

  /**
   * Returns how far above its bound a proven F may lie. Near 0, F is rounded as the paper's terms
   * are. Of the table only the smallest cost counts, so that a huge one hides no difference.
   */
  double tolerance(double objective) {
    double scale = orLargestWeight(hasSiteCosts ? table().smallestCost() : 0);
    return CountBound.slack(Math.max(Math.abs(objective), 1e-3 * scale));
  }

  /** Returns the largest in size of a cost and the paper's weights, or 1 if all are 0. */
  private double orLargestWeight(double cost) {
    double largest =
        DoubleStream.of(
                cost, weights.fc(), weights.opCiE(), weights.sore(), weights.spCi(), weights.ne())
            .map(Math::abs)
            .max()
            .orElseThrow();
    return largest > 0 ? largest : 1;
  }
}
