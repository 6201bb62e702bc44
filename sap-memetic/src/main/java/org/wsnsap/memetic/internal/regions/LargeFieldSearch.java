package org.wsnsap.memetic.internal.regions;

import java.util.function.LongConsumer;
import org.wsnsap.evolution.Context;
import org.wsnsap.evolution.Individual;
import org.wsnsap.model.Allocation;

/** A search that improves one large plan by regions, on all threads at once. */
public interface LargeFieldSearch {
  /**
   * Runs one generation on a plan that has heads for two regions or more, and returns its work.
   *
   * @param bound is given its work
   */
  long round(LongConsumer bound, Context context);

  /** Returns the best plan so far. */
  Individual<Allocation> best();

  /** Returns about how long a round takes to end once it is told to stop. */
  long mergeNanos();
}
