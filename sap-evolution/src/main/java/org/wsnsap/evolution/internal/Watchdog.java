package org.wsnsap.evolution.internal;

import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.wsnsap.evolution.RunSettings;
import org.wsnsap.evolution.StopReason;

/**
 * Watches the clock and the cancellation on a thread of its own, so that parts need only a flag.
 */
public final class Watchdog implements AutoCloseable {
  /** Polling more often stops a run sooner, and takes more time from the search. */
  private static final long POLL_NANOS = 2_000_000;

  private final long start = System.nanoTime();
  private final RunSettings settings;
  private final long limitNanos;
  private final Thread caller = Thread.currentThread();
  private final Thread thread = new Thread(this::watch, "evolution-watchdog");
  private volatile @Nullable StopReason reason;
  private volatile @Nullable Throwable failure;
  private volatile long reservedNanos;
  private volatile boolean closed;

  /** Takes the first look itself: a stop that is already due must not wait for the thread. */
  public Watchdog(RunSettings settings) {
    this.settings = settings;
    limitNanos = settings.limits().time().map(Duration::toNanos).orElse(Long.MAX_VALUE);
    if (check() == null) {
      thread.setDaemon(true);
      thread.start();
    }
  }

  public long elapsedNanos() {
    return System.nanoTime() - start;
  }

  /** Brings the time limit forward, for a run that needs this long to finish once it is stopped. */
  public void reserve(long nanos) {
    reservedNanos = nanos;
  }

  /** Returns the time until the limit: some centuries if there is none. */
  public long nanosLeft() {
    return limitNanos - reservedNanos - elapsedNanos();
  }

  public boolean fired() {
    return reason != null;
  }

  /** Looks now, and returns why the run must end, if it must. */
  public @Nullable StopReason check() {
    if (settings.cancelled() || caller.isInterrupted()) {
      reason = StopReason.CANCELLED;
    } else if (elapsedNanos() >= limitNanos - reservedNanos) {
      reason = StopReason.TIME;
    }
    StopReason found = reason;
    WorkerPool.rethrow(failure);
    return found;
  }

  private void watch() {
    try {
      while (!closed && check() == null) {
        LockSupport.parkNanos(Math.min(POLL_NANOS, limitNanos - elapsedNanos()));
      }
    } catch (Throwable thrown) {
      // The user's condition failed. The parts are told to stop, and the caller's check throws.
      failure = thrown;
      reason = StopReason.CANCELLED;
    }
  }

  @Override
  public void close() {
    closed = true;
    WorkerPool.wakeAndJoin(thread);
  }
}
