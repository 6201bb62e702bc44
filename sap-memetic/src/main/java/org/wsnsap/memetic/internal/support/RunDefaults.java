package org.wsnsap.memetic.internal.support;

import org.apache.commons.rng.core.source64.SplitMix64;
import org.wsnsap.evolution.Limits;
import org.wsnsap.evolution.RunSettings;

/** The threads and the seed of a run whose user has chosen none. */
public final class RunDefaults {
  /** The most threads that a run uses unless it is told otherwise. */
  private static final int MOST_THREADS = 64;

  private RunDefaults() {}

  /** Returns settings with no limits and every processor. The seed is still to be set. */
  public static RunSettings settings() {
    int processors = Math.min(Runtime.getRuntime().availableProcessors(), MOST_THREADS);
    return RunSettings.of(0, Limits.none()).withThreads(processors);
  }

  /** Nine digits are easy to type, and survive a reader of JSON that knows only doubles. */
  public static long freshSeed() {
    return new SplitMix64(System.nanoTime()).nextInt(1_000_000_000);
  }
}
