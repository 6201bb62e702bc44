package org.wsnsap.objectives.internal.term;

import java.util.List;
import java.util.stream.Stream;
import org.wsnsap.model.NetworkView;
import org.wsnsap.objectives.IncrementalState;
import org.wsnsap.objectives.Objective;
import org.wsnsap.objectives.ObjectiveLimit;
import org.wsnsap.objectives.Problem;
import org.wsnsap.objectives.WeightedSum;
import org.wsnsap.objectives.internal.kernel.LiveNetwork;

/** A weighted sum of terms plus a constant, which follows a network through each term's state. */
public final class TermSum extends CompositeState {
  private final Term[] terms;
  private final double[] weights;

  private final double constant;

  /** Starts a state for each term that has a weight. */
  public TermSum(WeightedSum sum, double constant, LiveNetwork network) {
    super(termsOf(sum).map(term -> term.follow(network)).toArray(IncrementalState[]::new));
    this.constant = constant;
    terms = termsOf(sum).toArray(Term[]::new);
    weights = weighted(sum).stream().mapToDouble(WeightedSum.Entry::weight).toArray();
  }

  private static Stream<Term> termsOf(WeightedSum sum) {
    return weighted(sum).stream().map(entry -> (Term) entry.objective());
  }

  /** Returns the entries of a sum that have a weight, and so must be scored. */
  public static List<WeightedSum.Entry> weighted(WeightedSum sum) {
    return sum.entries().stream().filter(entry -> entry.weight() != 0).toList();
  }

  /** Returns the weighted terms of a problem's objective and limits, with each function's parts. */
  public static List<WeightedSum.Entry> withLimits(Problem problem) {
    return Stream.concat(
            Stream.of(problem.objective()),
            problem.constraints().limits().stream().map(ObjectiveLimit::objective))
        .flatMap(TermSum::leaves)
        .toList();
  }

  /** Returns the weighted terms of an objective, with its parts in place of each function. */
  public static Stream<WeightedSum.Entry> leaves(Objective objective) {
    return weighted(WeightedSum.of(1, objective)).stream()
        .flatMap(
            entry ->
                entry.objective() instanceof FunctionTerm function
                    ? function.parts().stream().flatMap(TermSum::leaves)
                    : Stream.of(entry));
  }

  /** Returns the value of a sum from the definitions. */
  public static double inFull(WeightedSum sum, NetworkView network) {
    double total = 0;
    for (WeightedSum.Entry entry : weighted(sum)) {
      Term term = (Term) entry.objective();
      total += Term.check(term, entry.weight() * term.inFull(network));
    }
    return total;
  }

  @Override
  public double value() {
    double total = 0;
    for (int i = 0; i < parts.length; i++) {
      total += Term.check(terms[i], weights[i] * parts[i].value());
    }
    return total + constant;
  }
}
