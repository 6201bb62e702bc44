package org.wsnsap.objectives;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wsnsap.model.Counts;
import org.wsnsap.objectives.internal.kernel.PaperSum;
import org.wsnsap.objectives.internal.term.CountTerm;
import org.wsnsap.objectives.internal.term.Term;

/**
 * Scores as much of a problem as the counts alone decide. A solver that keeps counts in its own way
 * asks this for their worth. Immutable.
 */
public final class CountScorer {
  private final CountTerm[] terms;
  private final double[] weights;
  private final @Nullable PaperSum paperSum;
  private final boolean wholeObjective;
  private final boolean complete;

  /**
   * More than all the other violations can come to, so that one of a rule or of heads outranks
   * them.
   */
  private final long hardUnit;

  private final int minServed;
  private final int maxHeads;

  /** Makes the scorer for a problem. */
  public CountScorer(Problem problem) {
    List<WeightedSum.Entry> all = problem.terms().weighted();
    List<WeightedSum.Entry> counted =
        all.stream().filter(entry -> entry.objective() instanceof CountTerm).toList();
    terms = counted.stream().map(entry -> (CountTerm) entry.objective()).toArray(CountTerm[]::new);
    weights = counted.stream().mapToDouble(WeightedSum.Entry::weight).toArray();
    paperSum = PaperSum.of(counted);
    Constraints constraints = problem.constraints();
    wholeObjective = counted.size() == all.size();
    complete =
        wholeObjective
            && !constraints.limitsClusters()
            && !constraints.hasSiteRules()
            && !constraints.hasBackbone()
            && constraints.redundancy() == 0;
    // A site is unserved or one member too many. As a member it may lack heads, and as a head it
    // may be a component that is both apart and without a gateway.
    long mostPerSite = 1L + constraints.redundancy() + (constraints.hasBackbone() ? 1 : 0);
    hardUnit = mostPerSite * problem.field().size() + 1;
    minServed = problem.minServed();
    maxHeads = constraints.maxHeads();
  }

  /** Returns whether every weighted term is a function of the counts. */
  public boolean coversObjective() {
    return wholeObjective;
  }

  /** Returns whether the counts decide the objective and every constraint. */
  public boolean coversProblem() {
    return complete;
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
    return violation(counts, 0, 0);
  }

  /**
   * Returns the whole violation.
   *
   * @param others the units of cluster size, backbone and redundancy together
   */
  long violation(Counts counts, long others, int sitesAgainstRules) {
    if (counts.heads() == 0) {
      return Long.MAX_VALUE;
    }
    // Limits on heads and sites are the planner's hard facts, so coverage gives way before they do.
    long hard = (long) Math.max(0, counts.heads() - maxHeads) + sitesAgainstRules;
    return hard * hardUnit + Math.max(0, minServed - counts.served()) + others;
  }
}
