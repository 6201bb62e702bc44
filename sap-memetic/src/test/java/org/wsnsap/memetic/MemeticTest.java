package org.wsnsap.memetic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.sampling.ListSampler;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wsnsap.evolution.StopReason;
import org.wsnsap.model.Allocation;
import org.wsnsap.model.Field;
import org.wsnsap.model.Point;
import org.wsnsap.objectives.SiteRule;
import org.wsnsap.objectives.WeightedSum;

/** The default solver on fields whose optimum an integer program has proven. */
class MemeticTest {
  private static Solver solver(Field field) {
    return Solver.on(field).seed(1).generations(300);
  }

  @ParameterizedTest
  @ValueSource(ints = {5, 10, 15, 20, 50})
  void stopsAtTheBoundOnAGridThatTiles(int side) {
    Plan plan = Solver.on(Field.grid(side, side)).seed(side).solve();

    assertThat(plan.objective()).isCloseTo(-26.24, within(1e-9));
    assertThat(plan.proven()).isTrue();
    assertThat(plan.stopReason()).isEqualTo(StopReason.PROVEN);
  }

  @Test
  void needsNoOrderOrAxesToFindTheTiling() {
    List<Point> points = new ArrayList<>();
    for (int cell = 0; cell < 900; cell++) {
      int row = cell / 30;
      int column = cell % 30;
      points.add(new Point(0.6 * row - 0.8 * column, 0.8 * row + 0.6 * column));
    }
    ListSampler.shuffle(new SplitMix64(1L), points);
    assertThat(solver(Field.of(points, 2.8285)).solve().objective())
        .isCloseTo(-26.24, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({
    "scrub.txt, 0, -22.784769539",
    "scrub.txt, 1, -21.234549098",
    "lakes.txt, 0, -24.926724138",
    "lakes.txt, 0.95, -24.245292650",
    "lakes.txt, 1, -21.880842912"
  })
  void reachesTheOptimumOfAMap(String map, double coverage, double optimum) {
    Plan plan = solver(Fixtures.map(map)).minCoverage(coverage).target(optimum).solve();

    assertThat(plan.feasible()).isTrue();
    assertThat(plan.objective()).isCloseTo(optimum, within(1e-8));
    assertThat(plan.proven()).isFalse();
    assertThat(plan.lowerBound().orElseThrow()).isLessThan(optimum);
  }

  @ParameterizedTest
  @ValueSource(ints = {30, 60, 150})
  void aRunThatEndsAtOnceStillServesTheField(int side) {
    Plan plan =
        solver(Field.grid(side, side)).minCoverage(1).timeLimit(Duration.ofNanos(1)).solve();
    assertThat(plan.feasible()).isTrue();
  }

  @Test
  void tinyWeightsDoNotEndTheRunEarly() {
    Plan plan =
        solver(Field.grid(18, 18))
            .minimise(WeightedSum.of(1e-30, WeightedSum.paper()))
            .generations(300)
            .solve();

    assertThat(plan.stopReason()).isEqualTo(StopReason.PROVEN);
    assertThat(plan.objective() * 1e30).isCloseTo(-24.555555556, within(1e-8));
  }

  @Test
  void keepsClustersSmall() {
    Plan plan = solver(Field.grid(20, 20)).minCoverage(1).maxClusterSize(15).generations(3).solve();

    assertThat(plan.feasible()).isTrue();
    assertThat(plan.evaluation().largestCluster()).isLessThanOrEqualTo(15);
  }

  @Test
  void saysWhichSitesTooFewHeadsLeaveOut() {
    Plan plan = solver(Field.grid(20, 20)).minCoverage(1).maxHeads(15).generations(5).solve();

    assertThat(plan.feasible()).isFalse();
    assertThat(plan.proven()).isTrue();
    assertThat(plan.evaluation().violations())
        .singleElement()
        .satisfies(violation -> assertThat(violation.sites()).hasSize(25));
  }

  @Property(seed = "4", tries = 12)
  void keepsTheRulesOfSitesOnALargeField(@ForAll long seed) {
    Plan plan =
        solver(Fixtures.scatter(200, 20, seed))
            .rule(SiteRule.MUST_BE_HEAD, 0, 1, 2)
            .rule(SiteRule.NEVER_HEAD, IntStream.range(3, 60).toArray())
            .rule(SiteRule.MUST_BE_AWAKE, IntStream.range(50, 50 + (int) (seed & 8)).toArray())
            .minCoverage((seed & 1) == 0 ? 0 : 0.9)
            .generations(2)
            .solve();
    assertThat(plan.evaluation().violations()).isEmpty();
  }

  @Test
  void refusesAStartThatDoesNotFit() {
    Solver solver = Solver.on(Field.grid(2, 2));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> solver.start(Allocation.parse("123")))
        .withMessageContaining("3 digits");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> solver.start(Allocation.parse("0233")))
        .withMessageContaining("no head");
  }

  @Test
  void sitesThatAnImpossibleCoverageLeavesOutSleep() {
    Solver solver = Solver.on(Field.grid(10, 10)).minCoverage(1).maxHeads(2).seed(1);
    Plan plan = solver.generations(3).solve();

    assertThat(plan.evaluation().counts().served()).isEqualTo(50);
    assertThat(plan.evaluation().counts().asleep()).isEqualTo(50);
  }
}
