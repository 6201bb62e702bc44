package org.wsnsap.evolution;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.jspecify.annotations.Nullable;
import org.wsnsap.evolution.internal.TaskContext;
import org.wsnsap.evolution.internal.Watchdog;
import org.wsnsap.evolution.internal.WorkerPool;

/**
 * Makes batches of individuals in parallel. Each individual has its own random stream, derived from
 * the seed, the batch and its place in the batch. So the results are the same on any number of
 * threads.
 */
final class BatchRunner<G> implements AutoCloseable {
  /** Makes the individual at one place of a batch. */
  interface Task<G> {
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

  BatchRunner(Supplier<Operators<G>> operatorsOfThread, RunSettings settings, Watchdog watchdog) {
    this.operatorsOfThread = operatorsOfThread;
    this.watchdog = watchdog;
    operators = new ArrayList<>(Collections.nCopies(settings.threads(), null));
    limits = settings.limits();
    pool = new WorkerPool(settings.threads());
    batchSeeds = new SplitMix64(new SplitMix64(settings.seed()).nextLong());
  }

  /** Returns so many individuals, in order of place; fewer, but at least one, if the run ends. */
  List<Child<G>> make(int count, long generation, Task<G> task) {
    long batchSeed = batchSeeds.nextLong();
    List<@Nullable Child<G>> made = new ArrayList<>(Collections.nCopies(count, null));
    long[] evaluationsAt = new long[count];
    lastWanted.set(count);
    pool.forEach(
        count,
        (worker, place) -> {
          TaskContext context =
              new TaskContext(batchSeed, generation, place, () -> isStopped(place));
          if (place == 0 || !context.stopRequested()) {
            Child<G> child = task.make(operatorsOf(worker), context);
            made.set(place, child);
            evaluationsAt[place] = context.evaluations();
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
        evaluations += evaluationsAt[place];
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

  private boolean isStopped(int place) {
    return watchdog.fired() || place > lastWanted.get() || pool.failed();
  }
}
