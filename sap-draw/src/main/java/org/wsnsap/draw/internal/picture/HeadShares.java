package org.wsnsap.draw.internal.picture;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.wsnsap.draw.internal.chart.Palette;
import org.wsnsap.draw.internal.chart.Scale;
import org.wsnsap.draw.internal.markup.Markup;
import org.wsnsap.draw.internal.text.Decimals;
import org.wsnsap.draw.internal.text.FieldValues;
import org.wsnsap.model.Field;
import org.wsnsap.model.GeoPoint;
import org.wsnsap.model.Point;
import org.wsnsap.model.Position;

/** A schedule's picture: each site shaded by its share of the rounds as a head. */
public final class HeadShares {
  private static final double WIDTH = 900;
  private static final double TALLEST = 640;
  private static final double PADDING = 24;
  private static final double ROW = 26;

  /** For a site that is never a head, and then for equal steps up to the largest share. */
  private static final List<String> SHADES =
      List.of("#ffffff", "#d4e6f4", "#94c4df", "#4a98c9", "#1764ab", "#08306b");

  private final Field field;
  private final double[] shares;
  private final double largestShare;
  private final List<Integer> ringed;

  /** The sites, and after them the base station. */
  private final Projection projection;

  private final boolean showsBase;
  private final DoubleSummaryStatistics xs;
  private final DoubleSummaryStatistics ys;
  private final double scale;
  private final double radius;

  /** Lays a field out. The sites to be ringed are those that limit the lifetime. */
  public HeadShares(Field field, Position base, double[] shares, List<Integer> ringed) {
    this.field = field;
    this.shares = shares.clone();
    this.ringed = List.copyOf(ringed);
    largestShare = DoubleStream.of(shares).max().orElseThrow();
    projection = Projection.of(withBase(field, base));
    double range = FieldValues.rangeOrSpacing(field, field.longRange());
    // A base station that is much farther off than the field is wide would shrink it to a dot.
    showsBase = extent(field.size() + 1) <= 3 * Math.max(extent(field.size()), range);
    int shown = field.size() + (showsBase ? 1 : 0);
    xs = span(projection.x(), shown);
    ys = span(projection.y(), shown);
    double least = range / 10;
    scale =
        Math.min(
            (WIDTH - 2 * PADDING) / Math.max(least, length(xs)),
            (TALLEST - 2 * PADDING) / Math.max(least, length(ys)));
    double spacing = scale * extent(field.size()) / Math.sqrt(field.size());
    radius = Math.max(2, Math.min(7, 0.35 * spacing));
  }

  /** Returns a field of the same positions and the base station's, for the projection alone. */
  private static Field withBase(Field field, Position base) {
    double range = FieldValues.rangeOrSpacing(field, field.shortRange());
    List<Position> all = new ArrayList<>();
    IntStream.range(0, field.size()).mapToObj(field::position).forEach(all::add);
    if (base instanceof Point point) {
      // A mast does not turn a flat field into a box.
      double z = field.kind() == Field.Kind.SPACE ? point.z() : ((Point) all.get(0)).z();
      all.add(new Point(point.x(), point.y(), z));
      return Field.of(all.stream().map(Point.class::cast).toList(), range);
    }
    all.add(base);
    return Field.onGlobe(all.stream().map(GeoPoint.class::cast).toList(), range);
  }

  private double extent(int points) {
    return Math.max(length(span(projection.x(), points)), length(span(projection.y(), points)));
  }

  private static DoubleSummaryStatistics span(double[] values, int first) {
    return DoubleStream.of(values).limit(first).summaryStatistics();
  }

  private static double length(DoubleSummaryStatistics span) {
    return span.getMax() - span.getMin();
  }

  private double across(int site) {
    return WIDTH / 2 + scale * (projection.x()[site] - (xs.getMin() + xs.getMax()) / 2);
  }

  private double down(int site) {
    return PADDING + scale * (projection.y()[site] - ys.getMin());
  }

  /** Returns the picture. */
  public String svg() {
    double bottom = 2 * PADDING + scale * length(ys);
    Markup svg = Markup.svg(WIDTH, bottom + 3 * ROW, "Each site's share of the rounds as a head");
    for (int shade = 0; shade < SHADES.size(); shade++) {
      Paths discs = new Paths();
      for (int site = 0; site < field.size(); site++) {
        if (shade(site) == shade) {
          disc(discs, across(site), down(site), radius);
        }
      }
      discs.drawOn(svg, SHADES.get(shade), "#555", radius / 10);
    }
    ringed.forEach(site -> ring(svg, across(site), down(site), radius + 3));
    if (showsBase) {
      mast(svg, across(field.size()), down(field.size()));
    }
    shadeLegend(svg, bottom + ROW / 2);
    signLegend(svg, bottom + 1.5 * ROW);
    svg.open("g", "fill", "#595959")
        .label(projection.view(), PADDING - 7, bottom + 2.5 * ROW, "start")
        .close();
    return svg.finish();
  }

  /** Returns a line for each site: x, y and a text, with a tab between them. A crowd has none. */
  public String spots(IntFunction<String> text) {
    StringBuilder lines = new StringBuilder();
    for (int site = 0; site < field.size() && field.size() <= Panel.CROWD; site++) {
      lines.append(Decimals.pixels(across(site))).append('\t').append(Decimals.pixels(down(site)));
      lines.append('\t').append(text.apply(site)).append('\n');
    }
    return lines.toString();
  }

  private int shade(int site) {
    return shares[site] == 0
        ? 0
        : (int) Math.ceil(shares[site] / largestShare * (SHADES.size() - 1));
  }

  private void shadeLegend(Markup svg, double baseline) {
    double x = PADDING;
    for (int shade = 0; shade < (largestShare > 0 ? SHADES.size() : 1); shade++) {
      Paths key = new Paths();
      disc(key, x, baseline - 4.5, 6);
      key.drawOn(svg, SHADES.get(shade), "#555", 0.6);
      String most = Decimals.percent(largestShare * shade / (SHADES.size() - 1));
      x = Picture.key(svg, shade == 0 ? "never a head" : "up to " + most, x, baseline);
    }
  }

  private void signLegend(Markup svg, double baseline) {
    mast(svg, PADDING, baseline - 4.5);
    double x =
        Picture.key(
            svg, "base station" + (showsBase ? "" : ", too far to show"), PADDING, baseline);
    if (!ringed.isEmpty()) {
      ring(svg, x, baseline - 4.5, 7);
      Picture.key(svg, "limits the lifetime", x, baseline);
    }
    double step = Scale.roundStep(60 / scale);
    double left = WIDTH - PADDING - step * scale;
    Paths bar = new Paths();
    bar.line(left, baseline - 4.5, WIDTH - PADDING, baseline - 4.5);
    bar.drawOn(svg, "none", "#222", 1.3);
    svg.label(FieldValues.length(field, step), left - 7, baseline, "end");
  }

  private static void disc(Paths paths, double x, double y, double radius) {
    String arc = "a" + Decimals.pixels(radius) + " " + Decimals.pixels(radius) + " 0 1 0 ";
    String diameter = Decimals.pixels(2 * radius);
    paths.moveTo(x - radius, y).append(arc + diameter + " 0" + arc + "-" + diameter + " 0");
  }

  private static void ring(Markup svg, double x, double y, double radius) {
    Paths ring = new Paths();
    disc(ring, x, y, radius);
    ring.drawOn(svg, "none", Palette.VERMILION, 2);
  }

  private static void mast(Markup svg, double x, double y) {
    Paths triangle = new Paths();
    triangle.moveTo(x, y - 8).append("l7 14h-14z");
    triangle.drawOn(svg, Palette.ORANGE, "#222", 1);
  }
}
