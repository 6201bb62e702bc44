package org.wsnsap.memetic.internal.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wsnsap.memetic.Fixtures;
import org.wsnsap.objectives.Constraints;
import org.wsnsap.objectives.Objective;
import org.wsnsap.objectives.Problem;
import org.wsnsap.objectives.WeightedSum;
import org.wsnsap.objectives.internal.table.FirstFit;
import org.wsnsap.objectives.internal.table.ObjectiveParts;
import org.wsnsap.objectives.internal.table.StopCheck;

/** The fitted table is exact for an objective that is a table in disguise. */
class RegressionTest {
  @ParameterizedTest
  @ValueSource(doubles = {1, 1e-200, 1e200})
  void recoversTheCostsOfAnObjectiveOfClusters(double scale) {
    Objective disguised =
        Objective.sumOverClusters(
            "disguised",
            cluster -> {
              double cost = 7 - 2.0 * cluster.size();
              for (int i = 0; i < cluster.size(); i++) {
                double distance = cluster.member(i).distanceToHead();
                cost += 3 * distance * distance;
              }
              return cost;
            });
    Problem problem =
        new Problem(
            Fixtures.scatter(150, 15, 1), WeightedSum.of(scale, disguised), Constraints.none());
    KernelPlan plan = new KernelPlan(problem);
    plan.load(FirstFit.around(problem, IntStream.range(0, 20)));
    Fit fit =
        new Regression(ObjectiveParts.of(problem, StopCheck.NEVER), plan).fit(Fixtures.context(1));
    assertThat(fit.prices().head() / scale).isCloseTo(7, within(1e-3));
    assertThat(fit.prices().longMember() / scale).isCloseTo(-2, within(1e-3));
    assertThat(fit.prices().shortStray() / scale).isCloseTo(0, within(1e-3));
    assertThat(fit.weights().get(0) / scale).isCloseTo(0, within(1e-3));
    assertThat(fit.weights().get(1) / scale).isCloseTo(3, within(1e-3));
  }
}
