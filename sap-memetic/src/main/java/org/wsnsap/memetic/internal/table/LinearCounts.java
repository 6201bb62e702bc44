package org.wsnsap.memetic.internal.table;

/**
 * The part of an objective that depends only on the counts, linearised at a plan.
 *
 * @param leavesSiteCosts whether the prices leave out the objective's sums over sites, which must
 *     then be added
 */
public record LinearCounts(StatePrices prices, boolean leavesSiteCosts) {}
