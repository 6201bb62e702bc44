package org.wsnsap.memetic.internal.heads;

import java.util.function.BooleanSupplier;
import java.util.function.IntToDoubleFunction;
import org.wsnsap.evolution.Context;

/**
 * The greedy add and drop heuristics of facility location: add the head that gains most, or drop
 * the one that loses least, and repeat. Gains come from a cost table, and are evaluated lazily
 * through a {@link SiteHeap}.
 */
final class GreedyAddDrop {
  /** The first coverage price is at least this share of the last, which limits the doublings. */
  private static final double LEAST_PRICE_SHARE = 0x1p-20;

  private final HeadSet heads;
  private final SiteHeap heap = new SiteHeap();
  private final IntToDoubleFunction gain;
  private final IntToDoubleFunction negatedLoss;

  GreedyAddDrop(HeadSet heads) {
    this.heads = heads;
    gain = heads::gain;
    negatedLoss = head -> -heads.loss(head);
  }

  /**
   * Adds heads, within their limit, while the best gains more than a threshold and a condition
   * holds. Returns whether it added any.
   */
  boolean add(double threshold, BooleanSupplier wanted, Context context) {
    int before = heads.count();
    if (before >= heads.maxHeads) {
      return false;
    }
    heap.clear(context.random().nextInt());
    for (int site = 0; site < heads.size; site++) {
      double key = heads.isVacant(site) ? heads.gain(site) : threshold;
      if (key > threshold) {
        heap.add(site, key);
      }
    }
    heads.priced += heads.size;
    while (heads.count() < heads.maxHeads && wanted.getAsBoolean() && !context.stopRequested()) {
      int site = heap.takeBest(gain);
      if (site == HeadSet.NONE || heads.gain(site) <= threshold) {
        break;
      }
      heads.add(site);
    }
    return heads.count() > before;
  }

  /**
   * Adds heads until the coverage is met, those first that cost least for each site that they bring
   * in reach: the coverage price doubles until enough heads pay. Returns whether it added any.
   */
  boolean cover(Context context) {
    double most = heads.prohibitivePrice();
    double perSite = HeadCosts.typical(heads) * heads.count() / Math.max(1, heads.inReach());
    double price = HeadCosts.areEqual(heads) ? most : Math.max(perSite, LEAST_PRICE_SHARE * most);
    boolean added = false;
    for (boolean last = false; !last && heads.lacksCoverage(); price *= 2) {
      last = price >= most || heads.count() >= heads.maxHeads || context.stopRequested();
      heads.setCoveragePrice(last ? most : price);
      added |= add(0, heads::lacksCoverage, context);
    }
    return added;
  }

  /**
   * Drops the heads that are over the limit. It also drops those whose loss is below a threshold,
   * if enough sites stay served. Returns whether it dropped any.
   */
  boolean drop(double threshold, Context context) {
    int before = heads.count();
    heap.clear(context.random().nextInt());
    for (int index = 0; index < before; index++) {
      int head = heads.head(index);
      double loss = heads.isMovable(head) ? heads.loss(head) : Double.POSITIVE_INFINITY;
      if (loss < (before > heads.maxHeads ? Double.POSITIVE_INFINITY : threshold)) {
        heap.add(head, -loss);
      }
    }
    heads.priced += before;
    while (heads.count() > heads.minHeads && !context.stopRequested()) {
      int head = heap.takeBest(negatedLoss);
      boolean tooMany = heads.count() > heads.maxHeads;
      if (head == HeadSet.NONE || !(tooMany || heads.loss(head) < threshold)) {
        break;
      }
      int needed = Math.min(heads.minServed, heads.inReach());
      heads.drop(head);
      if (!tooMany && heads.inReach() < needed) {
        heads.add(head);
      }
    }
    return heads.count() < before;
  }

  /** Returns the vacant site that gains most, or {@link HeadSet#NONE}. */
  int bestVacant() {
    int best = HeadSet.NONE;
    double most = Double.NEGATIVE_INFINITY;
    for (int site = 0; site < heads.size; site++) {
      double siteGain = heads.isVacant(site) ? heads.gain(site) : most;
      if (siteGain > most) {
        most = siteGain;
        best = site;
      }
    }
    heads.priced += heads.size;
    return best;
  }

  /** Returns the movable head that loses least, or {@link HeadSet#NONE}. */
  int weakestHead() {
    int best = HeadSet.NONE;
    double least = Double.POSITIVE_INFINITY;
    for (int index = 0; index < heads.count(); index++) {
      int head = heads.head(index);
      double loss = heads.isMovable(head) ? heads.loss(head) : least;
      if (loss < least) {
        least = loss;
        best = head;
      }
    }
    heads.priced += heads.count();
    return best;
  }
}
