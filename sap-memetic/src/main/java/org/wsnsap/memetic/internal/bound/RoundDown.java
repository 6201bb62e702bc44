package org.wsnsap.memetic.internal.bound;

import java.math.BigDecimal;

/** Arithmetic whose result is never above the true one, so that rounding cannot lift a bound. */
public final class RoundDown {
  private RoundDown() {}

  /** Returns a + b. */
  public static double sum(double a, double b) {
    double sum = a + b;
    // Dekker's test: less the larger term, the rounded sum leaves the smaller without error.
    boolean roundedUp = Math.abs(a) >= Math.abs(b) ? sum - a > b : sum - b > a;
    return roundedUp ? Math.nextDown(sum) : sum;
  }

  /** Returns a times a whole number. */
  public static double product(double a, long factor) {
    return a == 0 || Math.abs(factor) <= 1 ? a * factor : Math.nextDown(a * factor);
  }

  /** Returns a / b. */
  public static double quotient(double a, double b) {
    return a == 0 ? 0 : Math.nextDown(a / b);
  }

  /** Returns a number as a double. */
  public static double of(BigDecimal exact) {
    double near = exact.doubleValue();
    while (new BigDecimal(near).compareTo(exact) > 0) {
      near = Math.nextDown(near);
    }
    return near;
  }
}
