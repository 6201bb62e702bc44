package org.wsnsap.benchmarks.internal;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Comparator.comparingDouble;

import java.util.Arrays;
import java.util.BitSet;
import java.util.PriorityQueue;
import java.util.Queue;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.wsnsap.model.Allocation;
import org.wsnsap.model.Field;
import org.wsnsap.model.Mode;
import org.wsnsap.model.Neighbours;

/**
 * Spreads heads over a field by the greedy algorithm for the p-median problem. It uses no solver,
 * so the plan is the same in every release, and no search has run in the JVM that is timed.
 */
public final class SpreadHeads {
  private record Offer(int site, double saving, int tieBreak) {}

  private final Neighbours neighbours;

  /** For each site, the distance to its nearest head so far. */
  private final double[] distance;

  private SpreadHeads(Field field) {
    neighbours = field.neighbours();
    distance = new double[field.size()];
    // Any distance beyond the range makes it worth serving a site.
    Arrays.fill(distance, 2 * Math.min(field.longRange(), Float.MAX_VALUE));
  }

  /** Returns a plan with so many heads, in which every other site is a long-range member. */
  public static Allocation on(Field field, int count) {
    checkArgument(
        count >= 1 && count <= field.size(),
        "the number of heads must be from 1 to %s, not %s",
        field.size(),
        count);
    BitSet heads = new SpreadHeads(field).choose(count);
    return Allocation.of(field.size(), site -> heads.get(site) ? Mode.HEAD : Mode.LONG_RANGE);
  }

  /** A site's saving only falls, so the best offer that is still true is the best of all. */
  private BitSet choose(int count) {
    UniformRandomProvider random = new SplitMix64(1L);
    Queue<Offer> offers =
        new PriorityQueue<>(
            comparingDouble(Offer::saving).reversed().thenComparingInt(Offer::tieBreak));
    for (int site = 0; site < distance.length; site++) {
      offers.add(new Offer(site, saving(site), random.nextInt()));
    }
    BitSet heads = new BitSet();
    for (int left = count; left > 0; ) {
      Offer offer = offers.remove();
      double saving = saving(offer.site());
      if (saving < offer.saving()) {
        offers.add(new Offer(offer.site(), saving, offer.tieBreak()));
      } else {
        heads.set(offer.site());
        serveFrom(offer.site());
        left--;
      }
    }
    return heads;
  }

  private double saving(int head) {
    double saving = distance[head];
    for (int link = neighbours.first(head); link < neighbours.end(head); link++) {
      saving += Math.max(0, distance[neighbours.site(link)] - neighbours.distance(head, link));
    }
    return saving;
  }

  private void serveFrom(int head) {
    distance[head] = 0;
    for (int link = neighbours.first(head); link < neighbours.end(head); link++) {
      int site = neighbours.site(link);
      distance[site] = Math.min(distance[site], neighbours.distance(head, link));
    }
  }
}
