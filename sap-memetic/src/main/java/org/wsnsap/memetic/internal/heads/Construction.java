package org.wsnsap.memetic.internal.heads;

import java.util.List;
import org.wsnsap.evolution.Context;

/** A way to build first plans. */
public interface Construction {
  /**
   * Returns one or more sets of heads, of which the caller goes on with the best.
   *
   * @param heads has a quick plan loaded, under the objective near it; it may be changed
   */
  List<int[]> build(HeadSet heads, Context context);
}
