package org.wsnsap.memetic.internal.bound;

import java.util.BitSet;

/**
 * The plans whose numbers of heads and of unserved sites lie in two ranges, and in which some sites
 * are heads and some are not. The two sets are never changed.
 */
record Subproblem(Range heads, Range unserved, BitSet opened, BitSet closed) {
  /** Returns whether a site may be a head or not. */
  boolean isFree(int site) {
    return !opened.get(site) && !closed.get(site);
  }

  Subproblem withHeads(Range range) {
    return new Subproblem(range, unserved, opened, closed);
  }

  Subproblem withUnserved(Range range) {
    return new Subproblem(heads, range, opened, closed);
  }

  Subproblem opening(int site) {
    return new Subproblem(heads, unserved, with(opened, site), closed);
  }

  Subproblem closing(int site) {
    return new Subproblem(heads, unserved, opened, with(closed, site));
  }

  private static BitSet with(BitSet sites, int site) {
    BitSet more = (BitSet) sites.clone();
    more.set(site);
    return more;
  }
}
