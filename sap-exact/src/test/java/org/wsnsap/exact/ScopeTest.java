package org.wsnsap.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.wsnsap.memetic.Plan;
import org.wsnsap.memetic.Solver;
import org.wsnsap.model.Counts;
import org.wsnsap.model.Field;
import org.wsnsap.objectives.Cluster;
import org.wsnsap.objectives.Objective;
import org.wsnsap.objectives.Site;
import org.wsnsap.objectives.WeightedSum;
import org.wsnsap.objectives.catalog.SitingCosts;

class ScopeTest {
  private final Solver solver =
      Solver.on(Field.grid(4, 4)).algorithm(ExactAlgorithm.withoutMemeticStart()).seed(1);

  @Test
  void refusesWeightsThatRewardWaste() {
    assertRefused(solver.minimise(WeightedSum.paper(-4, -1, 10, -1, 1)), "OpCiE is negative");
    assertRefused(solver.minimise(WeightedSum.paper(-4, 0, -1, -1, 1)), "SORE is negative");
    assertRefused(solver.minimise(WeightedSum.paper(-4, 0, 10, -1, -1)), "NE is negative");
  }

  @Test
  void refusesACustomObjectiveEvenUnderThePapersNames() {
    assertRefused(solver.minimise(Objective.ofCounts("NE", Counts::asleep)), "'NE' is neither");
    assertRefused(solver.minimise(Objective.ofCounts("F", Counts::asleep)), "'F' is neither");
  }

  @Test
  void refusesByNameWhatIsNotLinear() {
    List<Objective> objectives =
        List.of(
            Objective.sumOverSites("squared", Site::distanceToHead, (sum, counts) -> sum * sum),
            Objective.sumOverClusters("sizes", Cluster::size),
            Objective.ofNetwork("whole", network -> network.clusterSize(0)));
    for (Objective objective : objectives) {
      assertRefused(
          solver.minimise(WeightedSum.of(1, SitingCosts.HEADS).plus(1, objective)),
          "'" + objective.name() + "' is neither one of the paper's terms nor a plain sum");
    }
  }

  @Test
  void refusesABackboneAndALimitOnWhatIsNoSumByName() {
    assertRefused(solver.connected(), "connected");
    assertRefused(solver.gateway(0), "gateway");
    assertRefused(
        solver.atMost(Objective.ofCounts("sleepers", Counts::asleep), 3),
        "the limit on 'sleepers'");
  }

  @Test
  void acceptsWhatCannotChangeTheOptimum() {
    Objective idle = WeightedSum.paper().plus(0, Objective.ofCounts("sleepers", Counts::asleep));
    List<Solver> solvers =
        List.of(
            solver.maxClusterSize(15),
            solver.atMost(SitingCosts.HEADS, 99),
            solver.minimise(idle),
            solver.minimise(WeightedSum.paper(-4, 0, -50, -1, 1)).minCoverage(1));
    for (Solver accepted : solvers) {
      Plan plan = accepted.solve();
      assertThat(plan.objective()).isCloseTo(-17.375, within(1e-12));
      assertThat(plan.proven()).isTrue();
    }
  }

  @Test
  void acceptsABackboneThatAnyHeadsForm() {
    Solver connected = Solver.on(Field.grid(3, 3)).connected();
    assertThat(connected.algorithm(ExactAlgorithm.withoutMemeticStart()).solve().proven()).isTrue();
  }

  private static void assertRefused(Solver refused, String reason) {
    assertThatIllegalArgumentException().isThrownBy(refused::solve).withMessageContaining(reason);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ExactModel.of(refused.problem()))
        .withMessageContaining(reason);
  }
}
