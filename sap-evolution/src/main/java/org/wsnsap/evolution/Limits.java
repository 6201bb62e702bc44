package org.wsnsap.evolution;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.concurrent.TimeUnit;

/**
 * When a run ends: at the first limit reached. Immutable.
 *
 * <p>The time limit takes hold at once. The target ends the run with the first individual, in the
 * run's own order, to reach it. The others are checked between generations. So only the time limit
 * makes a result depend on the machine.
 */
public final class Limits {
  /** A cost this close to the target has reached it. */
  public static final double TARGET_TOLERANCE = 1e-6;

  private static final long NO_LIMIT = Long.MAX_VALUE;
  private static final Limits NONE =
      new Limits(NO_LIMIT, NO_LIMIT, NO_LIMIT, NO_LIMIT, Double.NEGATIVE_INFINITY);

  private final long generations;
  private final long evaluations;
  private final long stall;
  private final long nanos;
  private final double target;

  private Limits(long generations, long evaluations, long stall, long nanos, double target) {
    this.generations = generations;
    this.evaluations = evaluations;
    this.stall = stall;
    this.nanos = nanos;
    this.target = target;
  }

  /** Returns no limits. */
  public static Limits none() {
    return NONE;
  }

  /** Limits the generations after the first population. Each restart has as many again. */
  public Limits withGenerations(long generations) {
    Require.atLeast(0, generations, "the number of generations");
    return new Limits(generations, evaluations, stall, nanos, target);
  }

  /** Limits the evaluations, the trials of local searches included. */
  public Limits withEvaluations(long evaluations) {
    Require.atLeast(1, evaluations, "the number of evaluations");
    return new Limits(generations, evaluations, stall, nanos, target);
  }

  /** Limits the generations in a row without a new best. */
  public Limits withStall(long generations) {
    Require.atLeast(1, generations, "the stall limit");
    return new Limits(this.generations, evaluations, generations, nanos, target);
  }

  /** Limits the time from the start of the search. One individual is made however short it is. */
  public Limits withTime(Duration time) {
    if (time.isNegative() || time.isZero()) {
      throw new IllegalArgumentException("the time limit must be positive");
    }
    long saturated = Math.min(NO_LIMIT - 1, TimeUnit.NANOSECONDS.convert(time));
    return new Limits(generations, evaluations, stall, saturated, target);
  }

  /** Ends the run at a feasible individual whose cost is at most this. */
  public Limits withTarget(double cost) {
    if (!Double.isFinite(cost)) {
      throw new IllegalArgumentException("the target must be a finite number, not " + cost);
    }
    return new Limits(generations, evaluations, stall, nanos, cost);
  }

  /** Returns the limit on generations. */
  public OptionalLong generations() {
    return optional(generations);
  }

  /** Returns the limit on evaluations. */
  public OptionalLong evaluations() {
    return optional(evaluations);
  }

  /** Returns the limit on generations without a new best. */
  public OptionalLong stall() {
    return optional(stall);
  }

  /** Returns the time limit. */
  public Optional<Duration> time() {
    return nanos == NO_LIMIT ? Optional.empty() : Optional.of(Duration.ofNanos(nanos));
  }

  /** Returns the target. */
  public OptionalDouble target() {
    return Double.isFinite(target) ? OptionalDouble.of(target) : OptionalDouble.empty();
  }

  /** Returns whether some limit is sure to be reached. A target is not. */
  public boolean bounded() {
    return (generations & evaluations & stall & nanos) != NO_LIMIT;
  }

  boolean reachesTarget(Individual<?> individual) {
    return individual.cost() <= target + TARGET_TOLERANCE && individual.violation() == 0;
  }

  private static OptionalLong optional(long limit) {
    return limit == NO_LIMIT ? OptionalLong.empty() : OptionalLong.of(limit);
  }
}
