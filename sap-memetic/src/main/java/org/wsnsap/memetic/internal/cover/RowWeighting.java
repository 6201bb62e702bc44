package org.wsnsap.memetic.internal.cover;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.wsnsap.evolution.Context;

/**
 * Row weighting local search for a smallest cover (Gao, Yao, Weise and Li 2015). It keeps one set
 * fewer than the best cover so far. A step raises the weight of a random uncovered element, adds
 * the best set for it, and drops the set whose loss weighs least.
 */
public final class RowWeighting {
  // Invariant: for each element, `covering` counts its chosen sets and `owner` is the XOR of their
  // slots, so it names the slot where there is only one. gain[s] is the weight of the uncovered
  // elements of set s. A slot's key in `losses` is the weight that only its set covers, in the high
  // half, and when the set was chosen, in the low half.

  /** How far the weights drive the search from where it is. */
  public enum Pace {
    /** Weights grow tenfold in a run. It suits fields in space, whose covers change by shifts. */
    FAST(0.1, 1, false),

    /** Weights do not double in a run, as in slow cooling. It suits graphs without geometry. */
    SLOW(1.5, 4, true);

    /** The first weight of an element, as a multiple of what a run adds to it on average. */
    private final double firstWeight;

    /** The tabu tenure: the number of moves for which a dropped set may not be added again. */
    private final int tenure;

    /** Whether the set just added is safe from the drop that follows. */
    private final boolean sparesNewest;

    Pace(double firstWeight, int tenure, boolean sparesNewest) {
      this.firstWeight = firstWeight;
      this.tenure = tenure;
      this.sparesNewest = sparesNewest;
    }
  }

  /** The work of a step, for each set that covers a typical element. It sizes the first weights. */
  private static final int WORK_PER_STEP_AND_SET = 30;

  /** The work of a move beside the array entries that it reads. */
  private static final int WORK_PER_MOVE = 100;

  /** A run is at most this long, so that no weight or time passes an int. */
  private static final long MOST_WORK = 1L << 35;

  private static final int MOST_FIRST_WEIGHT = 1 << 10;

  /** Added to a key, it keeps a slot from being the least. */
  private static final long SPARED = 1L << 62;

  private final int[] firstSet;
  private final int[] setsOf;
  private final int[] firstElement;
  private final int[] elementsOf;
  private final Pace pace;
  private final long budget;
  private final int[] covering;
  private final int[] owner;
  private final int[] weight;
  private final int[] gain;
  private final int[] lastMoved;
  private final IndexSet uncovered;
  private final IndexSet freeSlots;
  private final int[] setInSlot;
  private final MinTree losses;

  /**
   * The changes to losses that a move is about to make, and the elements that it covers or
   * uncovers.
   */
  private final int[] change;

  private final int[] changedSlots;
  private final int[] flipped;
  private int changes;

  private int chosen;
  private int clock;
  private long priced;
  private long work;

  /**
   * Starts from some sets, and adds others until they are a cover.
   *
   * @param budget the array entries that the search may read
   */
  public RowWeighting(SetCover cover, int[] start, Pace pace, long budget) {
    firstSet = cover.firstSet;
    setsOf = cover.setsOf;
    firstElement = cover.firstElement;
    elementsOf = cover.elementsOf;
    this.pace = pace;
    this.budget = Math.min(budget, MOST_WORK);
    covering = new int[cover.elements];
    owner = new int[cover.elements];
    weight = new int[cover.elements];
    gain = new int[cover.sets];
    lastMoved = new int[cover.sets];
    uncovered = new IndexSet(cover.elements);
    setInSlot = new int[1 + start.length + cover.uncoveredBy(start)];
    Arrays.fill(setInSlot, -1);
    change = new int[setInSlot.length];
    changedSlots = new int[setInSlot.length + 1];
    flipped = new int[cover.elements + 1];
    losses = new MinTree(setInSlot.length);
    freeSlots = new IndexSet(setInSlot.length);
    IntStream.range(0, setInSlot.length).forEach(freeSlots::add);
    double stepsPerElement =
        (double) this.budget / WORK_PER_STEP_AND_SET / Math.max(1, cover.pairs());
    int first = 1 + (int) Math.min(MOST_FIRST_WEIGHT, pace.firstWeight * stepsPerElement);
    Arrays.fill(weight, first);
    clock = pace.tenure;
    for (int element = 0; element < cover.elements; element++) {
      uncovered.add(element);
      addToGains(element, first);
    }
    for (int set : start) {
      listRelieved(set);
      add(set, 0);
    }
    while (!uncovered.isEmpty()) {
      int set = bestSetFor(uncovered.get(0));
      listRelieved(set);
      add(set, 0);
    }
  }

  /** Searches, and returns the smallest cover that it met. */
  public int[] search(Context context) {
    return search(0, context);
  }

  /** Does the same, but stops at the first cover that has no more than so many sets. */
  public int[] search(int enough, Context context) {
    UniformRandomProvider random = context.random();
    int[] best = last();
    while (work < budget
        && chosen > (uncovered.isEmpty() ? enough : 0)
        && !context.stopRequested()) {
      if (uncovered.isEmpty()) {
        // If a redundant set can be dropped, the next cover is smaller still, so this one need not
        // be copied.
        int slot = losses.least();
        best = losses.get(slot) >>> 32 > 0 ? last() : best;
        drop(slot);
      } else {
        step(uncovered.any(random));
      }
    }
    context.countEvaluations(priced);
    return uncovered.isEmpty() ? last() : best;
  }

  private void step(int element) {
    weight[element]++;
    addToGains(element, 1);
    int set = bestSetFor(element);
    listRelieved(set);
    if (pace.sparesNewest) {
      int slot = add(set, SPARED);
      drop(losses.least());
      losses.set(slot, losses.get(slot) - SPARED);
    } else if (leastLossAfterAdding() <= gain[set]) {
      add(set, 0);
      drop(losses.least());
    } else {
      // The set would be dropped again at once.
      clearChanges();
      lastMoved[set] = ++clock;
    }
  }

  /** Lists by how much a new set would lower the loss of each chosen one. */
  private void listRelieved(int set) {
    int from = firstElement[set];
    int to = firstElement[set + 1];
    for (int at = from; at < to; at++) {
      int element = elementsOf[at];
      int sole = isOne(covering[element]);
      listChange(owner[element] & -sole, -weight[element] & -sole);
    }
    work += 4L * (to - from) + WORK_PER_MOVE;
  }

  // Whether an element has no set, one or several cannot be predicted, so these take no branch.

  private static int isOne(int count) {
    return ((count ^ 1) - 1) >>> 31;
  }

  private static int isZero(int count) {
    return (count - 1) >>> 31;
  }

  private void listChange(int slot, int amount) {
    changedSlots[changes] = slot;
    changes += isZero(Math.abs(change[slot])) & (1 - isZero(Math.abs(amount)));
    change[slot] += amount;
  }

  private long leastLossAfterAdding() {
    long least = losses.leastKey() >>> 32;
    for (int i = 0; i < changes; i++) {
      least = Math.min(least, (losses.get(changedSlots[i]) >>> 32) + change[changedSlots[i]]);
    }
    return least;
  }

  private void applyChanges() {
    for (int i = 0; i < changes; i++) {
      int slot = changedSlots[i];
      losses.set(slot, losses.get(slot) + ((long) change[slot] << 32));
    }
    clearChanges();
  }

  private void clearChanges() {
    while (changes > 0) {
      change[changedSlots[--changes]] = 0;
    }
  }

  /** Returns the sets that are chosen now. */
  public int[] last() {
    int[] sets = new int[chosen];
    for (int slot = 0, count = 0; count < chosen; slot++) {
      sets[count] = setInSlot[slot];
      count += setInSlot[slot] < 0 ? 0 : 1;
    }
    work += setInSlot.length;
    return sets;
  }

  /** Returns the array entries that the search has read. */
  public long work() {
    return work;
  }

  /** Returns the set that gains most. A tie goes to the one that was moved least recently. */
  private int bestSetFor(int element) {
    int from = firstSet[element];
    int to = firstSet[element + 1];
    int latest = clock - pace.tenure;
    int best = setsOf[from];
    long most = Long.MIN_VALUE;
    for (int at = from; at < to; at++) {
      int set = setsOf[at];
      long key = ((long) gain[set] << 32) - lastMoved[set];
      if (key > most && lastMoved[set] <= latest) {
        most = key;
        best = set;
      }
    }
    priced += to - from;
    work += 2L * (to - from);
    return best;
  }

  /** Adds a set, for which {@link #listRelieved} has just been called, and returns its slot. */
  private int add(int set, long keyOffset) {
    int slot = freeSlots.get(freeSlots.size() - 1);
    freeSlots.remove(slot);
    long loss = gain[set];
    int count = 0;
    for (int at = firstElement[set], end = firstElement[set + 1]; at < end; at++) {
      int element = elementsOf[at];
      flipped[count] = element;
      count += isZero(covering[element]++);
      owner[element] ^= slot;
    }
    for (int i = 0; i < count; i++) {
      uncovered.remove(flipped[i]);
      addToGains(flipped[i], -weight[flipped[i]]);
    }
    applyChanges();
    setInSlot[slot] = set;
    chosen++;
    moved(set);
    losses.set(slot, (loss << 32) + clock + keyOffset);
    return slot;
  }

  private void drop(int slot) {
    int set = setInSlot[slot];
    int count = 0;
    for (int at = firstElement[set], end = firstElement[set + 1]; at < end; at++) {
      int element = elementsOf[at];
      int after = --covering[element];
      owner[element] ^= slot;
      flipped[count] = element;
      count += isZero(after);
      listChange(owner[element] & -isOne(after), weight[element] & -isOne(after));
    }
    for (int i = 0; i < count; i++) {
      uncovered.add(flipped[i]);
      addToGains(flipped[i], weight[flipped[i]]);
    }
    applyChanges();
    losses.set(slot, MinTree.EMPTY);
    setInSlot[slot] = -1;
    freeSlots.add(slot);
    chosen--;
    moved(set);
  }

  private void moved(int set) {
    lastMoved[set] = ++clock;
    work += WORK_PER_MOVE + 3L * (firstElement[set + 1] - firstElement[set]);
  }

  private void addToGains(int element, int amount) {
    int from = firstSet[element];
    int to = firstSet[element + 1];
    for (int at = from; at < to; at++) {
      gain[setsOf[at]] += amount;
    }
    work += to - from;
  }
}
