package org.wsnsap.objectives;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.wsnsap.model.Allocation;
import org.wsnsap.model.Mode;
import org.wsnsap.objectives.internal.backbone.PlainComponents;
import org.wsnsap.objectives.internal.plain.Snapshot;
import org.wsnsap.objectives.internal.term.Term;

/**
 * Scores an allocation in one linear pass, straight from the definitions. It is the specification
 * of the {@link Kernel}, and every solver's final plan is scored again with it. Immutable.
 *
 * <p>Both methods throw {@link IllegalArgumentException} for an allocation of the wrong length, or
 * with no head.
 */
public final class PlainScorer {
  private final Problem problem;
  private final CountScorer byCounts;
  private final WeightedSum sum;

  /** Makes the scorer for a problem. */
  public PlainScorer(Problem problem) {
    this.problem = problem;
    byCounts = new CountScorer(problem);
    sum = problem.terms();
  }

  /** Returns F. Clusters are worked out only if a term can see them. */
  public double objective(Allocation allocation) {
    Mode[] modes = modes(allocation);
    return byCounts.coversObjective()
        ? byCounts.objective(Snapshot.count(problem.field(), modes))
        : sum.inFull(new Snapshot(problem.field(), modes));
  }

  /** Returns everything about an allocation: F, each term, the clusters, and what it violates. */
  public Evaluation evaluate(Allocation allocation) {
    Snapshot network = new Snapshot(problem.field(), modes(allocation));
    List<TermValue> terms = new ArrayList<>();
    for (WeightedSum.Entry entry : sum.entries()) {
      Term term = (Term) entry.objective();
      double value = Term.check(term, term.inFull(network));
      terms.add(new TermValue(term.name(), entry.weight(), value));
    }
    Constraints constraints = problem.constraints();
    long others = 0;
    int againstRules = 0;
    for (int site = 0; site < allocation.size(); site++) {
      others += Math.max(0, network.clusterSize(site) - constraints.maxClusterSize());
      others += Snapshot.headsLacking(network, site, constraints.redundancy());
      againstRules += constraints.allows(site, network.mode(site)) ? 0 : 1;
    }
    List<int[]> components = PlainComponents.ofHeads(problem, network);
    others += constraints.connected() ? components.size() - 1 : 0;
    others += PlainComponents.withoutGateway(problem, components).size();
    long violation = byCounts.violation(network.counts(), others, againstRules);
    return new Evaluation(problem, allocation, network, terms, sum.inFull(network), violation);
  }

  private Mode[] modes(Allocation allocation) {
    problem.field().checkFits(allocation);
    if (allocation.count(Mode.HEAD) == 0) {
      throw new IllegalArgumentException("the chromosome has no head: it needs at least one 1");
    }
    Mode[] modes = new Mode[allocation.size()];
    Arrays.setAll(modes, allocation::mode);
    return modes;
  }
}
