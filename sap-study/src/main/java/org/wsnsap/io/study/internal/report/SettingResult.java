package org.wsnsap.io.study.internal.report;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.wsnsap.evolution.Improvements;
import org.wsnsap.evolution.study.Choice;
import org.wsnsap.evolution.study.Success;
import org.wsnsap.evolution.study.Summary;
import org.wsnsap.io.study.internal.folder.RunRow;
import org.wsnsap.io.study.internal.spec.Entry;

/**
 * The runs of one setting on one instance, summed up.
 *
 * @param phase from 1
 * @param setting its options
 * @param runs all its runs
 * @param failed those that threw; if any is uncounted, all but the infeasible ones
 * @param uncounted the lifetime runs that were endless or cut short
 * @param error what the first of them threw, or nothing
 * @param objective F of those that gave a feasible plan
 * @param seconds their time
 * @param evaluations their work
 * @param improvements those of all its runs
 * @param best the first of its best feasible runs
 * @param earlier the result in an earlier phase with which it is compared
 */
public record SettingResult(
    int phase,
    Entry setting,
    int runs,
    int failed,
    int uncounted,
    String error,
    Optional<Summary> objective,
    Cost seconds,
    Cost evaluations,
    Improvements improvements,
    Optional<RunRow> best,
    Optional<SettingResult> earlier) {
  /**
   * What runs cost, by some measure.
   *
   * @param mean the mean of a whole run; NaN if all failed
   * @param success the cost up to the target, if there is one
   */
  public record Cost(double mean, Optional<Success> success) {
    /** Returns a figure of the cost up to the target, or NaN. */
    double toTarget(Function<Success, OptionalDouble> figure) {
      return success.map(figure).orElse(OptionalDouble.empty()).orElse(Double.NaN);
    }
  }

  /** Returns the runs that ended with a plan that breaks a constraint. */
  public int infeasible() {
    return runs - failed - objective.map(Summary::count).orElse(0);
  }

  /** Returns what the choice rule needs. There must be a feasible run. */
  public Choice.Figures figures() {
    return new Choice.Figures(objective.orElseThrow(), evaluations.mean(), failed + infeasible());
  }

  /** Returns a figure of F, or NaN if no run was feasible. */
  double figure(ToDoubleFunction<Summary> figure) {
    return objective.map(figure::applyAsDouble).orElse(Double.NaN);
  }

  /** Returns whether another has as many feasible runs, and the same median of them. */
  boolean tiesOnMedian(SettingResult other) {
    return failed + infeasible() == other.failed + other.infeasible()
        && figure(Summary::median) == other.figure(Summary::median);
  }

  /** Returns how a figure of F changed from the earlier phase, or NaN. */
  double change(ToDoubleFunction<Summary> figure) {
    return figure(figure) - earlier.map(before -> before.figure(figure)).orElse(Double.NaN);
  }

  /** Returns the share of the runs that reached the target, or NaN. */
  double successRate() {
    return seconds.success().map(Success::rate).orElse(Double.NaN);
  }
}
