package org.wsnsap.model;

import static com.google.common.base.Preconditions.checkArgument;

/** How far the two kinds of member reach. Either range may be infinite. */
record Ranges(double longRange, double shortRange) {
  Ranges {
    checkArgument(longRange > 0, "the range must be a positive number, not %s", longRange);
    checkArgument(
        shortRange > 0 && shortRange <= longRange,
        "the short range must be positive and at most the long range, %s, not %s",
        longRange,
        shortRange);
  }

  static Ranges inHops(double longHops, double shortHops) {
    Ranges ranges = new Ranges(longHops, shortHops);
    checkArgument(
        longHops == Math.rint(longHops) && shortHops == Math.rint(shortHops),
        "a graph's ranges must be whole numbers of hops, not %s and %s",
        longHops,
        shortHops);
    return ranges;
  }
}
