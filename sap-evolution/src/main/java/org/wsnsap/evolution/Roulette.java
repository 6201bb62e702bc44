package org.wsnsap.evolution;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.sampling.distribution.GuideTableDiscreteSampler;
import org.apache.commons.rng.sampling.distribution.SharedStateDiscreteSampler;

/** Selection in proportion to a weight. */
record Roulette(RouletteScaling scaling) implements Selection {
  @Override
  public Draw prepare(List<? extends Individual<?>> population) {
    // The table is shared. Each draw brings its own stream, so this one is never read.
    SharedStateDiscreteSampler wheel =
        GuideTableDiscreteSampler.of(new SplitMix64(0L), weights(population));
    return random -> wheel.withUniformRandomProvider(random).sample();
  }

  double[] weights(List<? extends Individual<?>> population) {
    double[] costs = new double[population.size()];
    double best = Double.POSITIVE_INFINITY;
    double worst = Double.NEGATIVE_INFINITY;
    boolean violationsDiffer = false;
    double someViolation = population.get(0).violation();
    for (int i = 0; i < costs.length; i++) {
      Individual<?> individual = population.get(i);
      costs[i] = individual.cost();
      best = costs[i] < best ? costs[i] : best;
      worst = costs[i] > worst ? costs[i] : worst;
      violationsDiffer |= individual.violation() != someViolation;
    }
    if (violationsDiffer) {
      worst = rankViolatorsLast(population, costs, best, worst);
    }
    for (int i = 0; i < costs.length; i++) {
      costs[i] = scaling.weight(costs[i], best, worst);
    }
    return costs;
  }

  /**
   * Gives each individual with more than the least violation a cost above the worst, in order of
   * violation. Returns the new worst cost.
   */
  private static double rankViolatorsLast(
      List<? extends Individual<?>> population, double[] costs, double best, double worst) {
    DoubleSummaryStatistics violations =
        population.stream().mapToDouble(Individual::violation).summaryStatistics();
    double spread = worst > best ? worst - best : Math.max(1, Math.abs(worst));
    for (int i = 0; i < costs.length; i++) {
      double excess = population.get(i).violation() - violations.getMin();
      if (excess > 0) {
        costs[i] = worst + spread * (excess / (violations.getMax() - violations.getMin()));
      }
    }
    return worst + spread;
  }
}
