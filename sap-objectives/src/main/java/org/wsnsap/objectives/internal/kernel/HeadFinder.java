package org.wsnsap.objectives.internal.kernel;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wsnsap.model.Field;
import org.wsnsap.model.Mode;
import org.wsnsap.model.NearestSites;
import org.wsnsap.model.Neighbours;
import org.wsnsap.model.NetworkView;

/**
 * Finds a member's head, and the members that a head may win or lose. It reads a site's neighbours
 * nearest first, so that it can stop early. Sorting them takes as long as many readings, so it
 * reads them unsorted the first few times. Both ways give the same answers. For one thread.
 */
final class HeadFinder {
  /** A head this much farther than a member's own can be no part of a tie. */
  static final double CLEARLY = 1 + 4 * Field.TOLERANCE;

  private static final int READINGS_BEFORE_SORTING = 4;

  /** The neighbours that are passed at once, where they are known to hold no head. */
  private static final int STRIDE = 16;

  /** The distance to the head that {@link #nearestHead} last found: 0 if it found none. */
  double distance;

  /** The sites that {@link #listAffected} last found, and their distances. */
  final int[] affected;

  final double[] affectedAt;

  private final Neighbours neighbours;
  private final byte[] digits;
  private final byte[] readings;
  private final @Nullable NearestSites[] rows;
  private final boolean maySort;

  /** Reads the modes from an array of digits, which its owner keeps up to date. */
  HeadFinder(Field field, byte[] digits) {
    this.digits = digits;
    neighbours = field.neighbours();
    readings = new byte[field.size()];
    rows = new NearestSites[field.size()];
    maySort = neighbours.keepsNearest();
    int most =
        IntStream.range(0, field.size())
            .map(site -> neighbours.end(site) - neighbours.first(site))
            .max()
            .orElseThrow();
    affected = new int[most + 1];
    affectedAt = new double[most + 1];
  }

  private @Nullable NearestSites rowIfSorted(int site) {
    if (rows[site] == null && maySort && readings[site]++ == READINGS_BEFORE_SORTING) {
      rows[site] = neighbours.nearest(site);
    }
    return rows[site];
  }

  /**
   * Returns the head of a member, if it reaches any.
   *
   * @param noneWithin a distance below which the member is known to have no head
   */
  int nearestHead(int site, Mode mode, double noneWithin) {
    int end = neighbours.end(site, mode) - neighbours.first(site);
    NearestSites row = rowIfSorted(site);
    if (row == null) {
      return nearestUnsorted(site, neighbours.end(site, mode));
    }
    int rank = 0;
    while (rank + STRIDE < end && row.distance(rank + STRIDE) < noneWithin) {
      rank += STRIDE;
    }
    while (rank < end && !isHead(row.site(rank))) {
      rank++;
    }
    if (rank == end) {
      distance = 0;
      return NetworkView.NO_HEAD;
    }
    double tie = row.distance(rank) * (1 + Field.TOLERANCE);
    for (int next = rank + 1; next < end && row.distance(next) <= tie; next++) {
      rank = isHead(row.site(next)) && row.site(next) < row.site(rank) ? next : rank;
    }
    distance = row.distance(rank);
    return row.site(rank);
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
    return digits[site] == Mode.HEAD.digit();
  }

  /**
   * Lists the members that reach a site within their own limits, and returns how many there are.
   *
   * @param longest no limit is above this
   */
  int listAffected(int head, double[] limits, double longest) {
    NearestSites row = rowIfSorted(head);
    int first = neighbours.first(head);
    int near = neighbours.shortEnd(head) - first;
    int count = 0;
    for (int i = 0, end = neighbours.end(head) - first; i < end; i++) {
      int other = row == null ? neighbours.site(first + i) : row.site(i);
      double length = row == null ? neighbours.distance(head, first + i) : row.distance(i);
      if (row != null && length > longest) {
        break;
      }
      // Which sites pass cannot be predicted, so each is written, and kept by counting it.
      affected[count] = other;
      affectedAt[count] = length;
      int reaches = i < near || digits[other] == Mode.LONG_RANGE.digit() ? 1 : 0;
      count += reaches & (int) (~Double.doubleToRawLongBits(limits[other] - length) >>> 63);
    }
    return count;
  }
}
