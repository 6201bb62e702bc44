package org.wsnsap.examples;

import static org.wsnsap.model.Mode.HEAD;

import org.wsnsap.memetic.Plan;
import org.wsnsap.memetic.Solver;
import org.wsnsap.model.Field;
import org.wsnsap.objectives.Objective;

/** The README's objective: a head costs 30, and a member its distance to its head. */
public final class OwnObjective {
  private OwnObjective() {}

  /** Prints the least cost of serving every site, and whether that is proven. */
  public static void main(String[] args) {
    Field field = Field.grid(12, 12);
    Objective cost =
        Objective.sumOverSites("cost", site -> site.mode() == HEAD ? 30 : site.distanceToHead());
    Plan plan = Solver.on(field).minimise(cost).minCoverage(1).seed(1).solve();
    System.out.println(plan.objective() + ", proven optimal: " + plan.proven());
  }
}
