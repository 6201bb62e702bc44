package org.wsnsap.model;

import static com.google.common.base.Preconditions.checkArgument;

/** How far the two kinds of member reach. */
record Ranges(double longRange, double shortRange) {
  Ranges {
    checkArgument(
        longRange > 0 && Double.isFinite(longRange),
        "the range must be a positive number, not %s",
        longRange);
    checkArgument(
        shortRange > 0 && shortRange <= longRange,
        "the short range must be positive and at most the long range, %s, not %s",
        longRange,
        shortRange);
  }
}
