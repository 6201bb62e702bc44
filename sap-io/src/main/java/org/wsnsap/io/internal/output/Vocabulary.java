package org.wsnsap.io.internal.output;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.wsnsap.model.Field;
import org.wsnsap.model.GeoPoint;
import org.wsnsap.model.Mode;
import org.wsnsap.model.Point;
import org.wsnsap.model.SiteData;

/** The words for modes and coordinates that saved plans are written and read in. */
public final class Vocabulary {
  /** The format in which plans are saved. */
  public static final int FORMAT = 1;

  /** An infinite value of data, such as the battery of a site on mains power. */
  public static final String INFINITE = "inf";

  private static final Set<String> PLANS_OWN =
      Set.of("id", "x", "y", "z", "lat", "lon", "kind", "mode", "head", "distance");

  private Vocabulary() {}

  /**
   * Returns whether a text is the number of a format up to the latest. Other programs may write 1
   * as 1.0.
   */
  public static boolean isFormat(String text, int latest) {
    return IntStream.rangeClosed(1, latest)
        .anyMatch(format -> text.matches(format + "(?:\\.0++)?"));
  }

  /** Returns a mode's word. */
  public static String word(Mode mode) {
    return mode.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Returns the mode that a word, a digit or the paper's letter stands for, in any letter case. */
  public static Optional<Mode> mode(String text) {
    return Optional.ofNullable(
        switch (text.strip().toLowerCase(Locale.ROOT).replace(' ', '-').replace('_', '-')) {
          case "asleep", "w", "0" -> Mode.ASLEEP;
          case "head", "x", "1" -> Mode.HEAD;
          case "long-range", "long", "y", "2" -> Mode.LONG_RANGE;
          case "short-range", "short", "z", "3" -> Mode.SHORT_RANGE;
          default -> null;
        });
  }

  /** Returns the names of a site's coordinates: none on a graph. */
  public static List<String> axes(Field field) {
    return switch (field.kind()) {
      case GRID, PLANE -> List.of("x", "y");
      case SPACE -> List.of("x", "y", "z");
      case GLOBE -> List.of("lat", "lon");
      case GRAPH -> List.of();
    };
  }

  /** Returns a site's coordinates, in the order of {@link #axes}. */
  public static double[] coordinates(Field field, int site) {
    if (field.kind() == Field.Kind.GRAPH) {
      return new double[0];
    }
    if (field.position(site) instanceof GeoPoint place) {
      return new double[] {place.latitude(), place.longitude()};
    }
    Point point = (Point) field.position(site);
    return field.kind() == Field.Kind.SPACE
        ? new double[] {point.x(), point.y(), point.z()}
        : new double[] {point.x(), point.y()};
  }

  /**
   * Returns the heading of a column of data, which must not be mistaken for one of a plan's own.
   */
  public static String heading(SiteData data) {
    String name = data.name();
    return PLANS_OWN.contains(name.toLowerCase(Locale.ROOT)) ? "data_" + name : name;
  }

  /** Returns the demand to show: that which was used, if its total is positive and finite. */
  public static Optional<SiteData> demand(Field field) {
    return field.usedData().stream()
        .filter(data -> data.name().equalsIgnoreCase(SiteData.DEMAND))
        .filter(data -> data.stream().sum() > 0 && Double.isFinite(data.stream().sum()))
        .findFirst();
  }

  /** Returns a distance for people, in the field's unit. */
  public static String length(Field field, double distance) {
    String number = Decimals.brief(distance, 4);
    String plural = distance == 1 ? "" : "s";
    return switch (field.kind()) {
      case GRID -> number + " cell" + plural;
      case GRAPH -> number + " hop" + plural;
      case GLOBE -> distance < 1000 ? number + " m" : Decimals.brief(distance / 1000, 4) + " km";
      case PLANE, SPACE -> number + " unit" + plural;
    };
  }
}
