package org.wsnsap.objectives.internal.term;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.wsnsap.model.Mode;
import org.wsnsap.model.Network;
import org.wsnsap.model.NetworkView;
import org.wsnsap.objectives.IncrementalState;
import org.wsnsap.objectives.ObjectiveLimit;
import org.wsnsap.objectives.Problem;
import org.wsnsap.objectives.WeightedSum;
import org.wsnsap.objectives.internal.kernel.Clusters;

/** A weighted sum of terms plus a constant, which follows a network through each term's state. */
public final class TermSum implements IncrementalState {
  private final Term[] terms;
  private final double[] weights;
  private final IncrementalState[] states;
  private final double constant;

  /** Starts a state for each term that has a weight. */
  public TermSum(WeightedSum sum, double constant, Network network, Supplier<Clusters> clusters) {
    this.constant = constant;
    List<WeightedSum.Entry> entries = weighted(sum);
    terms = entries.stream().map(entry -> (Term) entry.objective()).toArray(Term[]::new);
    weights = entries.stream().mapToDouble(WeightedSum.Entry::weight).toArray();
    states =
        Stream.of(terms)
            .map(term -> term.follow(network, clusters))
            .toArray(IncrementalState[]::new);
  }

  /** Returns the entries of a sum that have a weight, and so must be scored. */
  public static List<WeightedSum.Entry> weighted(WeightedSum sum) {
    return sum.entries().stream().filter(entry -> entry.weight() != 0).toList();
  }

  /** Returns the weighted terms of a problem's objective, and then those of its limits. */
  public static List<WeightedSum.Entry> withLimits(Problem problem) {
    return Stream.concat(
            Stream.of(problem.objective()),
            problem.constraints().limits().stream().map(ObjectiveLimit::objective))
        .flatMap(objective -> weighted(WeightedSum.of(1, objective)).stream())
        .toList();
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

  /** Returns the states that users wrote, among a state and those that it adds up. */
  public static Stream<OwnState> ownStates(IncrementalState state) {
    return state instanceof TermSum sum
        ? Stream.of(sum.states).flatMap(TermSum::ownStates)
        : Stream.of(state).filter(OwnState.class::isInstance).map(OwnState.class::cast);
  }

  @Override
  public void changed(int site, Mode from, Mode to) {
    for (IncrementalState state : states) {
      state.changed(site, from, to);
    }
  }

  @Override
  public void undone(int site, Mode from, Mode to) {
    for (IncrementalState state : states) {
      state.undone(site, from, to);
    }
  }

  @Override
  public double value() {
    double total = 0;
    for (int i = 0; i < states.length; i++) {
      total += Term.check(terms[i], weights[i] * states[i].value());
    }
    return total + constant;
  }
}
