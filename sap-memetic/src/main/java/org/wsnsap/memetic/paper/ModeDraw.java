package org.wsnsap.memetic.paper;

import org.apache.commons.rng.UniformRandomProvider;
import org.wsnsap.model.Mode;

/** Draws modes by their rates, from 32 random bits each, with no branch to mispredict. */
final class ModeDraw {
  private static final int NO_DIGIT = 4;

  /**
   * Cumulative probabilities, scaled to 32 bits. There is a row of three for each digit that can be
   * left out of a draw, and a last row for leaving out none.
   */
  private final long[] thresholds = new long[3 * (NO_DIGIT + 1)];

  ModeDraw(Rates rates) {
    for (int leftOut = 0; leftOut <= NO_DIGIT; leftOut++) {
      double[] upTo = new double[4];
      double sum = 0;
      for (int digit = 0; digit < 4; digit++) {
        sum += digit == leftOut ? 0 : rates.of(Mode.ofDigit(digit));
        upTo[digit] = sum;
      }
      for (int digit = 0; digit < 3; digit++) {
        thresholds[3 * leftOut + digit] = Math.round(upTo[digit] / sum * 0x1p32);
      }
    }
  }

  Mode any(UniformRandomProvider random) {
    return draw(NO_DIGIT, random);
  }

  Mode otherThan(Mode mode, UniformRandomProvider random) {
    return draw(mode.digit(), random);
  }

  private Mode draw(int leftOut, UniformRandomProvider random) {
    long bits = random.nextLong() >>> 32;
    int row = 3 * leftOut;
    long below =
        ((bits - thresholds[row]) >>> 63)
            + ((bits - thresholds[row + 1]) >>> 63)
            + ((bits - thresholds[row + 2]) >>> 63);
    return Mode.ofDigit(3 - (int) below);
  }
}
