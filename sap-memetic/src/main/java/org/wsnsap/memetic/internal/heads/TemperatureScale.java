package org.wsnsap.memetic.internal.heads;

/**
 * The unit of temperatures and penalties around a head. It is larger where heads cost more, so one
 * run suits a field whose costs differ by orders of magnitude.
 *
 * @param least the unit where heads are cheap
 * @param share the unit, as a share of the head's cost, where they are expensive
 */
record TemperatureScale(double least, double share) {
  double at(double headCost) {
    return Math.max(least, share * headCost);
  }
}
