package org.wsnsap.memetic.internal.bound;

import java.util.function.BooleanSupplier;
import org.wsnsap.evolution.Individual;
import org.wsnsap.memetic.Outcome;
import org.wsnsap.model.Allocation;
import org.wsnsap.objectives.Problem;

/** A value that no feasible plan's F is below, which rises with work. For one thread at a time. */
public final class LowerBound {
  private final double value;

  private LowerBound(Problem problem) {
    value = CountBound.of(problem).map(CountBound::overall).orElse(Double.NEGATIVE_INFINITY);
  }

  /** Returns the bound of a problem, before any work. */
  public static LowerBound of(Problem problem) {
    return new LowerBound(problem);
  }

  /**
   * Raises the bound. The result depends on no timing, unless a stop is requested.
   *
   * @param work about how many array entries to read
   * @param incumbent the best plan so far, feasible or not
   */
  public void advance(long work, Individual<Allocation> incumbent, BooleanSupplier stopRequested) {}

  /** Returns whether more work could raise the bound. */
  public boolean canAdvance() {
    return false;
  }

  /** Returns the bound: -∞ if there is none, and +∞ if no plan is feasible. */
  public double value() {
    return value;
  }

  /** Returns whether a plan is feasible and optimal, so that the search can end. */
  public boolean proves(Individual<Allocation> incumbent) {
    return incumbent.violation() == 0 && CountBound.meets(incumbent.cost(), value);
  }

  /** Returns an outcome with what this bound has shown. */
  public Outcome addTo(Outcome outcome) {
    return value == Double.NEGATIVE_INFINITY ? outcome : outcome.withLowerBound(value);
  }
}
