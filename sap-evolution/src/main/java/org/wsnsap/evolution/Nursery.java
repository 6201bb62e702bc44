package org.wsnsap.evolution;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;
import org.jspecify.annotations.Nullable;
import org.wsnsap.evolution.internal.Watchdog;
import org.wsnsap.evolution.internal.WorkerPool;

/**
 * Makes batches of individuals on a run's threads. Each has a stream derived from the seed, the
 * batch and its place, so the results are those of making them one after another.
 */
final class Nursery<G> implements AutoCloseable {
  /** Makes the individual at one place of a batch. */
  interface Recipe<G> {
    Child<G> make(Operators<G> operators, Context context);
  }

  private final Supplier<Operators<G>> operatorsOfThread;
  private final List<@Nullable Operators<G>> operators;
  private final Limits limits;
  private final Watchdog watchdog;
  private final WorkerPool pool;
  private final SplitMix64 batchSeeds;

  /** The first place in this batch that reached the target: later ones do not count. */
  private final AtomicInteger lastWanted = new AtomicInteger();

  private long evaluations;

  Nursery(Supplier<Operators<G>> operatorsOfThread, RunSettings settings, Watchdog watchdog) {
    this.operatorsOfThread = operatorsOfThread;
    this.watchdog = watchdog;
    operators = new ArrayList<>(Collections.nCopies(settings.threads(), null));
    limits = settings.limits();
    pool = new WorkerPool(settings.threads());
    batchSeeds = new SplitMix64(new SplitMix64(settings.seed()).nextLong());
  }

  /** Returns so many individuals, in order of place; fewer, but at least one, if the run ends. */
  List<Child<G>> make(int count, long generation, Recipe<G> recipe) {
    long batchSeed = batchSeeds.nextLong();
    List<@Nullable Child<G>> made = new ArrayList<>(Collections.nCopies(count, null));
    long[] trials = new long[count];
    lastWanted.set(count);
    pool.forEach(
        count,
        (worker, place) -> {
          Birth birth = new Birth(batchSeed, generation, place);
          if (place == 0 || !birth.stopRequested()) {
            Child<G> child = recipe.make(operatorsOf(worker), birth);
            made.set(place, child);
            trials[place] = birth.trials;
            if (limits.reachesTarget(child.individual())) {
              lastWanted.accumulateAndGet(place, Math::min);
            }
          }
        });
    List<Child<G>> children = new ArrayList<>(count);
    for (int place = 0, end = Math.min(count, lastWanted.get() + 1); place < end; place++) {
      Child<G> child = made.get(place);
      if (child != null) {
        children.add(child);
        evaluations += trials[place];
      }
    }
    return children;
  }

  long evaluations() {
    return evaluations;
  }

  private Operators<G> operatorsOf(int worker) {
    Operators<G> own = operators.get(worker);
    if (own == null) {
      own = operatorsOfThread.get();
      operators.set(worker, own);
    }
    return own;
  }

  @Override
  public void close() {
    pool.close();
  }

  private final class Birth implements Context {
    private final UniformRandomProvider random;
    private final long generation;
    private final int place;
    private long trials;

    Birth(long batchSeed, long generation, int place) {
      SplitMix64 seeds = new SplitMix64(batchSeed + place);
      random = new XoRoShiRo128PlusPlus(seeds.nextLong(), seeds.nextLong());
      this.generation = generation;
      this.place = place;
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
      return watchdog.fired() || place > lastWanted.get() || pool.failed();
    }

    @Override
    public void countEvaluations(long evaluations) {
      trials += evaluations;
    }
  }
}
