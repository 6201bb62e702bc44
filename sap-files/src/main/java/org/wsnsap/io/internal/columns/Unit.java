package org.wsnsap.io.internal.columns;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A unit that a header may state. Coordinates are not converted: the ranges are in the same unit.
 */
public enum Unit {
  MILLIMETRES("mm|millimet(?:er|re)s?", 0.001),
  CENTIMETRES("cm|centimet(?:er|re)s?", 0.01),
  METRES("m|meters?|metres?", 1),
  KILOMETRES("kms?|kilomet(?:er|re|ro)s?", 1000),
  FEET("ft|feet|foot|usft|ftus", 0.3048),
  YARDS("yds?|yards?", 0.9144),
  MILES("mi|miles?", 1609.344),
  DEGREES("deg|degrees?|dd", 1),
  RADIANS("rad|radians?", 1);

  private final Pattern spellings;
  private final double metres;

  Unit(String spellings, double metres) {
    this.spellings = Pattern.compile(spellings);
    this.metres = metres;
  }

  /** Returns the length of this unit, or 1 if it is an angle. */
  public double metres() {
    return metres;
  }

  static Optional<Unit> named(String word) {
    return Stream.of(values()).filter(unit -> unit.spellings.matcher(word).matches()).findFirst();
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
