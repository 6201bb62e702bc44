package org.wsnsap.memetic.internal.run;

import java.util.concurrent.atomic.LongAdder;
import org.jspecify.annotations.Nullable;
import org.wsnsap.evolution.Generation;
import org.wsnsap.evolution.Individual;
import org.wsnsap.memetic.internal.bound.LowerBound;
import org.wsnsap.model.Allocation;

/**
 * Counts a run's work, gives the lower bound a share of it, and says when it is spent. Work is
 * counted in array entries read, of which a core manages about a billion a second, so the plan does
 * not depend on the machine's speed.
 */
final class WorkLedger {
  /**
   * The budget of a run with no limit: about as long as someone waits for a command. A small field
   * needs less, down to the second amount.
   */
  private static final long USUAL_BUDGET = 3_000_000_000L;

  private static final long LEAST_BUDGET = 700_000_000;

  /** Enough to come within a percent or so of what a much longer run gives on a large field. */
  private static final long BUDGET_PER_SITE = 50_000;

  /**
   * If the bound is loose, so that no proof is to be expected, such a run also ends after this much
   * work without a gain.
   */
  private static final long LEAST_PATIENCE = 500_000_000;

  /** Up to the usual budget, both grow with the square of the sites: this much for each pair. */
  private static final long BUDGET_PER_PAIR = 18_000;

  private static final long PATIENCE_PER_PAIR = 12_000;

  /** The bound's share of the search's work just after a gain, and after a very long stall. */
  private static final double LEAST_SHARE = 0.1;

  private static final double MOST_SHARE = 0.4;

  /** Once the bound has had this much work, a proof is unlikely, and it gets the least share. */
  private static final long WORK_BEFORE_LEAST_SHARE = 4_000_000_000L;

  /** A bound that ignores a constraint seldom proves a plan. It gets no more than this in all. */
  private static final long MOST_WORK_IF_LOOSE = 500_000_000;

  /** The most that the bound gets after a search that ended by itself. */
  private static final long LAST_BOUND_WORK = 800_000_000;

  private final long budget;
  private final long patience;
  private final long mostGranted;
  private final double leastShare;
  private final LongAdder work = new LongAdder();
  private @Nullable Individual<Allocation> best;
  private long generationOfGain;
  private long workAtGain;
  private long shared;
  private long granted;
  private long due;

  WorkLedger(LowerBound bound) {
    long sites = bound.problem().field().size();
    long usual = Math.min(USUAL_BUDGET, Math.max(LEAST_BUDGET, BUDGET_PER_PAIR * sites * sites));
    budget = Math.max(usual, BUDGET_PER_SITE * sites);
    patience =
        bound.isLoose() ? Math.max(LEAST_PATIENCE, PATIENCE_PER_PAIR * sites * sites) : budget;
    // A bound that has cuts for constraints that the table lacks is a good source of plans.
    leastShare = bound.hasCuts() && !bound.isLoose() ? MOST_SHARE : LEAST_SHARE;
    mostGranted = bound.isLoose() ? MOST_WORK_IF_LOOSE : Long.MAX_VALUE;
  }

  /** Counts work of the search. Any thread may call this. */
  void add(long amount) {
    work.add(amount);
  }

  /** Takes note of a generation. The work is then the same on any number of threads. */
  void record(Generation<Allocation> generation) {
    long done = work.sum();
    if (best == null || generation.best().beats(best)) {
      generationOfGain = generation.number();
      workAtGain = done;
    }
    best = generation.best();
    double stalled = (done - workAtGain) / (done + 1.0);
    double share =
        granted < WORK_BEFORE_LEAST_SHARE
            ? leastShare + (MOST_SHARE - leastShare) * stalled
            : LEAST_SHARE;
    due += (long) ((done - shared) * share);
    shared = done;
  }

  /** Returns the best plan of the generations recorded, if there are any. */
  @Nullable Individual<Allocation> best() {
    return best;
  }

  /** Returns the work that has become due to the bound since the last call. */
  long takeBoundShare() {
    long share = Math.min(due, mostGranted - granted);
    granted += share;
    due = 0;
    return share;
  }

  long lastBoundShare() {
    return Math.min(Math.min(LAST_BOUND_WORK, budget / 2), mostGranted - granted);
  }

  /** Returns the generations from the last gain to one that has been recorded. */
  long stallAt(long generation) {
    return generation - generationOfGain;
  }

  boolean isSpent() {
    return shared >= budget;
  }

  boolean hasStalled() {
    return shared - workAtGain >= patience;
  }
}
