package org.wsnsap.memetic.internal.table;

import org.jspecify.annotations.Nullable;

/**
 * What the search over heads minimises.
 *
 * @param prices the costs that are the same at every site
 * @param table all the costs, those prices among them; null if there are no others
 */
public record LinearObjective(StatePrices prices, @Nullable CostTable table) {}
