package org.wsnsap.io.internal.field;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wsnsap.draw.internal.text.Phrases;
import org.wsnsap.io.InputException;
import org.wsnsap.io.LoadedField;
import org.wsnsap.io.internal.text.Line;
import org.wsnsap.io.internal.text.Lines;
import org.wsnsap.io.internal.text.TextFile;
import org.wsnsap.io.internal.text.Warnings;
import org.wsnsap.model.Field;
import org.wsnsap.objectives.Constraints;

/** Reads a grid drawn in text, under a title and among comments if it has them. */
public final class MapFile {
  private static final int MAX_CELLS = 100_000_000;
  private static final int BYTES_A_CELL = 8;
  private static final int BYTES_A_ROW = 100;

  private static final Pattern COMMENT = Pattern.compile("#++ ++[\\p{L}\\d]|//|```");
  private static final Pattern TITLE = Pattern.compile("\\p{L}{2}");
  private static final Pattern STRAY = Pattern.compile("[^.#]");

  /** A row as a spreadsheet saves it, with one mark in each cell. */
  private static final Pattern CELLS = Pattern.compile("[.#](?:[,;\t][.#])++");

  private static final Pattern TRAILING_SPACE = Pattern.compile("(?<!\\h)\\h++$");

  private final TextFile file;
  private final MemoryBudget budget;
  private final Warnings warnings;
  private final StringBuilder drawing = new StringBuilder();
  private int rows;
  private int firstWidth;
  private int columns;

  /** Blank lines since the last row. They count as rows only if another row follows. */
  private int blanks;

  private MapFile(TextFile file) {
    this.file = file;
    this.budget = new MemoryBudget(file);
    this.warnings = new Warnings(file);
  }

  /** Returns the field that a file draws. */
  public static LoadedField read(TextFile file) {
    MapFile map = new MapFile(file);
    try (Lines lines = file.lines()) {
      for (Line line = lines.next(); line != null; line = lines.next()) {
        map.add(line.number(), TRAILING_SPACE.matcher(line.text()).replaceFirst(""));
      }
    }
    return map.toField();
  }

  private void add(int line, String text) {
    if (text.isEmpty()) {
      blanks += rows > 0 ? 1 : 0;
    } else if (rows == 0 && isTitle(text)) {
      warnings.add(line, "this line is taken for a title, not a row of the map");
    } else if (!COMMENT.matcher(text).lookingAt()) {
      addRow(line, CELLS.matcher(text).matches() ? STRAY.matcher(text).replaceAll("") : text);
    }
  }

  private static boolean isTitle(String text) {
    return TITLE.matcher(text).lookingAt()
        && 2 * STRAY.matcher(text).results().count() > text.length();
  }

  private void addRow(int line, String marks) {
    Matcher stray = STRAY.matcher(marks);
    if (stray.find()) {
      throw file.error(
          line,
          ("column " + (stray.start() + 1) + " has " + Phrases.quote(stray.group()))
              + ": a map has '.' for a site and '#' for none");
    }
    if ((long) drawing.length() + blanks + marks.length() > MAX_CELLS) {
      throw file.error(line, "the map has more cells than the limit of " + MAX_CELLS);
    }
    budget.reserve(line, (blanks + 1L) * BYTES_A_ROW + (long) marks.length() * BYTES_A_CELL);
    if (blanks > 0) {
      warnings.add(line, "the blank line above this row counts as a row without sites");
    }
    if (rows == 0) {
      firstWidth = marks.length();
    } else if (marks.length() != firstWidth) {
      warnings.add(line, "this row is not as long as the first; missing cells have no site");
    }
    drawing.append("\n".repeat(blanks)).append(marks).append('\n');
    rows += blanks + 1;
    columns = Math.max(columns, marks.length());
    blanks = 0;
  }

  private LoadedField toField() {
    if (drawing.indexOf(".") < 0) {
      throw file.error(
          "the map is empty: it has '.' for a site and '#' for none, and needs a site");
    }
    Field field;
    try {
      field = Field.map(drawing.toString());
    } catch (IllegalArgumentException e) {
      throw new InputException(file.remark(String.valueOf(e.getMessage())), e);
    }
    String description =
        Phrases.count(field.size(), "site")
            + (" from a map of " + Phrases.count(rows, "row"))
            + (" by " + Phrases.count(columns, "column"))
            + "; distances in cells";
    return new LoadedField(field, Constraints.none(), description, warnings.list());
  }
}
