package org.wsnsap.objectives.internal.kernel;

import java.util.Arrays;

/** A cost for each site, with a total that depends only on the costs now held. */
public interface CostTotal {
  void set(int site, double cost);

  double total();

  /** Totals by adding. */
  final class Sum implements CostTotal {
    private final double[] costs;
    private final ExactSum sum = new ExactSum();

    public Sum(int size) {
      costs = new double[size];
    }

    @Override
    public void set(int site, double cost) {
      if (cost != costs[site]) {
        sum.add(-costs[site]);
        sum.add(cost);
        costs[site] = cost;
      }
    }

    @Override
    public double total() {
      return sum.value();
    }
  }

  /** Totals by adding whole numbers, which need no care about rounding. */
  final class Count implements CostTotal {
    private final int[] counts;
    private int total;

    public Count(int size) {
      counts = new int[size];
    }

    @Override
    public void set(int site, double count) {
      total += (int) count - counts[site];
      counts[site] = (int) count;
    }

    @Override
    public double total() {
      return total;
    }
  }

  /** Totals by taking the largest, in a tree whose node i is the larger of 2i and 2i + 1. */
  final class Largest implements CostTotal {
    private final double[] tree;

    public Largest(int size) {
      tree = new double[2 * size];
      Arrays.fill(tree, Double.NEGATIVE_INFINITY);
    }

    @Override
    public void set(int site, double cost) {
      int node = tree.length / 2 + site;
      double value = cost;
      while (node > 0 && Double.compare(tree[node], value) != 0) {
        tree[node] = value;
        value = Math.max(value, tree[node ^ 1]);
        node /= 2;
      }
    }

    @Override
    public double total() {
      return tree[1];
    }
  }
}
