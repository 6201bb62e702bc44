package org.wsnsap.io.internal.text;

import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The side of the equator, or of the prime meridian, on which an angle lies. */
public enum Compass {
  NORTH("n|north(?:ern)?|norte|nord"),
  SOUTH("s|south(?:ern)?|sur|sul|s[uü]d"),
  EAST("e|east(?:ern)?|l?este?|ost"),
  /** {@code O} is not among its names: it is west in Spanish and French, but east in German. */
  WEST("w|west(?:ern)?|oeste|ouest|ovest");

  private final Pattern names;

  Compass(String names) {
    this.names = Pattern.compile("(?iu)(?:" + names + ")\\.?");
  }

  /** Returns the side that a letter or word names. */
  public static Optional<Compass> named(String word) {
    return Stream.of(values()).filter(side -> side.names.matcher(word).matches()).findFirst();
  }

  /** Returns whether this is the side of a latitude. */
  public boolean isOfLatitude() {
    return this == NORTH || this == SOUTH;
  }

  /** Returns whether angles on this side are negative. */
  public boolean isNegative() {
    return this == SOUTH || this == WEST;
  }
}
