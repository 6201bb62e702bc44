package org.wsnsap.io.internal.table;

import java.util.regex.Pattern;

/** The apostrophe that keeps a spreadsheet from running a cell such as {@code =1+1}. */
public final class FormulaGuard {
  private static final Pattern GUARDED = Pattern.compile("'++[-=+@\t\r]");

  private FormulaGuard() {}

  /** Puts an apostrophe before a would-be formula, and before what {@link #remove} would change. */
  public static String add(String text) {
    return GUARDED.matcher("'" + text).lookingAt() ? "'" + text : text;
  }

  /** Takes one apostrophe off a cell that is a would-be formula behind one or more of them. */
  public static String remove(String cell) {
    return cell.startsWith("'") && GUARDED.matcher(cell).lookingAt() ? cell.substring(1) : cell;
  }
}
