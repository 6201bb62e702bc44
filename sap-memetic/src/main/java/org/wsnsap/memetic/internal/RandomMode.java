package org.wsnsap.memetic.internal;

import org.apache.commons.rng.UniformRandomProvider;
import org.wsnsap.model.Mode;

/** Draws modes uniformly. */
public final class RandomMode {
  private static final int MODES = Mode.values().length;

  private RandomMode() {}

  /** Returns one of the three modes other than the given one, each as likely. */
  public static Mode otherThan(Mode mode, UniformRandomProvider random) {
    return Mode.ofDigit((mode.digit() + 1 + random.nextInt(MODES - 1)) % MODES);
  }
}
