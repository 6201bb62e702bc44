package org.wsnsap.experiments;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.wsnsap.draw.internal.chart.Chart;
import org.wsnsap.draw.internal.chart.ChartAxis;
import org.wsnsap.draw.internal.chart.MarkedSteps;
import org.wsnsap.experiments.race.Contender;
import org.wsnsap.memetic.Plan;
import org.wsnsap.memetic.Solver;
import org.wsnsap.memetic.internal.bound.LowerBound;
import org.wsnsap.memetic.internal.heads.SolverDesign;

/** The best plan and the lower bound of one run of the default solver, against time. */
final class ProofPlot {
  private record Point(double seconds, double plan, double bound) {}

  private ProofPlot() {}

  /** Solves a row with no limit, and returns the plot as SVG. */
  static String of(KnownOptima.Row row) {
    LowerBound bound = LowerBound.of(row.problem());
    List<Point> points = new ArrayList<>();
    Plan plan =
        Solver.on(row.problem())
            .algorithm(new Variant(SolverDesign.DEFAULT, problem -> bound))
            .threads(Contender.CORES)
            .seed(1)
            .listener(
                generation -> {
                  if (generation.best().violation() == 0) {
                    double seconds = Figures.seconds(generation.elapsed());
                    points.add(new Point(seconds, generation.best().cost(), bound.value()));
                  }
                })
            .solve();
    points.add(new Point(Figures.seconds(plan.elapsed()), plan.objective(), bound.value()));
    return new Chart(
            ChartAxis.logarithmicTrimmed("seconds since the run began"),
            ChartAxis.linear("F (lower is better)"),
            List.of(
                series("best plan", 0, points, Point::plan),
                series("lower bound", 1, points, Point::bound)))
        .svg();
  }

  private static MarkedSteps series(
      String name, int number, List<Point> points, ToDoubleFunction<Point> value) {
    return new MarkedSteps(
        name,
        number,
        points.stream().mapToDouble(Point::seconds).toArray(),
        points.stream().mapToDouble(value).toArray());
  }
}
