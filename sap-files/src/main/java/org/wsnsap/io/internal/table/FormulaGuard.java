package org.wsnsap.io.internal.table;

import com.google.common.base.CharMatcher;
import java.util.regex.Pattern;

/**
 * Keeps a text as text in a cell. An apostrophe keeps a spreadsheet from running {@code =1+1}, and
 * {@link UnicodeEscapes} stand for what no text file can hold.
 */
public final class FormulaGuard {
  /** In their ASCII, full-width and small forms. */
  private static final String SIGNS = "-=+@－＝＋＠﹣﹦﹢﹫";

  /** A spreadsheet may drop spaces and quotes before a sign. */
  private static final String FORMULA = "(?='*+[\"\\p{Zs}]*+[" + SIGNS + "])";

  /** As in a list of weights. It is a number in a cell of its own, or it starts no cell. */
  private static final String NUMBER_BETWEEN_COMMAS = "'*+[-+][\\d.]++(?:,|\\z)";

  /** A spreadsheet that expects another separator starts a cell after it, even within quotes. */
  private static final String CELL_START =
      "(?:\\A|(?<=[;|\t\r\n])|(?<=,)(?!" + NUMBER_BETWEEN_COMMAS + "))";

  private static final String PLACE = "(?:\\A(?='*+[\t\r\n])|" + CELL_START + FORMULA + ")";

  private static final Pattern UNGUARDED = Pattern.compile(PLACE);
  private static final Pattern GUARD = Pattern.compile(PLACE + "'");
  private static final Pattern LEADING_GUARD = Pattern.compile("'++[-=+@\t\r]");
  private static final CharMatcher SUSPECT = CharMatcher.anyOf(SIGNS + "\t\r\n").precomputed();

  private FormulaGuard() {}

  /** Puts an apostrophe before each would-be formula, and where {@link #remove} would take one. */
  public static String add(String text) {
    String cell = UnicodeEscapes.add(text);
    return SUSPECT.matchesAnyOf(cell) ? UNGUARDED.matcher(cell).replaceAll("'") : cell;
  }

  /** Returns the text that {@link #add} made a cell of. */
  public static String remove(String cell) {
    return UnicodeEscapes.remove(
        cell.indexOf('\'') < 0 ? cell : GUARD.matcher(cell).replaceAll(""));
  }

  /**
   * Returns the text of a cell that a user or version 0.1.0 wrote, in which only a leading ASCII
   * sign is guarded.
   */
  public static String removeLeading(String cell) {
    return LEADING_GUARD.matcher(cell).lookingAt() ? cell.substring(1) : cell;
  }
}
