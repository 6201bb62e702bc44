package org.wsnsap.memetic.internal.heads;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Estimates of the Lagrange multipliers of the constraints: prices at which the present local
 * optimum would remain one if the constraints were removed.
 *
 * @param coverage the price of an unserved site
 * @param head the price of a head, beside its own cost: positive at the most heads allowed,
 *     negative at the fewest, and otherwise 0
 */
public record Multipliers(double coverage, double head) {
  /** Returns the multipliers at a local optimum, and leaves their coverage price set. */
  public static Multipliers at(HeadSet heads, UniformRandomProvider random) {
    boolean strict = heads.mustServeAll || heads.lacksCoverage();
    double coverage = strict ? heads.prohibitivePrice() : heads.joiningPrice();
    heads.setCoveragePrice(coverage);
    if (!strict && heads.minServed > 0) {
      coverage += surcharge(heads, random);
      heads.setCoveragePrice(coverage);
    }
    return new Multipliers(coverage, heads.isAtLimit() ? headMultiplier(heads) : 0);
  }

  /**
   * Returns by how much the coverage price must rise for every head to pay for itself. If heads
   * differ in cost, one dear head would set a price at which no site is ever given up. The price is
   * then that of a random head of the dearer half.
   */
  private static double surcharge(HeadSet heads, UniformRandomProvider random) {
    double[] needed =
        IntStream.of(heads.heads()).mapToDouble(head -> needed(heads, head)).toArray();
    Arrays.sort(needed);
    int last = needed.length - 1;
    return needed[HeadCosts.areEqual(heads) ? last : random.nextInt(last / 2, last + 1)];
  }

  private static double needed(HeadSet heads, int head) {
    double loss = heads.isMovable(head) ? heads.loss(head) : 0;
    if (loss >= 0) {
      return 0;
    }
    int before = heads.inReach();
    heads.drop(head);
    int lost = before - heads.inReach();
    heads.add(head);
    return -loss / Math.max(1, lost);
  }

  /**
   * Estimates the multiplier of the limit on heads. It lies between the best gain from adding a
   * head and the least loss from dropping one, so this returns their mean.
   */
  private static double headMultiplier(HeadSet heads) {
    GreedyAddDrop greedy = new GreedyAddDrop(heads);
    int vacant = greedy.bestVacant();
    int weakest = greedy.weakestHead();
    double gain = vacant == HeadSet.NONE ? 0 : heads.gain(vacant);
    double loss = weakest == HeadSet.NONE ? gain : heads.loss(weakest);
    // Cap the loss: if the coverage needs the head, its loss includes a prohibitive price.
    double mean = (gain + Math.max(Math.min(0, gain), Math.min(loss, gain + Math.abs(gain)))) / 2;
    boolean binds = mean > 0 ? heads.count() >= heads.maxHeads : heads.count() <= heads.minHeads;
    return binds ? mean : 0;
  }
}
