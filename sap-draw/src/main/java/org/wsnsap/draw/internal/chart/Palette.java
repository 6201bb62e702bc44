package org.wsnsap.draw.internal.chart;

import java.util.List;

/** The colours of Okabe and Ito, which people with any kind of colour vision can tell apart. */
public final class Palette {
  public static final String BLUE = "#0072b2";
  public static final String VERMILION = "#d55e00";
  public static final String GREEN = "#009e73";
  public static final String ORANGE = "#e69f00";
  public static final String PURPLE = "#cc79a7";
  public static final String SKY = "#56b4e9";
  public static final String BLACK = "#000000";

  /** For what is not data: guides and reference lines. */
  public static final String GREY = "#777777";

  private static final List<String> IN_TURN =
      List.of(BLUE, VERMILION, GREEN, ORANGE, PURPLE, SKY, BLACK);

  private Palette() {}

  /** Returns the colour of a series, counted from 0. After seven they repeat. */
  public static String colour(int series) {
    return IN_TURN.get(series % IN_TURN.size());
  }
}
