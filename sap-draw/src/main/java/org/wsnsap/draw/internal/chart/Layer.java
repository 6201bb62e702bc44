package org.wsnsap.draw.internal.chart;

import java.util.stream.DoubleStream;
import org.wsnsap.draw.internal.markup.Markup;

/** Something drawn on a {@link Chart}. */
public interface Layer {
  /** Returns the values that the horizontal axis must hold. */
  DoubleStream xs();

  /** Returns the values that the vertical axis must hold. */
  DoubleStream ys();

  /** Returns the layer's name in the legend: empty to stay out of it. */
  String name();

  /** Returns the layer's colour in the legend. */
  String colour();

  /** Draws the layer's sample in the legend, between two pixels and centred on a height. */
  default void drawKey(Markup svg, double left, double right, double y) {
    svg.empty("rect", "x", left, "y", y - 2, "width", right - left, "height", 4, "fill", colour());
  }

  /** Returns the width of that sample. */
  default double keyWidth() {
    return 16;
  }

  /** Draws the layer. */
  void draw(Markup svg, Scale x, Scale y);
}
