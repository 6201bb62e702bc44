package org.wsnsap.experiments.race;

import static com.google.common.base.Preconditions.checkState;

import java.time.Duration;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.wsnsap.evolution.Limits;

/** The best feasible F of one run against time. Its clock starts when it is made. */
public final class Trace {
  /** Stands for the optimum where none is proven: a run then takes its whole time. */
  public static final double NO_OPTIMUM = -Double.MAX_VALUE;

  private final long began = System.nanoTime();
  private final double optimum;
  private final Duration limit;
  private final NavigableMap<Double, Double> bestAtSeconds = new TreeMap<>();
  private volatile double best = Double.POSITIVE_INFINITY;

  Trace(double optimum, Duration limit) {
    this.optimum = optimum;
    this.limit = limit;
  }

  /** Returns how near F must be to an optimum that is listed with ten digits, to be the same. */
  public static double tolerance(double optimum) {
    return 1e-8 * Math.abs(optimum);
  }

  /** Returns the target that ends one of the library's runs when this trace has arrived. */
  double target() {
    return optimum + tolerance(optimum) - Limits.TARGET_TOLERANCE;
  }

  /** Returns the time that the run may take. */
  public Duration limit() {
    return limit;
  }

  /** Notes the F of a feasible plan, from any thread. It is cheap unless the plan is a new best. */
  public void offer(double objective) {
    if (objective < best) {
      record(objective);
    }
  }

  private synchronized void record(double objective) {
    checkState(objective >= optimum - tolerance(optimum), "F %s is below the optimum", objective);
    best = Math.min(best, objective);
    bestAtSeconds.put((System.nanoTime() - began) / 1e9, best);
  }

  boolean arrived() {
    return best <= optimum + tolerance(optimum);
  }

  boolean isOver() {
    return arrived() || left().isNegative();
  }

  Duration left() {
    return limit.minusNanos(System.nanoTime() - began);
  }

  /** Returns when the optimum was reached: +∞ if it was not, within the limit. */
  public synchronized double secondsToOptimum() {
    boolean inTime = arrived() && bestAtSeconds.lastKey() * 1e9 <= limit.toNanos();
    return inTime ? bestAtSeconds.lastKey() : Double.POSITIVE_INFINITY;
  }

  /** Returns the best F by a time: +∞ with no feasible plan yet. */
  public synchronized double bestAt(double seconds) {
    Map.Entry<Double, Double> reached = bestAtSeconds.floorEntry(seconds);
    return reached == null ? Double.POSITIVE_INFINITY : reached.getValue();
  }
}
