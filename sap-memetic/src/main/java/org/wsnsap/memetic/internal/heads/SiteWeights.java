package org.wsnsap.memetic.internal.heads;

import java.util.Arrays;

/**
 * For each site, how many sweeps have left it unserved, up to 15, in bit planes. Charging for that
 * count attracts heads to the few sites that are hard to serve.
 */
final class SiteWeights {
  // Invariant: bits[PLANES * w + p] is bit p of the count of each site of word w.

  private static final int PLANES = 4;

  private final NeighbourMasks masks;
  private final HeadCounters counters;
  private final long[] bits;

  SiteWeights(NeighbourMasks masks, HeadCounters counters) {
    this.masks = masks;
    this.counters = counters;
    bits = new long[PLANES * masks.words];
  }

  void clear() {
    Arrays.fill(bits, 0);
  }

  /** Counts one more for each unserved site. */
  void record() {
    for (int word = 0, at = 0; word < masks.words; word++, at += PLANES) {
      long full = bits[at] & bits[at + 1] & bits[at + 2] & bits[at + 3];
      long carry = counters.unservedIn(word) & ~full;
      for (int plane = at; plane < at + PLANES; plane++) {
        bits[plane] ^= carry;
        carry &= ~bits[plane];
      }
    }
  }

  /** Returns the sum of the counts of the unserved sites that a head at a site would serve. */
  int around(int site) {
    int sum = 0;
    for (int entry = masks.first[site], end = masks.first[site + 1]; entry < end; entry++) {
      int word = masks.word[entry];
      int at = PLANES * word;
      long sites = masks.masks[2 * entry] & counters.unservedIn(word);
      sum +=
          Long.bitCount(sites & bits[at])
              + 2 * Long.bitCount(sites & bits[at + 1])
              + 4 * Long.bitCount(sites & bits[at + 2])
              + 8 * Long.bitCount(sites & bits[at + 3]);
    }
    return sum;
  }
}
