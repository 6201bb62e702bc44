package org.wsnsap.memetic.internal.bound;

/**
 * Projects some variables on the box from 0 to 1, with their sum in a range. The result is x - step
 * × multiplier, cut to the box. Newton's method finds the multiplier, starting from the last one.
 */
final class SumProjection {
  private static final int MOST_TRIALS = 40;
  private static final double TOLERANCE = 1e-11;

  private final int from;
  private final int to;
  private final Range range;
  private double multiplier;
  private long work;

  SumProjection(int from, int to, Range range) {
    this.from = from;
    this.to = to;
    this.range = range;
  }

  long takeWork() {
    long taken = work;
    work = 0;
    return taken;
  }

  void project(double[] x, double[] steps, double[] result) {
    double low = Double.NEGATIVE_INFINITY;
    double high = Double.POSITIVE_INFINITY;
    for (int trial = 0; trial < MOST_TRIALS; trial++) {
      double sum = 0;
      double slope = 0;
      double largestStep = 0;
      for (int i = from; i < to; i++) {
        double moved = x[i] - steps[i] * multiplier;
        double cut = cutToBox(moved);
        result[i] = cut;
        sum += cut;
        slope += cut == moved ? steps[i] : 0;
        largestStep = steps[i] > largestStep ? steps[i] : largestStep;
      }
      work += 3L * (to - from);
      double excess = sum - wanted(sum);
      if (Math.abs(excess) <= TOLERANCE * (1 + sum) || from == to) {
        return;
      }
      low = excess > 0 ? multiplier : low;
      high = excess > 0 ? high : multiplier;
      double next = multiplier + excess / (slope > 0 ? slope : Math.scalb(largestStep, -trial));
      // The wanted sum jumps at 0, from one end of the range to the other.
      next = next * multiplier < 0 && range.least() < range.most() ? 0 : next;
      multiplier = next > low && next < high ? next : (low + high) / 2;
      if (!Double.isFinite(multiplier)) {
        multiplier = 0;
        return;
      }
    }
  }

  /** Comparisons are faster here than Math.min and Math.max, which must treat NaN and -0. */
  private static double cutToBox(double value) {
    return value > 0 ? (value < 1 ? value : 1) : 0;
  }

  private double wanted(double sum) {
    if (multiplier == 0) {
      return Math.max(range.least(), Math.min(range.most(), sum));
    }
    return multiplier > 0 ? range.most() : range.least();
  }
}
