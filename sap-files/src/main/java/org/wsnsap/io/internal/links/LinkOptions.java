package org.wsnsap.io.internal.links;

import java.util.OptionalDouble;
import org.wsnsap.io.InputException;

/** What the user asked of a file of links. */
public record LinkOptions(
    LinkColumns columns,
    OptionalDouble range,
    OptionalDouble shortRange,
    OptionalDouble minQuality) {
  /** Leaves everything to its default. */
  public static final LinkOptions NONE =
      new LinkOptions(
          LinkColumns.NONE, OptionalDouble.empty(), OptionalDouble.empty(), OptionalDouble.empty());

  /** Returns these options with other columns. */
  public LinkOptions withColumns(LinkColumns given) {
    return new LinkOptions(given, range, shortRange, minQuality);
  }

  /** Returns these options with a long range. */
  public LinkOptions withRange(double given) {
    return new LinkOptions(columns, OptionalDouble.of(given), shortRange, minQuality);
  }

  /** Returns these options with a short range. */
  public LinkOptions withShortRange(double given) {
    return new LinkOptions(columns, range, OptionalDouble.of(given), minQuality);
  }

  /** Returns these options with a least quality. */
  public LinkOptions withMinQuality(double given) {
    return new LinkOptions(columns, range, shortRange, OptionalDouble.of(given));
  }

  /** Throws {@link InputException} unless the options go together. */
  public void check() {
    require(
        columns.quality().isEmpty() || minQuality.isPresent(),
        "--columns quality= needs --min-quality: the least quality that makes a link");
    require(
        minQuality.isEmpty() || !columns.quality().isEmpty(),
        "--min-quality needs the column that it applies to, as in --columns quality=pdr");
    require(Double.isFinite(minQuality.orElse(0)), "--min-quality must be a finite number");
    if (inHops()) {
      checkHops("--range", longReach());
      require(
          shortReach() >= 1 && shortReach() <= longReach(),
          ("the short range must be from 1 hop to the long range, " + words(longReach()))
              + (", not " + words(shortReach())));
      checkHops("--short-range", shortReach());
    } else {
      require(range.isPresent(), "--columns distance= needs --range, in the unit of the distances");
      require(
          longReach() > 0,
          "the range (--range) must be a positive number, not " + words(longReach()));
      require(
          shortReach() > 0 && shortReach() <= longReach(),
          ("the short range (--short-range) must be positive and at most the range, "
                  + words(longReach()))
              + (", not " + words(shortReach())));
    }
  }

  private static void checkHops(String flag, double hops) {
    require(
        hops >= 1 && (hops == (int) hops || Double.isInfinite(hops)),
        (flag + ": '" + words(hops) + "' is not a positive whole number of hops;")
            + " for a range in another unit, give --columns distance=COLUMN");
  }

  private static String words(double number) {
    return Double.toString(number).replaceFirst("\\.0$", "");
  }

  private static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new InputException(otherwise);
    }
  }

  boolean inHops() {
    return columns.distance().isEmpty();
  }

  double longReach() {
    return range.orElse(minQuality.isPresent() ? 1 : 2);
  }

  double shortReach() {
    return shortRange.orElse(inHops() ? Math.max(1, Math.floor(longReach() / 2)) : longReach() / 2);
  }
}
