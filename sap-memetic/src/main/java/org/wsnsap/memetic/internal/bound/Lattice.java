package org.wsnsap.memetic.internal.bound;

/**
 * The values that a table's total can take: whole multiples of a step, give or take an error. The
 * step is only a guess, since a price such as 1.2 is not exact in binary. The error is measured for
 * that guess, so a wrong one cannot lift a bound.
 *
 * @param step 0 if the costs have no common step
 */
record Lattice(double step, double error) {
  static final Lattice NONE = new Lattice(0, 0);

  /** A step below this share of the largest cost would add nothing to a bound. */
  private static final double FINEST = 1e-7;

  /** A cost within this share of the largest from a multiple of the step is taken for one. */
  private static final double NOISE = 1e-12;

  /** Beyond this many steps, a double no longer holds every whole number. */
  private static final double MOST_STEPS = 0x1p52;

  /** Guesses the step from costs, one at a time, by Euclid's algorithm. */
  static final class Guess {
    private double step;
    private double largest;
    private boolean failed;

    void add(double cost) {
      double size = Math.abs(cost);
      if (failed || size == 0 || size == Double.POSITIVE_INFINITY) {
        return;
      }
      largest = Math.max(largest, size);
      if (step > 0 && distance(size, step) <= NOISE * largest) {
        return;
      }
      double divisor = size;
      for (double rest = step; rest > FINEST * largest; ) {
        double next = distance(divisor, rest);
        divisor = rest;
        rest = next;
      }
      // Euclid's algorithm multiplies rounding errors, and this division takes them out again.
      step = largest / Math.rint(largest / divisor);
      failed = !(step > FINEST * largest && distance(size, step) <= NOISE * largest);
    }

    double step() {
      return failed ? 0 : step;
    }
  }

  /**
   * Returns an upper bound on the distance from a cost to the nearest multiple of a step: 0 if the
   * cost is 0 or +∞.
   */
  static double errorOf(double cost, double step) {
    return cost == 0 || cost == Double.POSITIVE_INFINITY
        ? 0
        : distance(cost, step) + 2 * Math.ulp(Math.max(Math.abs(cost), step));
  }

  private static double distance(double cost, double step) {
    return Math.abs(cost - Math.rint(cost / step) * step);
  }

  /** Returns the least that a total can be, given that it is no less than a bound. */
  double roundUp(double bound) {
    if (step == 0) {
      return bound;
    }
    double steps = Math.ceil(RoundDown.quotient(RoundDown.sum(bound, -error), step));
    return Math.abs(steps) < MOST_STEPS
        ? Math.max(bound, RoundDown.sum(RoundDown.product(step, (long) steps), -error))
        : bound;
  }
}
