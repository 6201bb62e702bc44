package org.wsnsap.draw.internal.chart;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.wsnsap.draw.internal.markup.Markup;
import org.wsnsap.evolution.study.Summary;

/**
 * Box plots that lie along the horizontal axis, the first at height 0. A box spans the quartiles,
 * its bar is the median, its dot the mean, and its whiskers reach the extremes.
 */
public record Boxes(List<Summary> samples) implements Layer {
  private static final double HALF = 7;

  @Override
  public DoubleStream xs() {
    return samples.stream().flatMapToDouble(sample -> DoubleStream.of(sample.min(), sample.max()));
  }

  @Override
  public DoubleStream ys() {
    return IntStream.range(0, samples.size()).asDoubleStream();
  }

  @Override
  public String name() {
    return "";
  }

  @Override
  public String colour() {
    return Palette.BLUE;
  }

  @Override
  public void draw(Markup svg, Scale x, Scale y) {
    for (int row = 0; row < samples.size(); row++) {
      Summary sample = samples.get(row);
      double at = y.pixel(row);
      double left = x.pixel(sample.lowerQuartile());
      svg.open("g", "stroke", colour())
          .empty(
              "line", "x1", x.pixel(sample.min()), "y1", at, "x2", x.pixel(sample.max()), "y2", at)
          .empty(
              "rect",
              "x",
              left,
              "y",
              at - HALF,
              "width",
              x.pixel(sample.upperQuartile()) - left,
              "height",
              2 * HALF,
              "fill",
              "#d6e9f5");
      bar(svg, x.pixel(sample.min()), at, HALF / 2, 1);
      bar(svg, x.pixel(sample.max()), at, HALF / 2, 1);
      bar(svg, x.pixel(sample.median()), at, HALF, 3);
      svg.close()
          .empty(
              "circle",
              "cx",
              x.pixel(sample.mean()),
              "cy",
              at,
              "r",
              2.5,
              "fill",
              Palette.VERMILION);
    }
  }

  private static void bar(Markup svg, double x, double y, double half, int width) {
    svg.empty("line", "x1", x, "y1", y - half, "x2", x, "y2", y + half, "stroke-width", width);
  }
}
