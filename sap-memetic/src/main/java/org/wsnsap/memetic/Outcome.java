package org.wsnsap.memetic;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Stream;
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
  private final Remarks remarks;

  private record Remarks(Optional<String> strategy, List<String> warnings) {}

  private Outcome(
      List<Generation<Allocation>> history,
      StopReason stopReason,
      OptionalDouble lowerBound,
      OptionalInt headsNeeded,
      Remarks remarks) {
    this.headsNeeded = headsNeeded;
    this.history = history;
    this.stopReason = stopReason;
    this.lowerBound = lowerBound;
    this.remarks = remarks;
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
        OptionalInt.empty(),
        new Remarks(Optional.empty(), List.of()));
  }

  /** Adds a value that no feasible plan's F is below: +∞ if no plan is feasible. */
  public Outcome withLowerBound(double bound) {
    checkArgument(bound > Double.NEGATIVE_INFINITY, "a lower bound cannot be %s", bound);
    return new Outcome(history, stopReason, OptionalDouble.of(bound), headsNeeded, remarks);
  }

  /**
   * Adds the proof that no plan is feasible because the other constraints need at least so many
   * heads, which is more than the limit. The lower bound becomes +∞.
   */
  public Outcome withHeadsNeeded(int heads) {
    checkArgument(heads > 1, "every limit allows 1 head, so %s cannot be too many", heads);
    return new Outcome(
        history,
        stopReason,
        OptionalDouble.of(Double.POSITIVE_INFINITY),
        OptionalInt.of(heads),
        remarks);
  }

  /** Adds, in words, how the algorithm chose to search this problem. */
  public Outcome withStrategy(String strategy) {
    Remarks more = new Remarks(Optional.of(strategy), remarks.warnings);
    return new Outcome(history, stopReason, lowerBound, headsNeeded, more);
  }

  /** Adds a warning of something that kept the search from doing its best. */
  public Outcome withWarning(String warning) {
    List<String> all = Stream.concat(remarks.warnings.stream(), Stream.of(warning)).toList();
    return new Outcome(
        history, stopReason, lowerBound, headsNeeded, new Remarks(remarks.strategy, all));
  }

  Outcome withoutBound() {
    return new Outcome(history, stopReason, OptionalDouble.empty(), OptionalInt.empty(), remarks);
  }

  Optional<String> strategy() {
    return remarks.strategy;
  }

  List<String> warnings() {
    return remarks.warnings;
  }

  OptionalInt headsNeeded() {
    return headsNeeded;
  }

  Outcome withStopReason(StopReason reason) {
    return new Outcome(history, reason, lowerBound, headsNeeded, remarks);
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
