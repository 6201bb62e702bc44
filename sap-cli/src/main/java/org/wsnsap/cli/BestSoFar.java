package org.wsnsap.cli;

import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.wsnsap.evolution.Generation;
import org.wsnsap.evolution.Individual;
import org.wsnsap.model.Allocation;
import org.wsnsap.objectives.Evaluation;
import org.wsnsap.objectives.PlainScorer;
import org.wsnsap.objectives.Problem;

/** Listens to a search, and keeps its best plan for another thread to save. */
final class BestSoFar implements Consumer<Generation<Allocation>> {
  private final Problem problem;
  private final Optional<Allocation> start;
  private volatile @Nullable Individual<Allocation> best;

  BestSoFar(Problem problem, Optional<Allocation> start) {
    this.problem = problem;
    this.start = start;
  }

  @Override
  public void accept(Generation<Allocation> generation) {
    Individual<Allocation> known = best;
    if (known == null || generation.best().beats(known)) {
      best = generation.best();
    }
  }

  /** Returns the best plan that the search has told of, or null before its first. */
  @Nullable Allocation allocation() {
    Individual<Allocation> known = best;
    return known == null ? null : known.genome();
  }

  /** Scores a plan, or the start if that is better: a checkpoint may replace the start's file. */
  Evaluation score(Allocation found) {
    PlainScorer scorer = new PlainScorer(problem);
    Evaluation scored = scorer.evaluate(found);
    return start
        .map(scorer::evaluate)
        .filter(first -> rank(first).beats(rank(scored)))
        .orElse(scored);
  }

  private static Individual<Allocation> rank(Evaluation plan) {
    return new Individual<>(plan.allocation(), plan.objective(), (double) plan.violation());
  }
}
