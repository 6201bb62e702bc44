package org.wsnsap.memetic.internal;

import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.wsnsap.evolution.Context;
import org.wsnsap.evolution.Individual;
import org.wsnsap.evolution.Operators;
import org.wsnsap.memetic.internal.backbone.BackboneBuilder;
import org.wsnsap.memetic.internal.backbone.BackboneSearch;
import org.wsnsap.memetic.internal.heads.GrowingEffort;
import org.wsnsap.memetic.internal.heads.HeadSet;
import org.wsnsap.memetic.internal.kernel.KernelPlan;
import org.wsnsap.memetic.internal.table.ObjectiveParts;
import org.wsnsap.model.Allocation;
import org.wsnsap.model.Mode;
import org.wsnsap.objectives.Problem;

/**
 * Gives each thread of a run its own {@link SearchSteps}, wrapped as the operators of an evolution.
 * The data that the threads share is built by the first one that needs it, so that building it
 * counts towards the time limit and can be cancelled.
 */
final class SearchOperators implements Supplier<Operators<Allocation>> {
  /** The perturbations that a child gets. More would make generations longer, and no better. */
  private static final int ROUNDS = 3;

  private record Shared(
      ObjectiveParts parts, Supplier<HeadSet> heads, @Nullable BackboneBuilder builder) {}

  private final Problem problem;
  private final SolverDesign design;
  private final @Nullable Allocation start;
  private final LongAdder work = new LongAdder();
  private @Nullable Shared shared;
  private volatile @Nullable Individual<Allocation> elite;

  SearchOperators(Problem problem, SolverDesign design, @Nullable Allocation start) {
    this.problem = problem;
    this.design = design;
    this.start = start;
  }

  /**
   * Returns the work so far, in array entries read. Read between generations, it is the same on any
   * number of threads.
   */
  long work() {
    return work.sum();
  }

  /** Takes note, between generations, of the run's best plan, which a reset does not keep. */
  void remember(Individual<Allocation> best) {
    elite = best;
  }

  @Override
  public Operators<Allocation> get() {
    ThreadOperators own = new ThreadOperators();
    return Operators.of(own::create, own.plan::load)
        .crossover(own::cross)
        .localSearch(own::improve);
  }

  private synchronized Shared shared(Context context) {
    if (shared == null) {
      StopCheck stop = new StopCheck(context::stopRequested);
      ObjectiveParts parts = ObjectiveParts.of(problem, stop);
      shared =
          new Shared(
              parts,
              HeadSet.factory(problem, parts, stop),
              BackboneBuilder.appliesTo(problem) ? new BackboneBuilder(problem) : null);
    }
    return shared;
  }

  private final class ThreadOperators {
    private final KernelPlan plan = new KernelPlan(problem);
    private @Nullable SearchSteps search;

    Allocation create(Context context) {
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
      return run(context, own -> own.construct(turn, context), this::quickPlan);
    }

    /** Returns the plan of a run that is stopped before it can search. */
    private Allocation quickPlan() {
      Allocation cover = FirstFit.cover(problem);
      if (!BackboneBuilder.appliesTo(problem)) {
        return cover;
      }
      int[] heads = cover.sites(Mode.HEAD).toArray();
      return plan.loadTrimmed(new BackboneBuilder(problem).complete(heads)).genome();
    }

    Allocation cross(Allocation first, Allocation second, Context context) {
      Individual<Allocation> best = context.place() == 0 ? elite : null;
      return run(context, own -> own.cross(first, second, best, context), () -> first);
    }

    Individual<Allocation> improve(Individual<Allocation> child, Context context) {
      return run(
          context,
          own -> own.improve(child, ROUNDS, new GrowingEffort(context.generation()), context),
          () -> child);
    }

    private <T> T run(Context context, Function<SearchSteps, T> step, Supplier<T> ifStopped) {
      if (problem.field().size() == 1) {
        return ifStopped.get();
      }
      if (search == null) {
        try {
          Shared ready = shared(context);
          search =
              ready.builder == null
                  ? new HeadSearch(problem, design, ready.parts, ready.heads.get(), plan)
                  : new BackboneSearch(
                      problem, design, ready.parts, ready.builder, ready.heads.get(), plan);
        } catch (CancellationException e) {
          StopCheck.rethrowUnlessStopped(e, context::stopRequested);
          return ifStopped.get();
        }
      }
      // Discard the counts from the evolution's own calls to the evaluator, which it has counted.
      plan.takeScores();
      plan.takeWork();
      T result = step.apply(search);
      work.add(search.takeWork(context));
      return result;
    }
  }
}
