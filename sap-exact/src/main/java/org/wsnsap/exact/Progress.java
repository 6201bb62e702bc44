package org.wsnsap.exact;

import com.google.common.collect.Comparators;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.wsnsap.evolution.Generation;
import org.wsnsap.evolution.Individual;
import org.wsnsap.evolution.Limits;
import org.wsnsap.evolution.RunSettings;
import org.wsnsap.evolution.StopReason;
import org.wsnsap.memetic.Outcome;
import org.wsnsap.memetic.Search;
import org.wsnsap.memetic.internal.steps.NeedlessHeads;
import org.wsnsap.model.Allocation;
import org.wsnsap.objectives.Evaluation;
import org.wsnsap.objectives.PlainScorer;
import org.wsnsap.objectives.internal.table.ObjectiveParts;
import org.wsnsap.objectives.internal.table.StopCheck;

/** One run's best plan, its history and its clock. For the calling thread only. */
final class Progress implements Stop {
  private final long began = System.nanoTime();
  private final Search search;
  private final PlainScorer scorer;
  private final List<Generation<Allocation>> history = new ArrayList<>();
  private @Nullable StopReason interruption;

  Progress(Search search) {
    this.search = search;
    scorer = new PlainScorer(search.problem());
  }

  /**
   * Takes over the history of another algorithm, which has told the listener itself. Its plan is
   * scored again, as the proof rests on that score.
   */
  void beginWith(Outcome start) {
    history.addAll(start.history());
    Generation<Allocation> end = start.last();
    history.set(
        history.size() - 1,
        new Generation<>(
            end.number(),
            scored(end.best().genome()),
            end.mean(),
            end.diversity(),
            end.evaluations(),
            end.elapsed()));
    if (start.stopReason() == StopReason.CANCELLED) {
      interruption = StopReason.CANCELLED;
    }
  }

  /** Scores a plan, and reports it if it is the best so far. The first to hit the target stays. */
  void offer(Allocation allocation) {
    Individual<Allocation> plan = scored(allocation);
    if (history.isEmpty()) {
      report(0, plan, 1);
    } else if (plan.beats(last().best()) && !reachedTarget()) {
      ObjectiveParts parts = ObjectiveParts.of(search.problem(), StopCheck.NEVER);
      Allocation fewer = NeedlessHeads.drop(parts, plan, this::due).genome();
      report(last().number() + 1, scored(fewer), last().evaluations() + 1);
    }
  }

  /** Returns the best plan so far, feasible or not. */
  Individual<Allocation> incumbent() {
    return last().best();
  }

  /** Returns the least F of a feasible plan so far: +∞ if there is none. */
  double best() {
    Individual<Allocation> best = last().best();
    return best.violation() == 0 ? best.cost() : Double.POSITIVE_INFINITY;
  }

  /** Returns why the run must end now, if it must. */
  Optional<StopReason> stopReason() {
    if (reachedTarget()) {
      return Optional.of(StopReason.TARGET);
    }
    if (interruption == null) {
      if (search.settings().cancelled() || Thread.currentThread().isInterrupted()) {
        interruption = StopReason.CANCELLED;
      } else if (hasUsed(1)) {
        interruption = StopReason.TIME;
      }
    }
    return Optional.ofNullable(interruption);
  }

  @Override
  public boolean due() {
    return stopReason().isPresent();
  }

  /** Returns whether the run must end, or has used half of its time. */
  boolean halfDue() {
    return due() || hasUsed(2);
  }

  /** Returns the search for another algorithm, with one of so many equal parts of the time left. */
  Search rest(int parts) {
    RunSettings settings = search.settings();
    return settings
        .limits()
        .time()
        .map(time -> Comparators.max(time.minus(elapsed()).dividedBy(parts), Duration.ofNanos(1)))
        .map(time -> search.with(settings.withLimits(settings.limits().withTime(time))))
        .orElse(search);
  }

  Outcome outcome(StopReason reason) {
    return Outcome.of(history, reason);
  }

  /** Returns whether one of so many equal parts of the time limit has passed. */
  private boolean hasUsed(int parts) {
    return search
        .settings()
        .limits()
        .time()
        .filter(time -> elapsed().compareTo(time.dividedBy(parts)) >= 0)
        .isPresent();
  }

  private Individual<Allocation> scored(Allocation allocation) {
    Evaluation plain = scorer.evaluate(allocation);
    return new Individual<>(allocation, plain.objective(), (double) plain.violation());
  }

  private boolean reachedTarget() {
    double target = search.settings().limits().target().orElse(Double.NEGATIVE_INFINITY);
    return !history.isEmpty() && best() <= target + Limits.TARGET_TOLERANCE;
  }

  private void report(long number, Individual<Allocation> plan, long evaluations) {
    history.add(new Generation<>(number, plan, plan.cost(), 0, evaluations, elapsed()));
    search.listener().accept(last());
  }

  private Generation<Allocation> last() {
    return history.get(history.size() - 1);
  }

  private Duration elapsed() {
    return Duration.ofNanos(System.nanoTime() - began);
  }
}
