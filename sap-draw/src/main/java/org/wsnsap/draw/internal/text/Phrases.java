package org.wsnsap.draw.internal.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.regex.Pattern;

/** Puts a file's text and its counts into a message that stays one short line. */
public final class Phrases {
  private static final int MAX_LENGTH = 80;
  private static final Pattern BREAKS = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}]+");

  private Phrases() {}

  /** Returns the start of a text, on one line. */
  public static String excerpt(String text) {
    String start = text.length() > MAX_LENGTH ? text.substring(0, MAX_LENGTH) + "..." : text;
    return oneLine(start);
  }

  /** Returns a whole text on one line, with nothing in it that a terminal would obey. */
  public static String oneLine(String text) {
    return BREAKS.matcher(text).replaceAll(" ");
  }

  /** Returns the start of a text, on one line and in quotes. */
  public static String quote(String text) {
    return "'" + excerpt(text) + "'";
  }

  /** Returns a count with its noun, as in "1 site" and "2 sites". */
  public static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  /** Returns a number to so many significant digits, without an exponent. */
  public static String number(double value, int digits) {
    BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(digits));
    return rounded.stripTrailingZeros().toPlainString();
  }
}
