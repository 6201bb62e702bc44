package org.wsnsap.memetic.internal.heads;

import org.jspecify.annotations.Nullable;
import org.wsnsap.memetic.internal.cover.SetCover;
import org.wsnsap.model.Mode;
import org.wsnsap.objectives.Problem;
import org.wsnsap.objectives.internal.constraint.Requirements;
import org.wsnsap.objectives.internal.table.LinearObjective;
import org.wsnsap.objectives.internal.table.ModeRule;
import org.wsnsap.objectives.internal.table.StatePrices;
import org.wsnsap.objectives.internal.table.StopCheck;

/**
 * Heads under a table in which every site has the same costs. A site that is no head is then near
 * one (in short range), far (in long range only) or out of reach, and pricing a head takes a few
 * population counts.
 */
final class BitPlaneHeads extends HeadSet {
  private final NeighbourMasks masks;
  private final HeadCounters counters;
  private final SiteWeights weights;
  private final int[] renumbered;
  private final boolean everySiteMustJoin;

  /** The work of pricing one head. */
  private final int workPerHead;

  private StatePrices prices = StatePrices.ZERO;

  /** What a site saves as it comes into long range, and again into short range. */
  private double perServed;

  private double perNear;
  private double perHead;
  private double perWeight;
  private double weightUnit;

  /** The covering problems of the long and the short range, once asked for. */
  private final @Nullable SetCover[] coverings = new SetCover[2];

  BitPlaneHeads(Problem problem, Requirements requirements, NeighbourMasks masks) {
    super(problem, requirements, masks.servable);
    this.masks = masks;
    counters = new HeadCounters(masks);
    weights = new SiteWeights(masks, counters);
    renumbered = masks.renumbered;
    everySiteMustJoin = problem.minServed() == size;
    workPerHead = 4 + 3 * (masks.first[size] / size);
  }

  @Override
  void adopt(LinearObjective objective) {
    prices = objective.prices();
    setCoveragePrice(0);
  }

  @Override
  void rebuild() {
    counters.clear();
    for (int index = 0; index < count(); index++) {
      added(head(index));
    }
  }

  @Override
  void added(int site) {
    counters.add(renumbered[site]);
    work += 4L * workPerHead;
  }

  @Override
  void dropped(int head) {
    counters.drop(renumbered[head]);
    work += 4L * workPerHead;
  }

  private double nearMember() {
    return Math.min(prices.shortMember(), prices.longMember());
  }

  /** Returns the cost of a site in range that does not join: asleep or, if it is far, a stray. */
  private double declining(boolean near) {
    if (everySiteMustJoin) {
      return Double.POSITIVE_INFINITY;
    }
    return near ? prices.asleep() : Math.min(prices.asleep(), prices.shortStray());
  }

  @Override
  void setCoveragePrice(double price) {
    double near = Math.min(nearMember(), declining(true) + price);
    double far = Math.min(prices.longMember(), declining(false) + price);
    perNear = far - near;
    perHead = prices.head() - near;
    perServed = (everySiteMustJoin ? 0 : prices.outOfReach() - far) + price;
    // Any coverage price far above the other costs ranks plans in the same way. Cap it, so that
    // those costs are not lost to rounding.
    double enough = largestHeadEffect();
    perServed = enough > 0 ? Math.min(perServed, COST_CAP_FACTOR * enough) : perServed;
    if (perWeight != 0) {
      weights.clear();
      perWeight = 0;
    }
  }

  private double largestHeadEffect() {
    return Math.abs(perHead) + masks.largest * (Math.abs(perNear) + Math.abs(prices.overlap()));
  }

  @Override
  double rounding() {
    return 1e-12 * Math.abs(perHead);
  }

  @Override
  double prohibitivePrice() {
    double most = Math.max(0, prices.longMember() - prices.outOfReach()) + largestHeadEffect();
    return most > 0 ? 4 * most : 1;
  }

  @Override
  boolean leavingOutNeverPays() {
    return prices.outOfReach() >= prices.head();
  }

  @Override
  void relaxCoverage() {
    setCoveragePrice(0);
    perServed = 0;
  }

  @Override
  void startWeights(TemperatureScale scale, double penalty) {
    weightUnit = scale.at(perHead);
    perServed = penalty * weightUnit;
  }

  @Override
  void raiseWeights(double step) {
    perWeight = step * weightUnit;
    weights.record();
  }

  @Override
  int inReach() {
    return counters.served();
  }

  @Override
  double headCost(int site) {
    return perHead;
  }

  @Override
  double gain(int site) {
    work += workPerHead;
    return gainAt(renumbered[site]);
  }

  private double gainAt(int bit) {
    double gain = counters.gain(bit, perServed, perNear) - perHead;
    if (prices.overlap() != 0) {
      gain -= prices.overlap() * counters.newlyDoubled(bit);
    }
    return perWeight == 0 ? gain : gain + perWeight * weights.around(bit);
  }

  @Override
  double loss(int head) {
    dropped(head);
    double loss = gain(head);
    added(head);
    return loss;
  }

  @Override
  int swapOrDrop(int head, double dropThreshold, GumbelNoise noise) {
    drop(head);
    int own = renumbered[head];
    double stay = gainAt(own) + noise.next();
    double without = dropThreshold + noise.next();
    int best = bestAround(own, own, Math.max(stay, without), noise);
    best = best == NONE && stay >= without ? head : best;
    if (best != NONE) {
      add(best);
    }
    return best;
  }

  @Override
  void addNear(int from, double threshold, GumbelNoise noise) {
    long unserved = Long.rotateRight(counters.unservedIn(from >>> 6), from);
    int bit = (from & -64) | ((from + Long.numberOfTrailingZeros(unserved)) & 63);
    int best = bestAround(bit, NONE, threshold + noise.next(), noise);
    if (best != NONE) {
      add(best);
    }
  }

  /**
   * Returns the vacant site with the highest gain around a centre, or NONE if no gain beats the
   * threshold. The centre and the site left out are numbered as in the masks.
   */
  private int bestAround(int centre, int leftOut, double threshold, GumbelNoise noise) {
    int best = NONE;
    double most = threshold;
    int count = 0;
    for (int entry = masks.first[centre]; entry < masks.first[centre + 1]; entry++) {
      int word = masks.word[entry];
      long sites = masks.masks[2 * entry] & counters.vacantIn(word);
      sites &= word == leftOut >>> 6 ? ~(1L << leftOut) : -1L;
      count += Long.bitCount(sites);
      for (; sites != 0; sites &= sites - 1) {
        int bit = 64 * word + Long.numberOfTrailingZeros(sites);
        double gain = gainAt(bit) + noise.next();
        if (gain > most) {
          most = gain;
          best = bit;
        }
      }
    }
    priced += count;
    work += (long) count * workPerHead;
    return best == NONE ? NONE : masks.original[best];
  }

  @Override
  void forEachSaving(int head, SavingVisitor visitor) {
    int bit = renumbered[head];
    for (int entry = masks.first[bit]; entry < masks.first[bit + 1]; entry++) {
      int word = masks.word[entry];
      long served = masks.masks[2 * entry] & counters.unservedIn(word);
      long near = masks.masks[2 * entry + 1] & counters.notNearIn(word);
      for (long sites = served | near; sites != 0; sites &= sites - 1) {
        int place = Long.numberOfTrailingZeros(sites);
        double saving = perServed * (served >>> place & 1) + perNear * (near >>> place & 1);
        visitor.visit(masks.original[64 * word + place], saving);
        work += 4;
      }
    }
  }

  @Override
  double typicalSiteLoss() {
    return Math.max(Math.abs(perServed), Math.max(Math.abs(perNear), Math.abs(prices.overlap())));
  }

  @Override
  SetCover asCovering() {
    boolean shortRange = perNear >= perHead && count() < maxHeads;
    int which = shortRange ? 1 : 0;
    SetCover cover = coverings[which];
    if (cover == null) {
      cover =
          SetCover.of(problem, shortRange ? Mode.SHORT_RANGE : Mode.LONG_RANGE, StopCheck.NEVER);
      coverings[which] = cover;
    }
    return cover;
  }

  @Override
  double costOfJoining(int site) {
    int bit = renumbered[site];
    if (!counters.isServed(bit)) {
      return Double.POSITIVE_INFINITY;
    }
    return isHead(site) ? Double.NEGATIVE_INFINITY : costOfJoining(counters.isNear(bit));
  }

  private double costOfJoining(boolean near) {
    return (near ? nearMember() : prices.longMember()) - declining(near);
  }

  @Override
  Mode mode(int site, boolean joins) {
    boolean near = counters.isNear(renumbered[site]);
    boolean inReach = counters.isServed(renumbered[site]);
    return joins && inReach
        ? ModeRule.joining(near ? prices.shortMember() : ModeRule.NEVER, prices.longMember())
        : ModeRule.unserved(
            prices.asleep(),
            near ? ModeRule.NEVER : prices.shortStray(),
            inReach ? ModeRule.NEVER : prices.longStray());
  }
}
