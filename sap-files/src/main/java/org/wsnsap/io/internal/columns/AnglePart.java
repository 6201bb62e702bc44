package org.wsnsap.io.internal.columns;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** What a column may hold of a latitude or longitude whose degrees are in another. */
public enum AnglePart {
  MINUTES("(?:dec(?:imal)?)?(?:mm?|mins?|minut(?:es?|os?|en|i))(?:dec(?:imal)?)?", "'′"),
  SECONDS("(?:dec(?:imal)?)?(?:ss?|se[ckg]s?|seconde?s?|segundos?|sekunden?|secondi)", "\"″"),
  HEMISPHERE("h|hem\\w*|ns|sn|ew|we|eo|dir(?:ection)?|ref|sign|ind(?:icator)?|card\\w*", ""),
  /** Shows that {@code lat_min} beside it is a minimum. */
  MAXIMUM("max(?:imum)?", "");

  private static final Pattern LATITUDE = Pattern.compile("lat(?:itud(?:ine|e)?)?|breite");
  private static final Pattern LONGITUDE = Pattern.compile("long?(?:itud(?:ine|e)?)?|lng|lae?nge");
  private static final Pattern DEGREES = Pattern.compile("(?:dd?|deg(?:rees?)?|gra(?:d|dos|us))?");

  private final Pattern spellings;
  private final String signs;

  AnglePart(String spellings, String signs) {
    this.spellings = Pattern.compile(spellings);
    this.signs = signs;
  }

  /** Returns the column whose name is that of a column of degrees, but for this part. */
  public Optional<Integer> column(Header header, Role axis, int degrees) {
    List<String> shared =
        header.name(degrees).words().stream()
            .filter(word -> !DEGREES.matcher(word).matches() && !pattern(axis).matcher(word).find())
            .toList();
    return IntStream.range(0, header.texts().size())
        .filter(column -> column != degrees)
        .filter(
            column ->
                rest(header.name(column), axis, shared)
                    .filter(rest -> isSpelt(rest, header.texts().get(column)))
                    .isPresent())
        .boxed()
        .findFirst();
  }

  /** Returns whether a column is called by this part alone, as in {@code min}. */
  public boolean isAllOf(Header header, int column) {
    return column < header.texts().size()
        && isSpelt(String.join("", header.name(column).words()), header.texts().get(column));
  }

  private boolean isSpelt(String rest, String text) {
    return spellings.matcher(rest).matches()
        || (rest.isEmpty() && text.chars().anyMatch(c -> signs.indexOf(c) >= 0));
  }

  /** Returns the columns that hold further parts of the degrees in other columns. */
  static Set<Integer> columnsIn(Header header, List<Axis> axes) {
    Set<Integer> parts = new HashSet<>();
    for (Axis axis : axes) {
      boolean degrees =
          (axis.role() == Role.LAT || axis.role() == Role.LON)
              && rest(header.name(axis.column()), axis.role(), List.of())
                  .filter(DEGREES.asMatchPredicate())
                  .isPresent();
      if (degrees && !parts.contains(axis.column())) {
        for (AnglePart part : List.of(MINUTES, SECONDS, HEMISPHERE)) {
          part.column(header, axis.role(), axis.column()).ifPresent(parts::add);
        }
      }
    }
    return parts;
  }

  /** Returns what a name says besides an axis and some shared words, if it names that axis. */
  private static Optional<String> rest(ColumnName name, Role axis, List<String> shared) {
    List<String> words = new ArrayList<>(name.words());
    shared.forEach(words::remove);
    Matcher found = pattern(axis).matcher(String.join("", words));
    return found.find() ? Optional.of(found.replaceFirst("").replace("gps", "")) : Optional.empty();
  }

  private static Pattern pattern(Role axis) {
    return axis == Role.LAT ? LATITUDE : LONGITUDE;
  }
}
