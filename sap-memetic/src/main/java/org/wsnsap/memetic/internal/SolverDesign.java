package org.wsnsap.memetic.internal;

import java.util.List;
import java.util.function.Function;
import org.wsnsap.memetic.internal.bound.LowerBound;
import org.wsnsap.memetic.internal.heads.Annealing;
import org.wsnsap.memetic.internal.heads.Construction;
import org.wsnsap.memetic.internal.heads.Constructions;
import org.wsnsap.memetic.internal.heads.CoverSearch;
import org.wsnsap.memetic.internal.heads.Fusion;
import org.wsnsap.memetic.internal.heads.HeadSet;
import org.wsnsap.memetic.internal.heads.Perturbation;
import org.wsnsap.memetic.internal.heads.Recombination;
import org.wsnsap.objectives.Problem;

/**
 * The parts of which the default solver is assembled. The ablation benchmark assembles others.
 *
 * @param population the most plans that are kept
 * @param constructions the ways to build a plan, which take turns
 * @param perturbations for one thread's heads, the ways out of a local optimum, tried in order
 * @param crossover for one thread's heads, how two members of the population make a child
 * @param recombination the same for a perturbed plan and the one that it came from
 * @param bound for a problem, the lower bound that is raised beside the search
 */
public record SolverDesign(
    int population,
    List<Construction> constructions,
    List<Function<HeadSet, Perturbation>> perturbations,
    Function<HeadSet, Recombination> crossover,
    Function<HeadSet, Recombination> recombination,
    Function<Problem, LowerBound> bound) {

  /** The design of {@link org.wsnsap.memetic.Algorithm#memetic()}. */
  public static final SolverDesign DEFAULT =
      new SolverDesign(
          4,
          List.of(
              Constructions.RIM_FIRST,
              Constructions.GREEDY,
              Constructions.RIM_FIRST_ANY_RADIUS,
              Constructions.RANDOMISED_GREEDY),
          List.of(CoverSearch::new, Annealing::new),
          Fusion::new,
          Fusion::new,
          LowerBound::of);

  /** Returns this design with another bound. */
  public SolverDesign withBound(Function<Problem, LowerBound> other) {
    return new SolverDesign(
        population, constructions, perturbations, crossover, recombination, other);
  }
}
