package org.wsnsap.evolution.internal;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.UndeclaredThrowableException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The threads of one run, the caller's among them. A generation can take less time than waking a
 * thread does, so an idle thread spins for a moment before it parks, and no batch waits for a
 * thread that has claimed none of it.
 */
public final class WorkerPool implements AutoCloseable {
  /** A longer spin saves more wake-ups, and wastes more processor time between batches. */
  private static final long SPIN_NANOS = 200_000;

  /** One of a batch's tasks. Worker 0 is the caller. */
  public interface Task {
    void run(int worker, int index);
  }

  private record Batch(Task task, int count, AtomicInteger claimed, AtomicInteger finished) {}

  private final Thread caller = Thread.currentThread();
  private final int size;
  private final List<Thread> threads = new ArrayList<>();
  private volatile @Nullable Throwable failure;
  private volatile @Nullable Batch current;
  private volatile boolean closed;

  public WorkerPool(int size) {
    this.size = size;
  }

  /** Runs tasks 0 to count - 1, claimed in that order, and rethrows the first failure. */
  public void forEach(int count, Task task) {
    Batch batch = new Batch(task, count, new AtomicInteger(), new AtomicInteger());
    current = batch;
    threads.forEach(LockSupport::unpark);
    while (threads.size() < Math.min(size, count) - 1) {
      startWorker(threads.size() + 1);
    }
    work(batch, 0);
    await(() -> batch.finished.get() == count);
    rethrow(failure);
  }

  /** Throws, on this thread, what another caught, if it caught anything. */
  static void rethrow(@Nullable Throwable thrown) {
    if (thrown instanceof RuntimeException unchecked) {
      throw unchecked;
    } else if (thrown instanceof Error error) {
      throw error;
    } else if (thrown != null) {
      throw new UndeclaredThrowableException(thrown);
    }
  }

  public boolean failed() {
    return failure != null;
  }

  /** It allocates nothing, since the failure may be a full heap. */
  private synchronized void fail(Throwable thrown) {
    if (failure == null) {
      failure = thrown;
    }
  }

  private void startWorker(int worker) {
    Thread thread = new Thread(() -> serve(worker), "evolution-" + worker);
    thread.setDaemon(true);
    thread.start();
    threads.add(thread);
  }

  private void serve(int worker) {
    BooleanSupplier wanted = () -> closed || hasUnclaimed(requireNonNull(current));
    while (!closed) {
      work(requireNonNull(current), worker);
      await(wanted);
    }
  }

  private static boolean hasUnclaimed(Batch batch) {
    return batch.claimed.get() < batch.count;
  }

  /**
   * Runs tasks by guided self-scheduling: a thread claims a share of those that are left. Large
   * early claims keep contention low, and small late ones let the threads finish together.
   */
  private void work(Batch batch, int worker) {
    for (int from; (from = batch.claimed.get()) < batch.count; ) {
      int to = from + Math.max(1, (batch.count - from) / (2 * size));
      if (!batch.claimed.compareAndSet(from, to)) {
        continue;
      }
      try {
        for (int index = from; index < to && !failed(); index++) {
          batch.task.run(worker, index);
        }
      } catch (Throwable thrown) {
        fail(thrown);
      }
      if (batch.finished.addAndGet(to - from) == batch.count && worker != 0) {
        LockSupport.unpark(caller);
      }
    }
  }

  @SuppressWarnings("ThreadPriorityCheck") // With more threads than cores, a spinner must give way.
  private void await(BooleanSupplier ready) {
    long start = System.nanoTime();
    while (!ready.getAsBoolean()) {
      if (System.nanoTime() - start < SPIN_NANOS) {
        Thread.yield();
      } else {
        LockSupport.park(this);
      }
    }
  }

  @Override
  public void close() {
    closed = true;
    threads.forEach(WorkerPool::wakeAndJoin);
  }

  /** Waits for a thread to end, even if the caller is interrupted. */
  static void wakeAndJoin(Thread thread) {
    LockSupport.unpark(thread);
    boolean interrupted = false;
    while (thread.isAlive()) {
      try {
        thread.join();
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
