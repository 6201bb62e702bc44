package org.wsnsap.io.study.internal.report;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.wsnsap.draw.internal.text.Decimals;
import org.wsnsap.draw.internal.text.Phrases;
import org.wsnsap.draw.internal.text.TextTable;
import org.wsnsap.evolution.study.Summary;
import org.wsnsap.io.study.StudyProgress;
import org.wsnsap.io.study.StudyResult;
import org.wsnsap.io.study.internal.spec.Entry;

/** What a command says of a study: lines of progress, and a table at the end. */
public final class StudyConsole implements Consumer<StudyProgress> {
  private static final long PAUSE_NANOS = 10_000_000_000L;
  private static final int MOST_SETTINGS = 30;

  private final PrintWriter err;
  private final LongSupplier clock;
  private long due;

  /** Writes progress as a phase begins and ends, and every ten seconds between, by a clock. */
  public StudyConsole(PrintWriter err, LongSupplier nanoTime) {
    this.err = err;
    clock = nanoTime;
  }

  @Override
  public void accept(StudyProgress progress) {
    long now = clock.getAsLong();
    boolean under = progress.remaining().isPresent() && progress.done() < progress.runs();
    if (under && now - due < 0) {
      return;
    }
    due = now + (progress.remaining().isPresent() ? PAUSE_NANOS : PAUSE_NANOS / 4);
    err.println(
        (progress.phases() == 1
                ? ""
                : "phase " + progress.phase() + " of " + progress.phases() + ": ")
            + (progress.done() + " of " + Phrases.count(progress.runs(), "run") + " done")
            + (progress.failed() == 0 ? "" : ", " + progress.failed() + " failed")
            + (under ? ", about " + time(progress.remaining().orElseThrow()) + " left" : ""));
    err.flush();
  }

  private static String time(Duration time) {
    if (time.toHours() > 0) {
      return time.toHours() + " h " + time.toMinutesPart() + " min";
    }
    return time.toMinutes() > 1 ? time.toMinutes() + " min" : Math.max(1, time.toSeconds()) + " s";
  }

  /** Prints a result, and returns the exit status: 1 if a run failed. */
  public int finish(StudyResult result, PrintWriter out) {
    boolean all = result.rows().size() <= MOST_SETTINGS;
    List<List<String>> rows =
        (all ? result.rows() : bestMedians(result)).stream().map(StudyConsole::cells).toList();
    out.print(
        new TextTable(
                List.of(
                    "phase",
                    "instance",
                    "mean",
                    "median",
                    "IQR",
                    all ? "setting" : "setting with the best median"),
                rows)
            .toText());
    if (result.rows().stream().anyMatch(row -> Entry.namesLifetime(row.instance()))) {
      out.println("With a baseStation, the figures are minus the rounds: lower lasts longer.");
    }
    out.println("Report: " + result.report());
    out.flush();
    long infeasible = result.rows().stream().mapToLong(StudyResult.Row::infeasible).sum();
    if (infeasible > 0) {
      err.println(
          infeasible
              + " of "
              + result.runs()
              + " runs found no feasible plan: the figures of F leave them out");
    }
    if (result.failed() > 0) {
      err.println(
          result.failed()
              + " of "
              + result.runs()
              + " runs failed: the error column of runs.csv says why");
    }
    err.flush();
    return result.failed() > 0 ? 1 : 0;
  }

  /**
   * Returns a row for each phase and instance: of those with most feasible runs, the best median.
   */
  private static Collection<StudyResult.Row> bestMedians(StudyResult result) {
    Comparator<StudyResult.Row> order =
        Comparator.comparingInt(
                (StudyResult.Row row) -> row.objective().map(Summary::count).orElse(0))
            .reversed()
            .thenComparingDouble(row -> row.objective().map(Summary::median).orElse(0.0));
    Map<String, StudyResult.Row> best = new LinkedHashMap<>();
    for (StudyResult.Row row : result.rows()) {
      best.merge(row.phase() + " " + row.instance(), row, BinaryOperator.minBy(order));
    }
    return best.values();
  }

  private static List<String> cells(StudyResult.Row row) {
    Stream<String> figures =
        Stream.<ToDoubleFunction<Summary>>of(Summary::mean, Summary::median, Summary::iqr)
            .map(
                figure ->
                    row.objective()
                        .map(values -> Decimals.fixed(figure.applyAsDouble(values), 4))
                        .orElse("-"));
    return Stream.of(
            Stream.of(Integer.toString(row.phase()), row.instance()),
            figures,
            Stream.of(row.setting()))
        .flatMap(part -> part)
        .toList();
  }
}
