package org.wsnsap.objectives.internal.table;

import org.jspecify.annotations.Nullable;

/**
 * The table of costs that stands for a problem near one plan, with its limits priced. For one
 * thread.
 *
 * @param prices the costs that are the same at every site
 * @param costs all the costs, those prices among them
 * @param table those costs laid out; null if there are only the prices, or the heap is too small
 */
public record LinearObjective(StatePrices prices, CostTable costs, @Nullable SortedTable table) {}
