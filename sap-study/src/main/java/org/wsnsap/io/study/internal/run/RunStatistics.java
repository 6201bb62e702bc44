package org.wsnsap.io.study.internal.run;

import java.util.Optional;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.wsnsap.evolution.Improvements;
import org.wsnsap.evolution.study.Success;
import org.wsnsap.evolution.study.Summary;
import org.wsnsap.io.study.internal.folder.RunRow;
import org.wsnsap.io.study.internal.report.SettingResult;
import org.wsnsap.io.study.internal.spec.Entry;

/** Sums up the rows of one setting on one instance, keeping a few numbers of each. */
final class RunStatistics {
  private final DoubleStream.Builder scores = DoubleStream.builder();
  private final Effort seconds = new Effort("seconds");
  private final Effort evaluations = new Effort("evaluations");
  private Improvements improvements = Improvements.NONE;
  private @Nullable RunRow best;
  private String error = "";
  private int runs;
  private int failed;
  private int uncounted;

  void add(RunRow row) {
    runs++;
    seconds.add(row);
    evaluations.add(row);
    if (row.failed()) {
      error = failed++ == 0 ? row.text("error") : error;
      uncounted += row.uncounted() ? 1 : 0;
      return;
    }
    improvements = improvements.plus(row.improvements());
    if (row.feasible()) {
      scores.add(row.score());
      best = best == null || row.score() < best.score() ? row : best;
    }
  }

  /**
   * The runs that are endless or cut short are the longest ones, so figures of the rest would be
   * too low. A setting that has any gets no figures, and the rest count as failed with them.
   */
  SettingResult toResult(int phase, Entry instance, PhaseSetting phaseSetting) {
    double[] values = scores.build().toArray();
    boolean counts = uncounted == 0;
    boolean hasGoal = counts && instance.overlaidWith(phaseSetting.setting()).goal().isPresent();
    return new SettingResult(
        phase,
        phaseSetting.setting(),
        runs,
        counts ? failed : failed + values.length,
        uncounted,
        error,
        values.length == 0 || !counts ? Optional.empty() : Optional.of(Summary.of(values)),
        seconds.toCost(hasGoal),
        evaluations.toCost(hasGoal),
        improvements,
        Optional.ofNullable(counts ? best : null),
        Optional.ofNullable(phaseSetting.earlier()));
  }

  private final class Effort {
    private final String column;
    private final DoubleStream.Builder hits = DoubleStream.builder();
    private final DoubleStream.Builder misses = DoubleStream.builder();
    private double total;

    Effort(String column) {
      this.column = column;
    }

    void add(RunRow row) {
      double whole = row.failed() ? 0 : row.number(column);
      total += whole;
      if (row.hit()) {
        hits.add(row.number(column + "ToTarget"));
      } else {
        misses.add(whole);
      }
    }

    SettingResult.Cost toCost(boolean hasGoal) {
      return new SettingResult.Cost(
          total / (runs - failed),
          hasGoal
              ? Optional.of(Success.of(hits.build().toArray(), misses.build().toArray()))
              : Optional.empty());
    }
  }
}
