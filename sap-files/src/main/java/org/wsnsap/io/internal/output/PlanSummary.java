package org.wsnsap.io.internal.output;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.wsnsap.draw.internal.text.Decimals;
import org.wsnsap.draw.internal.text.FieldValues;
import org.wsnsap.draw.internal.text.Phrases;
import org.wsnsap.draw.internal.text.TextTable;
import org.wsnsap.memetic.Plan;
import org.wsnsap.model.Counts;
import org.wsnsap.model.Mode;
import org.wsnsap.model.NetworkView;
import org.wsnsap.model.SiteData;
import org.wsnsap.objectives.Evaluation;
import org.wsnsap.objectives.catalog.RadioModel;

/** What the terminal and the report both say of a plan. */
final class PlanSummary {
  private static final int DIGITS = 8;

  private PlanSummary() {}

  static Map<String, String> of(ScoredPlan scored) {
    Evaluation evaluation = scored.evaluation();
    Counts counts = evaluation.counts();
    Map<String, String> summary = new LinkedHashMap<>();
    summary.put(
        "Objective",
        "F = "
            + number(evaluation.objective())
            + scored.plan().map(PlanSummary::standing).orElse(""));
    scored.plan().flatMap(PlanSummary::gap).ifPresent(gap -> summary.put("Gap", gap));
    summary.put(
        "Coverage",
        Decimals.percent(counts.coverage())
            + (" ("
                + counts.served()
                + " of "
                + Phrases.count(counts.sites(), "site")
                + " served)"));
    FieldValues.demand(scored.field())
        .ifPresent(data -> summary.put("Demand", served(scored, data)));
    summary.put(
        "Modes",
        Phrases.count(counts.heads(), "head")
            + (" (x), " + counts.longRange() + " long range (y), ")
            + (counts.shortRange() + " short range (z), " + counts.asleep() + " asleep (w)"));
    summary.put(
        "Clusters",
        ("the largest has " + Phrases.count(evaluation.largestCluster(), "member"))
            + ("; "
                + counts.outOfRange()
                + " out of range, "
                + Phrases.count(counts.overlaps(), "overlap")));
    new BackboneSummary(evaluation).addTo(summary);
    RadioModel.firstEmpty(evaluation)
        .ifPresent(site -> summary.put("Battery", firstEmpty(scored, site)));
    List<String> used = scored.field().usedData().stream().map(SiteData::toString).toList();
    if (!used.isEmpty()) {
      summary.put("Data", Phrases.oneLine(String.join("; ", used)));
    }
    scored.plan().ifPresent(plan -> summary.put("Search", search(plan)));
    return summary;
  }

  private static String served(ScoredPlan scored, SiteData demand) {
    double all = demand.stream().sum();
    double served =
        IntStream.range(0, scored.field().size())
            .filter(site -> scored.network().headOf(site) != NetworkView.NO_HEAD)
            .mapToDouble(demand::at)
            .sum();
    return Decimals.percent(served / all)
        + " ("
        + number(served)
        + " of "
        + number(all)
        + " served)";
  }

  private static String firstEmpty(ScoredPlan scored, int site) {
    return ("the first to be empty is that of site " + Phrases.excerpt(scored.field().id(site)))
        + (scored.network().mode(site) == Mode.HEAD ? ", a head" : ", a member");
  }

  static TextTable terms(ScoredPlan scored) {
    List<List<String>> rows =
        scored.terms().stream()
            .map(
                term ->
                    List.of(
                        term.name(),
                        column(term.value()),
                        Decimals.brief(term.weight(), DIGITS),
                        column(term.share()),
                        meaning(term.name())))
            .toList();
    return new TextTable(List.of("term", "value", "weight", "share", ""), rows);
  }

  /** Returns a line for each constraint that is broken. */
  static List<String> faults(ScoredPlan scored) {
    return scored.evaluation().violations().stream()
        .map(fault -> "INFEASIBLE: " + fault.message())
        .toList();
  }

  static String number(double value) {
    return Decimals.brief(value, DIGITS);
  }

  /** Four places line up in a column; a number that they would hide or bloat goes its own way. */
  static String column(double value) {
    double size = Math.abs(value);
    return size == 0 || (size >= 0.01 && size < 1e9)
        ? Decimals.fixed(value, 4)
        : Decimals.brief(value, 4);
  }

  static String seconds(Duration time) {
    return Decimals.fixed(time.toNanos() / 1e9, 2) + " s";
  }

  private static String standing(Plan plan) {
    if (!plan.feasible()) {
      return plan.proven()
          ? "; it is proven that no plan is feasible"
              + plan.whyInfeasible().map(why -> ": " + why).orElse("")
          : "; no feasible plan was found";
    }
    return plan.proven() ? ", proven optimal" : "";
  }

  /** A bound caps the distance to the optimum, and says nothing of how great it really is. */
  private static Optional<String> gap(Plan plan) {
    if (!plan.feasible()
        || plan.proven()
        || !Double.isFinite(plan.lowerBound().orElse(Double.NaN))) {
      return Optional.empty();
    }
    double bound = plan.lowerBound().getAsDouble();
    double gap = plan.objective() - bound;
    double share = gap / Math.abs(bound);
    return Optional.of(
        ("from 0 to " + Decimals.brief(gap, 3))
            + (Double.isFinite(share) ? " (" + Decimals.percent(share) + ")" : "")
            + (": the lower bound, " + number(bound) + ", may be loose"));
  }

  private static String search(Plan plan) {
    String end =
        switch (plan.stopReason()) {
          case TARGET -> "reached the target";
          case GENERATIONS -> "made all its generations";
          case EVALUATIONS -> "used all its evaluations";
          case STALL -> "stopped improving";
          case TIME -> "reached the time limit";
          case CANCELLED -> "was interrupted";
          case PROVEN ->
              plan.feasible() ? "proved its plan optimal" : "proved the constraints impossible";
        };
    return (plan.algorithm()
            + ", seed "
            + plan.seed()
            + "; "
            + end
            + " after "
            + seconds(plan.elapsed()))
        + (" (generations: " + plan.generations() + ", evaluations: " + plan.evaluations() + ")");
  }

  private static String meaning(String term) {
    return switch (term) {
      case "FC" -> "field coverage";
      case "OpCiE" -> "overlaps per head";
      case "SORE" -> "out-of-range rate";
      case "SpCi" -> "sensors per head";
      case "NE" -> "network energy";
      default -> "";
    };
  }
}
