package org.wsnsap.draw.internal.chart;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.wsnsap.draw.internal.markup.Markup;
import org.wsnsap.draw.internal.text.Decimals;

/** Points on a chart. One that an axis cannot place is left out. */
public final class Series implements Layer {
  private static final double BAR_WIDTH = 0.8;

  /** How the points are shown. */
  public enum Style {
    LINE,
    DASHES,
    /** A line on which each value holds until the next. */
    STEPS,
    /** A line with a dot at each point. */
    DOTS,
    /** Bars from zero, as wide as the closest two allow. */
    BARS
  }

  private final String name;
  private final String colour;
  private final Style style;
  private final double[] xs;
  private final double[] ys;

  /** Makes a series of the points (xs[i], ys[i]), in order. An empty name is not in the legend. */
  public Series(String name, String colour, Style style, double[] xs, double[] ys) {
    checkArgument(xs.length == ys.length, "%s xs for %s ys", xs.length, ys.length);
    this.name = name;
    this.colour = colour;
    this.style = style;
    this.xs = xs.clone();
    this.ys = ys.clone();
  }

  @Override
  public DoubleStream xs() {
    double half = style == Style.BARS ? spacing() / 2 : 0;
    return Arrays.stream(xs).flatMap(x -> DoubleStream.of(x - half, x + half));
  }

  @Override
  public DoubleStream ys() {
    return style == Style.BARS
        ? DoubleStream.concat(DoubleStream.of(0), Arrays.stream(ys))
        : Arrays.stream(ys);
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
    int[] points = placed(x, y);
    if (style == Style.BARS) {
      bars(svg, x, y, points);
      return;
    }
    stroke(svg, line(x, y, points), style == Style.DASHES ? "6 4" : "none");
    if (style == Style.DOTS || points.length == 1) {
      double radius = points.length > 60 ? 1.5 : 3;
      for (int i : points) {
        svg.empty(
            "circle", "cx", x.pixel(xs[i]), "cy", y.pixel(ys[i]), "r", radius, "fill", colour);
      }
    }
  }

  double x(int point) {
    return xs[point];
  }

  double y(int point) {
    return ys[point];
  }

  /** Returns the points that both axes can place. */
  int[] placed(Scale x, Scale y) {
    return IntStream.range(0, xs.length)
        .filter(i -> Double.isFinite(x.pixel(xs[i]) + y.pixel(ys[i])))
        .toArray();
  }

  void stroke(Markup svg, String path, String dashes) {
    svg.empty(
        "path",
        "d",
        path,
        "fill",
        "none",
        "stroke",
        colour,
        "stroke-width",
        1.8,
        "stroke-linejoin",
        "round",
        "stroke-dasharray",
        dashes);
  }

  /** Leaves out a point within half a pixel of the one before, so that long runs stay small. */
  String line(Scale x, Scale y, int[] points) {
    StringBuilder path = new StringBuilder();
    double lastX = Double.NaN;
    double lastY = Double.NaN;
    for (int i : points) {
      double px = x.pixel(xs[i]);
      double py = y.pixel(ys[i]);
      if (Math.hypot(px - lastX, py - lastY) < 0.5 && i != points[points.length - 1]) {
        continue;
      }
      boolean step = style == Style.STEPS && !path.isEmpty();
      path.append(path.isEmpty() ? 'M' : step ? 'H' : 'L').append(Decimals.pixels(px));
      path.append(step ? 'V' : ' ').append(Decimals.pixels(py));
      lastX = px;
      lastY = py;
    }
    return path.toString();
  }

  private void bars(Markup svg, Scale x, Scale y, int[] points) {
    double half = BAR_WIDTH * spacing() / 2;
    for (int i : points) {
      double left = x.pixel(xs[i] - half);
      double height = Math.abs(y.pixel(ys[i]) - y.pixel(0));
      svg.empty(
          "rect",
          "x",
          left,
          "y",
          y.pixel(Math.max(0, ys[i])),
          "width",
          x.pixel(xs[i] + half) - left,
          "height",
          height,
          "fill",
          colour);
    }
  }

  private double spacing() {
    return IntStream.range(1, xs.length)
        .mapToDouble(i -> Math.abs(xs[i] - xs[i - 1]))
        .min()
        .orElse(1);
  }
}
