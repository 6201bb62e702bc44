package org.wsnsap.experiments;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.wsnsap.draw.internal.chart.ChartAxis;
import org.wsnsap.draw.internal.chart.MarkedSteps;
import org.wsnsap.draw.internal.chart.Panels;

/** A panel for each row, with each contender's median gap against time, up to the optimum. */
final class RacePlot {
  private static final double FIRST_SECONDS = 1e-4;
  private static final int POINTS = 200;

  private final double[] times = new double[POINTS + 1];
  private final List<Panels.Panel> panels = new ArrayList<>();
  private final Map<String, Integer> numbers = new HashMap<>();

  RacePlot(double seconds) {
    Arrays.setAll(
        times, i -> FIRST_SECONDS * Math.pow(seconds / FIRST_SECONDS, (double) i / POINTS));
  }

  void beginPanel(String row) {
    panels.add(new Panels.Panel(row, new ArrayList<>()));
  }

  /** A curve ends where its gap reaches 0, so that it does not hide those that arrive later. */
  void add(String contender, DoubleUnaryOperator gapAt) {
    double[] gaps = new double[times.length];
    Arrays.setAll(gaps, i -> gapAt.applyAsDouble(times[i]));
    for (int i = POINTS; i > 0 && gaps[i - 1] == 0; i--) {
      gaps[i] = Double.NaN;
    }
    int number = numbers.computeIfAbsent(contender, unused -> numbers.size());
    panels.get(panels.size() - 1).layers().add(new MarkedSteps(contender, number, times, gaps));
  }

  String svg() {
    return new Panels(
            ChartAxis.logarithmicTrimmed("seconds"),
            ChartAxis.logarithmicWithZero("median gap to the optimum, %"),
            panels)
        .svg();
  }
}
