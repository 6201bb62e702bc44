package org.wsnsap.memetic;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.OptionalDouble;
import org.wsnsap.evolution.Generation;
import org.wsnsap.evolution.Result;
import org.wsnsap.evolution.StopReason;
import org.wsnsap.memetic.internal.bound.CountBound;
import org.wsnsap.model.Allocation;
import org.wsnsap.objectives.Evaluation;

/** What an {@link Algorithm} found. Immutable. */
public final class Outcome {
  private final List<Generation<Allocation>> history;
  private final StopReason stopReason;
  private final OptionalDouble lowerBound;

  private Outcome(
      List<Generation<Allocation>> history, StopReason stopReason, OptionalDouble lowerBound) {
    this.history = history;
    this.stopReason = stopReason;
    this.lowerBound = lowerBound;
  }

  /** Returns the outcome of an evolution. */
  public static Outcome of(Result<Allocation> result) {
    return of(result.history(), result.stopReason());
  }

  /** Returns the outcome whose answer is the best individual of the history's last entry. */
  public static Outcome of(List<Generation<Allocation>> history, StopReason stopReason) {
    checkArgument(!history.isEmpty(), "an outcome needs a history of at least one entry");
    return new Outcome(List.copyOf(history), requireNonNull(stopReason), OptionalDouble.empty());
  }

  /** Adds a value that no feasible plan's F is below: +∞ if no plan is feasible. */
  public Outcome withLowerBound(double bound) {
    checkArgument(bound > Double.NEGATIVE_INFINITY, "a lower bound cannot be %s", bound);
    return new Outcome(history, stopReason, OptionalDouble.of(bound));
  }

  Outcome withStopReason(StopReason reason) {
    return new Outcome(history, reason, lowerBound);
  }

  /** Returns whether the bound shows a feasible plan to be optimal, or that none is feasible. */
  boolean proves(Evaluation plan) {
    double bound = lowerBound.orElse(Double.NEGATIVE_INFINITY);
    return plan.feasible()
        ? CountBound.meets(plan.objective(), bound)
        : bound == Double.POSITIVE_INFINITY;
  }

  /** Returns the progress of the search. */
  public List<Generation<Allocation>> history() {
    return history;
  }

  /** Returns the history's last entry, which holds the answer and the totals. */
  public Generation<Allocation> last() {
    return history.get(history.size() - 1);
  }

  /** Returns why the search ended. */
  public StopReason stopReason() {
    return stopReason;
  }

  /** Returns the lower bound, if the algorithm has one. */
  public OptionalDouble lowerBound() {
    return lowerBound;
  }
}
