package org.wsnsap.examples;

import org.wsnsap.memetic.Plan;
import org.wsnsap.memetic.Solver;
import org.wsnsap.model.Field;
import org.wsnsap.model.Mode;
import org.wsnsap.objectives.Objective;
import org.wsnsap.objectives.catalog.SitingCosts;

/** A constraint of your own, as a limit of 0 on a count of what is wrong. */
public final class OwnConstraint {
  private OwnConstraint() {}

  /** Serves a grid with no head on a weak battery, and prints how many such heads there are. */
  public static void main(String[] args) {
    Field field = Field.grid(6, 7);
    double[] battery = WaysToWriteAnObjective.batteries(field);

    Objective weakHeads =
        Objective.sumOverSites(
            "weak-heads", site -> site.mode() == Mode.HEAD && battery[site.index()] < 1 ? 1 : 0);
    Solver solver = Solver.on(field).minimise(SitingCosts.HEADS).minCoverage(1);
    Plan plan = solver.atMost(weakHeads, 0).seed(1).generations(3).solve();

    System.out.println(plan.feasible() + " " + plan.evaluation().valueOf(weakHeads));
  }
}
