package org.wsnsap.draw.internal.picture;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.wsnsap.draw.internal.chart.Scale;
import org.wsnsap.draw.internal.markup.Markup;
import org.wsnsap.draw.internal.text.Decimals;
import org.wsnsap.draw.internal.text.FieldValues;
import org.wsnsap.draw.internal.text.Phrases;
import org.wsnsap.model.Field;
import org.wsnsap.model.Mode;
import org.wsnsap.model.NetworkView;
import org.wsnsap.objectives.Evaluation;

/** A plan's picture: the whole field, a magnified part if it is large, a scale and a legend. */
public final class Picture {
  private static final double WIDTH = 900;
  private static final double TALLEST = 760;
  private static final double MARGIN = 12;
  private static final double DETAIL_HEIGHT = 280;
  private static final double ROW = 26;

  /** A field with more sites than this, closer than so many pixels, gets a magnified part. */
  private static final int MANY = 2000;

  private static final double TIGHT = 10;
  private static final double ROOMY = 20;

  private final NetworkView network;
  private final Optional<BackboneLayer> backbone;
  private final Projection projection;
  private final List<Panel> panels = new ArrayList<>();

  private Picture(NetworkView network, Optional<BackboneLayer> backbone) {
    this.backbone = backbone;
    this.network = network;
    projection = Projection.of(network.field());
    Panel whole = whole();
    panels.add(whole);
    if (network.field().size() > MANY && whole.spacing() < TIGHT) {
      panels.add(detail(whole));
    }
  }

  /** Lays a plan out, with its backbone if it must have one. */
  public static Picture of(Evaluation evaluation) {
    return new Picture(
        evaluation.network(),
        Optional.of(evaluation)
            .filter(plan -> plan.problem().constraints().hasBackbone())
            .map(BackboneLayer::new));
  }

  /** Returns the picture. */
  public String svg() {
    double bottom = bottom(panels.get(panels.size() - 1));
    String label = "Sensor plan for " + Phrases.count(network.field().size(), "site");
    Optional<DemandDiscs> demand = FieldValues.demand(network.field()).map(DemandDiscs::new);
    int legendEnd = backbone.isPresent() ? 3 : 2;
    int rows = legendEnd + (demand.isPresent() ? 2 : 0);
    Markup svg = Markup.svg(WIDTH, bottom + rows * ROW + MARGIN, label);
    for (Panel panel : panels) {
      panel.drawOn(svg, demand, backbone);
      scaleBar(svg, panel);
    }
    if (panels.size() > 1) {
      Panel detail = panels.get(1);
      outline(svg, panels.get(0).outline(detail), "#fff", 4);
      outline(svg, panels.get(0).outline(detail), "#000", 1.5);
      outline(svg, detail.frame(), "#000", 1.5);
      svg.label("The framed part, magnified", MARGIN, detail.frame().top() - 8, "start");
    }
    svg.open("g", "fill", "#595959").label(caption(), MARGIN, bottom + ROW - 4, "start").close();
    legend(svg, bottom + 2 * ROW - 4);
    backbone.ifPresent(layer -> layer.legend(svg, MARGIN + 9, bottom + 3 * ROW - 4));
    double markRadius = panels.get(panels.size() - 1).markRadius();
    demand.ifPresent(
        discs -> discs.legend(svg, MARGIN, bottom + (legendEnd + 1.5) * ROW - 4, markRadius));
    return svg.finish();
  }

  /**
   * Returns a line for each place where a site is drawn: x, y and a text, with a tab between them.
   * In a crowd, only the magnified part is listed.
   */
  public String spots(IntFunction<String> text) {
    StringBuilder lines = new StringBuilder();
    for (Panel panel : panels) {
      if (panel.sites().count() <= Panel.CROWD) {
        panel
            .sites()
            .forEach(
                site ->
                    lines
                        .append(Decimals.pixels(panel.x(site)))
                        .append('\t')
                        .append(Decimals.pixels(panel.y(site)))
                        .append('\t')
                        .append(text.apply(site))
                        .append('\n'));
      }
    }
    return lines.toString();
  }

  private Panel whole() {
    // The box around a three-dimensional field is part of its picture; a graticule only crosses it.
    boolean boxed = network.field().kind() == Field.Kind.SPACE;
    List<Projection.Spot> corners =
        projection.guides().stream()
            .filter(guide -> boxed)
            .flatMap(guide -> guide.points().stream())
            .toList();
    DoubleSummaryStatistics xs =
        DoubleStream.concat(
                DoubleStream.of(projection.x()), corners.stream().mapToDouble(Projection.Spot::x))
            .summaryStatistics();
    DoubleSummaryStatistics ys =
        DoubleStream.concat(
                DoubleStream.of(projection.y()), corners.stream().mapToDouble(Projection.Spot::y))
            .summaryStatistics();
    double wide = xs.getMax() - xs.getMin();
    double tall = ys.getMax() - ys.getMin();
    double padding = projection.guides().isEmpty() ? 18 : 50;
    double width = WIDTH - 2 * MARGIN;
    // A handful of sites need not fill a page.
    double tallest = Math.min(TALLEST, 180 + 50 * Math.sqrt(network.field().size()));
    double range = FieldValues.rangeOrSpacing(network.field(), network.field().longRange());
    double scale =
        Math.max(wide, tall) < 1e-9 * range
            ? 100 / range
            : Math.min((width - 2 * padding) / wide, (tallest - 2 * padding) / tall);
    double height = scale * tall + 2 * padding;
    Panel.Box frame = new Panel.Box(WIDTH / 2, MARGIN + height / 2, width, height);
    return new Panel(
        network,
        projection,
        frame,
        (xs.getMin() + xs.getMax()) / 2,
        (ys.getMin() + ys.getMax()) / 2,
        scale);
  }

  /** Magnifies the part around the head that is nearest to the middle. */
  private Panel detail(Panel whole) {
    Panel.Box above = whole.frame();
    int middle =
        whole
            .sites()
            .filter(site -> network.mode(site) == Mode.HEAD)
            .boxed()
            .min(
                Comparator.comparingDouble(
                    site -> Math.hypot(whole.x(site) - above.x(), whole.y(site) - above.y())))
            .orElse(0);
    Panel.Box frame =
        new Panel.Box(
            above.x(), bottom(whole) + ROW + 10 + DETAIL_HEIGHT / 2, above.width(), DETAIL_HEIGHT);
    double scale = whole.scale() * ROOMY / whole.spacing();
    return new Panel(
        network, projection, frame, projection.x()[middle], projection.y()[middle], scale);
  }

  private static double bottom(Panel panel) {
    return panel.frame().top() + panel.frame().height();
  }

  private static void outline(Markup svg, Panel.Box box, String colour, double width) {
    svg.empty(
        "rect",
        "x",
        box.left(),
        "y",
        box.top(),
        "width",
        box.width(),
        "height",
        box.height(),
        "fill",
        "none",
        "stroke",
        colour,
        "stroke-width",
        width);
  }

  private void scaleBar(Markup svg, Panel panel) {
    Field field = network.field();
    double step = Scale.roundStep(60 / panel.scale());
    boolean counted = field.kind() == Field.Kind.GRID || field.countsHops();
    double length = counted && panel.scale() < 200 ? Math.max(1, step) : step;
    double right = WIDTH - MARGIN;
    double left = right - length * panel.scale();
    double y = bottom(panel) + ROW - 8;
    Paths bar = new Paths();
    bar.moveTo(left, y - 4).append("v8m0 -4H").append(Decimals.pixels(right)).append("m0 -4v8");
    bar.drawOn(svg, "none", "#222", 1.3);
    svg.label(
        (field.kind() == Field.Kind.GRAPH ? "about " : "") + FieldValues.length(field, length),
        left - 7,
        y + 4,
        "end");
  }

  private String caption() {
    Field field = network.field();
    String ranges =
        ("Long range " + FieldValues.length(field, field.longRange()))
            + (", short range " + FieldValues.length(field, field.shortRange()) + ". ");
    return (ranges + projection.view()).strip();
  }

  /** Labels a sign of the legend, and returns where the next one goes. */
  static double key(Markup svg, String text, double x, double baseline) {
    svg.label(text, x + 13, baseline, "start");
    return x + (40 + 6.3 * text.length());
  }

  private void legend(Markup svg, double baseline) {
    double x = MARGIN + 9;
    for (Mark mark :
        List.of(Mark.HEAD, Mark.LONG_RANGE, Mark.SHORT_RANGE, Mark.ASLEEP, Mark.OUT_OF_RANGE)) {
      long count =
          IntStream.range(0, network.field().size())
              .filter(site -> Mark.of(network, site) == mark)
              .count();
      Mark.Batch key = mark.batch(4.5);
      key.add(x, baseline - 4.5);
      key.drawOn(svg);
      x = key(svg, mark.label() + " (" + count + ")", x, baseline);
    }
    svg.empty(
            "line",
            "x1",
            x - 8,
            "y1",
            baseline - 4.5,
            "x2",
            x + 12,
            "y2",
            baseline - 4.5,
            "stroke",
            "#8c8c8c")
        .label("link to head", x + 18, baseline, "start");
  }
}
