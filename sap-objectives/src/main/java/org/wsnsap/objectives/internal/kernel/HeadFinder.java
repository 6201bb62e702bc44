package org.wsnsap.objectives.internal.kernel;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wsnsap.model.Field;
import org.wsnsap.model.Mode;
import org.wsnsap.model.Neighbours;
import org.wsnsap.model.NetworkView;
import org.wsnsap.model.internal.SortedNeighbours;

/**
 * Finds a member's head, and the members that a head may win or lose. It reads a site's neighbours
 * nearest first, so that it can stop early. Sorting them takes as long as many readings, so it
 * reads them unsorted the first few times. Both ways give the same answers. For one thread.
 */
final class HeadFinder {
  /** A head this much farther than a member's own can be no part of a tie. */
  static final double CLEARLY = 1 + 4 * Field.TOLERANCE;

  private static final int HEAD = Mode.HEAD.digit();
  private static final int LONG_RANGE = Mode.LONG_RANGE.digit();

  private static final int READINGS_BEFORE_SORTING = 4;

  /** The neighbours that are passed at once, where they are known to hold no head. */
  private static final int STRIDE = 32;

  /** The distance to the head that {@link #nearestHead} last found: 0 if it found none. */
  double distance;

  /** The sites that {@link #listAffected} last found, and their distances. */
  final int[] affected;

  final double[] affectedAt;

  private final Neighbours neighbours;
  private final byte[] digits;
  private final byte[] readings;
  private final SortedNeighbours sorted;

  /** The rows that this has begun to read sorted. */
  private final int[] @Nullable [] sitesOf;

  private final double[][] distancesOf;

  /** Reads the modes from an array of digits, which its owner keeps up to date. */
  HeadFinder(Field field, byte[] digits) {
    this.digits = digits;
    neighbours = field.neighbours();
    readings = new byte[field.size()];
    sorted = new SortedNeighbours(field);
    sitesOf = new int[field.size()][];
    distancesOf = new double[field.size()][];
    int most =
        IntStream.range(0, field.size())
            .map(site -> neighbours.end(site) - neighbours.first(site))
            .max()
            .orElseThrow();
    affected = new int[most + 1];
    affectedAt = new double[most + 1];
  }

  private int @Nullable [] sortedSites(int site) {
    if (sitesOf[site] == null && sorted.areKept() && readings[site]++ == READINGS_BEFORE_SORTING) {
      SortedNeighbours.Row row = sorted.of(site);
      sitesOf[site] = row.sites();
      distancesOf[site] = row.distances();
    }
    return sitesOf[site];
  }

  /**
   * Returns the head of a member, if it reaches any.
   *
   * @param noneWithin a distance below which the member is known to have no head
   */
  int nearestHead(int site, Mode mode, double noneWithin) {
    int[] sites = sortedSites(site);
    if (sites == null) {
      return nearestUnsorted(site, neighbours.end(site, mode));
    }
    double[] distances = distancesOf[site];
    int end =
        mode == Mode.LONG_RANGE ? sites.length : neighbours.shortEnd(site) - neighbours.first(site);
    int rank = 0;
    while (rank + STRIDE < end && distances[rank + STRIDE] < noneWithin) {
      rank += STRIDE;
    }
    while (rank < end && !isHead(sites[rank])) {
      rank++;
    }
    if (rank == end) {
      distance = 0;
      return NetworkView.NO_HEAD;
    }
    double tie = distances[rank] * (1 + Field.TOLERANCE);
    for (int next = rank + 1; next < end && distances[next] <= tie; next++) {
      rank = isHead(sites[next]) && sites[next] < sites[rank] ? next : rank;
    }
    distance = distances[rank];
    return sites[rank];
  }

  private int nearestUnsorted(int site, int end) {
    int count = 0;
    double least = Double.POSITIVE_INFINITY;
    int nearest = NetworkView.NO_HEAD;
    for (int link = neighbours.first(site); link < end; link++) {
      if (isHead(neighbours.site(link))) {
        double length = neighbours.distance(site, link);
        count = length * CLEARLY < least ? 1 : length <= least * CLEARLY ? count + 1 : count;
        nearest = length < least ? neighbours.site(link) : nearest;
        least = Math.min(least, length);
      }
    }
    distance = count == 0 ? 0 : least;
    for (int link = neighbours.first(site); count > 1 && link < end; link++) {
      int other = neighbours.site(link);
      if (other < nearest
          && isHead(other)
          && neighbours.distance(site, link) <= least * (1 + Field.TOLERANCE)) {
        nearest = other;
        distance = neighbours.distance(site, link);
      }
    }
    return nearest;
  }

  private boolean isHead(int site) {
    return digits[site] == HEAD;
  }

  /**
   * Lists the members that reach a site within their own limits, and returns how many there are.
   *
   * @param longest no limit is above this
   */
  int listAffected(int head, double[] limits, double longest) {
    int first = neighbours.first(head);
    int near = neighbours.shortEnd(head) - first;
    int[] sites = sortedSites(head);
    int count = 0;
    if (sites == null) {
      for (int link = first; link < neighbours.end(head); link++) {
        count +=
            list(
                count,
                neighbours.site(link),
                neighbours.distance(head, link),
                limits,
                link < first + near);
      }
    } else {
      double[] distances = distancesOf[head];
      for (int rank = 0; rank < sites.length && distances[rank] <= longest; rank++) {
        count += list(count, sites[rank], distances[rank], limits, rank < near);
      }
    }
    return count;
  }

  /** Which sites pass cannot be predicted, so each is written, and this returns 1 to keep it. */
  private int list(int place, int site, double length, double[] limits, boolean isNear) {
    affected[place] = site;
    affectedAt[place] = length;
    int within = (int) (~Double.doubleToRawLongBits(limits[site] - length) >>> 63);
    return isNear || digits[site] == LONG_RANGE ? within : 0;
  }
}
