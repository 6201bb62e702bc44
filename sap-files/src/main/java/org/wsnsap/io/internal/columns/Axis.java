package org.wsnsap.io.internal.columns;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wsnsap.io.internal.text.Compass;

/**
 * A column whose name is a coordinate's.
 *
 * @param column counted from 0
 * @param qualifier what else the name says, such as "stop" in {@code stop_lat}; often nothing
 */
record Axis(Role role, int column, String qualifier) {
  private record Spelling(Role role, Pattern words) {
    Spelling(Role role, String words) {
      this(role, Pattern.compile(words));
    }

    boolean matches(String word) {
      return words.matcher(word).matches();
    }
  }

  private static final String POSITION = "(?:coord|coordinate|pos|position|loc|location)";

  /** Latitude and longitude come first, for names such as {@code Y (latitude)}. */
  private static final List<Spelling> SPELLINGS =
      List.of(
          new Spelling(Role.LAT, "y?lat|(?:decimal)?latitude?|latitudine|breite|breitengrad"),
          new Spelling(
              Role.LON, "x?long?|lng|(?:decimal)?longitude?|longitudine|lae?nge|lae?ngengrad"),
          new Spelling(Role.X, "x" + POSITION + "?|" + POSITION + "x|east|easting"),
          new Spelling(Role.Y, "y" + POSITION + "?|" + POSITION + "y|north|northing"),
          new Spelling(Role.Z, "z" + POSITION + "?|" + POSITION + "z"));

  private static final Pattern FILLER =
      Pattern.compile(POSITION + "s?|decimal|dec|in|n|e|wgs|84|wgs84");

  static Optional<Axis> of(ColumnName name, int column) {
    return SPELLINGS.stream()
        .filter(spelling -> name.words().stream().anyMatch(spelling::matches))
        .findFirst()
        .map(spelling -> new Axis(spelling.role, column, qualifier(name)));
  }

  /** Returns this without the words for a hemisphere or a notation, as in {@code Lon (W)}. */
  Axis withoutSide() {
    String rest =
        Stream.of(qualifier.split(" "))
            .filter(word -> Compass.named(word).isEmpty() && !word.matches("dms|ddm|dm"))
            .collect(Collectors.joining(" "));
    return role == Role.LAT || role == Role.LON ? new Axis(role, column, rest) : this;
  }

  private static String qualifier(ColumnName name) {
    return name.words().stream()
        .filter(word -> SPELLINGS.stream().noneMatch(spelling -> spelling.matches(word)))
        .filter(word -> !FILLER.matcher(word).matches() && Unit.named(word).isEmpty())
        .collect(Collectors.joining(" "));
  }
}
