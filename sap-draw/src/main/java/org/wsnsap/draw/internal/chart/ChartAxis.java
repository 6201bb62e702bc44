package org.wsnsap.draw.internal.chart;

import java.util.List;

/**
 * What an axis of a chart measures. Its extent follows from the data.
 *
 * @param categories the names at 0, 1, 2 and so on; empty unless the spacing is by category
 */
public record ChartAxis(String title, Spacing spacing, List<String> categories) {
  /** How values are laid along an axis. */
  public enum Spacing {
    LINEAR,
    /** Linear, with ticks at whole numbers only. */
    WHOLE,
    /** By powers of ten. A value that is not positive is left out. */
    LOGARITHMIC,
    /** Logarithmic, from the least value to the greatest and not on to a power of ten. */
    LOGARITHMIC_TRIMMED,
    /** Logarithmic, with a tick for 0 below the least power of ten. */
    LOGARITHMIC_WITH_ZERO,
    CATEGORIES
  }

  /** Copies the categories. */
  public ChartAxis {
    categories = List.copyOf(categories);
  }

  /** Returns an axis for any numbers. */
  public static ChartAxis linear(String title) {
    return new ChartAxis(title, Spacing.LINEAR, List.of());
  }

  /** Returns an axis for counts. */
  public static ChartAxis whole(String title) {
    return new ChartAxis(title, Spacing.WHOLE, List.of());
  }

  /** Returns an axis for positive numbers of many sizes. */
  public static ChartAxis logarithmic(String title) {
    return new ChartAxis(title, Spacing.LOGARITHMIC, List.of());
  }

  /** Returns a logarithmic axis that ends where the data do. */
  public static ChartAxis logarithmicTrimmed(String title) {
    return new ChartAxis(title, Spacing.LOGARITHMIC_TRIMMED, List.of());
  }

  /** Returns a logarithmic axis that also has a place for 0. */
  public static ChartAxis logarithmicWithZero(String title) {
    return new ChartAxis(title, Spacing.LOGARITHMIC_WITH_ZERO, List.of());
  }

  /** Returns an axis on which the first name stands at 0, the next at 1, and so on. */
  public static ChartAxis categories(String title, List<String> names) {
    return new ChartAxis(title, Spacing.CATEGORIES, names);
  }
}
