package org.wsnsap.io.internal.sites;

import java.util.ArrayList;
import java.util.List;
import org.wsnsap.draw.internal.text.Phrases;

/** Counts the rows that are left out, and names the first few. */
final class SkippedRows {
  private static final int MOST_NAMED = 5;

  private final List<String> named = new ArrayList<>();
  private String firstCause = "";
  private int count;

  /** Adds a row, whose label may be empty. */
  void add(int line, String label, String cause) {
    firstCause = count++ == 0 ? cause : firstCause;
    if (named.size() < MOST_NAMED) {
      named.add(label.isBlank() ? "line " + line : Phrases.quote(label) + " (line " + line + ")");
    }
  }

  int count() {
    return count;
  }

  String names() {
    int more = count - named.size();
    return String.join(", ", named) + (more > 0 ? " and " + more + " more" : "");
  }

  String report() {
    return ("left out " + Phrases.count(count, "row") + " with no usable position: " + names())
        + ((count == 1 ? "; " : "; in the first, ") + firstCause);
  }
}
