package org.wsnsap.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * The distances of a measured field: one for each listed pair, however far. Links are not chained,
 * so the triangle inequality need not hold.
 */
final class ListedDistances {
  private final int size;

  /** The two ends of each pair, side by side. Pairs are in order of rising distance. */
  private final int[] ends;

  private final double[] distances;

  /** The same pairs in order of their lower site, whose own start at firstOf[site]. */
  private final int[] firstOf;

  private final int[] higherSite;
  private final double[] distanceToHigher;

  ListedDistances(int size, List<MeasuredLink> links) {
    this.size = size;
    links.forEach(link -> Adjacency.checkEnds(link, link.from(), link.to(), size));
    MeasuredLink[] sorted =
        links.stream().filter(link -> link.from() != link.to()).toArray(MeasuredLink[]::new);
    Arrays.sort(
        sorted,
        Comparator.comparingLong(ListedDistances::pair)
            .thenComparingDouble(MeasuredLink::distance));
    int count = 0;
    for (int i = 0; i < sorted.length; i++) {
      // The last of a pair's links has its largest distance.
      if (i + 1 == sorted.length || pair(sorted[i]) != pair(sorted[i + 1])) {
        sorted[count++] = sorted[i];
      }
    }
    firstOf = new int[size + 1];
    higherSite = new int[count];
    distanceToHigher = new double[count];
    for (int i = 0; i < count; i++) {
      firstOf[Math.min(sorted[i].from(), sorted[i].to()) + 1]++;
      higherSite[i] = Math.max(sorted[i].from(), sorted[i].to());
      distanceToHigher[i] = Math.abs(sorted[i].distance());
    }
    for (int site = 0; site < size; site++) {
      firstOf[site + 1] += firstOf[site];
    }
    Arrays.sort(sorted, 0, count, Comparator.comparingDouble(MeasuredLink::distance));
    ends = new int[2 * count];
    distances = new double[count];
    for (int i = 0; i < count; i++) {
      ends[2 * i] = sorted[i].from();
      ends[2 * i + 1] = sorted[i].to();
      distances[i] = Math.abs(sorted[i].distance());
    }
  }

  private static long pair(MeasuredLink link) {
    return (long) Math.min(link.from(), link.to()) << 32 | Math.max(link.from(), link.to());
  }

  double distance(int a, int b) {
    int lower = Math.min(a, b);
    int at = Arrays.binarySearch(higherSite, firstOf[lower], firstOf[lower + 1], Math.max(a, b));
    return at < 0 ? Double.POSITIVE_INFINITY : distanceToHigher[at];
  }

  Neighbours neighbours(Ranges ranges) {
    int links = 2 * pairsWithin(ranges.longRange());
    int shortLinks = 2 * pairsWithin(ranges.shortRange());
    if (links > Capacity.mostLinks(size)) {
      throw Capacity.tooManyLinks(size);
    }
    int[] bounds = new int[2 * size + 1];
    for (int end = 0; end < links; end++) {
      bounds[2 * ends[end] + (end < shortLinks ? 1 : 2)]++;
    }
    for (int i = 1; i < bounds.length; i++) {
      bounds[i] += bounds[i - 1];
    }
    int[] next = new int[size];
    Arrays.setAll(next, site -> bounds[2 * site]);
    int[] sites = new int[links];
    double[] lengths = new double[links];
    for (int end = 0; end < links; end++) {
      int link = next[ends[end]]++;
      sites[link] = ends[end ^ 1];
      lengths[link] = distances[end / 2];
    }
    return new Neighbours(bounds, sites, (site, link) -> lengths[link]);
  }

  List<MeasuredLink> spanningForest(int[] groups) {
    List<MeasuredLink> between = new ArrayList<>();
    for (int pair = 0; pair < distances.length; pair++) {
      int from = ends[2 * pair];
      int to = ends[2 * pair + 1];
      if (groups[from] >= 0 && groups[to] >= 0 && groups[from] != groups[to]) {
        between.add(new MeasuredLink(from, to, distances[pair]));
      }
    }
    return GroupUnion.forest(groups, between);
  }

  private int pairsWithin(double range) {
    int count = 0;
    while (count < distances.length && distances[count] <= range * (1 + Field.TOLERANCE)) {
      count++;
    }
    return count;
  }
}
