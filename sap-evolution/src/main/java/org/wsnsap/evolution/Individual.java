package org.wsnsap.evolution;

import java.util.Comparator;

/**
 * A genome and its score. The lower violation wins; between equal violations, the lower cost.
 *
 * @param violation how far the genome is from feasible: 0 if it is
 */
public record Individual<G>(G genome, double cost, double violation) {
  /** Refuses a score that cannot be ranked. */
  public Individual {
    if (!Double.isFinite(cost) || !(violation >= 0 && Double.isFinite(violation))) {
      throw new IllegalArgumentException(
          "a cost must be finite, and a violation finite and not negative, not "
              + cost
              + " and "
              + violation);
    }
  }

  /** Makes a feasible individual. */
  public Individual(G genome, double cost) {
    this(genome, cost, 0);
  }

  /** Returns the order that puts the best first. */
  public static <G> Comparator<Individual<G>> bestFirst() {
    return (first, second) -> first.beats(second) ? -1 : second.beats(first) ? 1 : 0;
  }

  /** Returns whether this individual is strictly better than another. */
  public boolean beats(Individual<?> other) {
    return beats(violation, cost, other.violation, other.cost);
  }

  /** Returns whether one score is strictly better than another, without making individuals. */
  public static boolean beats(
      double violation, double cost, double otherViolation, double otherCost) {
    return violation == otherViolation ? cost < otherCost : violation < otherViolation;
  }
}
