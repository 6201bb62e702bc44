package org.wsnsap.io.internal.text;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.wsnsap.draw.internal.text.Phrases;

/** The doubts about one file. One that recurs is told once, with its first line and a count. */
public final class Warnings {
  private final TextFile file;
  private final Map<String, Integer> counts = new LinkedHashMap<>();
  private final Map<String, Integer> firstLines = new HashMap<>();

  /** Starts with no warnings. */
  public Warnings(TextFile file) {
    this.file = file;
  }

  /** Adds a warning on the file as a whole. */
  public void add(String text) {
    counts.merge(text, 1, Integer::sum);
  }

  /** Adds a warning on a line. Warnings with the same text count as one that recurs. */
  public void add(int line, String text) {
    add(text);
    firstLines.putIfAbsent(text, line);
  }

  /** Returns the messages, in the order in which they first came up. */
  public List<String> list() {
    return counts.entrySet().stream().map(e -> message(e.getKey(), e.getValue() - 1)).toList();
  }

  private String message(String text, int repeats) {
    Integer line = firstLines.get(text);
    if (line == null) {
      return file.remark(text);
    }
    String more = repeats == 0 ? "" : " (and " + Phrases.count(repeats, "more line") + ")";
    return file.remark(line, text + more);
  }
}
