package org.wsnsap.io.study.internal.folder;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.Splitter;
import java.io.Serializable;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wsnsap.draw.internal.text.Phrases;
import org.wsnsap.evolution.Generation;
import org.wsnsap.evolution.Improvements;
import org.wsnsap.memetic.Plan;
import org.wsnsap.model.Allocation;
import org.wsnsap.model.Counts;

/**
 * A row of {@code runs.csv}. Each text cell begins with a letter or a digit, so none is a formula.
 *
 * @param cells one for each of {@link #COLUMNS}
 */
public record RunRow(List<String> cells) implements Serializable {
  static final List<String> COLUMNS =
      RunKey.columnsAnd(
          "status",
          "objective",
          "seconds",
          "generations",
          "evaluations",
          "stop",
          "secondsToTarget",
          "evaluationsToTarget",
          "byCrossover",
          "byMutation",
          "byLocalSearch",
          "byReset",
          "x",
          "y",
          "z",
          "w",
          "outOfRange",
          "overlaps",
          "coverage",
          "terms",
          "chromosome",
          "error");

  /** A spreadsheet's cell holds no more. The seed repeats a larger plan. */
  private static final int MAX_CHROMOSOME = 32_767;

  private static final int MAX_ERROR = 500;
  private static final MathContext TIE = new MathContext(12);

  /** Returns the row of a run that ended, and perhaps reached its target on the way. */
  public static RunRow of(RunKey key, Plan plan, Optional<Generation<Allocation>> hit) {
    Counts counts = plan.evaluation().counts();
    Improvements by = plan.history().get(plan.history().size() - 1).improvements();
    return new RunRow(
        key.cellsAnd(
            Stream.of(
                plan.feasible() ? "ok" : "infeasible",
                plan.objective(),
                seconds(plan.elapsed()),
                plan.generations(),
                plan.evaluations(),
                plan.stopReason().name().toLowerCase(Locale.ROOT),
                hit.map(at -> seconds(at.elapsed())).orElse(""),
                hit.map(at -> Long.toString(at.evaluations())).orElse(""),
                by.crossover(),
                by.mutation(),
                by.localSearch(),
                by.reset(),
                counts.heads(),
                counts.longRange(),
                counts.shortRange(),
                counts.asleep(),
                counts.outOfRange(),
                counts.overlaps(),
                counts.coverage(),
                Phrases.oneLine(
                    plan.evaluation().terms().stream()
                        .map(term -> term.name() + "=" + term.value())
                        .collect(Collectors.joining(" "))),
                counts.sites() > MAX_CHROMOSOME ? "" : plan.allocation(),
                "")));
  }

  /** Returns the row of a run that threw. */
  public static RunRow failed(RunKey key, Throwable cause) {
    Throwable reason = cause.getMessage() == null ? cause.getCause() : null;
    String error = Phrases.oneLine(reason == null ? cause.toString() : cause + ": " + reason);
    return of(
        key,
        Map.of(
            "status", "failed", "error", error.substring(0, Math.min(error.length(), MAX_ERROR))));
  }

  /** Returns the row with these cells, by column. The others are empty. */
  public static RunRow of(RunKey key, Map<String, String> cells) {
    checkArgument(COLUMNS.containsAll(cells.keySet()), "%s are not all columns", cells.keySet());
    return new RunRow(
        key.cellsAnd(
            COLUMNS.subList(COLUMNS.indexOf("status"), COLUMNS.size()).stream()
                .map(column -> cells.getOrDefault(column, ""))));
  }

  /** Returns a saved row, and refuses one whose figures cannot be read. */
  public static RunRow checked(List<String> cells) {
    RunRow row = new RunRow(cells);
    if (!row.failed()) {
      checkArgument(
          row.feasible() || row.text("status").equals("infeasible"), "its status is unknown");
      Stream.of(
              "objective",
              "seconds",
              "generations",
              "evaluations",
              "byCrossover",
              "byMutation",
              "byLocalSearch",
              "byReset")
          .forEach(row::number);
    }
    if (row.hit()) {
      Stream.of("secondsToTarget", "evaluationsToTarget").forEach(row::number);
    }
    return row;
  }

  /** Returns whose row this is. */
  public RunKey key() {
    return RunKey.parse(cells);
  }

  /**
   * Returns whether a lifetime was endless or cut short. Such a run has failed to give a number,
   * but is no worse for that than one that gave it.
   */
  public boolean uncounted() {
    return failed() && !text("stop").isEmpty();
  }

  /** Returns the value of one of the {@code terms}, if the row has it. */
  public Optional<String> term(String name) {
    return Splitter.on(' ')
        .splitToStream(text("terms"))
        .filter(term -> term.startsWith(name + "="))
        .map(term -> term.substring(name.length() + 1))
        .findFirst();
  }

  /** Returns whether the run threw, or is {@link #uncounted}. */
  public boolean failed() {
    return text("status").equals("failed");
  }

  /** Returns whether the run gave a plan that keeps every constraint. */
  public boolean feasible() {
    return text("status").equals("ok");
  }

  /** Returns whether the run reached its target. */
  public boolean hit() {
    return !text("secondsToTarget").isEmpty();
  }

  /** Returns F to 12 digits, so that rounding noise breaks no tie; +∞ with no feasible plan. */
  public double score() {
    return feasible()
        ? new BigDecimal(number("objective"), TIE).doubleValue()
        : Double.POSITIVE_INFINITY;
  }

  /** Returns the run's improvements. */
  public Improvements improvements() {
    return new Improvements(
        (long) number("byCrossover"),
        (long) number("byMutation"),
        (long) number("byLocalSearch"),
        (long) number("byReset"));
  }

  /** Returns a cell. */
  public String text(String column) {
    return cells.get(COLUMNS.indexOf(column));
  }

  /** Returns a cell that holds a number. */
  public double number(String column) {
    double value = Double.parseDouble(text(column));
    checkArgument(Double.isFinite(value), "%s is not finite", column);
    return value;
  }

  /** Returns a time as a cell. */
  public static String seconds(Duration time) {
    return BigDecimal.valueOf(time.toNanos() / 1000, 6).toPlainString();
  }
}
