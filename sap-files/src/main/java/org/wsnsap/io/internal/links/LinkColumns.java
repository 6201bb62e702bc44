package org.wsnsap.io.internal.links;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wsnsap.draw.internal.text.Phrases;
import org.wsnsap.io.InputException;
import org.wsnsap.io.internal.columns.ColumnSpec;

/**
 * The user's word on which column of a file of links holds what. Each is a number from 1, a name,
 * or empty if it was not given.
 */
public record LinkColumns(String from, String to, String distance, String quality) {
  static final LinkColumns NONE = new LinkColumns("", "", "", "");

  private static final List<String> KEYS = List.of("from", "to", "distance", "quality");
  private static final Pattern COLUMN_NUMBER = Pattern.compile("[1-9]\\d{0,5}");

  /** Reads the value of {@code --columns}. */
  public static LinkColumns parse(String spec) {
    String[] values = {"", "", "", ""};
    for (String part : spec.split(",", -1)) {
      String[] sides = part.split("=", 2);
      if (sides.length < 2 || sides[1].isBlank()) {
        throw error(Phrases.quote(part) + " is not key=column, as in from=1,to=2,distance=3");
      }
      int key = KEYS.indexOf(sides[0].strip().toLowerCase(Locale.ROOT));
      if (key < 0) {
        throw error(
            Phrases.quote(sides[0])
                + " is not one of the keys of --links: "
                + String.join(", ", KEYS));
      }
      if (!values[key].isEmpty()) {
        throw error(KEYS.get(key) + " is given twice");
      }
      values[key] = sides[1].strip();
      if (values[key].matches("[-+]?\\d+") && number(values[key]) < 0) {
        throw error("there is no column " + Phrases.excerpt(values[key]) + ": they count from 1");
      }
    }
    return new LinkColumns(values[0], values[1], values[2], values[3]).checked();
  }

  private LinkColumns checked() {
    if (from.isEmpty() != to.isEmpty()) {
      throw error("give both from and to, or neither");
    }
    if (!distance.isEmpty() && !quality.isEmpty()) {
      throw error("give distance or quality, not both");
    }
    return this;
  }

  private static InputException error(String cause) {
    return new InputException("--columns: " + cause);
  }

  /** Returns the column, from 0, that a value gives by number, or -1. */
  static int number(String value) {
    return COLUMN_NUMBER.matcher(value).matches() ? Integer.parseInt(value) - 1 : -1;
  }

  /** Returns the column, from 0, that a value gives by number or by a name in a header, or -1. */
  static int find(String value, List<String> header) {
    if (value.isEmpty() || number(value) >= 0) {
      return number(value);
    }
    return header.contains(value)
        ? header.indexOf(value)
        : IntStream.range(0, header.size())
            .filter(column -> ColumnSpec.isSameName(value, header.get(column)))
            .findFirst()
            .orElse(-1);
  }

  /** Returns the column of distances or of qualities, whichever was given. */
  String measure() {
    return distance + quality;
  }

  /** Returns the names that were given, which a header must have. */
  List<String> names() {
    return Stream.of(from, to, measure()).filter(v -> !v.isEmpty() && number(v) < 0).toList();
  }
}
