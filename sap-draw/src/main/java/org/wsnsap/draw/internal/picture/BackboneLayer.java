package org.wsnsap.draw.internal.picture;

import java.util.Comparator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wsnsap.draw.internal.chart.Palette;
import org.wsnsap.draw.internal.markup.Markup;
import org.wsnsap.draw.internal.text.Phrases;
import org.wsnsap.model.Field;
import org.wsnsap.objectives.Backbone;
import org.wsnsap.objectives.Evaluation;
import org.wsnsap.objectives.Route;

/** Draws a backbone: a line from each head to its next hop, and signs on the heads' own marks. */
final class BackboneLayer {
  /** Beside smaller marks, in pixels, an arrowhead could not be made out. */
  private static final double SMALLEST_FOR_ARROWS = 2.5;

  /** So many gateways, or heads without a route, stay large however small the other marks are. */
  private static final int FEW = 300;

  private static final int MOST_LABELS = 12;
  private static final double LETTER_WIDTH = 8;
  private static final double LINE_HEIGHT = 14;
  private static final double LEGEND_RADIUS = 4.5;

  private final Backbone backbone;
  private final Field field;
  private final boolean toGateways;

  BackboneLayer(Evaluation evaluation) {
    backbone = evaluation.backbone();
    field = evaluation.problem().field();
    toGateways = evaluation.problem().constraints().gateways().findAny().isPresent();
  }

  /** Draws the routes, which go over the members and under the heads. */
  void drawRoutes(Markup svg, Panel panel, double radius) {
    Paths lines = new Paths();
    Paths arrows = new Paths();
    Panel.Box frame = panel.frame();
    for (Route route : backbone.routes().filter(each -> each.hops() > 0).toList()) {
      int next = route.nextHop().orElseThrow();
      Projection.Spot from = new Projection.Spot(panel.x(route.head()), panel.y(route.head()));
      Projection.Spot to = new Projection.Spot(panel.x(next), panel.y(next));
      if (frame.holds(from.x(), from.y()) || frame.holds(to.x(), to.y())) {
        lines.line(from.x(), from.y(), to.x(), to.y());
        arrow(arrows, from, to, radius);
      }
    }
    stroke(svg, lines, arrows, radius);
  }

  private static void stroke(Markup svg, Paths lines, Paths arrows, double radius) {
    lines.drawOn(svg, "none", Palette.BLACK, Math.max(0.6, 0.5 * radius));
    arrows.drawOn(svg, "none", Palette.BLACK, 0.4 * radius);
  }

  /** Adds an arrowhead at the middle of a line, if there is room between the marks at its ends. */
  private static void arrow(Paths arrows, Projection.Spot from, Projection.Spot to, double radius) {
    double length = Math.hypot(to.x() - from.x(), to.y() - from.y());
    if (radius < SMALLEST_FOR_ARROWS || length < 6 * radius) {
      return;
    }
    double dx = radius * (to.x() - from.x()) / length;
    double dy = radius * (to.y() - from.y()) / length;
    double x = (from.x() + to.x()) / 2;
    double y = (from.y() + to.y()) / 2;
    arrows.line(x + dx, y + dy, x - dx - dy, y - dy + dx);
    arrows.line(x + dx, y + dy, x - dx + dy, y - dy - dx);
  }

  /** Draws the signs, which go over the marks. In a crowd, only those that are few. */
  void drawSigns(Markup svg, Panel panel, double radius, boolean crowded) {
    if (!crowded) {
      relays(svg, shown(backbone.relays(), panel), radius);
    }
    Projection.Spot[] lost = shown(backbone.headsWithoutRoute(), panel);
    if (!crowded || lost.length <= FEW) {
      rings(svg, lost, lost.length <= FEW ? Math.max(radius, 2) : radius);
    }
    Projection.Spot[] gateways = shown(backbone.gateways(), panel);
    double size = gateways.length <= FEW ? Math.max(radius, LEGEND_RADIUS) : radius;
    gateways(svg, gateways, size);
    if (gateways.length <= MOST_LABELS) {
      backbone.gateways().forEach(gateway -> name(svg, panel, gateway, size));
    }
  }

  /** Writes an id beside its site, on the side where it hides the fewest others. */
  private void name(Markup svg, Panel panel, int site, double radius) {
    String id = Phrases.excerpt(field.id(site));
    double x = panel.x(site);
    double y = panel.y(site);
    double width = LETTER_WIDTH * id.length() + 2 * radius;
    double height = LINE_HEIGHT + radius;
    double across = 2 * radius + width / 2;
    double down = 2 * radius + height / 2;
    Stream.of(
            new Panel.Box(x + across, y, width, height),
            new Panel.Box(x - across, y, width, height),
            new Panel.Box(x, y + down, width, height),
            new Panel.Box(x, y - down, width, height))
        .filter(box -> panel.frame().holds(x, y) && panel.frame().holds(box.left(), box.y()))
        .filter(box -> panel.frame().holds(box.left() + width, box.y() + LINE_HEIGHT / 2))
        .min(Comparator.comparingLong(box -> hidden(panel, box)))
        .ifPresent(
            box ->
                svg.open("g", "font-weight", "bold", "stroke", "#fff", "stroke-width", 4)
                    .open("g", "paint-order", "stroke", "stroke-linejoin", "round")
                    .label(id, box.x(), box.y() + 4, "middle")
                    .close()
                    .close());
  }

  private static long hidden(Panel panel, Panel.Box box) {
    return panel.sites().filter(site -> box.holds(panel.x(site), panel.y(site))).count();
  }

  /** Draws a row of the legend. */
  void legend(Markup svg, double left, double baseline) {
    double y = baseline - LEGEND_RADIUS;
    double x = left;
    if (toGateways) {
      gateways(svg, at(x, y), 0.8 * LEGEND_RADIUS);
      x = key(svg, "gateway", backbone.gateways(), x, baseline);
    }
    head(svg, x, y, LEGEND_RADIUS);
    relays(svg, at(x, y), LEGEND_RADIUS);
    x = key(svg, "pure relay", backbone.relays(), x, baseline);
    if (backbone.headsWithoutRoute().findAny().isPresent()) {
      head(svg, x, y, 0.7 * LEGEND_RADIUS);
      rings(svg, at(x, y), 0.7 * LEGEND_RADIUS);
      x = key(svg, "no route", backbone.headsWithoutRoute(), x, baseline);
    }
    Paths line = new Paths();
    Paths arrow = new Paths();
    line.line(x - 8, y, x + 24, y);
    arrow(arrow, new Projection.Spot(x - 8, y), new Projection.Spot(x + 24, y), LEGEND_RADIUS);
    stroke(svg, line, arrow, LEGEND_RADIUS);
    svg.label(
        "route to " + (toGateways ? "a gateway" : "the first head"), x + 32, baseline, "start");
  }

  private static double key(Markup svg, String name, IntStream heads, double x, double baseline) {
    return Picture.key(svg, name + " (" + heads.count() + ")", x, baseline);
  }

  private static void head(Markup svg, double x, double y, double radius) {
    Mark.Batch mark = Mark.HEAD.batch(radius);
    mark.add(x, y);
    mark.drawOn(svg);
  }

  /** A white diamond within a head's makes it hollow. */
  private static void relays(Markup svg, Projection.Spot[] spots, double radius) {
    String shape = Mark.path("m0 #l# # # # # #z", 1.15 * radius, -1, 1, 1, -1, 1, -1, -1);
    shapes(spots, shape).drawOn(svg, "#fff", "none", 0);
  }

  private static void rings(Markup svg, Projection.Spot[] spots, double radius) {
    shapes(spots, Mark.circle(2.5 * radius)).drawOn(svg, "none", Palette.VERMILION, 0.5 * radius);
  }

  private static void gateways(Markup svg, Projection.Spot[] spots, double radius) {
    String shape = Mark.path("m# #h#v#h#z", 1.9 * radius, -1, -1, 2, 2, -2);
    shapes(spots, shape).drawOn(svg, Palette.ORANGE, Palette.BLACK, 0.4 * radius);
  }

  private static Paths shapes(Projection.Spot[] spots, String shape) {
    Paths paths = new Paths();
    for (Projection.Spot spot : spots) {
      paths.moveTo(spot.x(), spot.y()).append(shape);
    }
    return paths;
  }

  private static Projection.Spot[] at(double x, double y) {
    return new Projection.Spot[] {new Projection.Spot(x, y)};
  }

  private static Projection.Spot[] shown(IntStream sites, Panel panel) {
    return sites
        .mapToObj(site -> new Projection.Spot(panel.x(site), panel.y(site)))
        .filter(spot -> panel.frame().holds(spot.x(), spot.y()))
        .toArray(Projection.Spot[]::new);
  }
}
