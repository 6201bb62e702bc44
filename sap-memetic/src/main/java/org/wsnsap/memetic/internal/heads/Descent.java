package org.wsnsap.memetic.internal.heads;

import org.wsnsap.evolution.Context;

/**
 * Local search by add, drop and swap, the last as in vertex substitution (Teitz and Bart 1968). It
 * takes a set of heads to a local optimum, and first repairs the coverage and the number of heads
 * as far as it can.
 */
public final class Descent {
  /** More passes than this gain too little for their time. */
  private static final int MOST_PASSES = 8;

  /** The most relocations in a pass. Each prices every site, so more would slow the descent. */
  private static final int MOST_RELOCATIONS = 8;

  private final HeadSet heads;
  private final GreedyAddDrop greedy;
  private final GumbelNoise noise = new GumbelNoise();

  /** Makes the descent for one thread's heads. */
  public Descent(HeadSet heads) {
    this.heads = heads;
    greedy = new GreedyAddDrop(heads);
  }

  /** Descends. There is at least one head afterwards. */
  public void run(Context context) {
    if (heads.count() == 0) {
      heads.setCoveragePrice(0);
      heads.add(greedy.bestVacant());
    }
    boolean changed = true;
    for (int pass = 0; changed && pass < MOST_PASSES && !context.stopRequested(); pass++) {
      changed = resize(context);
      changed |= swapEach(context);
      changed |= heads.isAtLimit() && relocate();
    }
  }

  /** Adds and drops heads greedily. */
  private boolean resize(Context context) {
    boolean changed = false;
    if (heads.lacksCoverage() && !heads.mustServeAll) {
      changed = greedy.cover(context);
    }
    boolean strict = heads.mustServeAll || heads.lacksCoverage();
    heads.setCoveragePrice(strict ? heads.prohibitivePrice() : heads.joiningPrice());
    changed |= greedy.add(heads.rounding(), () -> true, context);
    if (heads.count() < heads.minHeads) {
      changed |=
          greedy.add(Double.NEGATIVE_INFINITY, () -> heads.count() < heads.minHeads, context);
    }
    // A head that saves nothing goes too.
    changed |= greedy.drop(Math.nextUp(heads.rounding()), context);
    return changed;
  }

  /** Swaps each head for the best site around it, unless that would leave too few sites served. */
  private boolean swapEach(Context context) {
    boolean changed = false;
    noise.at(0, context.random());
    for (int index = heads.count() - 1; index >= 0 && !context.stopRequested(); index--) {
      int head = heads.head(index);
      if (heads.isMovable(head)) {
        int needed = Math.min(heads.minServed, heads.inReach());
        int site = heads.swapOrDrop(head, Double.NEGATIVE_INFINITY, noise);
        changed |= site != head && keepIfServing(needed, site, head);
      }
    }
    return changed;
  }

  /** At a limit on heads, moves the weakest to where a head gains most, while that pays. */
  private boolean relocate() {
    boolean changed = false;
    for (int step = 0; step < MOST_RELOCATIONS; step++) {
      int site = greedy.bestVacant();
      if (site == HeadSet.NONE) {
        break;
      }
      int needed = Math.min(heads.minServed, heads.inReach());
      double gain = heads.gain(site);
      heads.add(site);
      int head = greedy.weakestHead();
      if (head == HeadSet.NONE || heads.loss(head) >= gain - heads.rounding()) {
        heads.drop(site);
        break;
      }
      heads.drop(head);
      if (!keepIfServing(needed, site, head)) {
        break;
      }
      changed = true;
    }
    return changed;
  }

  private boolean keepIfServing(int needed, int added, int dropped) {
    if (heads.inReach() >= needed) {
      return true;
    }
    heads.add(dropped);
    heads.drop(added);
    return false;
  }
}
