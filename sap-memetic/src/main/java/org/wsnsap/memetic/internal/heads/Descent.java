package org.wsnsap.memetic.internal.heads;

import org.wsnsap.evolution.Context;

/** Takes a set of heads to a local optimum of add, drop and swap, and within the constraints. */
public final class Descent {
  /** More passes than this gain too little for their time. */
  private static final int MOST_PASSES = 8;

  private final HeadSet heads;
  private final Greedy greedy;
  private final GumbelNoise noise = new GumbelNoise();

  /** Makes the descent for one thread's heads. */
  public Descent(HeadSet heads) {
    this.heads = heads;
    greedy = new Greedy(heads);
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
      changed |= heads.count() == heads.maxHeads && relocate();
    }
  }

  /** Adds and drops heads greedily. */
  private boolean resize(Context context) {
    boolean changed = false;
    if (heads.isShort() && !heads.allMustBeServed) {
      heads.setCoveragePrice(heads.prohibitivePrice());
      changed = greedy.add(0, heads::isShort, context);
    }
    boolean strict = heads.allMustBeServed || heads.isShort();
    heads.setCoveragePrice(strict ? heads.prohibitivePrice() : heads.joiningPrice());
    changed |= greedy.add(heads.rounding(), () -> true, context);
    changed |= greedy.drop(-heads.rounding(), context);
    return changed;
  }

  /** Swaps each head for the best site around it, unless the coverage cannot spare the move. */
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

  /** At the limit on heads, moves the weakest to where a head gains most, while that pays. */
  private boolean relocate() {
    boolean changed = false;
    for (int step = 0; step < MOST_PASSES; step++) {
      int site = greedy.bestVacant();
      if (site == HeadSet.NONE) {
        break;
      }
      int needed = Math.min(heads.minServed, heads.inReach());
      double gain = heads.gain(site);
      heads.add(site);
      int head = greedy.weakestHead();
      if (heads.loss(head) >= gain - heads.rounding()) {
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
