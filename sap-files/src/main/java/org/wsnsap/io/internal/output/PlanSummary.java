package org.wsnsap.io.internal.output;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.wsnsap.draw.internal.text.Decimals;
import org.wsnsap.draw.internal.text.Phrases;
import org.wsnsap.draw.internal.text.TextTable;
import org.wsnsap.memetic.Plan;
import org.wsnsap.model.Counts;
import org.wsnsap.model.Mode;
import org.wsnsap.model.SiteData;
import org.wsnsap.objectives.Evaluation;
import org.wsnsap.objectives.TermValue;
import org.wsnsap.objectives.catalog.RadioModel;

/** What the terminal and the report both say of a plan after its {@link PlanOpening}. */
final class PlanSummary {
  private static final int DIGITS = 8;
  private static final int HEADS_NAMED = 8;

  private PlanSummary() {}

  static Map<String, String> of(ScoredPlan scored) {
    Evaluation evaluation = scored.evaluation();
    Counts counts = evaluation.counts();
    Map<String, String> summary = new LinkedHashMap<>();
    summary.put("Heads", heads(scored));
    summary.put(
        "Members",
        (counts.longRange() + " at long range, " + counts.shortRange() + " at short range")
            + ("; the largest cluster has " + evaluation.largestCluster()));
    if (counts.served() < counts.sites()) {
      summary.put(
          "Unserved", counts.asleep() + " asleep, " + counts.outOfRange() + " out of range");
    }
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

  /** Returns F, the counts under the paper's letters, and the search's counters and strategy. */
  static Map<String, String> details(ScoredPlan scored) {
    Counts counts = scored.evaluation().counts();
    Map<String, String> details = new LinkedHashMap<>();
    details.put(
        "Objective",
        ("F = " + number(scored.evaluation().objective()))
            + scored.plan().map(PlanSummary::bound).orElse(""));
    details.put(
        "Modes",
        Phrases.count(counts.heads(), "head")
            + (" (x), " + counts.longRange() + " long range (y), ")
            + (counts.shortRange() + " short range (z), " + counts.asleep() + " asleep (w); ")
            + Phrases.count(counts.overlaps(), "overlap"));
    scored
        .plan()
        .ifPresent(
            plan ->
                details.put(
                    "Effort",
                    Phrases.count(plan.generations(), "generation")
                        + (", " + Phrases.count(plan.evaluations(), "evaluation"))));
    scored
        .plan()
        .flatMap(Plan::strategy)
        .ifPresent(strategy -> details.put("Strategy", Phrases.oneLine(strategy)));
    return details;
  }

  private static String bound(Plan plan) {
    double bound = plan.lowerBound().orElse(Double.NaN);
    if (!plan.feasible() || !Double.isFinite(bound)) {
      return "";
    }
    return "; lower bound "
        + number(bound)
        + ", gap "
        + Decimals.brief(plan.objective() - bound, 3);
  }

  private static String heads(ScoredPlan scored) {
    int more = scored.evaluation().counts().heads() - HEADS_NAMED;
    return scored
        .evaluation()
        .allocation()
        .sites(Mode.HEAD)
        .limit(HEADS_NAMED)
        .mapToObj(head -> Phrases.excerpt(scored.field().id(head)))
        .collect(Collectors.joining(", ", "", more > 0 ? " and " + more + " more" : ""));
  }

  private static String firstEmpty(ScoredPlan scored, int site) {
    return ("the first to be empty is that of site " + Phrases.excerpt(scored.field().id(site)))
        + (scored.network().mode(site) == Mode.HEAD ? ", a head" : ", a member");
  }

  static TextTable terms(List<TermValue> terms) {
    List<List<String>> rows =
        terms.stream()
            .map(
                term ->
                    List.of(
                        term.name(),
                        column(term.value()),
                        Decimals.brief(term.weight(), DIGITS),
                        column(term.share()),
                        meaning(term.name())))
            .toList();
    return new TextTable(List.of("term", "value", "weight", "adds to F", ""), rows);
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
    return (plan.algorithm() + ", seed " + plan.seed())
        + ("; " + end + " after " + seconds(plan.elapsed()));
  }

  /** Returns a shipped term in words that can follow "the", or else nothing. */
  static String meaning(String term) {
    return switch (term) {
      case "FC" -> "field coverage";
      case "OpCiE" -> "number of overlaps per head";
      case "SORE" -> "out-of-range rate";
      case "SpCi" -> "number of sensors per head";
      case "NE" -> "network energy";
      case "heads" -> "number of heads";
      case "head-cost" -> "total cost of the heads";
      case "missed-demand" -> "unserved demand";
      case "distance" -> "total distance to the heads";
      case "mean-distance" -> "mean distance to a head";
      case "radius" -> "longest distance to a head";
      case "largest-load" -> "largest load of a cluster";
      case "cluster-imbalance" -> "spread of the cluster sizes";
      case "radio-energy" -> "number of joules used in a round";
      case "radio-rounds" -> "number of rounds until a battery is empty";
      default -> "";
    };
  }
}
