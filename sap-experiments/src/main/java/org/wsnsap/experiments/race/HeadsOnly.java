package org.wsnsap.experiments.race;

import org.wsnsap.model.Neighbours;
import org.wsnsap.objectives.Problem;

/**
 * One yes-or-no variable a site, with the best modes for the default weights built in: with k
 * heads, c sites served and s of them in short range, F = 5 - c/k - (6c + s - 3k)/n.
 */
final class HeadsOnly implements Encoding {
  private final Neighbours neighbours;
  private final int minServed;
  private final int[] isHead;
  private final int[] inLong;
  private final int[] inShort;
  private int heads;
  private int served;
  private int near;

  HeadsOnly(Problem problem) {
    neighbours = problem.field().neighbours();
    minServed = problem.minServed();
    isHead = new int[problem.field().size()];
    inLong = new int[isHead.length];
    inShort = new int[isHead.length];
  }

  @Override
  public int values() {
    return 2;
  }

  @Override
  public void set(int site, int value) {
    int step = value - isHead[site];
    if (step == 0) {
      return;
    }
    isHead[site] = value;
    heads += step;
    served += count(inLong, site, step);
    near += count(inShort, site, step);
    for (int link = neighbours.first(site), end = neighbours.end(site); link < end; link++) {
      served += count(inLong, neighbours.site(link), step);
    }
    for (int link = neighbours.first(site), end = neighbours.shortEnd(site); link < end; link++) {
      near += count(inShort, neighbours.site(link), step);
    }
  }

  /** Adds to a site's count, and returns the change in whether it is above zero. */
  private static int count(int[] counts, int site, int step) {
    int before = counts[site];
    counts[site] = before + step;
    return Integer.signum(before + step) - Integer.signum(before);
  }

  @Override
  public double objective() {
    return heads == 0
        ? Double.POSITIVE_INFINITY
        : 5 - (double) served / heads - (6.0 * served + near - 3.0 * heads) / isHead.length;
  }

  @Override
  public long shortfall() {
    return Math.max(0, minServed - served);
  }
}
