package org.wsnsap.objectives.internal.table;

import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;

/** Lets a pass over a large field be abandoned when the run ends. */
public record StopCheck(BooleanSupplier stopRequested) {
  /** The check that never stops a pass. */
  public static final StopCheck NEVER = new StopCheck(() -> false);

  private static final int STEPS_BETWEEN_CHECKS = 64;

  /**
   * Rethrows an exception unless the run is ending. A user's objective can throw the same type as
   * {@link #poll} does, and that must reach the user.
   */
  public static void rethrowUnlessStopped(
      CancellationException thrown, BooleanSupplier stopRequested) {
    if (!stopRequested.getAsBoolean()) {
      throw thrown;
    }
  }

  /** Throws {@link CancellationException}, at some of a loop's steps, if the run is ending. */
  public void poll(int step) {
    if (step % STEPS_BETWEEN_CHECKS == STEPS_BETWEEN_CHECKS - 1 && stopRequested.getAsBoolean()) {
      throw new CancellationException();
    }
  }
}
