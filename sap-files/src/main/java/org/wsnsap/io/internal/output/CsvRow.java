package org.wsnsap.io.internal.output;

import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.wsnsap.draw.internal.text.Decimals;
import org.wsnsap.io.internal.table.FormulaGuard;

/** Builds a row of CSV that a spreadsheet shows as written, and this module reads back the same. */
public final class CsvRow {
  /**
   * RFC 4180 quotes less, but readers trim bare cells, guess at other separators, and take a line
   * that starts with {@code #} or {@code //} for a comment.
   */
  private static final Pattern BARE = Pattern.compile("[-\\p{L}\\p{N}_.:'=+@]*+");

  private final StringJoiner cells = new StringJoiner(",", "", "\n");

  /** Returns the line that has these texts, as a header does. */
  public static String of(List<String> texts) {
    CsvRow row = new CsvRow();
    texts.forEach(row::text);
    return row.line();
  }

  /** Adds a text. A would-be formula gets a leading apostrophe. */
  public CsvRow text(String text) {
    cells.add(cell(text));
    return this;
  }

  /** Returns a text as {@link #text} writes it. */
  static String cell(String text) {
    String cell = FormulaGuard.add(text);
    return BARE.matcher(cell).matches() ? cell : '"' + cell.replace("\"", "\"\"") + '"';
  }

  /** Adds a whole number. */
  public CsvRow whole(long number) {
    cells.add(Long.toString(number));
    return this;
  }

  /** Adds a number in full, or an empty cell if it is not finite. */
  public CsvRow number(double number) {
    cells.add(Double.isFinite(number) ? Decimals.exact(number) : "");
    return this;
  }

  /** Returns the row, with its line end. */
  public String line() {
    return cells.toString();
  }
}
