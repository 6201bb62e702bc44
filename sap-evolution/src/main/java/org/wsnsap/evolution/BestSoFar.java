package org.wsnsap.evolution;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/** The best individual met so far, and the generation in which it came. */
final class BestSoFar<G> {
  private @Nullable Individual<G> individual;
  private long since;

  void offer(Individual<G> candidate, long generation) {
    if (individual == null || candidate.beats(individual)) {
      individual = candidate;
      since = generation;
    }
  }

  Individual<G> individual() {
    return requireNonNull(individual);
  }

  long since() {
    return since;
  }
}
