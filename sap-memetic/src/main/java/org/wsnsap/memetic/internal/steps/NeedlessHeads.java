package org.wsnsap.memetic.internal.steps;

import java.util.function.BooleanSupplier;
import org.wsnsap.evolution.Individual;
import org.wsnsap.memetic.internal.kernel.KernelPlan;
import org.wsnsap.memetic.internal.kernel.KernelSearch;
import org.wsnsap.model.Allocation;
import org.wsnsap.objectives.internal.table.CostTable;
import org.wsnsap.objectives.internal.table.ObjectiveParts;
import org.wsnsap.objectives.internal.table.Slopes;

/** Of two plans that are otherwise equal, that with fewer heads is the better. */
public final class NeedlessHeads {
  private NeedlessHeads() {}

  /** Returns a plan that is no worse, and has no head that could go at no cost. */
  public static Individual<Allocation> drop(
      ObjectiveParts parts, Individual<Allocation> plan, BooleanSupplier stopped) {
    KernelPlan kernel = new KernelPlan(parts.problem());
    kernel.load(plan.genome());
    Slopes slopes = kernel.slopes(parts);
    CostTable costs = parts.objectiveAlone(parts.pricesNear(kernel.counts(), slopes), slopes);
    return new KernelSearch(kernel, parts.requirements(), Strategy.of(parts, 0).known())
        .dropNeedlessHeads(plan.genome(), costs, stopped);
  }
}
