package org.wsnsap.objectives.internal.kernel;

import java.util.Arrays;

/**
 * Totals costs by taking the largest. Nearly every move leaves that unchanged, so it also offers a
 * p-norm of the costs, which a search can follow. A site that has no cost holds -∞.
 */
public final class LargestCost implements CostTotal {
  /** Powers are kept between these, so that none overflows and their exact sum has few digits. */
  private static final double LEAST_POWER = 0x1p-40;

  private static final double MOST_POWER = 0x1p60;

  /** Node i is the larger of nodes 2i and 2i + 1. The costs are the second half. */
  private final double[] tree;

  /** p is 2 to this power. */
  private int squarings;

  /** The largest cost when the smoothing began. If it is negative, the norm is of reciprocals. */
  private double unit;

  private final ExactSum powers = new ExactSum();
  private final ExactSum saved = new ExactSum();

  public LargestCost(int size) {
    tree = new double[2 * size];
    Arrays.fill(tree, Double.NEGATIVE_INFINITY);
  }

  @Override
  public int size() {
    return tree.length / 2;
  }

  @Override
  public double get(int site) {
    return tree[size() + site];
  }

  @Override
  public void set(int site, double cost) {
    if (squarings > 0) {
      powers.replace(power(get(site)), power(cost));
    }
    place(site, cost);
  }

  private void place(int site, double cost) {
    int node = size() + site;
    double value = cost;
    while (node > 0
        && Double.doubleToRawLongBits(tree[node]) != Double.doubleToRawLongBits(value)) {
      tree[node] = value;
      value = Math.max(value, tree[node ^ 1]);
      node /= 2;
    }
  }

  @Override
  public double total() {
    return tree[1];
  }

  @Override
  public void save() {
    saved.copy(powers);
  }

  @Override
  public void restore(Journal replaced) {
    while (replaced.size() > 0) {
      place(replaced.pop(), replaced.poppedReal());
    }
    powers.copy(saved);
  }

  /** Prepares the p-norm, near the costs as they stand. */
  void smooth(int wanted) {
    squarings = total() == 0 || Double.isInfinite(total()) ? 0 : wanted;
    unit = total();
    powers.copy(new ExactSum());
    for (int site = 0; squarings > 0 && site < size(); site++) {
      powers.add(power(get(site)));
    }
  }

  private double power(double cost) {
    double power = unit > 0 ? Math.max(0, cost / unit) : cost < 0 ? unit / cost : MOST_POWER;
    for (int i = 0; i < squarings && power > LEAST_POWER; i++) {
      power *= power;
    }
    return power > MOST_POWER ? MOST_POWER : power > LEAST_POWER ? power : 0;
  }

  @Override
  public double smoothed() {
    double norm = powers.value();
    for (int i = 0; i < squarings; i++) {
      norm = Math.sqrt(norm);
    }
    return norm == 0 ? total() : Math.max(total(), unit > 0 ? unit * norm : unit / norm);
  }
}
