package org.wsnsap.evolution;

/** How a cost, where lower is better, becomes a roulette weight. */
public enum RouletteScaling {
  /**
   * The distance from the worst cost, plus 1 % of the spread so that everyone keeps a chance. Any
   * costs will do; equal ones draw uniformly.
   */
  WINDOW,
  /** One over the cost. A cost that is not positive is refused. */
  INVERSE;

  /** The weight of the worst individual in a window. A higher one weakens the selection. */
  private static final double LEAST_WEIGHT = 0.01;

  double weight(double cost, double best, double worst) {
    if (this == WINDOW) {
      // Halving keeps the widest spreads finite.
      double scale = Double.isFinite(worst - best) ? 1 : 0.5;
      return worst == best
          ? 1
          : (scale * worst - scale * cost) / (scale * worst - scale * best) + LEAST_WEIGHT;
    }
    if (best <= 0) {
      throw new IllegalArgumentException(
          "the inverse roulette needs a positive objective, but met "
              + best
              + ": use the window scaling");
    }
    return best / cost;
  }
}
