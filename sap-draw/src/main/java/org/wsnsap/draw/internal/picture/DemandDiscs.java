package org.wsnsap.draw.internal.picture;

import java.util.stream.DoubleStream;
import org.wsnsap.draw.internal.chart.Palette;
import org.wsnsap.draw.internal.markup.Markup;
import org.wsnsap.draw.internal.text.Decimals;
import org.wsnsap.model.SiteData;

/** Shows demand as a disc behind each mark. The area around the mark is in proportion to it. */
final class DemandDiscs {
  /** The radius for the largest demand, in radii of a mark: under two thirds of the spacing. */
  private static final double LARGEST = 3;

  private static final String FILL = "#fbe7bb";

  private final SiteData demand;
  private final double most;

  /** Takes a demand that is positive somewhere. */
  DemandDiscs(SiteData demand) {
    this.demand = demand;
    most = demand.stream().max().orElseThrow();
  }

  void drawOn(Markup svg, Panel panel, double markRadius) {
    Paths discs = new Paths();
    panel
        .sites()
        .filter(site -> demand.at(site) > 0)
        .forEach(site -> add(discs, panel.x(site), panel.y(site), demand.at(site), markRadius));
    draw(svg, discs, markRadius);
  }

  /** Draws a row of sample discs, each around a mark. */
  void legend(Markup svg, double left, double baseline, double markRadius) {
    svg.label("Demand", left, baseline, "start");
    double x = left + 62 + LARGEST * markRadius;
    double y = baseline - 4.5;
    for (double value : DoubleStream.of(0.1, 0.5, 1).map(share -> share * most).toArray()) {
      Paths disc = new Paths();
      add(disc, x, y, value, markRadius);
      draw(svg, disc, markRadius);
      Mark.Batch mark = Mark.LONG_RANGE.batch(markRadius);
      mark.add(x, y);
      mark.drawOn(svg);
      String text = Decimals.brief(value, 4);
      svg.label(text, x + radius(value, markRadius) + 6, baseline, "start");
      x += 2 * LARGEST * markRadius + 24 + 7 * text.length();
    }
  }

  private double radius(double value, double markRadius) {
    return markRadius * Math.sqrt(1 + (LARGEST * LARGEST - 1) * (value / most));
  }

  /** A circle is two arcs. */
  private void add(Paths discs, double x, double y, double value, double markRadius) {
    double radius = radius(value, markRadius);
    String arc = "a" + Decimals.pixels(radius) + " " + Decimals.pixels(radius) + " 0 0 0 ";
    discs
        .moveTo(x - radius, y)
        .append(arc + Decimals.pixels(2 * radius) + " 0")
        .append(arc + Decimals.pixels(-2 * radius) + " 0");
  }

  private static void draw(Markup svg, Paths discs, double markRadius) {
    discs.drawOn(svg, FILL, Palette.ORANGE, 0.12 * markRadius);
  }
}
