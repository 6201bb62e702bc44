package org.wsnsap.objectives;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.wsnsap.model.Allocation;
import org.wsnsap.model.Mode;
import org.wsnsap.objectives.internal.constraint.Constraint;
import org.wsnsap.objectives.internal.constraint.ConstraintList;
import org.wsnsap.objectives.internal.constraint.ViolationScale;
import org.wsnsap.objectives.internal.plain.Snapshot;
import org.wsnsap.objectives.internal.term.Term;
import org.wsnsap.objectives.internal.term.TermSum;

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
  private final List<Constraint> constraints;
  private final ViolationScale scale;

  /** Makes the scorer for a problem. */
  public PlainScorer(Problem problem) {
    this.problem = problem;
    byCounts = new CountScorer(problem);
    sum = problem.terms();
    constraints = ConstraintList.of(problem);
    scale = new ViolationScale(problem);
  }

  /** Returns F. Clusters are worked out only if a term can see them. */
  public double objective(Allocation allocation) {
    Mode[] modes = modes(allocation);
    return byCounts.coversObjective()
        ? byCounts.objective(Snapshot.count(problem.field(), modes))
        : TermSum.inFull(sum, new Snapshot(problem.field(), modes));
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
    long violation = 0;
    for (Constraint constraint : constraints) {
      violation += scale.of(constraint, constraint.inFull(network));
    }
    return new Evaluation(
        problem, allocation, network, terms, TermSum.inFull(sum, network), violation);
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
