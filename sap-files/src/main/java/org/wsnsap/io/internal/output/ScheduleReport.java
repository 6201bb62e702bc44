package org.wsnsap.io.internal.output;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.wsnsap.draw.internal.chart.Chart;
import org.wsnsap.draw.internal.chart.ChartAxis;
import org.wsnsap.draw.internal.chart.Layer;
import org.wsnsap.draw.internal.chart.Palette;
import org.wsnsap.draw.internal.chart.Series;
import org.wsnsap.draw.internal.markup.HtmlPage;
import org.wsnsap.draw.internal.picture.HeadShares;
import org.wsnsap.draw.internal.text.Decimals;
import org.wsnsap.draw.internal.text.Phrases;
import org.wsnsap.draw.internal.text.TextTable;
import org.wsnsap.lifetime.Charge;
import org.wsnsap.lifetime.Period;
import org.wsnsap.lifetime.Schedule;
import org.wsnsap.model.Field;
import org.wsnsap.model.Mode;

/** A schedule as one HTML page. */
public final class ScheduleReport {
  private static final int MOST_ROWS = 200;

  private final ComparedSchedule result;
  private final Schedule schedule;
  private final Field field;

  /** For each site, the share of the rounds in which it is a head. */
  private final double[] shares;

  /** For each site, its place among the limiting ones from 1, or 0 if it is not one of them. */
  private final int[] ranks;

  private ScheduleReport(ComparedSchedule result) {
    this.result = result;
    schedule = result.schedule();
    field = result.field();
    long[] rounds = new long[field.size()];
    for (Period period : schedule.periods()) {
      period.allocation().sites(Mode.HEAD).forEach(head -> rounds[head] += period.rounds());
    }
    double all = (double) Math.max(1, schedule.rounds());
    shares = IntStream.range(0, rounds.length).mapToDouble(s -> (double) rounds[s] / all).toArray();
    ranks = new int[field.size()];
    for (int i = 0; i < schedule.limitingSites().size(); i++) {
      ranks[schedule.limitingSites().get(i)] = i + 1;
    }
  }

  /** Returns the page. An empty command is left out. */
  public static String html(ComparedSchedule result, String command) {
    ScheduleSummary summary = new ScheduleSummary(result);
    HtmlPage page = new HtmlPage("Lifetime of " + Phrases.count(result.field().size(), "site"));
    page.paragraph(String.join(" ", summary.opening())).definitions(summary.facts());
    if (!result.baselines().isEmpty()) {
      page.heading("Beside the baselines").table(summary.comparison());
      summary.caveats().forEach(page::paragraph);
    }
    ScheduleReport report = new ScheduleReport(result);
    if (!result.schedule().endless()) {
      report.addEnergy(page);
    }
    report.addPicture(page);
    report.addSites(page);
    PlanReport.repeat(page, command, result.all().map(Schedule::stopReason));
    return page.finish();
  }

  private void addEnergy(HtmlPage page) {
    page.heading("Energy left")
        .figure(
            Chart.sideBySide(
                energy("joules in all batteries", Charge::totalJoules),
                energy("joules in the emptiest battery", Charge::leastJoules)),
            "The charge after each period, with the periods in the order of the saved files."
                + " Another order would bend a curve, but not move its end."
                + " A curve ends when a battery cannot pay for another round"
                + (result.all().anyMatch(ComparedSchedule::isCutShort)
                    ? ", but LEACH's where its simulation was cut short."
                    : "."));
  }

  private Chart energy(String title, ToDoubleFunction<Charge> joules) {
    List<Layer> layers = new ArrayList<>(List.of(curve(schedule, Palette.BLUE, joules)));
    result.baselines().stream()
        .filter(baseline -> baseline.headShare().isPresent() && !baseline.endless())
        .forEach(leach -> layers.add(curve(leach, Palette.VERMILION, joules)));
    return new Chart(ChartAxis.whole("rounds"), ChartAxis.linear(title), layers);
  }

  private static Series curve(Schedule run, String colour, ToDoubleFunction<Charge> joules) {
    return new Series(
        run.headShare().isPresent() ? "LEACH" : run.algorithm(),
        colour,
        Series.Style.LINE,
        run.charges().stream().mapToDouble(charge -> (double) charge.rounds()).toArray(),
        run.charges().stream().mapToDouble(joules).toArray());
  }

  private void addPicture(HtmlPage page) {
    List<Integer> ringed =
        schedule.limitingSites().stream().limit(ScheduleSummary.SITES_NAMED).toList();
    HeadShares picture =
        new HeadShares(field, schedule.simulator().radio().baseStation(), shares, ringed);
    int limiting = schedule.limitingSites().size();
    page.heading("Share of the rounds as a head")
        .figure(
            picture.svg(),
            (limiting > ringed.size()
                    ? "Of the "
                        + limiting
                        + " limiting sites, the first "
                        + ringed.size()
                        + " have a ring. "
                    : "")
                + "Point at a site for its details.")
        .script("hover.js", picture.spots(this::describe));
  }

  private String describe(int site) {
    boolean mains = Double.isInfinite(schedule.simulator().battery(site));
    return (Phrases.excerpt(field.id(site)) + ": head in " + Decimals.percent(shares[site]))
        + (mains ? "; on mains" : "; " + joules(schedule.joulesLeft(site)) + " J left")
        + (ranks[site] > 0 ? "; limits the lifetime" : "");
  }

  private void addSites(HtmlPage page) {
    List<List<String>> rows =
        IntStream.range(0, field.size())
            .boxed()
            .sorted(
                Comparator.<Integer>comparingInt(s -> ranks[s] > 0 ? ranks[s] : Integer.MAX_VALUE)
                    .thenComparingDouble(site -> -shares[site]))
            .limit(MOST_ROWS)
            .map(this::row)
            .toList();
    page.heading("Sites")
        .paragraph(
            (schedule.algorithm().equals("schedule")
                    ? "A site limits the lifetime if a larger battery there would add rounds."
                        + " The list begins with the one at which a joule adds most."
                    : "The sites that limit the lifetime are those that run out first.")
                + (rows.size() < field.size() ? " The first " + MOST_ROWS + " are shown." : ""))
        .table(
            new TextTable(
                List.of("site", "limits", "rounds as a head", "battery, J", "left, J"), rows));
  }

  private List<String> row(int site) {
    return List.of(
        Phrases.excerpt(field.id(site)),
        ranks[site] > 0 ? "yes" : "",
        Decimals.percent(shares[site]),
        joules(schedule.simulator().battery(site)),
        joules(schedule.joulesLeft(site)));
  }

  private static String joules(double joules) {
    return Double.isFinite(joules) ? Decimals.brief(joules, 3) : "mains";
  }
}
