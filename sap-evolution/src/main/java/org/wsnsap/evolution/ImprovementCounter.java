package org.wsnsap.evolution;

import java.util.IdentityHashMap;

/** Counts a run's {@link Improvements}: which operator made each new best individual. */
final class ImprovementCounter<G> {
  private final IdentityHashMap<Individual<G>, Improvements> origins = new IdentityHashMap<>();
  private Improvements total = Improvements.NONE;

  /**
   * Notes the operator after which a child already beat the run's best, before its local search.
   * Any thread may call this.
   */
  synchronized void noteOrigin(Individual<G> individual, Improvements origin) {
    origins.put(individual, origin);
  }

  /**
   * Counts the new best with which a generation ends. Unless its origin was noted, it came from the
   * local search or from a fresh population.
   */
  synchronized void count(Individual<G> best, boolean freshPopulation) {
    Improvements otherwise = freshPopulation ? Improvements.RESET : Improvements.LOCAL_SEARCH;
    total = total.plus(origins.getOrDefault(best, otherwise));
    origins.clear();
  }

  Improvements total() {
    return total;
  }
}
