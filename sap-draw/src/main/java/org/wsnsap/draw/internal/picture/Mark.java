package org.wsnsap.draw.internal.picture;

import org.wsnsap.draw.internal.chart.Palette;
import org.wsnsap.draw.internal.markup.Markup;
import org.wsnsap.draw.internal.text.Decimals;
import org.wsnsap.model.NetworkView;

/** How a site is drawn. Each has a shape of its own, so colour is never the only sign. */
public enum Mark {
  LONG_RANGE("long range", Palette.BLUE),
  SHORT_RANGE("short range", Palette.GREEN),
  ASLEEP("asleep", Palette.VERMILION),
  OUT_OF_RANGE("out of range", Palette.VERMILION),
  HEAD("head", Palette.BLACK);

  private final String label;
  private final String colour;

  Mark(String label, String colour) {
    this.label = label;
    this.colour = colour;
  }

  /** Returns a site's mark: its mode, unless it is a member that reaches no head. */
  public static Mark of(NetworkView network, int site) {
    return switch (network.mode(site)) {
      case HEAD -> HEAD;
      case ASLEEP -> ASLEEP;
      case LONG_RANGE -> network.headOf(site) == NetworkView.NO_HEAD ? OUT_OF_RANGE : LONG_RANGE;
      case SHORT_RANGE -> network.headOf(site) == NetworkView.NO_HEAD ? OUT_OF_RANGE : SHORT_RANGE;
    };
  }

  String label() {
    return label;
  }

  boolean isUnserved() {
    return this == ASLEEP || this == OUT_OF_RANGE;
  }

  /** Puts so many radii in the place of each {@code #}. */
  static String path(String template, double radius, double... radii) {
    String path = template;
    for (double length : radii) {
      path = path.replaceFirst("#", Decimals.pixels(length * radius));
    }
    return path;
  }

  /** Starts a batch of these marks, all of one radius. */
  Batch batch(double radius) {
    return new Batch(this, radius);
  }

  /** Marks of one kind in few paths, which keeps the file small and the browser quick. */
  static final class Batch {
    /** A smaller ring would look pale, so it is filled. */
    private static final double SMALLEST_RING = 1.5;

    private final Mark mark;
    private final double radius;
    private final String shape;
    private final Paths paths = new Paths();

    private Batch(Mark mark, double radius) {
      this.mark = mark;
      this.radius = radius;
      shape =
          switch (mark) {
            // A stroke of no length with round caps is the shortest way to write a disc.
            case LONG_RANGE -> "h0";
            case SHORT_RANGE -> path("m0 # l# #h#z", radius, -1.25, 1.1, 1.95, -2.2);
            case ASLEEP -> circle(0.9 * radius);
            case OUT_OF_RANGE -> path("m# #l# #m0 #l# #", radius, -1, -1, 2, 2, -2, -2, 2);
            case HEAD -> path("m0 #l# # # # # #z", radius, -1.9, 1.9, 1.9, -1.9, 1.9, -1.9, -1.9);
          };
    }

    void add(double x, double y) {
      paths.moveTo(x, y).append(shape);
    }

    void drawOn(Markup svg) {
      String colour = mark.colour;
      switch (mark) {
        case LONG_RANGE -> paths.drawOn(svg, "none", colour, 1.8 * radius);
        case SHORT_RANGE -> paths.drawOn(svg, colour, "none", 0);
        case ASLEEP ->
            paths.drawOn(
                svg, radius < SMALLEST_RING ? colour : "#fff", colour, Math.max(0.42 * radius, 1));
        case OUT_OF_RANGE -> paths.drawOn(svg, "none", colour, 0.65 * radius);
        case HEAD -> paths.drawOn(svg, colour, "#fff", 0.2 * radius);
      }
    }
  }

  /** Returns the path of a circle around the present point. */
  static String circle(double radius) {
    return path("m# 0a# # 0 0 0 # 0a# # 0 0 0 # 0", radius, -1, 1, 1, 2, 1, 1, -2);
  }
}
