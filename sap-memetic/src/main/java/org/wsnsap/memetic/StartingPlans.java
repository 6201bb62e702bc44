package org.wsnsap.memetic;

import java.util.function.BooleanSupplier;
import org.wsnsap.model.Allocation;

/** Makes the plans from which the searches of a trade-off curve start, without the objective. */
interface StartingPlans {
  /** Returns a plan that serves as many sites as it can, within the limit on heads. */
  Allocation cover(BooleanSupplier outOfTime);

  /** Returns a plan that has been searched for, made to keep every constraint but the coverage. */
  Allocation withinLimits(Allocation found);

  /**
   * A plan's heads, the most useful first.
   *
   * @param fewest how many of them every plan of the curve must have
   */
  @SuppressWarnings("ArrayRecordComponent") // Orders are never compared.
  record Order(int[] heads, int fewest) {}

  Order headsByUsefulness(Allocation allocation);

  /** Returns the plan with some heads, in which every other site joins one if it can. */
  Allocation around(int[] heads);

  /** Returns a plan with heads added, until it has so many. */
  Allocation grow(Allocation allocation, int count);
}
