package org.wsnsap.memetic.internal.heads;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.sampling.ArraySampler;

/**
 * Noise for a heat-bath step, by the Gumbel-max trick: adding a Gumbel variate to the gain of each
 * choice, and taking the largest, draws a choice from the Boltzmann distribution. The variates come
 * from a table of quantiles, read at a random start and stride, so a step needs one random number.
 */
final class GumbelNoise {
  private static final int QUANTILES = 1 << 10;
  private static final float[] TABLE = shuffledQuantiles();

  private double temperature;
  private int place;
  private int stride;

  private static float[] shuffledQuantiles() {
    float[] quantiles = new float[QUANTILES];
    for (int i = 0; i < QUANTILES; i++) {
      quantiles[i] = (float) -StrictMath.log(-StrictMath.log((i + 0.5) / QUANTILES));
    }
    return ArraySampler.shuffle(new SplitMix64(0L), quantiles);
  }

  /** Starts a step. */
  GumbelNoise at(double stepTemperature, UniformRandomProvider random) {
    long draw = random.nextLong();
    temperature = stepTemperature;
    place = (int) draw;
    stride = (int) (draw >>> 32) | 1;
    return this;
  }

  double next() {
    place += stride;
    return temperature * TABLE[place & (QUANTILES - 1)];
  }
}
