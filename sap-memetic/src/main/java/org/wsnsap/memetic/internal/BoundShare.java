package org.wsnsap.memetic.internal;

import org.jspecify.annotations.Nullable;
import org.wsnsap.evolution.Context;
import org.wsnsap.evolution.Generation;
import org.wsnsap.evolution.Individual;
import org.wsnsap.evolution.Operators;
import org.wsnsap.memetic.internal.backbone.BackboneBuilder;
import org.wsnsap.memetic.internal.bound.LowerBound;
import org.wsnsap.model.Allocation;
import org.wsnsap.objectives.Problem;

/**
 * Gives the lower bound a share of each generation's work. The thread that makes the first child
 * does it, while the others go on with theirs. The share is counted, so it depends on no timing.
 */
final class BoundShare {
  /** The share of the search's work just after a gain, and after a very long stall. */
  private static final double LEAST_SHARE = 0.1;

  private static final double MOST_SHARE = 0.4;

  /** Once the bound has had this much work, a proof is unlikely, and it gets the least share. */
  private static final long WORK_BEFORE_LEAST_SHARE = 4_000_000_000L;

  /** The bound ignores a backbone and redundancy. Under those, it gets no more than this in all. */
  private static final long MOST_WORK_IF_LOOSE = 500_000_000;

  private final LowerBound bound;
  private final long mostWork;
  private @Nullable Individual<Allocation> best;
  private long generationOfGain;
  private long workAtGain;
  private long searched;
  private long granted;
  private long pendingWork;

  BoundShare(LowerBound bound, Problem problem) {
    this.bound = bound;
    mostWork = BackboneBuilder.appliesTo(problem) ? MOST_WORK_IF_LOOSE : Long.MAX_VALUE;
  }

  /** Returns the operators with the bound's work as their mutation. They must have none. */
  Operators<Allocation> within(Operators<Allocation> operators) {
    return operators.mutation(
        (child, context) -> {
          advance(context);
          return child;
        });
  }

  private void advance(Context context) {
    if (context.place() == 0 && best != null) {
      // Even with no work, the bound must learn of the best plan.
      bound.advance(granted < mostWork ? pendingWork : 0, best, context::stopRequested);
      granted += pendingWork;
      pendingWork = 0;
    }
  }

  /** Takes note, between generations, of the best plan and of the search's work so far. */
  void record(Generation<Allocation> generation, long work) {
    if (best == null || generation.best().beats(best)) {
      generationOfGain = generation.number();
      workAtGain = work;
    }
    best = generation.best();
    double stalled = granted < WORK_BEFORE_LEAST_SHARE ? (work - workAtGain) / (work + 1.0) : 0;
    pendingWork +=
        (long) ((work - searched) * (LEAST_SHARE + (MOST_SHARE - LEAST_SHARE) * stalled));
    searched = work;
  }

  /** Returns the generations from the last gain to one that has been recorded. */
  long stallAt(Generation<Allocation> generation) {
    return generation.number() - generationOfGain;
  }
}
