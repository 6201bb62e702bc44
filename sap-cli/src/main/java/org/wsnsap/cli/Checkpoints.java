package org.wsnsap.cli;

import com.google.common.util.concurrent.Uninterruptibles;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Saves the best result so far at intervals, so that a run that is killed outright leaves it. The
 * saving has a thread of its own, since one step of a search may outlast many intervals.
 *
 * @param <T> an immutable result, such as an allocation
 */
final class Checkpoints<T> {
  static final Duration INTERVAL = Duration.ofSeconds(30);

  /** A save that is due, but has nothing new, looks again so many times an interval. */
  private static final int LOOKS = 30;

  private final Console console;
  private final Duration interval;
  private final Supplier<@Nullable T> best;
  private final Consumer<T> save;
  private @Nullable T saved;
  private boolean warned;

  /** Both functions are called on the saving thread. {@code best} gives null until there is one. */
  Checkpoints(Console console, Duration interval, Supplier<@Nullable T> best, Consumer<T> save) {
    this.console = console;
    this.interval = interval;
    this.best = best;
    this.save = save;
  }

  /** Returns the result of some work. No save is under way, or begins, once it has returned. */
  <R> R during(Supplier<R> work) {
    CountDownLatch ended = new CountDownLatch(1);
    Thread saver = new Thread(() -> saveUntil(ended), "sap-checkpoints");
    saver.start();
    try {
      return work.get();
    } finally {
      ended.countDown();
      Uninterruptibles.joinUninterruptibly(saver);
    }
  }

  private void saveUntil(CountDownLatch ended) {
    Duration wait = interval;
    while (!Uninterruptibles.awaitUninterruptibly(ended, wait)) {
      T result = best.get();
      if (result == null || result.equals(saved)) {
        wait = interval.dividedBy(LOOKS);
      } else {
        attempt(result);
        wait = interval;
      }
    }
  }

  /** A full disk must not end the search: there may be room by the next save. */
  private void attempt(T result) {
    try {
      save.accept(result);
      saved = result;
    } catch (RuntimeException e) {
      if (!warned) {
        console.warn("the search goes on, but its best so far was not saved: " + e.getMessage());
      }
      warned = true;
    }
  }
}
