package org.wsnsap.io.internal.output;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.wsnsap.draw.internal.picture.Mark;
import org.wsnsap.draw.internal.text.Phrases;
import org.wsnsap.model.Field;
import org.wsnsap.model.NetworkView;
import org.wsnsap.model.Point;
import org.wsnsap.objectives.TermValue;

/** A plan as a short summary for a terminal. */
public final class PlanText {
  private static final int WIDEST_GRID = 60;
  private static final int TALLEST_GRID = 50;

  private PlanText() {}

  /** Returns what was asked and achieved, a small grid drawn in text, and the terms of a sum. */
  public static String of(ScoredPlan scored) {
    List<TermValue> terms = scored.weightedTerms();
    return summary(scored) + (terms.size() > 1 ? "\n" + PlanSummary.terms(terms).toText() : "");
  }

  /** Returns the same with the paper's letters, the search's counters and every term. */
  public static String detailed(ScoredPlan scored) {
    return summary(scored)
        + ("\n" + aligned(PlanSummary.details(scored)))
        + ("\n" + PlanSummary.terms(scored.terms()).toText());
  }

  private static String summary(ScoredPlan scored) {
    PlanOpening opening = new PlanOpening(scored);
    StringBuilder text = new StringBuilder();
    opening.faults().forEach(fault -> text.append(Phrases.oneLine(fault)).append('\n'));
    opening.sentences().forEach(sentence -> text.append(sentence).append('\n'));
    for (NextStep step : scored.nextSteps()) {
      text.append('\n').append(step.purpose()).append(":\n  ").append(step.command()).append('\n');
    }
    text.append('\n').append(aligned(PlanSummary.of(scored)));
    drawing(scored.network()).ifPresent(grid -> text.append('\n').append(grid));
    return text.toString();
  }

  private static String aligned(Map<String, String> facts) {
    return facts.entrySet().stream()
        .map(fact -> String.format(Locale.ROOT, "%-11s%s\n", fact.getKey(), fact.getValue()))
        .collect(Collectors.joining());
  }

  private static Optional<String> drawing(NetworkView network) {
    Field field = network.field();
    if (field.kind() != Field.Kind.GRID) {
      return Optional.empty();
    }
    List<StringBuilder> rows = new ArrayList<>();
    for (int site = 0; site < field.size(); site++) {
      Point cell = (Point) field.position(site);
      if (cell.x() >= WIDEST_GRID || cell.y() >= TALLEST_GRID) {
        return Optional.empty();
      }
      while (rows.size() <= cell.y()) {
        rows.add(new StringBuilder());
      }
      StringBuilder row = rows.get((int) cell.y());
      row.append(" ".repeat(2 * (int) cell.x() - row.length())).append(symbol(network, site));
    }
    return Optional.of(
        String.join("\n", rows)
            + "\n\nH head   o long range   + short range   . asleep   ! out of range\n");
  }

  private static char symbol(NetworkView network, int site) {
    return switch (Mark.of(network, site)) {
      case HEAD -> 'H';
      case LONG_RANGE -> 'o';
      case SHORT_RANGE -> '+';
      case ASLEEP -> '.';
      case OUT_OF_RANGE -> '!';
    };
  }
}
