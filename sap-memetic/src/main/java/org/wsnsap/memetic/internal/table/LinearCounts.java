package org.wsnsap.memetic.internal.table;

/**
 * The part of an objective that the counts decide, as prices near a plan.
 *
 * @param leavesSiteCosts whether the objective's sums over sites are to be added to the prices
 */
public record LinearCounts(StatePrices prices, boolean leavesSiteCosts) {}
