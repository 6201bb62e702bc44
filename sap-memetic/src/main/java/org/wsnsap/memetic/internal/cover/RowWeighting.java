package org.wsnsap.memetic.internal.cover;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.apache.commons.rng.UniformRandomProvider;
import org.wsnsap.evolution.Context;

/**
 * Row weighting local search for a smallest cover (Gao, Yao, Weise and Li 2015). It keeps one set
 * fewer than the best cover so far. A step drops the set whose loss weighs least, adds the best set
 * for a random uncovered element, and raises the weight of each element that is still uncovered.
 */
public final class RowWeighting {
  // Invariant: for each element, `covering` counts its chosen sets and `owner` is the XOR of their
  // numbers, so it names the set where there is only one. score[s] is the weight of the elements
  // that only s covers if s is chosen, and otherwise that of its uncovered elements.

  /** With more chosen sets than this, the one to drop is the best of so many drawn at random. */
  private static final int SAMPLE = 150;

  private final SetCover cover;
  private final int[] covering;
  private final int[] owner;
  private final int[] weight;
  private final int[] score;
  private final int[] lastMoved;

  /** Configuration checking: a dropped set may return only once a set beside it has moved. */
  private final boolean[] mayReturn;

  private final IndexSet chosen;
  private final IndexSet uncovered;
  private int clock;
  private long priced;
  private long work;

  /** Starts from some sets, of which those that a test accepts may be dropped. */
  public RowWeighting(SetCover cover, int[] start, IntPredicate movable) {
    this.cover = cover;
    covering = new int[cover.elements];
    owner = new int[cover.elements];
    weight = new int[cover.elements];
    score = new int[cover.sets];
    lastMoved = new int[cover.sets];
    mayReturn = new boolean[cover.sets];
    chosen = new IndexSet(cover.sets);
    uncovered = new IndexSet(cover.elements);
    Arrays.fill(weight, 1);
    Arrays.fill(mayReturn, true);
    for (int set : start) {
      for (int at = cover.firstElement[set]; at < cover.firstElement[set + 1]; at++) {
        covering[cover.elementsOf[at]]++;
        owner[cover.elementsOf[at]] ^= set;
      }
      if (movable.test(set)) {
        chosen.add(set);
      }
    }
    for (int element = 0; element < cover.elements; element++) {
      if (covering[element] == 1) {
        score[owner[element]]++;
      } else if (covering[element] == 0) {
        uncovered.add(element);
        addToScores(element, 1);
      }
    }
  }

  /** Searches for so many steps, and returns the movable sets of the smallest cover that it met. */
  public int[] search(long steps, Context context) {
    UniformRandomProvider random = context.random();
    while (!uncovered.isEmpty()) {
      add(bestSetFor(uncovered.any(random)));
    }
    int[] best = chosen.toArray();
    int newest = -1;
    for (long step = 0; step < steps && !chosen.isEmpty() && !context.stopRequested(); step++) {
      boolean covers = uncovered.isEmpty();
      best = covers ? chosen.toArray() : best;
      drop(lightest(newest, random));
      if (!covers) {
        newest = bestSetFor(uncovered.any(random));
        add(newest);
        for (int i = 0; i < uncovered.size(); i++) {
          weight[uncovered.get(i)]++;
          addToScores(uncovered.get(i), 1);
        }
      }
    }
    context.countEvaluations(priced);
    return uncovered.isEmpty() ? chosen.toArray() : best;
  }

  /** Returns the movable sets on which the search ended. */
  public int[] last() {
    return chosen.toArray();
  }

  /** Returns the array entries that the search has read. */
  public long work() {
    return work;
  }

  /** Returns the chosen set whose loss weighs least and, of equals, has been still longest. */
  private int lightest(int spared, UniformRandomProvider random) {
    int count = Math.min(chosen.size(), SAMPLE);
    int best = chosen.get(0);
    int least = Integer.MAX_VALUE;
    for (int i = 0; i < count; i++) {
      int set = count == chosen.size() ? chosen.get(i) : chosen.any(random);
      int loss = score[set];
      if (loss <= least && set != spared && (loss < least || lastMoved[set] < lastMoved[best])) {
        least = loss;
        best = set;
      }
    }
    work += 2L * count;
    return best;
  }

  private int bestSetFor(int element) {
    int from = cover.firstSet[element];
    int to = cover.firstSet[element + 1];
    int best = cover.setsOf[from];
    int most = -1;
    for (int at = from; at < to; at++) {
      int set = cover.setsOf[at];
      int gain = score[set];
      if (gain >= most && mayReturn[set] && (gain > most || lastMoved[set] < lastMoved[best])) {
        most = gain;
        best = set;
      }
    }
    priced += to - from;
    work += 2L * (to - from);
    return best;
  }

  private void add(int set) {
    int gain = score[set];
    for (int at = cover.firstElement[set], end = cover.firstElement[set + 1]; at < end; at++) {
      int element = cover.elementsOf[at];
      int before = covering[element]++;
      if (before == 0) {
        uncovered.remove(element);
        addToScoresAndFree(element, -weight[element]);
      } else if (before == 1) {
        score[owner[element]] -= weight[element];
      }
      owner[element] ^= set;
    }
    score[set] = gain;
    chosen.add(set);
    moved(set);
  }

  private void drop(int set) {
    int loss = score[set];
    for (int at = cover.firstElement[set], end = cover.firstElement[set + 1]; at < end; at++) {
      int element = cover.elementsOf[at];
      int after = --covering[element];
      owner[element] ^= set;
      if (after == 0) {
        uncovered.add(element);
        addToScoresAndFree(element, weight[element]);
      } else if (after == 1) {
        score[owner[element]] += weight[element];
      }
    }
    score[set] = loss;
    mayReturn[set] = false;
    chosen.remove(set);
    moved(set);
  }

  private void moved(int set) {
    lastMoved[set] = ++clock;
    work += 4L * (cover.firstElement[set + 1] - cover.firstElement[set]);
  }

  private void addToScores(int element, int amount) {
    for (int at = cover.firstSet[element], end = cover.firstSet[element + 1]; at < end; at++) {
      score[cover.setsOf[at]] += amount;
    }
    work += cover.firstSet[element + 1] - cover.firstSet[element];
  }

  private void addToScoresAndFree(int element, int amount) {
    for (int at = cover.firstSet[element], end = cover.firstSet[element + 1]; at < end; at++) {
      score[cover.setsOf[at]] += amount;
      mayReturn[cover.setsOf[at]] = true;
    }
    work += cover.firstSet[element + 1] - cover.firstSet[element];
  }
}
