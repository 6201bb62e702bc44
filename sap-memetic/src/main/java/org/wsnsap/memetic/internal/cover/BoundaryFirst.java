package org.wsnsap.memetic.internal.cover;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.wsnsap.evolution.Context;

/**
 * Builds a cover from the boundary inwards. It takes the uncovered element with the fewest
 * uncovered neighbours, and covers it with the set that covers most. That leaves no narrow gaps
 * between the sets, so it finds the tiling of a field that has one.
 */
public final class BoundaryFirst {
  // Invariant: gain[s] counts the uncovered elements of set s. Each uncovered element is in the
  // bucket for the gain of its first set. That set is the element's own site, if it may be a head.

  private final SetCover cover;
  private final int[] gain;
  private final boolean[] covered;

  /**
   * A bucket queue, as circular doubly linked lists. Node e is an element, and node elements + g
   * starts the bucket of gain g.
   */
  private final int[] next;

  private final int[] previous;

  /** For each set, the element whose first set it is, or -1. */
  private final int[] elementAt;

  /** The sets whose gain the latest choice has lowered. */
  private final int[] stale;

  private final boolean[] isStale;
  private int staleCount;

  private final IntStream.Builder chosen = IntStream.builder();
  private int lowest;

  private BoundaryFirst(SetCover cover) {
    this.cover = cover;
    gain = new int[cover.sets];
    Arrays.setAll(gain, set -> cover.firstElement[set + 1] - cover.firstElement[set]);
    covered = new boolean[cover.elements];
    next = new int[cover.elements + Arrays.stream(gain).max().orElse(0) + 1];
    Arrays.setAll(next, node -> node);
    previous = next.clone();
    stale = new int[cover.sets];
    isStale = new boolean[cover.sets];
    elementAt = new int[cover.sets];
    Arrays.fill(elementAt, -1);
  }

  /** Returns a cover that begins with some given sets. */
  public static int[] build(SetCover cover, int[] given, Context context) {
    return new BoundaryFirst(cover).build(given, context);
  }

  private int[] build(int[] given, Context context) {
    int offset = context.random().nextInt(Math.max(1, cover.elements));
    for (int i = 0; i < cover.elements; i++) {
      int element = (i + offset) % cover.elements;
      int set = cover.setsOf[cover.firstSet[element]];
      elementAt[set] = element;
      moveToBucket(element, gain[set]);
    }
    for (int set : given) {
      choose(set);
    }
    while (cover.elements + lowest < next.length && !context.stopRequested()) {
      int element = next[cover.elements + lowest];
      if (element >= cover.elements) {
        lowest++;
      } else {
        choose(bestSetFor(element, context.random()));
      }
    }
    return chosen.build().toArray();
  }

  private int bestSetFor(int element, UniformRandomProvider random) {
    int best = -1;
    int most = 0;
    int ties = 0;
    for (int at = cover.firstSet[element]; at < cover.firstSet[element + 1]; at++) {
      int set = cover.setsOf[at];
      int key = gain[set];
      ties = key > most ? 0 : ties;
      if (key >= most && random.nextInt(++ties) == 0) {
        most = key;
        best = set;
      }
    }
    return best;
  }

  private void choose(int set) {
    chosen.add(set);
    int from = cover.firstElement[set];
    int to = cover.firstElement[set + 1];
    for (int at = from; at < to; at++) {
      int element = cover.elementsOf[at];
      if (!covered[element]) {
        covered[element] = true;
        unlink(element);
        for (int i = cover.firstSet[element]; i < cover.firstSet[element + 1]; i++) {
          int other = cover.setsOf[i];
          gain[other]--;
          if (!isStale[other]) {
            isStale[other] = true;
            stale[staleCount++] = other;
          }
        }
      }
    }
    while (staleCount > 0) {
      int other = stale[--staleCount];
      isStale[other] = false;
      if (elementAt[other] >= 0 && !covered[elementAt[other]]) {
        moveToBucket(elementAt[other], gain[other]);
      }
    }
  }

  private void moveToBucket(int element, int key) {
    unlink(element);
    int bucket = cover.elements + key;
    next[element] = bucket;
    previous[element] = previous[bucket];
    next[previous[bucket]] = element;
    previous[bucket] = element;
    lowest = Math.min(lowest, key);
  }

  private void unlink(int element) {
    next[previous[element]] = next[element];
    previous[next[element]] = previous[element];
    next[element] = element;
    previous[element] = element;
  }
}
