package org.wsnsap.io.internal.columns;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A unit that a header may state. Nothing is converted: the ranges are in the same unit. */
public enum Unit {
  MILLIMETRES("mm"),
  CENTIMETRES("cm"),
  METRES("m|meters?|metres?"),
  KILOMETRES("km|kilometers?|kilometres?"),
  FEET("ft|feet"),
  MILES("mi|miles?"),
  DEGREES("deg|degrees?|dd"),
  RADIANS("rad|radians?");

  private final Pattern spellings;

  Unit(String spellings) {
    this.spellings = Pattern.compile(spellings);
  }

  static Optional<Unit> named(String word) {
    return Stream.of(values()).filter(unit -> unit.spellings.matcher(word).matches()).findFirst();
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
