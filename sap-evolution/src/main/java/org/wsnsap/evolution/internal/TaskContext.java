package org.wsnsap.evolution.internal;

import java.util.function.BooleanSupplier;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;
import org.wsnsap.evolution.Context;

/**
 * The context of one task in a batch. Its random stream depends only on the batch's seed and the
 * task's place, and so not on the thread that runs it.
 */
public final class TaskContext implements Context {
  private final UniformRandomProvider random;
  private final long generation;
  private final int place;
  private final BooleanSupplier stopRequested;
  private long evaluations;

  public TaskContext(long batchSeed, long generation, int place, BooleanSupplier stopRequested) {
    SplitMix64 seeds = new SplitMix64(batchSeed + place);
    random = new XoRoShiRo128PlusPlus(seeds.nextLong(), seeds.nextLong());
    this.generation = generation;
    this.place = place;
    this.stopRequested = stopRequested;
  }

  @Override
  public UniformRandomProvider random() {
    return random;
  }

  @Override
  public long generation() {
    return generation;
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

  public long evaluations() {
    return evaluations;
  }
}
