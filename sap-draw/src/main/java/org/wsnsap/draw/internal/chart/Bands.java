package org.wsnsap.draw.internal.chart;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.wsnsap.draw.internal.markup.Markup;

/** One part of each of some stacked horizontal bars. The first bar lies at height 0. */
public final class Bands implements Layer {
  private static final double HALF = 7;

  private final String name;
  private final String colour;
  private final double[] from;
  private final double[] to;

  /** Makes the part that spans from[i] to to[i] of bar i. */
  public Bands(String name, String colour, double[] from, double[] to) {
    this.name = name;
    this.colour = colour;
    this.from = from.clone();
    this.to = to.clone();
  }

  @Override
  public DoubleStream xs() {
    return DoubleStream.concat(Arrays.stream(from), Arrays.stream(to));
  }

  @Override
  public DoubleStream ys() {
    return IntStream.range(0, from.length).asDoubleStream();
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public String colour() {
    return colour;
  }

  @Override
  public void draw(Markup svg, Scale x, Scale y) {
    for (int bar = 0; bar < from.length; bar++) {
      if (to[bar] > from[bar]) {
        double left = x.pixel(from[bar]);
        svg.empty(
            "rect",
            "x",
            left,
            "y",
            y.pixel(bar) - HALF,
            "width",
            x.pixel(to[bar]) - left,
            "height",
            2 * HALF,
            "fill",
            colour);
      }
    }
  }
}
