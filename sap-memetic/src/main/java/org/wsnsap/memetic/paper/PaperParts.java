package org.wsnsap.memetic.paper;

import java.util.function.IntPredicate;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.apache.commons.rng.sampling.distribution.GeometricSampler;
import org.wsnsap.evolution.Crossover;
import org.wsnsap.evolution.Evaluator;
import org.wsnsap.evolution.Evolution;
import org.wsnsap.evolution.Genes;
import org.wsnsap.evolution.Initialiser;
import org.wsnsap.evolution.LocalSearch;
import org.wsnsap.evolution.Mutation;
import org.wsnsap.evolution.Repair;
import org.wsnsap.model.Allocation;
import org.wsnsap.model.Field;
import org.wsnsap.model.Mode;
import org.wsnsap.objectives.Kernel;
import org.wsnsap.objectives.Problem;

/**
 * The paper's operators on allocations. The evaluator and the local search keep scratch space, so
 * make them inside {@link Evolution#perThread}; the others may be shared.
 */
public final class PaperParts {
  private static final Genes<Allocation> GENES =
      new Genes<>() {
        @Override
        public int length(Allocation genome) {
          return genome.size();
        }

        @Override
        public Allocation mix(Allocation first, Allocation second, IntPredicate fromSecond) {
          return Allocation.of(
              first.size(), site -> (fromSecond.test(site) ? second : first).mode(site));
        }

        @Override
        public Allocation splice(Allocation first, Allocation second, int from, int to) {
          return first.splice(second, from, to);
        }
      };

  private PaperParts() {}

  /** Returns an allocation's genes, for {@link Crossover#twoPoint} (Alg. 2) and the like. */
  public static Genes<Allocation> genes() {
    return GENES;
  }

  /** Returns Alg. 1: each gene is drawn alone. */
  public static Initialiser<Allocation> initialiser(Field field, Rates rates) {
    ModeDraw draw = new ModeDraw(rates);
    return context -> Allocation.of(field.size(), site -> draw.any(context.random()));
  }

  /**
   * Returns Alg. 3: a child is mutated with a probability, and then each of its genes changes with
   * the same probability, to another mode drawn by the rates.
   */
  public static Mutation<Allocation> mutation(double probability, Rates rates) {
    ModeDraw draw = new ModeDraw(rates);
    Mutation<Allocation> ofGenes =
        (genome, context) -> {
          // Drawing the gap to the next changed gene saves a draw for each gene in between.
          DiscreteSampler gaps = GeometricSampler.of(context.random(), probability);
          long[] next = {gaps.sample()};
          return Allocation.of(
              genome.size(),
              site -> {
                if (site < next[0]) {
                  return genome.mode(site);
                }
                next[0] += 1L + gaps.sample();
                return draw.otherThan(genome.mode(site), context.random());
              });
        };
    return ofGenes.withProbability(probability);
  }

  /** Returns the repair that makes a random site a head where there is none. */
  public static Repair<Allocation> repair() {
    return (genome, context) ->
        genome.count(Mode.HEAD) > 0
            ? genome
            : genome.with(context.random().nextInt(genome.size()), Mode.HEAD);
  }

  /** Returns the fastest evaluator for a problem. For one thread. */
  public static Evaluator<Allocation> evaluator(Problem problem) {
    if (BitScorer.supports(problem)) {
      return new BitScorer(problem);
    }
    Kernel kernel = new Kernel(problem, Allocation.of(problem.field().size(), site -> Mode.ASLEEP));
    return allocation -> KernelTrials.score(kernel, allocation);
  }

  /**
   * Returns Alg. 4: from the first site on, try one other mode a site, and stop at the first that
   * improves the plan. For one thread.
   */
  public static LocalSearch<Allocation> localSearch(Problem problem, Rates rates) {
    return new FirstImprovement(new KernelTrials(problem), new ModeDraw(rates));
  }
}
