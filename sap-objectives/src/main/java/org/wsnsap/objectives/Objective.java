package org.wsnsap.objectives;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.wsnsap.model.Counts;
import org.wsnsap.model.NetworkView;
import org.wsnsap.objectives.internal.term.ClusterTerm;
import org.wsnsap.objectives.internal.term.CountTerm;
import org.wsnsap.objectives.internal.term.FunctionTerm;
import org.wsnsap.objectives.internal.term.LargestSiteTerm;
import org.wsnsap.objectives.internal.term.NetworkTerm;
import org.wsnsap.objectives.internal.term.PairTerm;
import org.wsnsap.objectives.internal.term.SiteTerm;
import org.wsnsap.objectives.internal.term.Term;

/**
 * A named number to minimise. Write one with a factory below, choosing the first that can express
 * it, and mix it with others in a {@link WeightedSum}.
 *
 * <p>One objective serves many threads and runs, so its function must give the same value for the
 * same input, and change nothing. The views that it receives are reused: read them, do not keep
 * them. It is asked only about networks that have a head. A value that is NaN or infinite stops the
 * run with an {@link ObjectiveException}.
 *
 * <p>To guide a search, a {@link Finish} or a function of other objectives may also be asked about
 * totals somewhat beside a network's. It may refuse those, in any way.
 */
public sealed interface Objective permits Term, WeightedSum {
  /** Returns the name under which plans and errors report this objective. */
  String name();

  /** Returns a function of the counts. This is the fastest kind to solve for. */
  static Objective ofCounts(String name, ToDoubleFunction<Counts> value) {
    return new CountTerm(Term.named(name), requireNonNull(value));
  }

  /**
   * Returns the sum of a cost over all sites. A change asks again only for the sites it affects.
   */
  static Objective sumOverSites(String name, ToDoubleFunction<Site> cost) {
    return sumOverSites(name, cost, SiteTerm.UNCHANGED);
  }

  /** Returns a function of the counts and of the sum of a cost over all sites. */
  static Objective sumOverSites(String name, ToDoubleFunction<Site> cost, Finish finish) {
    return new SiteTerm(Term.named(name), requireNonNull(cost), requireNonNull(finish));
  }

  /** Returns the mean of a cost over all sites, served or not. */
  static Objective meanOverSites(String name, ToDoubleFunction<Site> cost) {
    return sumOverSites(name, cost, SiteTerm.MEAN);
  }

  /** Returns the largest cost of any site, served or not. */
  static Objective largestOverSites(String name, ToDoubleFunction<Site> cost) {
    return new LargestSiteTerm(Term.named(name), requireNonNull(cost));
  }

  /** Returns the sum of a cost over all clusters. A change asks only for those it affects. */
  static Objective sumOverClusters(String name, ToDoubleFunction<Cluster> cost) {
    return sumOverClusters(name, cost, SiteTerm.UNCHANGED);
  }

  /** Returns a function of the counts and of the sum of a cost over all clusters. */
  static Objective sumOverClusters(String name, ToDoubleFunction<Cluster> cost, Finish finish) {
    return new ClusterTerm(Term.named(name), requireNonNull(cost), false, requireNonNull(finish));
  }

  /** Returns the largest cost of any cluster. */
  static Objective largestOverClusters(String name, ToDoubleFunction<Cluster> cost) {
    return largestOverClusters(name, cost, SiteTerm.UNCHANGED);
  }

  /** Returns a function of the counts and of the largest cost of any cluster. */
  static Objective largestOverClusters(String name, ToDoubleFunction<Cluster> cost, Finish finish) {
    return new ClusterTerm(Term.named(name), requireNonNull(cost), true, requireNonNull(finish));
  }

  /** Returns the sum of a value over all pairs of heads. A change asks for one head's pairs. */
  static Objective sumOverHeadPairs(String name, PairValue value) {
    return new PairTerm(Term.named(name), requireNonNull(value), false);
  }

  /** Returns the smallest value of any pair of heads. With one head it is 1e100, for infinity. */
  static Objective smallestOverHeadPairs(String name, PairValue value) {
    return new PairTerm(Term.named(name), requireNonNull(value), true);
  }

  /** Returns one objective divided by another, which may be 0 only where the first is. */
  static Objective ratio(String name, Objective numerator, Objective denominator) {
    return FunctionTerm.of(name, FunctionTerm.RATIO, List.of(numerator, denominator));
  }

  /** Returns a function of another objective's value. */
  static Objective of(String name, DoubleUnaryOperator function, Objective part) {
    requireNonNull(function);
    return of(name, values -> function.applyAsDouble(values[0]), List.of(part));
  }

  /** Returns a function of two other objectives' values. */
  static Objective of(
      String name, DoubleBinaryOperator function, Objective first, Objective second) {
    requireNonNull(function);
    return of(name, values -> function.applyAsDouble(values[0], values[1]), List.of(first, second));
  }

  /** Returns a function of other objectives' values, which it receives in their order. */
  static Objective of(
      String name, ToDoubleFunction<double[]> function, List<? extends Objective> parts) {
    return FunctionTerm.of(name, function, parts);
  }

  /** Returns any function of the whole network. It is called in full for every change. */
  static Objective ofNetwork(String name, ToDoubleFunction<NetworkView> value) {
    return new NetworkTerm(Term.named(name), requireNonNull(value), null);
  }

  /**
   * Returns an objective that keeps a state of its own up to date. A search often checks the state
   * by the definition and starts a new one. A difference beyond rounding stops the run with an
   * {@link ObjectiveException}.
   *
   * @param inFull the definition: it scores final plans, and the state is checked by it
   * @param start makes a state for a network, which may not have a head yet; the view follows that
   *     network's changes, and may be kept
   */
  static Objective incremental(
      String name,
      ToDoubleFunction<NetworkView> inFull,
      Function<NetworkView, IncrementalState> start) {
    return new NetworkTerm(Term.named(name), requireNonNull(inFull), requireNonNull(start));
  }

  /** A value for two heads, such as their distance. */
  @FunctionalInterface
  interface PairValue {
    /** Returns the value for two sites, of which the first has the lower number. */
    double of(int first, int second);
  }

  /** The last step of an objective over sites or clusters, such as a division by a count. */
  @FunctionalInterface
  interface Finish {
    /** Returns the objective's value, given the sum, or the largest, of the costs. */
    double value(double total, Counts counts);
  }
}
