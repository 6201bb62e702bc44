package org.wsnsap.io.study.internal.report;

import com.google.common.collect.ImmutableList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.wsnsap.draw.internal.text.Decimals;
import org.wsnsap.draw.internal.text.TextTable;
import org.wsnsap.evolution.study.Success;
import org.wsnsap.evolution.study.Summary;

/** A section's figures as tables for people. */
final class SectionTables {
  private static final String NOTHING = "–";

  private final Section section;
  private final List<Integer> shown;

  /** Shows every setting, or the best medians if there are more than so many. */
  SectionTables(Section section, int most) {
    this.section = section;
    shown =
        section.cells().size() <= most
            ? IntStream.range(0, section.cells().size()).boxed().toList()
            : section.choice().stream()
                .flatMap(choice -> choice.ranking().stream().limit(most))
                .toList();
  }

  /** Returns the places of the settings that are shown. */
  List<Integer> shown() {
    return shown;
  }

  /** Returns what tells the settings apart. */
  TextTable settings() {
    return table(withKeys(numbered()));
  }

  TextTable figures() {
    return table(withFigures(numbered()));
  }

  /** Returns the settings and their figures side by side. */
  TextTable summary() {
    return table(withFigures(withKeys(numbered())));
  }

  private Map<String, IntFunction<String>> withKeys(Map<String, IntFunction<String>> columns) {
    for (String key : section.varyingKeys()) {
      add(
          columns,
          key,
          cell ->
              String.join(
                  " ", cell.setting().values().getOrDefault(key, ImmutableList.of(NOTHING))));
    }
    return columns;
  }

  private Map<String, IntFunction<String>> withFigures(Map<String, IntFunction<String>> columns) {
    add(columns, "mean", cell -> fixed(cell.figure(Summary::mean)));
    add(columns, "median", cell -> fixed(cell.figure(Summary::median)));
    add(columns, "IQR", cell -> fixed(cell.figure(Summary::iqr)));
    add(columns, "σ", cell -> fixed(cell.figure(Summary::standardDeviation)));
    add(columns, "Δ mean", cell -> fixed(cell.change(Summary::mean)));
    add(columns, "Δ median", cell -> fixed(cell.change(Summary::median)));
    add(columns, "Δ IQR", cell -> fixed(cell.change(Summary::iqr)));
    add(columns, "success", cell -> finite(cell.successRate(), Decimals::percent));
    add(columns, "to target", cell -> seconds(cell.seconds().toTarget(Success::medianEffort)));
    add(columns, "a run", cell -> seconds(cell.seconds().mean()));
    add(columns, "infeasible", cell -> count(cell.infeasible()));
    add(columns, "failed", cell -> count(cell.uncounted() > 0 ? 0 : cell.failed()));
    add(columns, "endless or cut short", cell -> count(cell.uncounted()));
    columns.put("standing", section::mark);
    return columns;
  }

  TextTable bestPlans() {
    Map<String, IntFunction<String>> columns = numbered();
    add(columns, "F", cell -> finite(cell.figure(Summary::min), best -> Decimals.brief(best, 8)));
    for (String column : List.of("x", "y", "z", "w", "outOfRange", "overlaps", "seed")) {
      add(columns, column, cell -> cell.best().map(best -> best.text(column)).orElse(NOTHING));
    }
    return table(columns);
  }

  TextTable bestSchedules() {
    Map<String, IntFunction<String>> columns = numbered();
    add(columns, "rounds", cell -> term(cell, "rounds").orElse(NOTHING));
    add(
        columns,
        "upper bound",
        cell ->
            term(cell, "upperBound")
                .map(bound -> fixed(Double.parseDouble(bound)))
                .orElse(NOTHING));
    add(columns, "plans", cell -> term(cell, "plans").orElse(NOTHING));
    add(columns, "seed", cell -> cell.best().map(best -> best.text("seed")).orElse(NOTHING));
    return table(columns);
  }

  private static Optional<String> term(SettingResult cell, String name) {
    return cell.best().flatMap(best -> best.term(name));
  }

  TextTable tests() {
    Set<Integer> settings = Set.copyOf(shown);
    return new TextTable(
        List.of("first", "second", "U", "p", "Holm's p", "A"),
        section.tests().stream()
            .filter(test -> settings.contains(test.first()) && settings.contains(test.second()))
            .map(
                test ->
                    List.of(
                        Section.tag(test.first()),
                        Section.tag(test.second()),
                        Decimals.exact(test.comparison().u()),
                        Decimals.brief(test.comparison().p(), 2),
                        Decimals.brief(test.holm(), 2),
                        fixed(test.comparison().effect())))
            .toList());
  }

  private static Map<String, IntFunction<String>> numbered() {
    Map<String, IntFunction<String>> columns = new LinkedHashMap<>();
    columns.put("", Section::tag);
    return columns;
  }

  /** Adds a column, unless it would say nothing. */
  private void add(
      Map<String, IntFunction<String>> columns,
      String title,
      Function<SettingResult, String> text) {
    IntFunction<String> column = setting -> text.apply(section.cells().get(setting));
    if (!shown.stream().map(column::apply).allMatch(NOTHING::equals)) {
      columns.put(title, column);
    }
  }

  private TextTable table(Map<String, IntFunction<String>> columns) {
    return new TextTable(
        List.copyOf(columns.keySet()),
        shown.stream()
            .map(setting -> columns.values().stream().map(column -> column.apply(setting)).toList())
            .toList());
  }

  private static String count(int runs) {
    return runs == 0 ? NOTHING : Integer.toString(runs);
  }

  private static String fixed(double value) {
    return finite(
        value,
        figure ->
            figure != 0 && Math.abs(figure) < 0.1
                ? Decimals.brief(figure, 2)
                : Decimals.fixed(figure, 2));
  }

  private static String seconds(double value) {
    return finite(value, time -> Decimals.brief(time, 3) + " s");
  }

  private static String finite(double value, DoubleFunction<String> format) {
    return Double.isFinite(value) ? format.apply(value) : NOTHING;
  }
}
