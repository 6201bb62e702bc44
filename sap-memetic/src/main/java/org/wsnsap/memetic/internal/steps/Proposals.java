package org.wsnsap.memetic.internal.steps;

import static java.util.Objects.requireNonNull;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.wsnsap.evolution.Context;
import org.wsnsap.evolution.Individual;
import org.wsnsap.memetic.internal.heads.HeadSearch;
import org.wsnsap.memetic.internal.heads.HeadSet;
import org.wsnsap.memetic.internal.kernel.KernelPlan;
import org.wsnsap.memetic.internal.kernel.KernelSearch;
import org.wsnsap.model.Allocation;
import org.wsnsap.model.Mode;
import org.wsnsap.objectives.internal.constraint.Requirements;
import org.wsnsap.objectives.internal.table.CostTable;
import org.wsnsap.objectives.internal.table.LinearObjective;
import org.wsnsap.objectives.internal.table.Slopes;

/**
 * The search over heads, as a source of plans: it sets up the table that stands for the problem
 * near a plan, and turns the heads that it finds into a scored plan, repaired if need be. For one
 * thread.
 */
final class Proposals {
  final HeadSet heads;
  final HeadSearch search;
  LimitPrices limitPrices;

  /** Whether a set of heads has broken a constraint since this was last cleared. */
  boolean missed;

  /** Is told of each plan. */
  Consumer<Individual<Allocation>> listener = plan -> {};

  long work;

  private final SearchData data;
  private final KernelPlan plan;
  private final Supplier<KernelSearch> kernelSearch;

  private @Nullable CostTable costs;

  Proposals(SearchData data, KernelPlan plan, Supplier<KernelSearch> kernelSearch) {
    this.data = data;
    this.plan = plan;
    this.kernelSearch = kernelSearch;
    heads = data.heads().get();
    search = new HeadSearch(heads, data.design());

    limitPrices = LimitPrices.none(data.parts().requirements());
  }

  /** Loads a plan's heads, under the table of costs that stands for the problem near it. */
  void load(Allocation allocation) {
    plan.load(allocation);
    Slopes slopes = plan.slopes(data.parts());
    LinearObjective table = data.parts().near(plan.counts(), slopes, limitPrices.prices());
    costs = table.costs();
    heads.load(table, allocation.sites(Mode.HEAD).toArray());
  }

  /** Returns the costs that were last loaded. */
  CostTable costs() {
    return requireNonNull(costs);
  }

  /** Returns the plan of the heads as they stand, and adapts the limits' prices to it. */
  Individual<Allocation> score(Context context) {
    Requirements required = data.parts().requirements();
    Individual<Allocation> scored = plan.load(heads.allocation());
    if (scored.violation() > 0) {
      missed = true;
      int served = plan.counts().served();
      if (required.limitsClusters() || data.builder() != null) {
        scored = Searcher.better(scored, around(heads.heads()));
      }
      if (data.builder() != null) {
        for (int[] repaired : data.builder().repairs(heads.heads(), served, context.random())) {
          work += data.builder().workOfRepair();
          scored = Searcher.better(scored, around(repaired));
        }
      }
    }
    if (!required.sums().isEmpty()) {
      limitPrices = limitPrices.after(plan, plan.load(scored.genome()).cost(), required);
    }
    listener.accept(scored);
    return scored;
  }

  /** Returns the plan with some heads, whose members keep the redundancy and the cluster size. */
  Individual<Allocation> around(int[] sites) {
    return plan.load(kernelSearch.get().around(sites, costs()));
  }
}
