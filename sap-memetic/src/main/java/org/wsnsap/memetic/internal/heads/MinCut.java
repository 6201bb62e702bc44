package org.wsnsap.memetic.internal.heads;

import java.util.Arrays;
import java.util.function.BooleanSupplier;

/**
 * Splits nodes into two sides at the least cost, by a maximum flow. It is a push-relabel method
 * (Goldberg and Tarjan 1988) with global relabelling only: each round finds every node's distance
 * to a node in deficit by breadth-first search, and then pushes surplus along shortest paths, from
 * the farthest node first.
 */
final class MinCut {
  private static final int UNREACHED = -1;

  private double[] surplus = new double[0];
  private int[] firstArc = new int[0];
  private int[] distance = new int[0];
  private int[] order = new int[0];
  private int nodes;

  // Arcs come in pairs, each the reverse of the other: a and a ^ 1.
  private int[] target = new int[256];
  private int[] nextArc = new int[256];
  private double[] residual = new double[256];
  private int arcs;

  void reset(int nodeCount) {
    nodes = nodeCount;
    arcs = 0;
    if (surplus.length < nodes) {
      surplus = new double[2 * nodes];
      firstArc = new int[2 * nodes];
      distance = new int[2 * nodes];
      order = new int[2 * nodes];
    }
    Arrays.fill(surplus, 0, nodes, 0);
    Arrays.fill(firstArc, 0, nodes, -1);
  }

  /** Charges a cost, of either sign, if a node is chosen. */
  void charge(int node, double cost) {
    surplus[node] += cost;
  }

  /** Charges a cost, not negative, if one node is chosen and another is not. */
  void chargeWithout(int chosen, int other, double cost) {
    if (arcs == target.length) {
      target = Arrays.copyOf(target, 2 * arcs);
      nextArc = Arrays.copyOf(nextArc, 2 * arcs);
      residual = Arrays.copyOf(residual, 2 * arcs);
    }
    addArc(other, chosen, cost);
    addArc(chosen, other, 0);
  }

  private void addArc(int from, int to, double capacity) {
    target[arcs] = to;
    residual[arcs] = capacity;
    nextArc[arcs] = firstArc[from];
    firstArc[from] = arcs++;
  }

  /**
   * Finds the cheapest choice of nodes, and of equals the one with the fewest. If it is told to
   * stop, the choice may not be the cheapest.
   */
  void solve(BooleanSupplier stopRequested) {
    boolean moved = true;
    while (moved) {
      moved = false;
      for (int i = measureDistances() - 1; i >= 0 && distance[order[i]] > 0; i--) {
        if (surplus[order[i]] > 0) {
          push(order[i]);
          moved = true;
        }
      }
      moved &= !stopRequested.getAsBoolean();
    }
  }

  boolean isChosen(int node) {
    return distance[node] != UNREACHED;
  }

  private int measureDistances() {
    int count = 0;
    for (int node = 0; node < nodes; node++) {
      distance[node] = surplus[node] < 0 ? 0 : UNREACHED;
      if (surplus[node] < 0) {
        order[count++] = node;
      }
    }
    for (int i = 0; i < count; i++) {
      for (int arc = firstArc[order[i]]; arc >= 0; arc = nextArc[arc]) {
        if (residual[arc ^ 1] > 0 && distance[target[arc]] == UNREACHED) {
          distance[target[arc]] = distance[order[i]] + 1;
          order[count++] = target[arc];
        }
      }
    }
    return count;
  }

  private void push(int node) {
    for (int arc = firstArc[node]; arc >= 0 && surplus[node] > 0; arc = nextArc[arc]) {
      if (distance[target[arc]] == distance[node] - 1) {
        double amount = Math.min(surplus[node], residual[arc]);
        residual[arc] -= amount;
        residual[arc ^ 1] += amount;
        surplus[node] -= amount;
        surplus[target[arc]] += amount;
      }
    }
  }
}
