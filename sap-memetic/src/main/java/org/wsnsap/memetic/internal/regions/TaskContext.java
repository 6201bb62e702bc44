package org.wsnsap.memetic.internal.regions;

import java.util.function.BooleanSupplier;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;
import org.wsnsap.evolution.Context;

/**
 * The context of one task. Its random stream depends on the seed, the round and its place alone.
 */
final class TaskContext implements Context {
  private final UniformRandomProvider random;
  private final long round;
  private final int place;
  private final BooleanSupplier stopRequested;
  private long evaluations;

  TaskContext(long roundSeed, long round, int place, BooleanSupplier stopRequested) {
    SplitMix64 seeds = new SplitMix64(roundSeed + place);
    random = new XoRoShiRo128PlusPlus(seeds.nextLong(), seeds.nextLong());
    this.round = round;
    this.place = place;
    this.stopRequested = stopRequested;
  }

  @Override
  public UniformRandomProvider random() {
    return random;
  }

  @Override
  public long generation() {
    return round;
  }

  @Override
  public int place() {
    return place;
  }

  @Override
  public boolean stopRequested() {
    return stopRequested.getAsBoolean();
  }

  @Override
  public void countEvaluations(long count) {
    evaluations += count;
  }

  long evaluations() {
    return evaluations;
  }
}
