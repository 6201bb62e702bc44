package org.wsnsap.memetic.internal.bound;

/** The whole numbers from one to another, both included. */
record Range(int least, int most) {
  boolean overlaps(Range other) {
    return least <= other.most && other.least <= most;
  }

  Range upTo(int limit) {
    return new Range(least, limit);
  }

  Range above(int limit) {
    return new Range(limit + 1, most);
  }
}
