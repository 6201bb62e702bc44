package org.wsnsap.memetic.internal.heads;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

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
 * @param regionWork is told, after each round on a large field, the work of each task
 */
public record SolverDesign(
    int population,
    List<Construction> constructions,
    List<Function<HeadSet, Perturbation>> perturbations,
    Function<HeadSet, Recombination> crossover,
    Function<HeadSet, Recombination> incumbentMerge,
    Consumer<long[]> regionWork) {

  /** The design of the default algorithm. */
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
          work -> {});

  /** The first turns go to the constructions that build much the same plan every time. */
  public static final int SYSTEMATIC_TURNS = 2;

  /** The turns after those go to the constructions whose plans differ from one call to the next. */
  public static final int RANDOMISED_TURNS = 2;
}
