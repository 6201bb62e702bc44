package org.wsnsap.draw.internal.picture;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.wsnsap.draw.internal.markup.Markup;
import org.wsnsap.draw.internal.text.Decimals;
import org.wsnsap.model.Field;
import org.wsnsap.model.Mode;
import org.wsnsap.model.Neighbours;
import org.wsnsap.model.NetworkView;

/** A rectangle of the page that shows all or part of a projected field. */
final class Panel {
  /**
   * Past so many sites, links and demand are left out, and so is a mark that another of its kind
   * hides.
   */
  static final int CROWD = 150_000;

  private static final double LARGEST_MARK = 6;
  private static final int FEW_UNSERVED = 300;

  /** A rectangle, by its centre and its size. */
  record Box(double x, double y, double width, double height) {
    double left() {
      return x - width / 2;
    }

    double top() {
      return y - height / 2;
    }

    boolean holds(double px, double py) {
      return Math.abs(px - x) <= width / 2 && Math.abs(py - y) <= height / 2;
    }
  }

  private final NetworkView network;
  private final Projection projection;
  private final Box frame;
  private final double centreX;
  private final double centreY;
  private final double scale;
  private final int[] sites;

  /** Makes the panel that has a point of the field at its centre, at so many pixels a unit. */
  Panel(
      NetworkView network,
      Projection projection,
      Box frame,
      double centreX,
      double centreY,
      double scale) {
    this.network = network;
    this.projection = projection;
    this.frame = frame;
    this.centreX = centreX;
    this.centreY = centreY;
    this.scale = scale;
    sites =
        IntStream.range(0, projection.x().length)
            .filter(site -> frame.holds(x(site), y(site)))
            .toArray();
  }

  Box frame() {
    return frame;
  }

  double scale() {
    return scale;
  }

  IntStream sites() {
    return IntStream.of(sites);
  }

  double x(int site) {
    return across(projection.x()[site]);
  }

  double y(int site) {
    return down(projection.y()[site]);
  }

  /** Returns the part of this panel that another one shows. */
  Box outline(Panel detail) {
    double zoom = scale / detail.scale;
    return new Box(
        across(detail.centreX),
        down(detail.centreY),
        zoom * detail.frame.width,
        zoom * detail.frame.height);
  }

  /** Returns the typical pixels between sites: the side of the cell that holds about one. */
  double spacing() {
    double side = 64;
    while (side > 1 && cells(side) < 0.4 * sites.length) {
      side /= 1.5;
    }
    double rough = side * Math.sqrt((double) cells(side) / Math.max(1, sites.length));
    return network.field().kind() == Field.Kind.GRID
        ? scale
        : Math.max(rough, 260 / Math.sqrt(sites.length + 1.0));
  }

  double markRadius() {
    return Math.max(0.6, Math.min(LARGEST_MARK, 0.21 * spacing()));
  }

  void drawOn(Markup svg, Optional<DemandDiscs> demand, Optional<BackboneLayer> backbone) {
    svg.open(
        "svg",
        "x",
        frame.left(),
        "y",
        frame.top(),
        "width",
        frame.width,
        "height",
        frame.height,
        "viewBox",
        DoubleStream.of(frame.left(), frame.top(), frame.width, frame.height)
            .mapToObj(Decimals::pixels)
            .collect(Collectors.joining(" ")));
    double radius = markRadius();
    guides(svg);
    stems(svg, radius);
    if (sites.length <= CROWD) {
      demand.ifPresent(discs -> discs.drawOn(svg, this, radius));
      links(svg, radius);
    }
    for (Mark mark : Mark.values()) {
      if (mark == Mark.HEAD && sites.length <= CROWD) {
        backbone.ifPresent(layer -> layer.drawRoutes(svg, this, radius));
      }
      marks(svg, mark, radius);
    }
    backbone.ifPresent(layer -> layer.drawSigns(svg, this, radius, sites.length > CROWD));
    svg.close();
  }

  private void guides(Markup svg) {
    Paths lines = new Paths();
    Markup labels = new Markup().open("g", "font-size", 11, "fill", "#666");
    Box inner = new Box(frame.x, frame.y, frame.width - 4, frame.height - 4);
    List<Box> taken = new ArrayList<>();
    for (Projection.Guide guide : projection.guides()) {
      List<Projection.Spot> points =
          guide.points().stream()
              .map(p -> new Projection.Spot(across(p.x()), down(p.y())))
              .toList();
      for (int i = 1; i < points.size(); i++) {
        Projection.Spot from = points.get(i - 1);
        Projection.Spot to = points.get(i);
        if (frame.holds(from.x(), from.y()) || frame.holds(to.x(), to.y())) {
          lines.line(from.x(), from.y(), to.x(), to.y());
        }
      }
      points.stream()
          .filter(p -> !guide.label().isEmpty() && inner.holds(p.x(), p.y()))
          .findFirst()
          .ifPresent(at -> label(labels, guide.label(), at, points.get(1), taken));
    }
    lines.drawOn(svg, "none", "#dcdcdc", 0.8);
    svg.raw(labels.finish());
  }

  /** Sets a label just before the start of its line, within the frame, unless another is there. */
  private void label(
      Markup svg, String text, Projection.Spot at, Projection.Spot next, List<Box> taken) {
    double width = 6.5 * text.length();
    double angle = Math.atan2(at.y() - next.y(), at.x() - next.x());
    boolean starts = frame.holds(next.x(), next.y());
    double x = at.x() + (starts ? Math.cos(angle) * (width / 2 + 10) : 0);
    double y = at.y() + (starts ? Math.sin(angle) * 18 : 0);
    double roomX = (frame.width - width) / 2 - 2;
    double roomY = frame.height / 2 - 8;
    Box box =
        new Box(
            frame.x + Math.max(-roomX, Math.min(roomX, x - frame.x)),
            frame.y + Math.max(-roomY, Math.min(roomY, y - frame.y)),
            2 * width,
            24);
    if (taken.stream().noneMatch(other -> other.holds(box.x, box.y))) {
      taken.add(box);
      svg.label(text, box.x, box.y + 4, "middle");
    }
  }

  /** A stem from each head to the floor shows how high and how far back it stands. */
  private void stems(Markup svg, double radius) {
    if (network.field().kind() != Field.Kind.SPACE || radius < 2) {
      return;
    }
    Axonometry view = new Axonometry(network.field());
    Paths stems = new Paths();
    for (int head : sites().filter(site -> network.mode(site) == Mode.HEAD).toArray()) {
      stems
          .moveTo(x(head), y(head))
          .append('V')
          .append(Decimals.pixels(y(head) + scale * view.drop(head)))
          .append("m-4 0h8");
    }
    svg.open("g", "stroke-dasharray", "1 3");
    stems.drawOn(svg, "none", "#555", 1);
    svg.close();
  }

  private void links(Markup svg, double radius) {
    if (network.field().kind() == Field.Kind.GRAPH) {
      edges().drawOn(svg, "none", "#d8d8d8", 0.3 * radius);
    }
    Paths links = new Paths();
    for (int site = 0; site < projection.x().length; site++) {
      int head = network.headOf(site);
      if (head != NetworkView.NO_HEAD
          && head != site
          && (frame.holds(x(site), y(site)) || frame.holds(x(head), y(head)))) {
        links.line(x(head), y(head), x(site), y(site));
      }
    }
    links.drawOn(svg, "none", "#8c8c8c", Math.max(0.15, 0.17 * radius));
  }

  /**
   * Returns a graph's own links, or the short ones if measured, unless they are so many that they
   * would be one blot.
   */
  private Paths edges() {
    Neighbours neighbours = network.field().neighbours();
    Paths edges = new Paths();
    if (sites().mapToLong(site -> neighbours.shortEnd(site) - neighbours.first(site)).sum()
        > CROWD) {
      return edges;
    }
    for (int site : sites) {
      for (int link = neighbours.first(site); link < neighbours.shortEnd(site); link++) {
        int other = neighbours.site(link);
        if (other > site
            && (!network.field().countsHops() || neighbours.distance(site, link) == 1)) {
          edges.line(x(site), y(site), x(other), y(other));
        }
      }
    }
    return edges;
  }

  private void marks(Markup svg, Mark mark, double radius) {
    int[] marked = sites().filter(site -> Mark.of(network, site) == mark).toArray();
    // A few unserved sites among very many must not vanish.
    boolean rare = mark.isUnserved() && marked.length <= FEW_UNSERVED;
    boolean crowded = sites.length > CROWD;
    Mark.Batch batch =
        mark.batch(rare ? Math.max(radius, 3) : crowded && mark == Mark.HEAD ? radius / 2 : radius);
    BitSet filled = new BitSet();
    for (int site : marked) {
      int cell = cell(site, 2);
      if (!crowded || !filled.get(cell)) {
        filled.set(cell);
        batch.add(x(site), y(site));
      }
    }
    batch.drawOn(svg);
  }

  private int cells(double side) {
    BitSet filled = new BitSet();
    sites().forEach(site -> filled.set(cell(site, side)));
    return filled.cardinality();
  }

  private int cell(int site, double side) {
    int columns = (int) (frame.width / side) + 1;
    int row = (int) ((y(site) - frame.top()) / side);
    return row * columns + (int) ((x(site) - frame.left()) / side);
  }

  private double across(double x) {
    return frame.x + scale * (x - centreX);
  }

  private double down(double y) {
    return frame.y + scale * (y - centreY);
  }
}
