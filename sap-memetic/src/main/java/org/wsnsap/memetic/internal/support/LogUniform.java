package org.wsnsap.memetic.internal.support;

import org.apache.commons.rng.UniformRandomProvider;

/** The distribution of a setting whose order of magnitude is not known. */
public final class LogUniform {
  private LogUniform() {}

  /** Returns a number between two positive ones whose logarithm is uniform. */
  public static double draw(double least, double most, UniformRandomProvider random) {
    return least * StrictMath.pow(most / least, random.nextDouble());
  }
}
