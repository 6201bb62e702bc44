package org.wsnsap.memetic.internal.heads;

import java.util.List;
import org.wsnsap.evolution.Context;

/**
 * The search over heads under a table of costs. Each method leaves the heads at a local optimum.
 * For one thread.
 */
public final class HeadSearch {
  private final HeadSet heads;
  private final Descent descent;
  private final List<Perturbation> perturbations;
  private final Recombination crossover;
  private final Recombination incumbentMerge;

  /** Makes the search that works on a set of heads. */
  public HeadSearch(HeadSet heads, SolverDesign design) {
    this.heads = heads;
    descent = new Descent(heads);
    perturbations = design.perturbations().stream().map(make -> make.apply(heads)).toList();
    crossover = design.crossover().apply(heads);
    incumbentMerge = design.incumbentMerge().apply(heads);
  }

  /** Goes to the nearest local optimum. */
  public void descend(Context context) {
    descent.run(context);
  }

  /** Mixes the heads with a rival's. */
  public void cross(int[] rival, Context context) {
    crossover.recombine(rival, multipliers(context), context);
    descent.run(context);
  }

  /**
   * Runs one round of iterated local search (Lourenço, Martin and Stützle 2003): it perturbs the
   * heads, and then merges the result with the heads from before.
   *
   * @param atOptimum is called at each of the two local optima
   */
  public void iterate(Effort effort, Context context, Runnable atOptimum) {
    Multipliers multipliers = multipliers(context);
    int[] incumbent = heads.heads();
    for (Perturbation perturbation : perturbations) {
      if (perturbation.perturb(multipliers, effort, context)) {
        break;
      }
    }
    int[] perturbed = heads.heads();
    descent.run(context);
    atOptimum.run();
    heads.load(perturbed);
    incumbentMerge.recombine(incumbent, multipliers, context);
    descent.run(context);
    atOptimum.run();
  }

  private Multipliers multipliers(Context context) {
    if (heads.count() == 0) {
      // A start may have all its heads where the rules allow none.
      descent.run(context);
    }
    return Multipliers.at(heads, context.random());
  }
}
