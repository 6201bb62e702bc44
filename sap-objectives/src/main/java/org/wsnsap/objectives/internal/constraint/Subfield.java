package org.wsnsap.objectives.internal.constraint;

import org.wsnsap.model.NetworkView;

/**
 * Whole clusters of a plan, as a field of their own.
 *
 * @param sites the region's sites in the whole field, in order
 * @param network the region's part of the plan
 * @param headsBefore the heads in the regions before this one
 * @param allHeads the heads in all regions
 */
@SuppressWarnings("ArrayRecordComponent") // Regions are never compared.
public record Subfield(int[] sites, NetworkView network, int headsBefore, int allHeads) {
  /** Returns the region's share of an amount, in proportion to its heads. */
  public double share(double amount) {
    return amount * network.counts().heads() / allHeads;
  }

  /** Returns the region's share of a count, rounded so that the shares add up to the count. */
  public int wholeShare(long count) {
    int through = headsBefore + network.counts().heads();
    return (int) (count * through / allHeads - count * headsBefore / allHeads);
  }
}
