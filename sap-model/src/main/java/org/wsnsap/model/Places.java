package org.wsnsap.model;

import java.util.Arrays;

/** The place of each of some sites in their array: a hash table with linear probing. */
final class Places {
  static final int ABSENT = -1;

  /** 2³² over the golden ratio, which spreads neighbouring numbers evenly. */
  private static final int SPREAD = 0x9E3779B9;

  private final int[] sites;
  private final int[] table;
  private final int shift;

  Places(int[] sites) {
    this.sites = sites;
    table = new int[4 * Integer.highestOneBit(sites.length)];
    shift = Integer.numberOfLeadingZeros(table.length - 1);
    Arrays.fill(table, ABSENT);
    for (int place = 0; place < sites.length; place++) {
      table[slot(sites[place])] = place;
    }
  }

  int of(int site) {
    return table[slot(site)];
  }

  private int slot(int site) {
    int slot = (site * SPREAD) >>> shift;
    while (table[slot] != ABSENT && sites[table[slot]] != site) {
      slot = (slot + 1) & (table.length - 1);
    }
    return slot;
  }
}
