package org.wsnsap.model;

import static com.google.common.base.Preconditions.checkArgument;

/** A link with a distance of its own, such as that by road. It works in both directions. */
public record MeasuredLink(int from, int to, double distance) {
  /** Refuses a distance that is negative or not finite. */
  public MeasuredLink {
    checkArgument(
        distance >= 0 && Double.isFinite(distance),
        "a distance must be a number from 0 up, not %s",
        distance);
  }
}
