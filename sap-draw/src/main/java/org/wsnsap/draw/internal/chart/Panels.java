package org.wsnsap.draw.internal.chart;

import static org.wsnsap.draw.internal.chart.Chart.LINE;
import static org.wsnsap.draw.internal.chart.Chart.MARGIN;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.wsnsap.draw.internal.markup.Markup;

/** Titled plots, two to a row, that share their scales, the titles of their axes and a legend. */
public record Panels(ChartAxis x, ChartAxis y, List<Panels.Panel> panels) {
  private static final double PLOT_WIDTH = 380;
  private static final double PLOT_HEIGHT = 180;

  /** The room for the labels of the vertical axis. */
  private static final double GUTTER = 60;

  /** A plot. Layers of one name must look alike in every panel. */
  public record Panel(String title, List<Layer> layers) {}

  /** Copies the panels. */
  public Panels {
    panels = List.copyOf(panels);
  }

  /** Returns the panels as SVG. */
  public String svg() {
    List<Layer> all = panels.stream().flatMap(panel -> panel.layers.stream()).toList();
    Scale across = Scale.fit(x, all.stream().flatMapToDouble(Layer::xs));
    Scale up = Scale.fit(y, all.stream().flatMapToDouble(Layer::ys));
    Map<String, Layer> named = new LinkedHashMap<>();
    all.forEach(layer -> named.putIfAbsent(layer.name(), layer));
    double first = LINE + GUTTER;
    double last = LINE + Math.min(2, panels.size()) * (GUTTER + PLOT_WIDTH);
    Markup body = new Markup();
    double start = Chart.legend(body, List.copyOf(named.values()), first, last) + LINE;
    double bottom = start;
    for (int i = 0; i < panels.size(); i++) {
      int row = i / 2;
      double left = first + i % 2 * (GUTTER + PLOT_WIDTH);
      double top = start + row * (PLOT_HEIGHT + 3 * LINE);
      bottom = top + PLOT_HEIGHT;
      body.element("text", panels.get(i).title, "x", left, "y", top - 9, "font-weight", "bold");
      Chart.plot(
          body,
          panels.get(i).layers,
          across.between(left, left + PLOT_WIDTH),
          up.between(bottom, top));
    }
    Chart.titles(body, x, y, (first + last) / 2, start, bottom);
    String label = y.title() + " against " + x.title();
    return Markup.svg(last + 2 * MARGIN, bottom + 2 * LINE + MARGIN, label)
        .raw(body.finish())
        .finish();
  }
}
