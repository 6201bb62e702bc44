package org.wsnsap.exact;

import java.math.BigDecimal;

/** Arithmetic whose result is never above the true one, so that rounding cannot lift a bound. */
final class RoundDown {
  private RoundDown() {}

  static double sum(double a, double b) {
    double sum = a + b;
    // Dekker's test: less the larger term, the rounded sum leaves the smaller without error.
    boolean roundedUp = Math.abs(a) >= Math.abs(b) ? sum - a > b : sum - b > a;
    return roundedUp ? Math.nextDown(sum) : sum;
  }

  static double product(double a, int factor) {
    return a == 0 || Math.abs(factor) <= 1 ? a * factor : Math.nextDown(a * factor);
  }

  static double of(BigDecimal exact) {
    double near = exact.doubleValue();
    while (new BigDecimal(near).compareTo(exact) > 0) {
      near = Math.nextDown(near);
    }
    return near;
  }
}
