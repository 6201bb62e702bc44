package org.wsnsap.draw.internal.chart;

import java.util.List;
import java.util.stream.DoubleStream;
import org.wsnsap.draw.internal.markup.Markup;
import org.wsnsap.draw.internal.text.Decimals;

/**
 * A line of steps that ends in a marker. Its number gives it a colour, dashes and a marker, so that
 * up to twenty such lines can be told apart in grey.
 */
public final class MarkedSteps implements Layer {
  private static final List<String> DASHES = List.of("none", "7 3", "2 3", "8 3 2 3");

  /** A circle, a square, a triangle, a diamond and a cross, as paths from their centres. */
  private static final List<String> MARKERS =
      List.of(
          "m-4.5 0a4.5 4.5 0 1 0 9 0a4.5 4.5 0 1 0-9 0",
          "m-4-4h8v8h-8z",
          "m0-5.5l5 9h-10z",
          "m0-6l5 6l-5 6l-5-6z",
          "m-4-4l8 8m0-8l-8 8");

  private final Series steps;
  private final int number;

  /** Makes a line through the points (xs[i], ys[i]). Numbers count from 0. */
  public MarkedSteps(String name, int number, double[] xs, double[] ys) {
    steps = new Series(name, Palette.colour(number), Series.Style.STEPS, xs, ys);
    this.number = number;
  }

  @Override
  public DoubleStream xs() {
    return steps.xs();
  }

  @Override
  public DoubleStream ys() {
    return steps.ys();
  }

  @Override
  public String name() {
    return steps.name();
  }

  @Override
  public String colour() {
    return steps.colour();
  }

  @Override
  public double keyWidth() {
    return 40;
  }

  @Override
  public void drawKey(Markup svg, double left, double right, double y) {
    double end = right - 6;
    steps.stroke(svg, moveTo(left, y) + "H" + Decimals.pixels(end), dashes());
    marker(svg, end, y);
  }

  @Override
  public void draw(Markup svg, Scale x, Scale y) {
    int[] points = steps.placed(x, y);
    if (points.length > 0) {
      int last = points[points.length - 1];
      steps.stroke(svg, steps.line(x, y, points), dashes());
      marker(svg, x.pixel(steps.x(last)), y.pixel(steps.y(last)));
    }
  }

  private String dashes() {
    return DASHES.get(number % DASHES.size());
  }

  /** Markers are hollow, so that one does not hide another. */
  private void marker(Markup svg, double x, double y) {
    steps.stroke(svg, moveTo(x, y) + MARKERS.get(number % MARKERS.size()), "none");
  }

  private static String moveTo(double x, double y) {
    return "M" + Decimals.pixels(x) + " " + Decimals.pixels(y);
  }
}
