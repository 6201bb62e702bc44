package org.wsnsap.io.internal.text;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A latitude or longitude as people write it: {@code -33.46°}, {@code 33°27'37.1"S}, {@code S 33
 * 27.62} or {@code -33:27:37}.
 *
 * @param degrees negative in the south and the west
 * @param side the hemisphere, if the text names one
 */
public record Angle(double degrees, Optional<Compass> side) {
  private static final int MAX_LENGTH = 60;
  private static final double SIXTY = 60;
  private static final String NUMBER = "\\d{1,3}+(?:[.,]\\d++)?+";

  /** A small {@code s} is the unit of seconds only after the unit {@code m}. */
  private static final Pattern LETTER_UNITS =
      Pattern.compile("(\\d) ?m(?:in)? ?(?:(" + NUMBER + ") ?s(?:ec)?(?![a-z]))?");

  private static final Pattern FORM =
      Pattern.compile(
          ("(?<before>\\p{L}++)? ?(?<sign>[-+])? ?(?<degrees>" + NUMBER + ")")
              + " ?°? ?(?<inside>[NSEW](?= ?\\d))? ?"
              + ("(?:(?:(?<=\\d)[-:])?(?<minutes>(?<!\\d)" + NUMBER + ") ?'? ?")
              + ("(?:(?:(?<=\\d)[-:])?(?<seconds>(?<!\\d)" + NUMBER + ") ?\"? ?)?)?")
              + "(?<after>\\p{L}++\\.?)?");

  private static final Pattern DEGREE_SIGN =
      Pattern.compile("Â?[°º˚⁰]|(?<=\\d) ?(?:deg(?:rees?)?|d|\\*)(?![a-z])");
  private static final Pattern MINUTE_SIGN = Pattern.compile("[′’‘´`ʹ]");
  private static final Pattern SECOND_SIGN = Pattern.compile("''|[″”“ʺ]");
  private static final Pattern SPACES = Pattern.compile("\\h++");

  /** Returns the angle that a text stands for, if it stands for exactly one. */
  public static Optional<Angle> parse(String text) {
    if (text.length() > MAX_LENGTH) {
      return Optional.empty();
    }
    Matcher form = FORM.matcher(tidy(text));
    if (!form.matches()) {
      return Optional.empty();
    }
    List<String> words =
        Stream.of("before", "inside", "after").map(form::group).filter(Objects::nonNull).toList();
    Optional<Compass> side = words.size() == 1 ? Compass.named(words.get(0)) : Optional.empty();
    boolean minus = "-".equals(form.group("sign"));
    boolean negative = side.map(Compass::isNegative).orElse(minus);
    double size = size(form);
    boolean sound = (words.isEmpty() || side.isPresent()) && (negative || !minus);
    return sound && !Double.isNaN(size)
        ? Optional.of(new Angle(negative ? -size : size, side))
        : Optional.empty();
  }

  /** Returns NaN unless only the last part has a fraction, and the parts are below sixty. */
  private static double size(Matcher form) {
    double size = value(form.group("degrees"));
    double previous = size;
    double perDegree = 1;
    for (String name : List.of("minutes", "seconds")) {
      if (form.group(name) != null) {
        double part = value(form.group(name));
        // Rounding leaves some programs with 60 seconds.
        if (previous % 1 != 0 || part > SIXTY) {
          return Double.NaN;
        }
        perDegree *= SIXTY;
        size += part / perDegree;
        previous = part;
      }
    }
    return size;
  }

  private static double value(String digits) {
    return Double.parseDouble(digits.replace(',', '.'));
  }

  private static String tidy(String text) {
    String tidy = SPACES.matcher(text).replaceAll(" ").strip().replace('−', '-').replace('–', '-');
    tidy = DEGREE_SIGN.matcher(tidy).replaceAll("°");
    tidy = MINUTE_SIGN.matcher(tidy).replaceAll("'");
    tidy = SECOND_SIGN.matcher(tidy).replaceAll("\"");
    return LETTER_UNITS.matcher(tidy).replaceFirst("$1'$2");
  }
}
