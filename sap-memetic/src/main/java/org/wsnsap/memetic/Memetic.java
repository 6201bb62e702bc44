package org.wsnsap.memetic;

import com.google.common.collect.Comparators;
import java.time.Duration;
import org.wsnsap.evolution.Limits;
import org.wsnsap.evolution.RunSettings;
import org.wsnsap.memetic.internal.bound.LowerBound;
import org.wsnsap.memetic.internal.heads.SolverDesign;
import org.wsnsap.memetic.internal.run.MemeticRun;
import org.wsnsap.memetic.internal.steps.Strategy;

/** The default algorithm: it hands a search to {@link MemeticRun}, and words what that found. */
record Memetic() implements Algorithm {
  /** The heap that a program may use is a little less than its -Xmx, by up to this factor. */
  private static final double HEAP_MARGIN = 1.15;

  @Override
  public String name() {
    return "memetic";
  }

  @Override
  public Outcome search(Search search) {
    long began = System.nanoTime();
    LowerBound bound = LowerBound.of(search.problem());
    MemeticRun.Finding found =
        MemeticRun.search(
            bound,
            SolverDesign.DEFAULT,
            since(began, search.settings()),
            search.start(),
            search.listener());
    Outcome outcome = Outcome.of(found.history(), found.stopReason());
    if (bound.headsNeeded().isPresent()) {
      outcome = outcome.withHeadsNeeded(bound.headsNeeded().getAsInt());
    } else if (bound.value() > Double.NEGATIVE_INFINITY) {
      outcome = outcome.withLowerBound(bound.valueBeside(outcome.last().best()));
    }
    return found.strategy().isPresent() ? described(outcome, found.strategy().get()) : outcome;
  }

  private static Outcome described(Outcome outcome, Strategy strategy) {
    Outcome described = outcome.withStrategy(strategy.describe());
    if (strategy.pricing() != Strategy.Pricing.NO_TABLE) {
      return described;
    }
    long needed = (long) Math.ceil(HEAP_MARGIN * (double) strategy.heapNeeded() / (1 << 20));
    return described.withWarning(
        ("the table of costs does not fit in a heap of " + (Runtime.getRuntime().maxMemory() >> 20))
            + " MB, so the search was much slower, and the plan may be far from the best."
            + (" Give Java -Xmx" + needed + "m, or use a shorter range"));
  }

  /** Returns settings whose time limit is less by the time that has passed since a moment. */
  private static RunSettings since(long began, RunSettings settings) {
    Limits limits = settings.limits();
    return limits
        .time()
        .map(time -> time.minusNanos(System.nanoTime() - began))
        .map(
            left ->
                settings.withLimits(limits.withTime(Comparators.max(left, Duration.ofNanos(1)))))
        .orElse(settings);
  }
}
