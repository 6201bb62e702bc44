package org.wsnsap.objectives.catalog;

/**
 * What a bit costs in the first-order {@link RadioModel}, in joules.
 *
 * @param electronics to send or to receive it
 * @param aggregation to aggregate it
 * @param freeSpace to send it below the crossover distance, for each square metre
 * @param multipath to send it farther, for each metre to the fourth
 * @param crossoverMetres the distance d0 at which the one gives way to the other
 */
public record RadioConstants(
    double electronics,
    double aggregation,
    double freeSpace,
    double multipath,
    double crossoverMetres) {
  /** Those of Heinzelman, Chandrakasan and Balakrishnan (2002). */
  public static final RadioConstants DEFAULT =
      new RadioConstants(50e-9, 5e-9, 10e-12, 0.0013e-12, 87.7);

  /** Refuses a constant that is negative or not finite, and electronics that cost nothing. */
  public RadioConstants {
    if (!(electronics > 0 && Double.isFinite(electronics))) {
      throw new IllegalArgumentException(
          "the radio's electronics must be a positive number, not " + electronics);
    }
    requireNotNegative("aggregation", aggregation);
    requireNotNegative("freeSpace", freeSpace);
    requireNotNegative("multipath", multipath);
    requireNotNegative("crossoverMetres", crossoverMetres);
  }

  private static void requireNotNegative(String name, double value) {
    if (!(value >= 0 && Double.isFinite(value))) {
      throw new IllegalArgumentException(
          "the radio's " + name + " must be a number from 0 up, not " + value);
    }
  }
}
