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
import org.wsnsap.model.Mode;
import org.wsnsap.model.NetworkView;
import org.wsnsap.model.Point;

/** A plan as a short summary for a terminal. */
public final class PlanText {
  private static final int WIDEST_GRID = 60;
  private static final int TALLEST_GRID = 50;
  private static final int HEADS_NAMED = 12;

  private PlanText() {}

  /** Returns the scores, each term, and a small grid drawn in text or else the heads' ids. */
  public static String of(ScoredPlan scored) {
    StringBuilder text = new StringBuilder();
    PlanSummary.faults(scored).forEach(fault -> text.append(fault).append('\n'));
    Map<String, String> summary = PlanSummary.of(scored);
    Optional<String> drawing = drawing(scored.network());
    if (drawing.isEmpty()) {
      summary.put("Heads", heads(scored));
    }
    summary.forEach(
        (name, value) ->
            text.append(String.format(Locale.ROOT, "%-11s", name)).append(value).append('\n'));
    text.append('\n').append(PlanSummary.terms(scored).toText());
    drawing.ifPresent(grid -> text.append('\n').append(grid));
    return text.toString();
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
