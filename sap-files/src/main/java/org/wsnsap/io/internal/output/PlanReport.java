package org.wsnsap.io.internal.output;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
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
import org.wsnsap.draw.internal.picture.Mark;
import org.wsnsap.draw.internal.picture.Picture;
import org.wsnsap.draw.internal.text.Decimals;
import org.wsnsap.draw.internal.text.FieldValues;
import org.wsnsap.draw.internal.text.Phrases;
import org.wsnsap.evolution.Generation;
import org.wsnsap.evolution.StopReason;
import org.wsnsap.memetic.Plan;
import org.wsnsap.model.Allocation;
import org.wsnsap.model.Field;
import org.wsnsap.model.Mode;
import org.wsnsap.model.NetworkView;
import org.wsnsap.model.SiteData;

/** A plan as one HTML page. */
public final class PlanReport {
  private static final int MOST_BARS = 60;

  private PlanReport() {}

  /** Returns the page. An empty command is left out. */
  public static String html(ScoredPlan scored, String command) {
    Field field = scored.field();
    HtmlPage page = new HtmlPage("Sensor plan for " + Phrases.count(field.size(), "site"));
    PlanOpening opening = new PlanOpening(scored);
    opening.faults().forEach(page::alert);
    page.paragraph(String.join(" ", opening.sentences()));
    scored.nextSteps().forEach(step -> page.paragraph(step.purpose() + ":").code(step.command()));
    List<SiteData> used = field.usedData();
    Picture picture = Picture.of(scored.evaluation());
    BackboneSummary backbone = new BackboneSummary(scored.evaluation());
    page.definitions(PlanSummary.of(scored))
        .figure(picture.svg(), "Point at a site for its details.")
        .script(
            "hover.js", picture.spots(site -> describe(scored.network(), backbone, used, site)));
    backbone.addTo(page);
    page.heading("Cluster sizes")
        .figure(clusterSizes(scored).svg(), "A cluster's size counts its members, not its head.")
        .heading("The score in detail")
        .definitions(PlanSummary.details(scored))
        .paragraph("Each term adds its value times its weight to F. Lower is better.")
        .table(PlanSummary.terms(scored.terms()));
    scored.plan().ifPresent(plan -> convergence(plan, page));
    repeat(page, command, scored.plan().stream().map(Plan::stopReason));
    return page.finish();
  }

  static void repeat(HtmlPage page, String command, Stream<StopReason> endings) {
    if (command.isEmpty()) {
      return;
    }
    page.heading("Repeat this run").code(command);
    if (endings.anyMatch(Set.of(StopReason.TIME, StopReason.CANCELLED)::contains)) {
      page.paragraph("The clock or an interruption cut this run short, so a repeat may differ.");
    }
  }

  private static String describe(
      NetworkView network, BackboneSummary backbone, List<SiteData> used, int site) {
    Field field = network.field();
    String place =
        DoubleStream.of(FieldValues.coordinates(field, site))
            .mapToObj(coordinate -> Decimals.brief(coordinate, 8))
            .collect(Collectors.joining(", "));
    String role =
        switch (Mark.of(network, site)) {
          case HEAD ->
              "head of "
                  + Phrases.count(network.clusterSize(site), "member")
                  + backbone.details(site);
          case ASLEEP -> "asleep";
          case OUT_OF_RANGE -> PlanSchema.word(network.mode(site)) + ", reaches no head";
          case LONG_RANGE, SHORT_RANGE ->
              (PlanSchema.word(network.mode(site))
                      + ", "
                      + FieldValues.length(field, network.distanceToHead(site)))
                  + (" from head " + Phrases.excerpt(field.id(network.headOf(site))));
        };
    StringBuilder numbers = new StringBuilder();
    for (SiteData data : used) {
      double value = data.at(site);
      numbers
          .append("; ")
          .append(Phrases.excerpt(data.name()))
          .append(' ')
          .append(Double.isFinite(value) ? PlanSummary.number(value) : PlanSchema.INFINITE);
    }
    return Phrases.excerpt(field.id(site))
        + (place.isEmpty() ? "" : " (" + place + ")")
        + ": "
        + role
        + numbers;
  }

  private static Chart clusterSizes(ScoredPlan scored) {
    int width = 1 + scored.evaluation().largestCluster() / MOST_BARS;
    double[] clusters = new double[1 + scored.evaluation().largestCluster() / width];
    scored
        .evaluation()
        .allocation()
        .sites(Mode.HEAD)
        .forEach(head -> clusters[scored.network().clusterSize(head) / width]++);
    double[] sizes =
        IntStream.range(0, clusters.length)
            .mapToDouble(bar -> bar * width + (width - 1) / 2.0)
            .toArray();
    return new Chart(
        ChartAxis.whole(width == 1 ? "members" : "members, in steps of " + width),
        ChartAxis.whole("clusters"),
        List.of(new Series("", Palette.BLUE, Series.Style.BARS, sizes, clusters)));
  }

  private static void convergence(Plan plan, HtmlPage page) {
    List<Generation<Allocation>> history = plan.history();
    double[] seconds =
        history.stream().mapToDouble(step -> step.elapsed().toNanos() / 1e9).toArray();
    List<Layer> layers = new ArrayList<>();
    for (boolean feasible : new boolean[] {false, true}) {
      double[] best =
          history.stream()
              .map(Generation::best)
              .mapToDouble(each -> (each.violation() == 0) == feasible ? each.cost() : Double.NaN)
              .toArray();
      if (DoubleStream.of(best).anyMatch(Double::isFinite)) {
        layers.add(
            feasible
                ? new Series("best plan", Palette.BLUE, Series.Style.STEPS, seconds, best)
                : new Series(
                    "best plan, not feasible",
                    Palette.VERMILION,
                    Series.Style.STEPS,
                    seconds,
                    best));
      }
    }
    double[] mean = history.stream().mapToDouble(Generation::mean).toArray();
    layers.add(0, new Series("population mean", Palette.ORANGE, Series.Style.LINE, seconds, mean));
    double bound = plan.lowerBound().orElse(Double.NaN);
    // A far bound would flatten the curves.
    double fall = DoubleStream.of(mean).max().orElseThrow() - plan.objective();
    if (Double.isFinite(bound) && (plan.proven() || plan.objective() - bound <= fall)) {
      double[] span = {0, seconds[seconds.length - 1]};
      layers.add(
          0,
          new Series(
              "lower bound", Palette.GREY, Series.Style.DASHES, span, new double[] {bound, bound}));
    }
    page.heading("Convergence")
        .figure(
            new Chart(ChartAxis.linear("seconds"), ChartAxis.linear("F"), layers).svg(),
            history.size() == 1
                ? "The search ended with its first population."
                : "F after each generation.");
  }
}
