package org.wsnsap.objectives;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wsnsap.model.Counts;
import org.wsnsap.objectives.internal.constraint.ConstraintList;
import org.wsnsap.objectives.internal.constraint.CountConstraint;
import org.wsnsap.objectives.internal.constraint.ViolationScale;
import org.wsnsap.objectives.internal.kernel.PaperSum;
import org.wsnsap.objectives.internal.term.CountTerm;
import org.wsnsap.objectives.internal.term.Term;
import org.wsnsap.objectives.internal.term.TermSum;

/**
 * Scores as much of a problem as the counts alone decide. A solver that keeps counts in its own way
 * asks this for their worth. Immutable.
 */
public final class CountScorer {
  private final CountTerm[] terms;
  private final double[] weights;
  private final @Nullable PaperSum paperSum;
  private final boolean wholeObjective;
  private final Problem problem;
  private final CountConstraint[] constraints;
  private final ViolationScale scale;

  /** Makes the scorer for a problem. */
  public CountScorer(Problem problem) {
    List<WeightedSum.Entry> all = TermSum.weighted(problem.terms());
    List<WeightedSum.Entry> counted =
        all.stream().filter(entry -> entry.objective() instanceof CountTerm).toList();
    terms = counted.stream().map(entry -> (CountTerm) entry.objective()).toArray(CountTerm[]::new);
    weights = counted.stream().mapToDouble(WeightedSum.Entry::weight).toArray();
    paperSum = PaperSum.of(counted);
    wholeObjective = counted.size() == all.size();
    this.problem = problem;
    constraints =
        ConstraintList.of(problem).stream()
            .filter(constraint -> constraint instanceof CountConstraint && constraint.canBind())
            .toArray(CountConstraint[]::new);
    scale = new ViolationScale(problem);
  }

  /** Returns whether every weighted term is a function of the counts. */
  public boolean coversObjective() {
    return wholeObjective;
  }

  /** Returns whether the counts decide the objective and every constraint. */
  public boolean coversProblem() {
    return wholeObjective && ConstraintList.binding(problem).size() == constraints.length;
  }

  /** Returns the weighted sum of the terms that are functions of the counts: +∞ with no head. */
  public double objective(Counts counts) {
    if (counts.heads() == 0) {
      return Double.POSITIVE_INFINITY;
    }
    return paperSum == null ? termByTerm(counts) : paperSum.value(counts);
  }

  private double termByTerm(Counts counts) {
    double sum = 0;
    for (int i = 0; i < terms.length; i++) {
      CountTerm term = terms[i];
      sum += Term.check(term, weights[i] * term.value().applyAsDouble(counts));
    }
    return sum;
  }

  /** Returns the part of {@link Evaluation#violation()} that is due to coverage and heads. */
  public long violation(Counts counts) {
    if (counts.heads() == 0) {
      return Long.MAX_VALUE;
    }
    long violation = 0;
    for (CountConstraint constraint : constraints) {
      violation += scale.of(constraint, constraint.excess(counts));
    }
    return violation;
  }
}
