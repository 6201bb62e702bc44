package org.wsnsap.memetic.internal.run;

import static java.util.Objects.requireNonNull;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.wsnsap.evolution.Context;
import org.wsnsap.evolution.Evolution;
import org.wsnsap.evolution.Individual;
import org.wsnsap.evolution.Operators;
import org.wsnsap.evolution.Selection;
import org.wsnsap.evolution.internal.ElitistReplacement;
import org.wsnsap.evolution.internal.Watchdog;
import org.wsnsap.memetic.internal.bound.LowerBound;
import org.wsnsap.memetic.internal.heads.Effort;
import org.wsnsap.memetic.internal.heads.GrowingEffort;
import org.wsnsap.memetic.internal.heads.SolverDesign;
import org.wsnsap.memetic.internal.steps.LimitPrices;
import org.wsnsap.memetic.internal.steps.SearchData;
import org.wsnsap.memetic.internal.steps.Searcher;
import org.wsnsap.model.Allocation;

/** The operators of a population: each thread has a {@link Searcher} of its own. */
final class Population {
  /**
   * On a field with more sites than this, a child takes so long that a smaller population, with as
   * few children, makes better use of the time.
   */
  private static final int LARGE_FIELD = 20_000;

  private static final int CHILDREN_ON_LARGE_FIELD = 2;

  /** The generations without a gain after which the population is built afresh. */
  private static final int RESET_AFTER = 12;

  private final SearchData data;
  private final @Nullable Allocation start;
  private final LowerBound bound;
  private final WorkLedger ledger;
  private final Watchdog clock;

  /** The prices from which each child starts, and those that the second child has left. */
  private volatile LimitPrices prices;

  private volatile LimitPrices nextPrices;

  Population(
      SearchData data,
      @Nullable Allocation start,
      LowerBound bound,
      WorkLedger ledger,
      Watchdog clock) {
    this.clock = clock;
    this.data = data;
    this.start = start;
    this.bound = bound;
    this.ledger = ledger;
    prices = LimitPrices.none(data.parts().requirements());
    nextPrices = prices;
  }

  Evolution<Allocation> evolution() {
    boolean large = bound.problem().field().size() > LARGE_FIELD;
    int children = large ? CHILDREN_ON_LARGE_FIELD : SolverDesign.DEFAULT.population();
    return Evolution.perThread(() -> operators(new Searcher(data)))
        .population(Math.min(children, data.design().population()))
        .children(children)
        .selection(Selection.tournament(1))
        // Vertex weighting moves across plateaus, so diversity would only spend time on worse
        // plans.
        .replacement(
            new ElitistReplacement<>(!(data.strategy().repairs() && data.parts().countsHeads())))
        .reset((runStall, populationStall) -> populationStall >= RESET_AFTER)
        .distance((first, second) -> (double) first.distance(second) / first.size());
  }

  /** Passes the adapted prices on, between generations. */
  void endGeneration() {
    prices = nextPrices;
  }

  /** Gives the bound its last work, and returns the best plan after that. */
  Individual<Allocation> finishBound(Individual<Allocation> best, Context context) {
    return advanceBound(ledger.lastBoundShare(), best, new Searcher(data), context);
  }

  private Operators<Allocation> operators(Searcher own) {
    return Operators.of(context -> create(own, context), own::score)
        .crossover((first, second, context) -> cross(own, first, second, context))
        .mutation((child, context) -> fromBound(own, child, context))
        .localSearch(
            (child, context) -> {
              Effort effort = new GrowingEffort(context.generation(), clock.nanosLeft());
              return counted(
                  own, context, () -> own.improve(child, Integer.MAX_VALUE, effort, context));
            });
  }

  private Allocation create(Searcher own, Context context) {
    if (context.generation() == 0 && context.place() == 0 && start != null) {
      return start;
    }
    // After a reset only the randomised constructions are used, as the others would repeat their
    // first plans.
    int turn =
        context.generation() == 0
            ? context.place()
            : SolverDesign.SYSTEMATIC_TURNS
                + context.random().nextInt(SolverDesign.RANDOMISED_TURNS);
    return counted(own, context, () -> own.construct(turn, context)).genome();
  }

  /**
   * A reset does not keep the run's best plan, so the first child is first tried as a cross with
   * it.
   */
  private Allocation cross(Searcher own, Allocation first, Allocation second, Context context) {
    Individual<Allocation> elite = requireNonNull(ledger.best());
    if (context.place() == 0 && !elite.genome().equals(first)) {
      Individual<Allocation> mixed =
          counted(own, context, () -> own.cross(elite.genome(), first, context));
      if (mixed.beats(elite)) {
        return mixed.genome();
      }
    }
    return counted(own, context, () -> own.cross(first, second, context)).genome();
  }

  /**
   * The thread of the first child raises the bound, while the others go on with theirs. If the
   * bound's solutions give a new best plan, that takes the child's place.
   */
  private Allocation fromBound(Searcher own, Allocation child, Context context) {
    if (context.place() > 0) {
      return child;
    }
    Individual<Allocation> best = requireNonNull(ledger.best());
    Individual<Allocation> found = advanceBound(ledger.takeBoundShare(), best, own, context);
    return found.beats(best) ? found.genome() : child;
  }

  private Individual<Allocation> advanceBound(
      long work, Individual<Allocation> best, Searcher own, Context context) {
    own.startFrom(prices);
    Individual<Allocation> found =
        bound.advance(
            work,
            best,
            context::stopRequested,
            heads -> own.complete(heads, best.genome(), context));
    // The bound has counted that work as its own.
    own.takeWork(context);
    return found;
  }

  private Individual<Allocation> counted(
      Searcher own, Context context, Supplier<Individual<Allocation>> step) {
    own.startFrom(prices);
    Individual<Allocation> result = step.get();
    ledger.add(own.takeWork(context));
    if (context.place() == 1) {
      nextPrices = own.limitPrices();
    }
    return result;
  }
}
