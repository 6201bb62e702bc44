package org.wsnsap.objectives.internal.kernel;

import java.util.stream.DoubleStream;

/**
 * Adds doubles with no rounding, as one long fixed-point number, so that taking a cost out again
 * restores the sum to the last bit. The value depends on the exact sum alone, not on the order of
 * the additions: this is why the kernel cannot drift from the plain scorer.
 */
public final class ExactSum {
  // Invariant: the sum is that of digits[i] * 2^(32i - 1075) for i from low to high, and all other
  // digits are zero. A digit may exceed 32 bits, or be negative, until the next carry.

  private static final long DIGIT = 0xFFFF_FFFFL;
  private static final int ADDITIONS_BEFORE_OVERFLOW = 1 << 30;

  private final long[] digits = new long[68];
  private int low = digits.length;
  private int high = -1;
  private int additions;

  /** Returns the sum of some values. */
  public static double of(DoubleStream values) {
    ExactSum sum = new ExactSum();
    values.forEach(sum::add);
    return sum.value();
  }

  /** Takes on another sum's value. */
  void copy(ExactSum other) {
    for (int i = Math.min(low, other.low); i <= Math.max(high, other.high); i++) {
      digits[i] = other.digits[i];
    }
    low = other.low;
    high = other.high;
    additions = other.additions;
  }

  /** Takes one value out and adds another, as their difference and its error (Knuth's TwoSum). */
  void replace(double before, double after) {
    double difference = after - before;
    double rounded = difference - after;
    add(difference);
    add((after - (difference - rounded)) - (before + rounded));
  }

  public void add(double value) {
    if (value == 0) {
      return;
    }
    long bits = Double.doubleToRawLongBits(value);
    int exponent = (int) (bits >>> 52) & 0x7FF;
    long significand = (bits & ((1L << 52) - 1)) | (exponent == 0 ? 0 : 1L << 52);
    int position = Math.max(exponent, 1);
    int digit = position >>> 5;
    int shift = position & 31;
    long sign = (bits >> 63) | 1;
    long upper = significand >>> (32 - shift);
    digits[digit] += sign * ((significand << shift) & DIGIT);
    digits[digit + 1] += sign * (upper & DIGIT);
    digits[digit + 2] += sign * (upper >>> 32);
    low = Math.min(low, digit);
    high = Math.max(high, digit + 3);
    if (++additions == ADDITIONS_BEFORE_OVERFLOW) {
      carry();
    }
  }

  /** Returns the sum, within two units in the last place. */
  public double value() {
    carry();
    int top = high;
    while (top >= low && digits[top] == 0) {
      top--;
    }
    if (top < low) {
      return 0;
    }
    // From the top down, so that a sum that is itself a double comes back unrounded.
    int last = Math.max(low, top - 2);
    double leading = 0;
    for (int i = top; i >= last; i--) {
      leading = leading * 0x1p32 + (double) digits[i];
    }
    return Math.scalb(leading, 32 * last - 1075);
  }

  /** Brings every digit into the range of an int, which makes the representation unique. */
  private void carry() {
    for (int i = low; i < high; i++) {
      long kept = (int) digits[i];
      digits[i + 1] += (digits[i] - kept) >> 32;
      digits[i] = kept;
    }
    additions = 0;
  }
}
