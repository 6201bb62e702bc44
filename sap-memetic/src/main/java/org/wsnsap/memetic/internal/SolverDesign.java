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
 * The parts of which the default solver is assembled. The ablation benchmark assembles its variants
 * from other parts. The functions of a {@link HeadSet} are called once for each thread.
 *
 * @param population the most plans that are kept
 * @param constructions the ways to build a plan, which take turns
 * @param perturbations the ways out of a local optimum, which are tried in order
 * @param crossover how two members of the population make a child
 * @param incumbentMerge how the local search merges a perturbed plan with the plan that it came
 *     from
 * @param bound makes the lower bound that is raised beside the search
 */
public record SolverDesign(
    int population,
    List<Construction> constructions,
    List<Function<HeadSet, Perturbation>> perturbations,
    Function<HeadSet, Recombination> crossover,
    Function<HeadSet, Recombination> incumbentMerge,
    Function<Problem, LowerBound> bound) {

  /** The design of {@link org.wsnsap.memetic.Algorithm#memetic()}. */
  public static final SolverDesign DEFAULT =
      new SolverDesign(
          4,
          List.of(
              Constructions.BOUNDARY_FIRST,
              Constructions.GREEDY,
              Constructions.BOUNDARY_FIRST_ANY_RADIUS,
              Constructions.RANDOMISED_GREEDY),
          List.of(CoverSearch::new, Annealing::new),
          Fusion::new,
          Fusion::new,
          LowerBound::of);

  /** The first turns go to the constructions that build much the same plan every time. */
  static final int SYSTEMATIC_TURNS = 2;

  /** The turns after those go to the constructions whose plans differ from one call to the next. */
  static final int RANDOMISED_TURNS = 2;

  /** Returns this design with another bound. */
  public SolverDesign withBound(Function<Problem, LowerBound> other) {
    return new SolverDesign(
        population, constructions, perturbations, crossover, incumbentMerge, other);
  }
}
