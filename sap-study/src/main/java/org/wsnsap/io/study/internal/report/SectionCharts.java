package org.wsnsap.io.study.internal.report;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.wsnsap.draw.internal.chart.Bands;
import org.wsnsap.draw.internal.chart.Boxes;
import org.wsnsap.draw.internal.chart.Chart;
import org.wsnsap.draw.internal.chart.ChartAxis;
import org.wsnsap.draw.internal.chart.Layer;
import org.wsnsap.draw.internal.chart.MarkedSteps;
import org.wsnsap.draw.internal.chart.Palette;
import org.wsnsap.draw.internal.chart.Series;

/** A section's figures as SVG. */
final class SectionCharts {
  /** A run is mostly over in its first part, so a long one gets a logarithmic axis. */
  private static final int LONG_RUN = 100;

  private final Section section;
  private final List<Integer> bottomUp;

  SectionCharts(Section section, List<Integer> shown) {
    this.section = section;
    bottomUp =
        Lists.reverse(shown).stream()
            .filter(setting -> section.cells().get(setting).objective().isPresent())
            .toList();
  }

  String boxes() {
    Boxes boxes = new Boxes(cells().map(cell -> cell.objective().orElseThrow()).toList());
    String title = section.isLifetime() ? "F = −rounds" : "final F";
    return new Chart(ChartAxis.linear(title), settings(), List.of(boxes)).svg();
  }

  String convergence() {
    return Chart.sideBySide(
        curves(
            generations(),
            ConvergenceCurve.Step::generation,
            "mean F",
            ConvergenceCurve.Step::mean),
        curves(
            generations(),
            ConvergenceCurve.Step::generation,
            "median F",
            ConvergenceCurve.Step::median));
  }

  /** A run that has ended keeps its value, so a baseline, which has no steps, is a level line. */
  String lifetimes() {
    double end =
        section.curves().stream()
            .flatMap(curve -> curve.steps().stream())
            .mapToDouble(ConvergenceCurve.Step::generation)
            .reduce(1, Math::max);
    List<Layer> layers = new ArrayList<>();
    for (ConvergenceCurve curve : section.curves()) {
      List<ConvergenceCurve.Step> steps = new ArrayList<>(curve.steps());
      steps.add(steps.get(steps.size() - 1));
      double[] xs = steps.stream().mapToDouble(ConvergenceCurve.Step::generation).toArray();
      xs[xs.length - 1] = end;
      double[] ys = steps.stream().mapToDouble(ConvergenceCurve.Step::median).toArray();
      layers.add(new MarkedSteps(Section.tag(curve.setting()), layers.size(), xs, ys));
    }
    return new Chart(
            ChartAxis.whole("step of the search"), ChartAxis.linear("median F = −rounds"), layers)
        .svg();
  }

  String diversity() {
    return Chart.sideBySide(
        curves(
            generations(),
            ConvergenceCurve.Step::generation,
            "diversity",
            ConvergenceCurve.Step::diversity),
        curves(
            ChartAxis.linear("diversity"),
            ConvergenceCurve.Step::diversity,
            "mean F",
            ConvergenceCurve.Step::mean));
  }

  String operators() {
    List<Layer> layers = new ArrayList<>();
    List<SettingResult> cells = cells().toList();
    double[] from = new double[cells.size()];
    for (Operator operator : Operator.values()) {
      double[] to = new double[cells.size()];
      for (int bar = 0; bar < to.length; bar++) {
        to[bar] = from[bar] + 100 * operator.share(cells.get(bar).improvements());
      }
      layers.add(new Bands(operator.label, Palette.colour(layers.size()), from, to));
      from = to;
    }
    return new Chart(ChartAxis.linear("share of improvements, %"), settings(), layers).svg();
  }

  private Stream<SettingResult> cells() {
    return bottomUp.stream().map(section.cells()::get);
  }

  private ChartAxis settings() {
    return ChartAxis.categories("setting", bottomUp.stream().map(Section::tag).toList());
  }

  private ChartAxis generations() {
    boolean isLong =
        section.curves().stream()
            .flatMap(curve -> curve.steps().stream())
            .anyMatch(step -> step.generation() > LONG_RUN);
    return isLong ? ChartAxis.logarithmic("generation") : ChartAxis.whole("generation");
  }

  private Chart curves(
      ChartAxis across,
      ToDoubleFunction<ConvergenceCurve.Step> x,
      String up,
      ToDoubleFunction<ConvergenceCurve.Step> y) {
    List<Layer> layers = new ArrayList<>();
    for (ConvergenceCurve curve : section.curves()) {
      layers.add(
          new Series(
              Section.tag(curve.setting()),
              Palette.colour(layers.size()),
              Series.Style.LINE,
              curve.steps().stream().mapToDouble(x).toArray(),
              curve.steps().stream().mapToDouble(y).toArray()));
    }
    return new Chart(across, ChartAxis.linear(up), layers);
  }
}
