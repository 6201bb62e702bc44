package org.wsnsap.io.internal.field;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.wsnsap.io.internal.text.TextFile;
import org.wsnsap.io.internal.text.Warnings;
import org.wsnsap.model.Field;

/** The ids of a file's sites, in order, each with the line that brought it. */
public final class Ids {
  private static final int MAX_LENGTH = 1000;

  /** With room for the collector. */
  private static final int BYTES_A_CHAR = 4;

  private record Entry(int site, int line) {}

  private final TextFile file;
  private final MemoryBudget budget;
  private final Warnings warnings;
  private final Map<String, Entry> entries = new LinkedHashMap<>();

  /** Starts with no ids. */
  public Ids(TextFile file, MemoryBudget budget, Warnings warnings) {
    this.file = file;
    this.budget = budget;
    this.warnings = warnings;
  }

  /** Returns the site that has an id. A new id gets the next site. */
  public int siteOf(String id, int line) {
    Entry known = entries.get(id);
    if (known != null) {
      return known.site;
    }
    if (id.length() > MAX_LENGTH) {
      throw file.error(line, "an id is longer than the limit of " + MAX_LENGTH + " characters");
    }
    if (file.mayHaveMisread(id)) {
      warnings.add(line, "the file is not UTF-8, so this id was read as Windows-1252");
    }
    budget.reserve(line, (long) BYTES_A_CHAR * id.length());
    entries.put(id, new Entry(entries.size(), line));
    return entries.size() - 1;
  }

  /** Returns the line on which a known id first appears. */
  public int firstLine(String id) {
    return requireNonNull(entries.get(id)).line;
  }

  /** Returns the number of ids. */
  public int size() {
    return entries.size();
  }

  /** Returns the ids, in the order of the file. */
  public List<String> list() {
    return List.copyOf(entries.keySet());
  }

  /** Returns a field with these ids, or as it is if there are none. */
  public Field applyTo(Field field) {
    return entries.isEmpty() ? field : field.withIds(list());
  }
}
