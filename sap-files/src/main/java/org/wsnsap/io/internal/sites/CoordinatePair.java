package org.wsnsap.io.internal.sites;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.wsnsap.io.internal.text.Angle;
import org.wsnsap.io.internal.text.Compass;
import org.wsnsap.io.internal.text.Numeral;

/**
 * The coordinates that share one cell, as in {@code (48.1, 11.5)} or {@code POINT (11.5 48.1)}.
 *
 * @param parts two or three texts, each a number or an angle
 * @param wkt whether the cell is well-known text, in which x or the longitude comes first
 */
record CoordinatePair(List<String> parts, boolean wkt) {
  private static final int MAX_LENGTH = 200;
  private static final Pattern WKT =
      Pattern.compile(
          "(?i)(?:SRID=\\d++;)?\\s*+(?:MULTI)?POINT\\s*+(?:ZM?|(M))?[\\s(]*\\(([^(),]++)\\)[\\s)]*+");
  private static final Pattern BRACKETS = Pattern.compile("(?:c?\\(|[\\[{])(.*)[)\\]}]");

  /** A bare comma comes late, as it may be a decimal one. */
  private static final List<Pattern> BETWEEN =
      Stream.of(
              "[;/|]",
              ",\\s+",
              "(?<=[\\d°'\"′″\\s][NSEW])[\\s,]+",
              "[\\s,]+(?=[NSEW]\\s*\\d)",
              "\\s+",
              ",")
          .map(Pattern::compile)
          .toList();

  static Optional<CoordinatePair> parse(String cell) {
    if (cell.length() > MAX_LENGTH) {
      return Optional.empty();
    }
    Matcher wkt = WKT.matcher(cell);
    if (wkt.matches()) {
      // A measure may follow the coordinates.
      return of(
          Stream.of(wkt.group(2).strip().split("\\s+")).limit(wkt.group(1) == null ? 3 : 2), true);
    }
    Matcher brackets = BRACKETS.matcher(cell.strip());
    String text = (brackets.matches() ? brackets.group(1) : cell).strip();
    return BETWEEN.stream()
        .flatMap(between -> of(Stream.of(between.split(text, -1)), false).stream())
        .filter(pair -> pair.parts.size() == 2 || pair.isPlainTriple(text))
        .findFirst();
  }

  /** {@code 33 27 37} and {@code 33° 27' 37} are one angle each. */
  private boolean isPlainTriple(String text) {
    return Angle.parse(text).isEmpty();
  }

  private static Optional<CoordinatePair> of(Stream<String> texts, boolean wkt) {
    List<String> parts = texts.map(String::strip).toList();
    boolean sound =
        (parts.size() == 2 || parts.size() == 3)
            && parts.stream().allMatch(p -> Numeral.isNumber(p) || Angle.parse(p).isPresent());
    return sound ? Optional.of(new CoordinatePair(parts, wkt)) : Optional.empty();
  }

  /** Returns whether the latitude comes first, if the cell itself shows it. */
  Optional<Boolean> latitudeFirst() {
    if (wkt) {
      return Optional.of(false);
    }
    return Numeral.isNumber(parts.get(0))
        ? Optional.empty()
        : Angle.parse(parts.get(0)).flatMap(Angle::side).map(Compass::isOfLatitude);
  }

  /** Returns the value of a part, from 0. */
  double value(int part) {
    String text = parts.get(part);
    return Numeral.parse(text)
        .map(Numeral::value)
        .orElseGet(() -> Angle.parse(text).orElseThrow().degrees());
  }
}
