package org.wsnsap.io.internal.output;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wsnsap.draw.internal.chart.Chart;
import org.wsnsap.draw.internal.chart.ChartAxis;
import org.wsnsap.draw.internal.chart.Layer;
import org.wsnsap.draw.internal.chart.Palette;
import org.wsnsap.draw.internal.chart.Series;
import org.wsnsap.draw.internal.markup.HtmlPage;
import org.wsnsap.draw.internal.text.Decimals;
import org.wsnsap.draw.internal.text.Phrases;
import org.wsnsap.draw.internal.text.TextTable;
import org.wsnsap.memetic.Plan;
import org.wsnsap.model.Counts;
import org.wsnsap.objectives.Evaluation;
import org.wsnsap.objectives.PaperTerms;
import org.wsnsap.objectives.Violation;

/** The plans of a trade-off, as a table, a plot and a page. */
public final class TradeoffReport {
  private TradeoffReport() {}

  /** Returns the table for a terminal. */
  public static String text(List<Plan> plans) {
    return String.join("\n", opening(plans))
        + "\n\n"
        + table(plans).toText()
        + "\n"
        + remark(plans)
        + "\n";
  }

  /** Returns the table as CSV, with numbers in full. */
  public static String csv(List<Plan> plans) {
    StringBuilder csv =
        new StringBuilder("heads,served,coverage,energy,largestCluster,objective,feasible\n");
    for (Plan plan : plans) {
      Counts counts = plan.evaluation().counts();
      CsvRow row =
          new CsvRow()
              .whole(counts.heads())
              .whole(counts.served())
              .number(counts.coverage())
              .number(energy(plan))
              .whole(plan.evaluation().largestCluster())
              .number(plan.objective())
              .text(Boolean.toString(plan.feasible()));
      csv.append(row.line());
    }
    return csv.toString();
  }

  /** Returns the plot of coverage against heads, beside that against energy. */
  public static String svg(List<Plan> plans) {
    return Chart.sideBySide(
        coverage(plans, ChartAxis.whole("heads"), plan -> plan.evaluation().counts().heads()),
        coverage(plans, ChartAxis.linear("network energy, NE"), TradeoffReport::energy));
  }

  /** Returns the page. An empty command is left out. */
  public static String html(List<Plan> plans, String command) {
    int sites = plans.get(0).allocation().size();
    HtmlPage page =
        new HtmlPage("Heads against coverage for " + Phrases.count(sites, "site"))
            .paragraph(String.join(" ", opening(plans)))
            .figure(svg(plans), "Each point is the best plan found with so many heads.")
            .table(table(plans))
            .paragraph(remark(plans));
    PlanReport.repeat(page, command, plans.stream().map(Plan::stopReason));
    return page.finish();
  }

  /**
   * Returns the fewest heads found for half, nine tenths and all of the best coverage within the
   * limits.
   */
  private static List<String> opening(List<Plan> plans) {
    List<Plan> withinLimits =
        plans.stream()
            .filter(
                plan -> plan.evaluation().violations().stream().noneMatch(TradeoffReport::isLimit))
            .toList();
    List<Counts> counts =
        (withinLimits.isEmpty() ? plans : withinLimits)
            .stream().map(plan -> plan.evaluation().counts()).toList();
    int most = counts.stream().mapToInt(Counts::served).max().orElseThrow();
    Stream<String> milestones =
        DoubleStream.of(0.5, 0.9, 1)
            .mapToObj(
                share ->
                    counts.stream()
                        .filter(each -> each.served() >= share * most)
                        .min(Comparator.comparingInt(Counts::heads))
                        .orElseThrow())
            .map(each -> PlanOpening.service(each) + ".")
            .distinct();
    long broken = plans.stream().filter(plan -> !plan.feasible()).count();
    String rows = "Each row is the best plan found with so many heads";
    Stream<String> limits =
        LimitValue.of(plans.get(0).evaluation()).stream()
            .map(limit -> "Limit: " + limit.requirement() + ".");
    return Stream.concat(
            Stream.concat(milestones, limits),
            Stream.of(
                broken == 0
                    ? rows + "."
                    : rows
                        + "; "
                        + broken
                        + (broken == 1 ? " breaks" : " break")
                        + " a constraint."))
        .toList();
  }

  private static boolean isLimit(Violation fault) {
    return List.of("atMost", "atLeast").contains(fault.constraint());
  }

  private static String remark(List<Plan> plans) {
    return "Energy is the mean over the sites: 4 for a head, 2 at long range, 1 at short range.\n"
        + ("F is the plan's score; lower is better. Seed " + plans.get(0).seed() + ".");
  }

  private static TextTable table(List<Plan> plans) {
    List<List<String>> rows = new ArrayList<>();
    for (Plan plan : plans) {
      Evaluation evaluation = plan.evaluation();
      rows.add(
          List.of(
              Integer.toString(evaluation.counts().heads()),
              Integer.toString(evaluation.counts().served()),
              // A place after every point keeps the column in line.
              Decimals.percent(evaluation.coverage()).replaceFirst("^(\\d+) ", "$1.0 "),
              PlanSummary.column(energy(plan)),
              Integer.toString(evaluation.largestCluster()),
              PlanSummary.column(plan.objective()),
              plan.feasible()
                  ? ""
                  : evaluation.violations().stream()
                      .map(
                          fault ->
                              isLimit(fault)
                                  ? Phrases.oneLine(fault.message())
                                  : fault.constraint())
                      .collect(Collectors.joining(", ", "INFEASIBLE: ", ""))));
    }
    return new TextTable(
        List.of("heads", "served", "coverage", "energy", "largest cluster", "F", ""), rows);
  }

  private static Chart coverage(List<Plan> plans, ChartAxis axis, ToDoubleFunction<Plan> measure) {
    double[] xs = plans.stream().mapToDouble(measure).toArray();
    double[] all = plans.stream().mapToDouble(plan -> 100 * plan.evaluation().coverage()).toArray();
    List<Layer> layers =
        new ArrayList<>(List.of(new Series("", Palette.BLUE, Series.Style.DOTS, xs, all)));
    if (!plans.stream().allMatch(Plan::feasible)) {
      double[] broken =
          IntStream.range(0, all.length)
              .mapToDouble(i -> plans.get(i).feasible() ? Double.NaN : all[i])
              .toArray();
      layers.add(
          new Series("breaks a constraint", Palette.VERMILION, Series.Style.DOTS, xs, broken));
    }
    return new Chart(axis, ChartAxis.linear("coverage, %"), layers);
  }

  private static double energy(Plan plan) {
    return plan.evaluation().valueOf(PaperTerms.NETWORK_ENERGY);
  }
}
