package org.wsnsap.experiments;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.statistics.descriptive.Median;
import org.wsnsap.draw.internal.text.Decimals;
import org.wsnsap.experiments.race.Trace;
import org.wsnsap.memetic.Plan;

/** How the experiments sum up and print what they measure. */
final class Figures {
  private Figures() {}

  /** Returns the median. Runs that never arrived count as +∞. */
  static double median(DoubleStream values) {
    return Median.withDefaults().evaluate(values.toArray());
  }

  /** Returns the milliseconds that runs took to the optimum, in order: +∞ for a miss. */
  static double[] millisToOptimum(List<Trace> runs) {
    return runs.stream().mapToDouble(run -> 1000 * run.secondsToOptimum()).sorted().toArray();
  }

  /** Returns how many runs reached the optimum, as in 9/10. */
  static String arrivals(List<Trace> runs) {
    return Arrays.stream(millisToOptimum(runs)).filter(Double::isFinite).count()
        + "/"
        + runs.size();
  }

  static double seconds(Duration time) {
    return time.toNanos() / 1e9;
  }

  /** Returns by how many percent F is above a reference. */
  static double gap(double objective, double reference) {
    double gap = 100 * (objective - reference) / Math.abs(reference);
    return objective <= reference + Trace.tolerance(reference) ? 0 : gap;
  }

  /** Returns a plan's gap: +∞ if it is not feasible. */
  static double gap(Plan plan, double reference) {
    return plan.feasible() ? gap(plan.objective(), reference) : Double.POSITIVE_INFINITY;
  }

  static void header(String... cells) {
    System.out.println();
    row((Object[]) cells);
    System.out.println("|---".repeat(cells.length) + "|");
  }

  /** Prints a row. A fraction gets three digits, and is a dash if it is not finite. */
  static void row(Object... cells) {
    System.out.println(
        Stream.of(cells).map(Figures::text).collect(Collectors.joining(" | ", "| ", " |")));
  }

  private static String text(Object cell) {
    if (cell instanceof Double number) {
      return Double.isFinite(number) ? Decimals.brief(number, 3) : "–";
    }
    return cell.toString();
  }
}
