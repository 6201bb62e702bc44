package org.wsnsap.io.study;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.wsnsap.evolution.study.Summary;

/**
 * A finished study.
 *
 * @param rows one for each phase, instance and setting, in that order
 * @param resumed the runs that the folder already had
 * @param report the page that shows it all
 */
public record StudyResult(List<StudyResult.Row> rows, long resumed, Path report) {
  /**
   * The runs of one setting on one instance.
   *
   * @param phase from 1
   * @param instance its options, as {@code key=value}
   * @param setting its options, as {@code key=value}
   * @param runs all its runs
   * @param failed those that threw. If a lifetime run was endless or cut short, the setting has no
   *     figures, and all its runs but the infeasible ones count here
   * @param objective F of those that gave a feasible plan, if any did. For a lifetime, F is minus
   *     the rounds
   * @param chosen whether the paper's rule chooses it, in this phase on this instance. Among five
   *     settings or fewer that is the least IQR, whatever its median. For a lifetime it is the best
   *     median
   */
  public record Row(
      int phase,
      String instance,
      String setting,
      int runs,
      int failed,
      Optional<Summary> objective,
      boolean chosen) {
    /** Returns the number of runs that ended with no feasible plan. */
    public int infeasible() {
      return runs - failed - objective.map(Summary::count).orElse(0);
    }
  }

  /** Keeps its own copy of the rows. */
  public StudyResult {
    rows = List.copyOf(rows);
  }

  /** Returns the number of runs. */
  public long runs() {
    return rows.stream().mapToLong(Row::runs).sum();
  }

  /** Returns the number of runs that threw. */
  public long failed() {
    return rows.stream().mapToLong(Row::failed).sum();
  }
}
