package org.wsnsap.memetic.internal.heads;

import java.util.Arrays;

/**
 * For each site, the number of heads in range, sliced into bit planes so that every step works on
 * 64 sites at once. Sites go by their numbers in the {@link NeighbourMasks}.
 */
final class HeadCounters {
  // Invariant, for each word w, with r = 0 for the long range and r = 1 for the short:
  //   counters[(2w + r) * planes + p] is bit p of the number of heads in range of each site;
  //   open[2w + r] marks the sites where that number is 0, and twice[2w + r] where it is 2 or more.
  // A head counts as in range of itself.

  private final NeighbourMasks layout;
  private final int[] first;
  private final int[] word;
  private final long[] masks;
  private final int planes;
  private final long[] counters;
  private final long[] open;
  private final long[] twice;
  private final long[] vacant;
  private int served;

  HeadCounters(NeighbourMasks layout) {
    this.layout = layout;
    first = layout.first;
    word = layout.word;
    masks = layout.masks;
    planes = 32 - Integer.numberOfLeadingZeros(layout.largest);
    counters = new long[2 * layout.words * planes];
    open = new long[2 * layout.words];
    twice = new long[2 * layout.words];
    vacant = new long[layout.words];
  }

  /** Removes every head. */
  void clear() {
    Arrays.fill(counters, 0);
    Arrays.fill(twice, 0);
    Arrays.fill(open, -1L);
    open[open.length - 2] = -1L >>> -layout.size;
    System.arraycopy(layout.eligible, 0, vacant, 0, vacant.length);
    served = 0;
  }

  void add(int site) {
    vacant[site >>> 6] &= ~(1L << site);
    shift(site, 0);
  }

  void drop(int head) {
    vacant[head >>> 6] |= 1L << head;
    shift(head, -1L);
  }

  /** Adds a site's masks to the counters, or subtracts them if {@code borrow} is all ones. */
  private void shift(int site, long borrow) {
    for (int entry = first[site], end = first[site + 1]; entry < end; entry++) {
      int at = 2 * word[entry];
      served += Long.bitCount(open[at]);
      ripple(at, masks[2 * entry], borrow);
      ripple(at + 1, masks[2 * entry + 1], borrow);
      served -= Long.bitCount(open[at]);
    }
  }

  private void ripple(int at, long mask, long borrow) {
    int base = at * planes;
    long ones = counters[base] ^ mask;
    long carry = mask & (counters[base] ^ borrow);
    counters[base] = ones;
    long higher = 0;
    for (int plane = 1; plane < planes; plane++) {
      long bits = counters[base + plane];
      counters[base + plane] = bits ^ carry;
      higher |= bits ^ carry;
      carry &= bits ^ borrow;
    }
    twice[at] = higher;
    open[at] = (open[at] & ~mask) | (mask & ~(ones | higher));
  }

  private long doubledIn(int at) {
    return twice[at + 1] | (twice[at] & open[at + 1]);
  }

  /** Returns what the sites that a new head would bring into either range are worth. */
  double gain(int site, double perServed, double perNear) {
    int newlyServed = 0;
    int newlyNear = 0;
    for (int entry = first[site], end = first[site + 1]; entry < end; entry++) {
      int at = 2 * word[entry];
      newlyServed += Long.bitCount(masks[2 * entry] & open[at]);
      newlyNear += Long.bitCount(masks[2 * entry + 1] & open[at + 1]);
    }
    return perServed * newlyServed + perNear * newlyNear;
  }

  /** Returns how many more sites would reach several heads at the least range that reaches one. */
  int newlyDoubled(int site) {
    int change = 0;
    for (int entry = first[site], end = first[site + 1]; entry < end; entry++) {
      int at = 2 * word[entry];
      long inShort = masks[2 * entry + 1];
      long far = open[at + 1] & ~open[at];
      long before = doubledIn(at);
      long after = (inShort & ~open[at + 1]) | (~inShort & (before | (masks[2 * entry] & far)));
      change += Long.bitCount(after) - Long.bitCount(before);
    }
    return change;
  }

  boolean isServed(int site) {
    return (unservedIn(site >>> 6) & (1L << site)) == 0;
  }

  boolean isNear(int site) {
    return (notNearIn(site >>> 6) & (1L << site)) == 0;
  }

  long vacantIn(int w) {
    return vacant[w];
  }

  long unservedIn(int w) {
    return open[2 * w];
  }

  long notNearIn(int w) {
    return open[2 * w + 1];
  }

  /** Returns the number of sites within long range of a head, the heads among them. */
  int served() {
    return served;
  }
}
