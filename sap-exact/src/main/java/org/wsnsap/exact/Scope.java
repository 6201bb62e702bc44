package org.wsnsap.exact;

import com.google.common.base.Suppliers;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.wsnsap.memetic.internal.bound.CountBound;
import org.wsnsap.memetic.internal.bound.LinearWeights;
import org.wsnsap.memetic.internal.bound.RoundDown;
import org.wsnsap.model.Mode;
import org.wsnsap.model.Neighbours;
import org.wsnsap.objectives.Constraints;
import org.wsnsap.objectives.PaperTerms;
import org.wsnsap.objectives.Problem;
import org.wsnsap.objectives.SiteRule;
import org.wsnsap.objectives.WeightedSum;
import org.wsnsap.objectives.internal.term.SiteCosts;

/** A problem for which the model is exact, with what follows from its terms and rules. */
final class Scope {
  private final Problem problem;
  private final LinearWeights weights;
  private final CountBound countBound;
  private final boolean hasSiteCosts;
  private final boolean assignsMembers;
  private final Supplier<CostTable> table;

  private Scope(Problem problem, Problem paperPart) {
    this.problem = problem;
    weights = LinearWeights.of(paperPart);
    countBound = CountBound.of(paperPart).orElseThrow();
    hasSiteCosts = !SiteCosts.of(problem).isEmpty();
    assignsMembers =
        hasSiteCosts
            || IntStream.range(0, problem.field().size())
                .anyMatch(site -> canOverfill(problem, site));
    table = Suppliers.memoize(() -> CostTable.of(problem, LinearWeights.of(paperPart)));
  }

  /** Refuses a problem for which the model is not exact. */
  static Scope of(Problem problem) {
    Constraints constraints = problem.constraints();
    if (constraints.connected()) {
      throw refusal("it has no constraint for connected heads");
    } else if (constraints.hasBackbone()) {
      throw refusal("it has no constraint for routes to a gateway");
    } else if (constraints.redundancy() > 0) {
      throw refusal("it has no constraint for redundancy");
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
    return new Scope(problem, paperPart);
  }

  private static IllegalArgumentException refusal(String reason) {
    return new IllegalArgumentException(
        "the exact model does not cover this problem: "
            + reason
            + "; the memetic algorithm can solve it");
  }

  /** Returns whether a site may be a head, and has more neighbours than a cluster may hold. */
  static boolean canOverfill(Problem problem, int site) {
    Neighbours neighbours = problem.field().neighbours();
    return neighbours.end(site) - neighbours.first(site) > problem.constraints().maxClusterSize()
        && problem.constraints().allows(site, Mode.HEAD);
  }

  /** Returns why the model is too large, if the field has more links or states than these. */
  Optional<String> excess(int mostLinks, int mostStates) {
    int links = problem.field().neighbours().links();
    if (links > mostLinks) {
      return Optional.of(
          "its sites have " + links + " neighbours in all, and the limit is " + mostLinks);
    }
    int states = assignsMembers ? table().states() : 0;
    return states > mostStates
        ? Optional.of(
            "its sites have "
                + states
                + " choices of head and mode, and the limit is "
                + mostStates)
        : Optional.empty();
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

  /** Returns whether it matters which head a member joins, so that the model needs the table. */
  boolean assignsMembers() {
    return assignsMembers;
  }

  /** Returns the table of costs, which is made on the first call. */
  CostTable table() {
    return table.get();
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
    return problem.minServed() < sites()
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
