package org.wsnsap.options.internal;

import java.math.BigDecimal;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.wsnsap.draw.internal.text.Phrases;

/** Parses the text of an option. A refusal says what was wanted; the caller names the flag. */
final class Values {
  /** Unlike {@link Double#parseDouble}, this refuses {@code NaN}, {@code 1d} and {@code 0x1p3}. */
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][-+]?\\d{1,3})?");

  private static final Pattern DIGITS = Pattern.compile("\\s*+\\d[\\d\\s]*+");
  private static final Pattern TIME_PART =
      Pattern.compile("\\G(\\d++\\.?\\d*+|\\.\\d++) ?(ms|s|min|m|h|d) ?");

  private Values() {}

  static double number(String text) {
    return finite(text, "a finite number");
  }

  /** Parses a number, or {@code inf} for a range without limit. */
  static double range(String text) {
    return text.strip().matches("(?i)inf(inity)?")
        ? Double.POSITIVE_INFINITY
        : finite(text, "a finite number or inf");
  }

  private static double finite(String text, String wanted) {
    double value = decimal(text, wanted).doubleValue();
    if (!Double.isFinite(value)) {
      throw refusal(text, wanted);
    }
    return value;
  }

  static long whole(String text) {
    try {
      return decimal(text, "a whole number").longValueExact();
    } catch (ArithmeticException e) {
      throw refusal(text, "a whole number of at most 18 digits");
    }
  }

  static int count(String text) {
    try {
      return decimal(text, "a whole number").intValueExact();
    } catch (ArithmeticException e) {
      throw refusal(text, "a whole number up to " + Integer.MAX_VALUE);
    }
  }

  /** Parses one number for each of some names, which are parted by commas as the numbers are. */
  static double[] numbers(String text, String names) {
    List<String> parts = list(text);
    int wanted = list(names).size();
    if (parts.size() != wanted) {
      throw refusal(text, wanted + " numbers with commas between them, " + names);
    }
    return parts.stream().mapToDouble(Values::number).toArray();
  }

  static List<String> list(String text) {
    return Stream.of(text.split(",", -1)).map(String::strip).toList();
  }

  /**
   * Parses the {@code key=value} pairs that follow the first item of a list.
   *
   * @param advice the words of a refusal that come before "repeat the flag"
   */
  static Map<String, String> options(String text, String advice) {
    List<String> parts = list(text);
    Map<String, String> options = new LinkedHashMap<>();
    for (String part : parts.subList(1, parts.size())) {
      int sign = part.indexOf('=');
      if (sign < 1) {
        throw refusal(part, "of the form key=value, " + advice + ", repeat the flag");
      }
      String key = part.substring(0, sign).strip();
      if (options.put(key, part.substring(sign + 1).strip()) != null) {
        throw new IllegalArgumentException(Phrases.quote(key) + " is given twice");
      }
    }
    return options;
  }

  /** Parses {@code 500ms}, {@code 1.5s}, {@code 1h30m} and the like. A bare number is seconds. */
  static Duration duration(String text) {
    String time = text.strip().toLowerCase(Locale.ROOT);
    if (NUMBER.matcher(time).matches()) {
      return ofSeconds(number(time));
    }
    Matcher part = TIME_PART.matcher(time);
    double seconds = 0;
    int end = 0;
    while (part.find()) {
      seconds += number(part.group(1)) * secondsIn(part.group(2));
      end = part.end();
    }
    if (end == 0 || end < time.length()) {
      throw refusal(text, "a positive time such as 500ms, 5s, 2m or 1h30m");
    }
    return ofSeconds(seconds);
  }

  static boolean isOn(String text) {
    if (!text.equals("true") && !text.equals("false")) {
      throw refusal(text, "true or false");
    }
    return text.equals("true");
  }

  static boolean isDigits(String text) {
    return DIGITS.matcher(text).matches();
  }

  static Path path(String text) {
    if (text.isEmpty()) {
      throw refusal(text, "the name of a file");
    }
    try {
      return Path.of(text);
    } catch (InvalidPathException e) {
      throw refusal(text, "the name of a file (" + e.getReason() + ")");
    }
  }

  static IllegalArgumentException refusal(String text, String wanted) {
    return new IllegalArgumentException(Phrases.quote(text) + " is not " + wanted);
  }

  private static BigDecimal decimal(String text, String wanted) {
    if (!NUMBER.matcher(text.strip()).matches()) {
      throw refusal(text, wanted + hint(text.strip()));
    }
    return new BigDecimal(text.strip());
  }

  /** Returns the cure for a number as people often write it, or nothing. */
  private static String hint(String text) {
    if (text.matches("[-+]?\\d++(?:,\\d++)++")) {
      return ": write no comma, as in 0.5 or 2500";
    }
    if (text.matches("[\\d.,]++ ?%")) {
      return ": write a share, as in 0.95 for 95 %";
    }
    return text.matches("[\\d.,]++ ?\\p{L}++")
        ? ": write it with no unit, since none is converted"
        : "";
  }

  private static double secondsIn(String unit) {
    return switch (unit) {
      case "ms" -> 0.001;
      case "s" -> 1;
      case "h" -> 3600;
      case "d" -> 86_400;
      default -> 60;
    };
  }

  private static Duration ofSeconds(double seconds) {
    return Duration.ofNanos(Math.round(seconds * 1e9));
  }
}
