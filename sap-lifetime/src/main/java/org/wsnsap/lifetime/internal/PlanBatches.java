package org.wsnsap.lifetime.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.jspecify.annotations.Nullable;
import org.wsnsap.evolution.internal.TaskContext;
import org.wsnsap.evolution.internal.WorkerPool;

/**
 * Solves several pricing problems at once, each at slightly other prices, while the upper bound
 * takes some steps beside them. The size of a batch is fixed, so the threads change no result.
 */
final class PlanBatches {
  /**
   * What a batch is like.
   *
   * @param searches more keep more threads busy, and each gains less
   * @param noise the prices are disturbed by up to this share, so that the searches differ
   * @param annealings for each search: more find cheaper plans, in fewer searches
   * @param boundSteps the steps of the upper bound, which should take about as long as two searches
   */
  record Kind(int searches, double noise, int annealings, int boundSteps) {}

  private final Pricing pricing;
  private final UpperBound bound;
  private final WorkerPool pool;
  private final BooleanSupplier stop;
  private final UniformRandomProvider seeds;
  private @Nullable Column endless;
  private int searches;

  PlanBatches(Pricing pricing, UpperBound bound, WorkerPool pool, long seed, BooleanSupplier stop) {
    this.pricing = pricing;
    this.bound = bound;
    this.pool = pool;
    this.stop = stop;
    seeds = new SplitMix64(seed);
  }

  /** Returns a first plan, from a search on so many threads. */
  Column first(int threads) {
    return note(pricing.first(seeds.nextLong(), threads, stop));
  }

  /**
   * Returns the plans of each search, the cheapest first. A search starts from the known plan that
   * is cheapest at its prices.
   */
  List<List<Column>> next(Kind kind, double[] prices, List<Column> known) {
    long seed = seeds.nextLong();
    List<List<Column>> found = new ArrayList<>(Collections.nCopies(kind.searches, List.of()));
    pool.forEach(
        kind.searches + 1,
        (worker, task) -> {
          if (task == 0) {
            bound.advance(kind.boundSteps, stop);
          } else {
            found.set(task - 1, search(kind, prices, known, new TaskContext(seed, 0, task, stop)));
          }
        });
    searches += kind.searches;
    found.forEach(plans -> plans.forEach(this::note));
    return found;
  }

  private List<Column> search(Kind kind, double[] prices, List<Column> known, TaskContext context) {
    double[] own =
        Arrays.stream(prices)
            .map(price -> price * (1 + context.random().nextDouble(-kind.noise, kind.noise)))
            .toArray();
    double[] costs = known.stream().mapToDouble(plan -> plan.cost(own)).toArray();
    int cheapest = 0;
    for (int i = 1; i < costs.length; i++) {
      cheapest = costs[i] < costs[cheapest] ? i : cheapest;
    }
    return pricing.next(own, known.get(cheapest), kind.annealings, context);
  }

  private Column note(Column plan) {
    endless = plan.mostUse() == 0 ? plan : endless;
    return plan;
  }

  /** Returns a plan that uses no battery, if one was met. */
  Optional<Column> endless() {
    return Optional.ofNullable(endless);
  }

  /** Returns the searches so far. */
  int searches() {
    return searches;
  }
}
