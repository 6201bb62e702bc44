package org.wsnsap.lifetime.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.wsnsap.evolution.Context;
import org.wsnsap.evolution.Individual;
import org.wsnsap.lifetime.NoFeasiblePlanException;
import org.wsnsap.lifetime.Simulator;
import org.wsnsap.memetic.Plan;
import org.wsnsap.memetic.Solver;
import org.wsnsap.memetic.internal.heads.GrowingEffort;
import org.wsnsap.memetic.internal.steps.SearchData;
import org.wsnsap.memetic.internal.steps.Searcher;
import org.wsnsap.model.Allocation;
import org.wsnsap.model.Mode;
import org.wsnsap.objectives.Evaluation;
import org.wsnsap.objectives.Objective;
import org.wsnsap.objectives.PlainScorer;
import org.wsnsap.objectives.Problem;
import org.wsnsap.objectives.WeightedSum;
import org.wsnsap.objectives.catalog.RadioModel;

/**
 * The pricing problem of column generation: the plan whose round costs least, at a price for each
 * site's battery. That cost is a sum over sites, so the default solver finds the plan. Immutable.
 */
final class Pricing {
  private final Simulator simulator;
  private final Solver solver;

  private final PlainScorer scorer;

  /** What the solver's local search keeps from one set of prices to the next. */
  private final SearchData data;

  Pricing(Simulator simulator, Problem problem) {
    this.simulator = simulator;
    scorer =
        new PlainScorer(new Problem(problem.field(), WeightedSum.paper(), problem.constraints()));
    double[] equal = new double[problem.field().size()];
    Arrays.fill(equal, 1);
    solver = Solver.on(problem).minimise(cost(equal));
    data = SearchData.of(solver.problem());
  }

  /** Returns a first plan, at equal prices. The solver searches until it has a feasible one. */
  Column first(long seed, int threads, BooleanSupplier stop) {
    Solver priced = solver.seed(seed).threads(threads).cancelWhen(stop);
    Plan plan = priced.generations(0).solve();
    plan = plan.feasible() ? plan : priced.target(Double.MAX_VALUE).solve();
    if (!plan.feasible()) {
      throw new NoFeasiblePlanException(plan);
    }
    return new Column(simulator, plan.evaluation());
  }

  /**
   * Returns feasible plans, the cheapest first, found on the calling thread. The start is among
   * them only if no other is found.
   */
  List<Column> next(double[] prices, Column start, int annealings, Context context) {
    Searcher searcher = new Searcher(data.minimising(cost(prices)));
    List<Allocation> found = new ArrayList<>();
    searcher.reportTo(plan -> found.add(plan.genome()));
    Individual<Allocation> descended = searcher.descend(searcher.score(start.plan), context);
    found.add(searcher.improve(descended, annealings, new GrowingEffort(0), context).genome());
    List<Column> columns =
        found.stream()
            .distinct()
            .map(scorer::evaluate)
            .filter(Evaluation::feasible)
            .map(plan -> new Column(simulator, plan))
            .sorted(Comparator.comparingDouble(column -> column.cost(prices)))
            .toList();
    return columns.isEmpty() ? List.of(start) : columns;
  }

  private Objective cost(double[] prices) {
    RadioModel radio = simulator.radio();
    double[] perJoule = new double[prices.length];
    Arrays.setAll(perJoule, site -> prices[site] / simulator.battery(site));
    double receiving = radio.headJoules(0, 1) - radio.headJoules(0, 0);
    return Objective.sumOverSites(
        "priced energy",
        site -> {
          if (site.mode() == Mode.HEAD) {
            return perJoule[site.index()] * radio.headJoules(site.index(), 0);
          }
          return site.served()
              ? perJoule[site.index()] * radio.memberJoules(site.distanceToHead())
                  + perJoule[site.head()] * receiving
              : 0;
        });
  }
}
