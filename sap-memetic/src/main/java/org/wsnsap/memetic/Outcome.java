package org.wsnsap.memetic;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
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
  private final OptionalInt headsNeeded;

  private Outcome(
      List<Generation<Allocation>> history,
      StopReason stopReason,
      OptionalDouble lowerBound,
      OptionalInt headsNeeded) {
    this.headsNeeded = headsNeeded;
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
    return new Outcome(
        List.copyOf(history),
        requireNonNull(stopReason),
        OptionalDouble.empty(),
        OptionalInt.empty());
  }

  /** Adds a value that no feasible plan's F is below: +∞ if no plan is feasible. */
  public Outcome withLowerBound(double bound) {
    checkArgument(bound > Double.NEGATIVE_INFINITY, "a lower bound cannot be %s", bound);
    return new Outcome(history, stopReason, OptionalDouble.of(bound), headsNeeded);
  }

  /**
   * Adds the proof that no plan is feasible because the other constraints need at least so many
   * heads, which is more than the limit. The lower bound becomes +∞.
   */
  public Outcome withHeadsNeeded(int heads) {
    checkArgument(heads > 1, "every limit allows 1 head, so %s cannot be too many", heads);
    return new Outcome(
        history, stopReason, OptionalDouble.of(Double.POSITIVE_INFINITY), OptionalInt.of(heads));
  }

  OptionalInt headsNeeded() {
    return headsNeeded;
  }

  Outcome withStopReason(StopReason reason) {
    return new Outcome(history, reason, lowerBound, headsNeeded);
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
