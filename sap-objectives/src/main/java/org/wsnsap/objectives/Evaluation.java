package org.wsnsap.objectives;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wsnsap.model.Allocation;
import org.wsnsap.model.Counts;
import org.wsnsap.model.NetworkView;
import org.wsnsap.objectives.internal.constraint.ConstraintList;
import org.wsnsap.objectives.internal.term.TermSum;

/** An allocation with all that the plain scorer found out about it. Immutable. */
public final class Evaluation {
  private final Problem problem;
  private final Allocation allocation;
  private final NetworkView network;
  private final List<TermValue> terms;
  private final double objective;
  private final long violation;

  /** Found when first asked for. Threads that race find equal, immutable values. */
  private @Nullable Backbone backbone;

  Evaluation(
      Problem problem,
      Allocation allocation,
      NetworkView network,
      List<TermValue> terms,
      double objective,
      long violation) {
    this.problem = problem;
    this.allocation = allocation;
    this.network = network;
    this.terms = List.copyOf(terms);
    this.objective = objective;
    this.violation = violation;
  }

  /** Returns the problem that was scored. */
  public Problem problem() {
    return problem;
  }

  /** Returns the mode of each site. */
  public Allocation allocation() {
    return allocation;
  }

  /** Returns the network, for each site's head and each cluster's size. It never changes. */
  public NetworkView network() {
    return network;
  }

  /** Returns the heads' routes and weak points, whether or not a backbone was asked for. */
  public Backbone backbone() {
    Backbone found = backbone;
    if (found == null) {
      found = new Backbone(problem, network);
      backbone = found;
    }
    return found;
  }

  /** Returns F. Lower is better. */
  public double objective() {
    return objective;
  }

  /** Returns each term of the objective, in order, those of weight 0 included. */
  public List<TermValue> terms() {
    return terms;
  }

  /** Returns the value of any objective for this allocation, whether or not it was minimised. */
  public double valueOf(Objective other) {
    return TermSum.inFull(WeightedSum.of(1, other), network);
  }

  /** Returns the counts. */
  public Counts counts() {
    return network.counts();
  }

  /** Returns the share of the sites that are served. */
  public double coverage() {
    return counts().coverage();
  }

  /** Returns the number of members in the largest cluster. */
  public int largestCluster() {
    return IntStream.range(0, allocation.size()).map(network::clusterSize).max().orElseThrow();
  }

  /** Returns whether every constraint holds. */
  public boolean feasible() {
    return violation == 0;
  }

  /**
   * Returns how far the plan is from feasible, which ranks plans before F does. Each site short of
   * the coverage counts 1, and so does each member too many, each head that a member lacks, each
   * component of heads beyond the first, and each without a gateway. A broken limit counts at least
   * 1, and more the further it is broken. Each head too many or too few, and each site that breaks
   * a rule, counts more than all of those can together: n + 1, if there is no backbone, redundancy
   * or limit.
   */
  public long violation() {
    return violation;
  }

  /** Returns each constraint that the plan breaks, with the sites at fault. */
  public List<Violation> violations() {
    return ConstraintList.of(problem).stream()
        .filter(constraint -> !feasible() && constraint.inFull(network) > 0)
        .flatMap(constraint -> constraint.violations(network).stream())
        .toList();
  }

  @Override
  public String toString() {
    return "Evaluation[objective=" + objective + ", feasible=" + feasible() + ", " + counts() + "]";
  }
}
