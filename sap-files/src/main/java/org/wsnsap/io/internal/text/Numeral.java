package org.wsnsap.io.internal.text;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;

/**
 * A finite number as people write it: with a decimal point or comma, an exponent, or thousands
 * separators. Unlike {@link Double#parseDouble}, it refuses {@code NaN}, {@code 1d} and {@code
 * 0x1p3}.
 *
 * @param value the number, with a single mark taken for the decimal one
 * @param mark the decimal mark that the text has or implies
 * @param ambiguous whether that mark could as well part thousands, as in {@code 1,234}
 */
public record Numeral(double value, Mark mark, boolean ambiguous) {
  /** What stands before the fraction. */
  public enum Mark {
    NONE,
    POINT,
    COMMA
  }

  private static final int MAX_LENGTH = 100;

  /** A double holds any number of up to 15 digits exactly. */
  private static final double[] EXACT_POWERS =
      DoubleStream.iterate(1, power -> 10 * power).limit(15).toArray();

  private static final int FULL_WIDTH_OFFSET = 0xFEE0;
  private static final char NO_BREAK_SPACE = '\u00A0';

  private static final Pattern PLAIN =
      Pattern.compile("[-+]?(?:\\d+[.,]?\\d*|[.,]\\d+)(?:[eE][-+]?\\d+)?");
  private static final Pattern AMBIGUOUS = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");

  /** A plain space is no thousands separator: it may as well part two cells. */
  private static final Pattern GROUPED =
      Pattern.compile("[-+]?[1-9]\\d{0,2}([.,'’\u00A0])\\d{3}(?:\\1\\d{3})*(?:(?!\\1)[.,]\\d+)?");

  /** Returns the number that a text stands for, if it stands for one. */
  public static Optional<Numeral> parse(String text) {
    if (text.length() > MAX_LENGTH) {
      return Optional.empty();
    }
    Optional<Numeral> simple = parseSimple(text);
    return simple.isPresent() ? simple : parseAnyForm(text);
  }

  /** Reads a minus, digits and one mark: nearly every coordinate, without the cost of patterns. */
  static Optional<Numeral> parseSimple(String text) {
    int first = text.startsWith("-") ? 1 : 0;
    int markAt = -1;
    long digits = 0;
    for (int i = first; i < text.length(); i++) {
      char c = text.charAt(i);
      if (markAt < 0 && (c == '.' || c == ',')) {
        markAt = i;
      } else if (c < '0' || c > '9') {
        return Optional.empty();
      } else {
        digits = 10 * digits + (c - '0');
      }
    }
    if (first == text.length() || first == markAt) {
      return Optional.empty();
    }
    int decimals = markAt < 0 ? 0 : text.length() - markAt - 1;
    boolean ambiguous = decimals == 3 && markAt - first <= 3 && text.charAt(first) != '0';
    if (text.length() > EXACT_POWERS.length) {
      return of(text, markIn(text), ambiguous);
    }
    // One operation on two exact doubles rounds as parsing does.
    double value = (double) digits / EXACT_POWERS[decimals];
    return Optional.of(new Numeral(first == 0 ? value : -value, markIn(text), ambiguous));
  }

  static Optional<Numeral> parseAnyForm(String text) {
    String tidy = tidy(text);
    if (PLAIN.matcher(tidy).matches()) {
      return of(tidy, markIn(tidy), AMBIGUOUS.matcher(tidy).matches());
    }
    Matcher grouped = GROUPED.matcher(tidy);
    if (!grouped.matches()) {
      return Optional.empty();
    }
    String digits = tidy.replace(grouped.group(1), "");
    Mark mark =
        switch (grouped.group(1)) {
          case "." -> Mark.COMMA;
          case "," -> Mark.POINT;
          default -> markIn(digits);
        };
    return of(digits, mark, false);
  }

  /** Returns whether a text stands for a number. */
  public static boolean isNumber(String text) {
    return parse(text).isPresent();
  }

  private static Optional<Numeral> of(String digits, Mark mark, boolean ambiguous) {
    double value = Double.parseDouble(digits.replace(',', '.'));
    return Double.isFinite(value)
        ? Optional.of(new Numeral(value, mark, ambiguous))
        : Optional.empty();
  }

  private static Mark markIn(String digits) {
    if (digits.indexOf('.') >= 0) {
      return Mark.POINT;
    }
    return digits.indexOf(',') >= 0 ? Mark.COMMA : Mark.NONE;
  }

  /** Leaves one kind of minus and one kind of no-break space, and no space at either end. */
  private static String tidy(String text) {
    char[] chars = text.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      chars[i] =
          switch (chars[i]) {
            case '\u2212', '\u2013' -> '-';
            case '\u2007', '\u2009', '\u202F' -> NO_BREAK_SPACE;
            default -> isFullWidth(chars[i]) ? (char) (chars[i] - FULL_WIDTH_OFFSET) : chars[i];
          };
    }
    int from = 0;
    int to = chars.length;
    while (from < to && isSpace(chars[from])) {
      from++;
    }
    while (from < to && isSpace(chars[to - 1])) {
      to--;
    }
    return new String(chars, from, to - from);
  }

  /** East Asian keyboards type a wide twin of each ASCII character. */
  private static boolean isFullWidth(char c) {
    return c >= '!' + FULL_WIDTH_OFFSET && c <= '~' + FULL_WIDTH_OFFSET;
  }

  private static boolean isSpace(char c) {
    return c <= ' ' || c == NO_BREAK_SPACE;
  }
}
