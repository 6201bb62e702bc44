package org.wsnsap.io.internal.output;

import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.wsnsap.model.Mode;
import org.wsnsap.model.SiteData;

/** The format number, words and headings that the writers and readers of plans share. */
public final class PlanSchema {
  /** The format in which plans are saved. */
  public static final int FORMAT = 1;

  /** An infinite range or value of data, such as the battery of a site on mains power. */
  public static final String INFINITE = "inf";

  /** The key, or the column, that marks what was saved while its search still ran. */
  public static final String UNFINISHED = "unfinished";

  private static final Set<String> PLANS_OWN =
      Set.of("id", "x", "y", "z", "lat", "lon", "kind", "mode", "head", "distance", UNFINISHED);

  private PlanSchema() {}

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

  /**
   * Returns the heading of a column of data, which must not be mistaken for one of a plan's own.
   */
  public static String heading(SiteData data, boolean hasBackbone) {
    String name = data.name();
    boolean taken =
        PLANS_OWN.contains(name.toLowerCase(Locale.ROOT))
            || (hasBackbone && BackboneKeys.OF_HEAD.stream().anyMatch(name::equalsIgnoreCase));
    return taken ? "data_" + name : name;
  }
}
