package org.wsnsap.benchmarks.experiment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.wsnsap.draw.internal.chart.Chart;
import org.wsnsap.draw.internal.chart.ChartAxis;
import org.wsnsap.draw.internal.chart.Layer;
import org.wsnsap.draw.internal.chart.Palette;
import org.wsnsap.draw.internal.chart.Series;

/** A panel for each field, with each contender's median gap against time. */
final class RacePlot {
  private static final double FIRST_SECONDS = 1e-4;
  private static final int POINTS = 200;

  /** A logarithmic axis has no zero, so the optimum is drawn at this gap. */
  private static final double FLOOR = 0.001;

  private final double[] times = new double[POINTS + 1];
  private final Map<String, List<Layer>> panels = new LinkedHashMap<>();
  private List<Layer> panel = new ArrayList<>();

  RacePlot(double seconds) {
    Arrays.setAll(
        times, i -> FIRST_SECONDS * Math.pow(seconds / FIRST_SECONDS, (double) i / POINTS));
  }

  void beginPanel(String field) {
    panel = new ArrayList<>();
    panels.put(field, panel);
  }

  void add(String contender, DoubleUnaryOperator gapAt) {
    double[] gaps = Arrays.stream(times).map(gapAt).map(gap -> Math.max(FLOOR, gap)).toArray();
    String colour = panel.size() < 7 ? Palette.colour(panel.size()) : Palette.GREY;
    panel.add(new Series(contender, colour, Series.Style.STEPS, times, gaps));
  }

  String svg() {
    List<Chart> charts = new ArrayList<>();
    panels.forEach(
        (field, layers) ->
            charts.add(
                new Chart(
                    ChartAxis.logarithmic("seconds on " + field),
                    ChartAxis.logarithmic("gap to the optimum, % (0 drawn at " + FLOOR + ")"),
                    layers)));
    return Chart.inPairs(charts);
  }
}
