package org.wsnsap.io.study.internal.report;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.wsnsap.draw.internal.text.Phrases;
import org.wsnsap.evolution.study.Success;
import org.wsnsap.evolution.study.Summary;
import org.wsnsap.io.internal.output.CsvRow;
import org.wsnsap.io.internal.output.OutputFile;
import org.wsnsap.io.study.internal.folder.Folder;

/** Writes a study's figures for other programs: two CSV files, and the summary in LaTeX. */
public final class Tables {
  private static final List<String> BEST =
      List.of("seed", "x", "y", "z", "w", "outOfRange", "overlaps", "terms", "chromosome");

  private Tables() {}

  /** Writes the three files into a folder. */
  public static void write(List<Section> sections, Path folder) {
    OutputFile.write(folder.resolve(Folder.SUMMARY), out -> summary(sections, out));
    OutputFile.write(folder.resolve(Folder.COMPARISONS), out -> comparisons(sections, out));
    OutputFile.write(folder.resolve(Folder.LATEX), out -> Latex.write(sections, out));
  }

  private static Map<String, ToDoubleFunction<SettingResult>> figures() {
    Map<String, ToDoubleFunction<SettingResult>> figures = new LinkedHashMap<>();
    figures.put("runs", SettingResult::runs);
    figures.put("failed", SettingResult::failed);
    figures.put("infeasible", SettingResult::infeasible);
    figures.put("mean", cell -> cell.figure(Summary::mean));
    figures.put("median", cell -> cell.figure(Summary::median));
    figures.put("iqr", cell -> cell.figure(Summary::iqr));
    figures.put("sigma", cell -> cell.figure(Summary::standardDeviation));
    figures.put("best", cell -> cell.figure(Summary::min));
    figures.put("worst", cell -> cell.figure(Summary::max));
    figures.put("meanSeconds", cell -> cell.seconds().mean());
    figures.put("meanEvaluations", cell -> cell.evaluations().mean());
    figures.put("successRate", SettingResult::successRate);
    figures.put("medianSecondsToTarget", cell -> cell.seconds().toTarget(Success::medianEffort));
    figures.put(
        "expectedSecondsToTarget", cell -> cell.seconds().toTarget(Success::expectedEffort));
    figures.put(
        "medianEvaluationsToTarget", cell -> cell.evaluations().toTarget(Success::medianEffort));
    figures.put(
        "expectedEvaluationsToTarget",
        cell -> cell.evaluations().toTarget(Success::expectedEffort));
    figures.put("meanChange", cell -> cell.change(Summary::mean));
    figures.put("medianChange", cell -> cell.change(Summary::median));
    figures.put("iqrChange", cell -> cell.change(Summary::iqr));
    for (Operator operator : Operator.values()) {
      figures.put(operator.column, cell -> operator.share(cell.improvements()));
    }
    return figures;
  }

  private static void summary(List<Section> sections, Writer out) throws IOException {
    Map<String, ToDoubleFunction<SettingResult>> figures = figures();
    List<String> header = new ArrayList<>(List.of("phase", "instance", "setting", "choice"));
    header.addAll(figures.keySet());
    BEST.forEach(
        column ->
            header.add("best" + Character.toUpperCase(column.charAt(0)) + column.substring(1)));
    out.write(CsvRow.of(header));
    for (Section section : sections) {
      for (int setting = 0; setting < section.cells().size(); setting++) {
        SettingResult cell = section.cells().get(setting);
        CsvRow row =
            new CsvRow()
                .whole(section.phase())
                .text(section.instance())
                .text(cell.setting().name())
                .text(section.standing(setting));
        figures.values().forEach(figure -> row.number(tidy(figure.applyAsDouble(cell))));
        BEST.forEach(column -> row.text(cell.best().map(best -> best.text(column)).orElse("")));
        out.write(row.line());
      }
    }
  }

  /** Drops the digits that are only rounding noise. */
  private static double tidy(double value) {
    return Double.isFinite(value) ? Double.parseDouble(Phrases.number(value, 12)) : value;
  }

  private static void comparisons(List<Section> sections, Writer out) throws IOException {
    out.write(
        CsvRow.of(List.of("phase", "instance", "first", "second", "u", "p", "holmP", "effect")));
    for (Section section : sections) {
      for (Section.Test test : section.tests()) {
        out.write(
            new CsvRow()
                .whole(section.phase())
                .text(section.instance())
                .text(section.cells().get(test.first()).setting().name())
                .text(section.cells().get(test.second()).setting().name())
                .number(test.comparison().u())
                .number(tidy(test.comparison().p()))
                .number(tidy(test.holm()))
                .number(tidy(test.comparison().effect()))
                .line());
      }
    }
  }
}
