package org.wsnsap.memetic.internal.cover;

import java.util.Arrays;

/** Keys in numbered slots, with the least at hand: a tournament tree. */
public final class MinTree {
  /** The key of an empty slot. */
  public static final long EMPTY = Long.MAX_VALUE;

  /** Slot s is node slots + s, and node i holds the lesser of 2i and 2i + 1. */
  private final long[] tree;

  private final int slots;

  public MinTree(int leastSlots) {
    slots = 2 * Integer.highestOneBit(Math.max(1, leastSlots - 1));
    tree = new long[2 * slots];
    Arrays.fill(tree, EMPTY);
  }

  public long get(int slot) {
    return tree[slots + slot];
  }

  public void set(int slot, long key) {
    long least = key;
    for (int node = slots + slot; node > 0 && tree[node] != least; node >>= 1) {
      tree[node] = least;
      least = Math.min(least, tree[node ^ 1]);
    }
  }

  public long leastKey() {
    return tree[1];
  }

  /** Returns the slot of the least key. */
  public int least() {
    int node = 1;
    while (node < slots) {
      node = 2 * node + (tree[2 * node] == tree[node] ? 0 : 1);
    }
    return node - slots;
  }
}
