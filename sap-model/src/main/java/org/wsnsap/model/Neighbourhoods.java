package org.wsnsap.model;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A field's neighbours: within its own ranges, and within any other on demand. */
final class Neighbourhoods {
  /** Measures between two different sites, in range or not. */
  private interface Metric {
    double distance(int a, int b);
  }

  private final Ranges ranges;
  private final Neighbours own;
  private final Function<Ranges, Neighbours> search;
  private final Function<int[], List<MeasuredLink>> forest;
  private final Metric metric;
  private final boolean inHops;

  private double latestRange;
  private @Nullable Neighbours latest;

  private Neighbourhoods(
      Ranges ranges,
      Neighbours own,
      Function<Ranges, Neighbours> search,
      Function<int[], List<MeasuredLink>> forest,
      Metric metric,
      boolean inHops) {
    this.ranges = ranges;
    this.own = own;
    this.search = search;
    this.forest = forest;
    this.metric = metric;
    this.inHops = inHops;
  }

  static Neighbourhoods of(Geometry geometry, Ranges ranges) {
    Function<Ranges, Neighbours> search =
        wanted -> CellIndex.neighbours(geometry, wanted.longRange(), wanted.shortRange());
    return new Neighbourhoods(
        ranges,
        search.apply(ranges),
        search,
        groups -> NearestGroups.spanningTree(geometry, groups),
        geometry::distance,
        false);
  }

  static Neighbourhoods of(Adjacency graph, Ranges ranges) {
    Function<Ranges, Neighbours> search = wanted -> HopSearch.neighbours(graph, wanted);
    HopTable hops = new HopTable(graph, Capacity.mostHopRows(graph.size()));
    return new Neighbourhoods(
        ranges, search.apply(ranges), search, graph::spanningForest, hops::distance, true);
  }

  static Neighbourhoods of(ListedDistances distances, Ranges ranges) {
    return new Neighbourhoods(
        ranges,
        distances.neighbours(ranges),
        distances::neighbours,
        distances::spanningForest,
        distances::distance,
        false);
  }

  /** Returns those among some sites. Hops through the sites left out still count. */
  Neighbourhoods among(int[] kept) {
    return new Neighbourhoods(
        ranges,
        own.among(kept),
        wanted -> within(wanted.longRange()).among(kept),
        groups -> forestAmong(kept, groups),
        (a, b) -> metric.distance(kept[a], kept[b]),
        inHops);
  }

  private List<MeasuredLink> forestAmong(int[] kept, int[] groups) {
    int[] all = new int[own.sites()];
    Arrays.fill(all, -1);
    for (int place = 0; place < kept.length; place++) {
      all[kept[place]] = groups[place];
    }
    return spanningForest(all).stream()
        .map(
            link ->
                new MeasuredLink(
                    Arrays.binarySearch(kept, link.from()),
                    Arrays.binarySearch(kept, link.to()),
                    link.distance()))
        .toList();
  }

  List<MeasuredLink> spanningForest(int[] groups) {
    return forest.apply(groups);
  }

  double distance(int a, int b) {
    return a == b ? 0 : metric.distance(a, b);
  }

  Ranges ranges() {
    return ranges;
  }

  Neighbours own() {
    return own;
  }

  boolean inHops() {
    return inHops;
  }

  synchronized Neighbours within(double range) {
    if (range == ranges.longRange()) {
      return own;
    }
    if (latest == null || range != latestRange) {
      latest = search.apply(new Ranges(range, Math.min(range, ranges.shortRange())));
      latestRange = range;
    }
    return latest;
  }
}
