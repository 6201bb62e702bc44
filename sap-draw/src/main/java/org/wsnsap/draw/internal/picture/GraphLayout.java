package org.wsnsap.draw.internal.picture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.wsnsap.draw.internal.text.FieldValues;
import org.wsnsap.model.Field;
import org.wsnsap.model.Neighbours;

/**
 * Places a graph's nodes so that distances on the page are close to those along its links. Each
 * component is laid out by stress majorisation against its nodes' neighbours and a few far-flung
 * pivots, and the components are then set in rows.
 */
final class GraphLayout {
  private static final int PIVOTS = 24;
  private static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

  /** The most pulls to work out, which makes for fewer rounds on a large graph. */
  private static final long WORK = 100_000_000;

  /** Sites at no distance are drawn this far apart, as a share of the mean link. */
  private static final double LEAST_LENGTH = 0.05;

  private record Visit(int site, double distance) {}

  private final Neighbours neighbours;
  private final boolean inHops;

  /** The distance that is 1 while the nodes are placed: a hop, or the mean measured link. */
  private final double unit;

  private final double[] x;
  private final double[] y;

  /** The hops from the latest search's origin; -1 outside the components met so far. */
  private final int[] hops;

  private final int[] queue;
  private final long rounds;
  private double pulledX;
  private double pulledY;
  private double weights;

  private GraphLayout(Field field) {
    neighbours = field.neighbours();
    inHops = field.countsHops();
    unit = inHops ? 1 : meanLink(field);
    x = new double[field.size()];
    y = new double[field.size()];
    queue = new int[field.size()];
    hops = new int[field.size()];
    Arrays.fill(hops, -1);
    rounds = Math.max(1, Math.min(200, WORK / (neighbours.links() + (long) PIVOTS * field.size())));
  }

  private static double meanLink(Field field) {
    Neighbours near = field.neighbours();
    double mean = 0;
    for (int site = 0; site < field.size(); site++) {
      for (int link = near.first(site); link < near.end(site); link++) {
        mean += near.distance(site, link) / near.links();
      }
    }
    return mean > 0 ? mean : FieldValues.rangeOrSpacing(field, field.longRange());
  }

  static Projection projection(Field field) {
    GraphLayout layout = new GraphLayout(field);
    List<int[]> components = new ArrayList<>();
    for (int site = 0; site < field.size(); site++) {
      if (layout.hops[site] < 0) {
        int[] component = Arrays.copyOf(layout.queue, layout.search(site));
        layout.place(component);
        components.add(component);
      }
    }
    components.sort(Comparator.comparingInt(component -> -component.length));
    layout.setInRows(components);
    Arrays.setAll(layout.x, site -> layout.x[site] * layout.unit);
    Arrays.setAll(layout.y, site -> layout.y[site] * layout.unit);
    return new Projection(
        layout.x,
        layout.y,
        List.of(),
        "The nodes have no positions: they are placed by their links.");
  }

  /** Fills in the hops from an origin, and returns how many nodes are then in the queue. */
  private int search(int origin) {
    hops[origin] = 0;
    queue[0] = origin;
    int count = 1;
    for (int next = 0; next < count; next++) {
      int site = queue[next];
      int end = inHops ? neighbours.shortEnd(site) : neighbours.end(site);
      for (int link = neighbours.first(site); link < end; link++) {
        int other = neighbours.site(link);
        if (hops[other] < 0 && (!inHops || neighbours.distance(site, link) == 1)) {
          hops[other] = hops[site] + 1;
          queue[count++] = other;
        }
      }
    }
    return count;
  }

  /** Returns the length of the shortest path from an origin to each node of its component. */
  private double[] pathsFrom(int origin, int[] nodes) {
    IntStream.of(nodes).forEach(node -> hops[node] = -1);
    if (inHops) {
      search(origin);
      return IntStream.of(nodes).mapToDouble(node -> hops[node]).toArray();
    }
    // Dijkstra's algorithm. A node's entry in hops is its place in the order of settling.
    double[] settled = new double[nodes.length];
    int count = 0;
    PriorityQueue<Visit> open = new PriorityQueue<>(Comparator.comparingDouble(Visit::distance));
    open.add(new Visit(origin, 0));
    while (count < nodes.length) {
      Visit visit = open.remove();
      if (hops[visit.site] < 0) {
        hops[visit.site] = count;
        settled[count++] = visit.distance;
        for (int link = neighbours.first(visit.site); link < neighbours.end(visit.site); link++) {
          if (hops[neighbours.site(link)] < 0) {
            open.add(new Visit(neighbours.site(link), visit.distance + length(visit.site, link)));
          }
        }
      }
    }
    return IntStream.of(nodes).mapToDouble(node -> settled[hops[node]]).toArray();
  }

  private double length(int site, int link) {
    return Math.max(LEAST_LENGTH, neighbours.distance(site, link) / unit);
  }

  private void place(int[] nodes) {
    if (nodes.length == 1) {
      return;
    }
    int[] pivots = new int[Math.min(PIVOTS, nodes.length)];
    double[][] toPivot = new double[pivots.length][];
    double[] nearest = new double[nodes.length];
    Arrays.fill(nearest, Double.POSITIVE_INFINITY);
    // Breadth-first order ends at a node on the rim.
    int farthest = nodes.length - 1;
    for (int p = 0; p < pivots.length; p++) {
      pivots[p] = farthest;
      toPivot[p] = pathsFrom(nodes[farthest], nodes);
      for (int i = 0; i < nodes.length; i++) {
        nearest[i] = Math.min(nearest[i], toPivot[p][i]);
      }
      farthest =
          IntStream.range(0, nodes.length)
              .reduce((a, b) -> nearest[b] > nearest[a] ? b : a)
              .orElseThrow();
    }
    double[] third = toPivot[Math.min(2, pivots.length - 1)];
    for (int i = 0; i < nodes.length; i++) {
      // A first guess, with a nudge that parts nodes at equal distances.
      x[nodes[i]] = (toPivot[0][i] - toPivot[1][i]) / 2.0 + 0.3 * Math.cos(i * GOLDEN_ANGLE);
      y[nodes[i]] =
          third[i] - (toPivot[0][i] + toPivot[1][i]) / 2.0 + 0.3 * Math.sin(i * GOLDEN_ANGLE);
    }
    for (long round = 0; round < rounds; round++) {
      relax(nodes, pivots, toPivot);
    }
  }

  private void relax(int[] nodes, int[] pivots, double[][] toPivot) {
    for (int i = 0; i < nodes.length; i++) {
      int node = nodes[i];
      pulledX = 0;
      pulledY = 0;
      weights = 0;
      for (int link = neighbours.first(node); link < neighbours.end(node); link++) {
        pull(node, neighbours.site(link), length(node, link), 1);
      }
      for (int p = 0; p < pivots.length; p++) {
        // A pivot stands for its share of the nodes, but not for more than fit so near.
        double away = toPivot[p][i];
        pull(
            node,
            nodes[pivots[p]],
            away,
            Math.min((double) nodes.length / pivots.length, away * away));
      }
      x[node] = pulledX / weights;
      y[node] = pulledY / weights;
    }
  }

  private void pull(int node, int other, double wanted, double count) {
    if (other != node) {
      double dx = x[node] - x[other];
      double dy = y[node] - y[other];
      double stretch = wanted / Math.max(1e-9, Math.sqrt(dx * dx + dy * dy));
      double weight = count / (wanted * wanted);
      pulledX += weight * (x[other] + stretch * dx);
      pulledY += weight * (y[other] + stretch * dy);
      weights += weight;
    }
  }

  private void setInRows(List<int[]> components) {
    double area =
        components.stream()
            .mapToDouble(nodes -> (toZero(x, nodes) + 1) * (toZero(y, nodes) + 1))
            .sum();
    double rowWidth = 1.7 * Math.sqrt(area);
    double left = 0;
    double top = 0;
    double bottom = 0;
    for (int[] nodes : components) {
      double width = toZero(x, nodes);
      if (left > 0 && left + width > rowWidth) {
        left = 0;
        top = bottom + 1;
      }
      for (int node : nodes) {
        x[node] += left;
        y[node] += top;
        bottom = Math.max(bottom, y[node]);
      }
      left += width + 1;
    }
  }

  /** Shifts some nodes along an axis to start at 0, and returns their extent. */
  private static double toZero(double[] axis, int[] nodes) {
    double least = IntStream.of(nodes).mapToDouble(node -> axis[node]).min().orElseThrow();
    double most = 0;
    for (int node : nodes) {
      axis[node] -= least;
      most = Math.max(most, axis[node]);
    }
    return most;
  }
}
