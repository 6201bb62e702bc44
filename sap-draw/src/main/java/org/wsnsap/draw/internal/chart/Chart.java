package org.wsnsap.draw.internal.chart;

import java.util.List;
import org.wsnsap.draw.internal.markup.Markup;
import org.wsnsap.draw.internal.text.Decimals;

/** Layers over two axes, with a legend above them if any layer has a name. */
public record Chart(ChartAxis x, ChartAxis y, List<Layer> layers) {
  private static final double WIDTH = 720;
  private static final double PLOT_HEIGHT = 250;
  static final double LINE = 20;
  static final double MARGIN = 14;

  /** The reader's font is not known, so this is a generous mean. */
  private static final double CHAR_WIDTH = 7.2;

  /** Copies the layers, which are drawn in order. */
  public Chart {
    layers = List.copyOf(layers);
  }

  /** Returns charts side by side, as one drawing. */
  public static String sideBySide(Chart left, Chart right) {
    double width = 0.65 * WIDTH;
    Markup body = new Markup();
    double height = left.draw(body, width);
    body.open("g", "transform", "translate(" + Decimals.pixels(width) + " 0)");
    height = Math.max(height, right.draw(body, width));
    String label = left.label() + "; " + right.label();
    return Markup.svg(2 * width, height, label).raw(body.finish()).finish();
  }

  /** Returns the chart as SVG. */
  public String svg() {
    Markup body = new Markup();
    double height = draw(body, WIDTH);
    return Markup.svg(WIDTH, height, label()).raw(body.finish()).finish();
  }

  private String label() {
    return y.title() + " against " + x.title();
  }

  /** Returns the height that it took. */
  private double draw(Markup svg, double width) {
    Scale up = Scale.fit(y, layers.stream().flatMapToDouble(Layer::ys));
    int longest = up.ticks().stream().mapToInt(tick -> tick.label().length()).max().orElse(0);
    double left = Math.min(width / 2, 2 * LINE + CHAR_WIDTH * Math.max(3, longest));
    double right = width - 2 * MARGIN;
    double top = legend(svg, layers, left, right);
    double bottom = top + Math.max(PLOT_HEIGHT, LINE * y.categories().size());
    Scale ys = up.between(bottom, top);
    Scale xs = Scale.fit(x, layers.stream().flatMapToDouble(Layer::xs)).between(left, right);
    plot(svg, layers, xs, ys);
    titles(svg, x, y, (left + right) / 2, top, bottom);
    return bottom + 2 * LINE + MARGIN;
  }

  /** Draws layers with their axes, in the rectangle that two scales span. */
  static void plot(Markup svg, List<Layer> layers, Scale xs, Scale ys) {
    double left = xs.from();
    double right = xs.to();
    double bottom = ys.from();
    for (Scale.Tick tick : ys.ticks()) {
      double at = ys.pixel(tick.value());
      rule(svg, left, at, right, at, "#e4e4e4");
      svg.label(tick.label(), left - 7, at + 4.5, "end");
    }
    for (Scale.Tick tick : xs.ticks()) {
      double at = xs.pixel(tick.value());
      rule(svg, at, bottom, at, bottom + 5, "#444");
      svg.label(tick.label(), at, bottom + LINE, "middle");
    }
    layers.forEach(layer -> layer.draw(svg, xs, ys));
    rule(svg, left, ys.to(), left, bottom, "#444");
    rule(svg, left, bottom, right, bottom, "#444");
  }

  /** Writes the titles of the axes: one below the plot, and one at the drawing's left edge. */
  static void titles(
      Markup svg, ChartAxis x, ChartAxis y, double centre, double top, double bottom) {
    svg.label(x.title(), centre, bottom + 2 * LINE + 2, "middle")
        .open("g", "transform", "rotate(-90)")
        .label(y.title(), -(top + bottom) / 2, LINE, "middle")
        .close();
  }

  /** Returns where the room below the legend starts. */
  static double legend(Markup svg, List<Layer> layers, double left, double right) {
    double across = left;
    double baseline = 0;
    for (Layer layer : layers) {
      if (layer.name().isEmpty()) {
        continue;
      }
      double indent = layer.keyWidth() + 6;
      double length = indent + CHAR_WIDTH * layer.name().length();
      if (baseline == 0 || across + length > right) {
        across = left;
        baseline += LINE;
      }
      layer.drawKey(svg, across, across + layer.keyWidth(), baseline - 4.5);
      svg.label(layer.name(), across + indent, baseline, "start");
      across += length + MARGIN;
    }
    return baseline + MARGIN;
  }

  private static void rule(Markup svg, double x1, double y1, double x2, double y2, String colour) {
    svg.empty("line", "x1", x1, "y1", y1, "x2", x2, "y2", y2, "stroke", colour);
  }
}
