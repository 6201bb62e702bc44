package org.wsnsap.memetic.internal.heads;

/**
 * Estimates of the Lagrange multipliers of the constraints: prices at which the present local
 * optimum would remain one if the constraints were removed.
 *
 * @param coverage the price of an unserved site
 * @param head the price of a head, beside its own cost: 0 unless the limit on heads is reached
 */
public record Multipliers(double coverage, double head) {
  /** Returns the multipliers at a local optimum, and leaves their coverage price set. */
  public static Multipliers at(HeadSet heads) {
    boolean strict = heads.mustServeAll || heads.lacksCoverage();
    double coverage = strict ? heads.prohibitivePrice() : heads.joiningPrice();
    heads.setCoveragePrice(coverage);
    if (!strict && heads.minServed > 0) {
      coverage += surcharge(heads);
      heads.setCoveragePrice(coverage);
    }
    return new Multipliers(coverage, heads.count() < heads.maxHeads ? 0 : headMultiplier(heads));
  }

  /** Returns by how much the coverage price must rise for every head to pay for itself. */
  private static double surcharge(HeadSet heads) {
    double most = 0;
    for (int head : heads.heads()) {
      double loss = heads.isMovable(head) ? heads.loss(head) : 0;
      if (loss < 0) {
        int before = heads.inReach();
        heads.drop(head);
        most = Math.max(most, -loss / Math.max(1, before - heads.inReach()));
        heads.add(head);
      }
    }
    return most;
  }

  /**
   * Estimates the multiplier of the limit on heads. It lies between the best gain from adding a
   * head and the least loss from dropping one, so this returns their mean.
   */
  private static double headMultiplier(HeadSet heads) {
    GreedyAddDrop greedy = new GreedyAddDrop(heads);
    int vacant = greedy.bestVacant();
    int weakest = greedy.weakestHead();
    double gain = vacant == HeadSet.NONE ? 0 : Math.max(0, heads.gain(vacant));
    // Cap the loss: if the coverage needs the head, its loss includes a prohibitive price.
    double loss = weakest == HeadSet.NONE ? gain : Math.min(2 * gain, heads.loss(weakest));
    return (gain + Math.max(0, loss)) / 2;
  }
}
