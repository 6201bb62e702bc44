package org.wsnsap.memetic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.wsnsap.memetic.paper.PaperAlgorithm;
import org.wsnsap.model.Field;
import org.wsnsap.model.Mode;
import org.wsnsap.model.Point;
import org.wsnsap.objectives.Constraints;
import org.wsnsap.objectives.Problem;
import org.wsnsap.objectives.SiteRule;
import org.wsnsap.objectives.catalog.ClusterShape;
import org.wsnsap.objectives.catalog.SitingCosts;

/** Backbones and redundancy, on fields too large to enumerate. */
class BackboneTest {
  private static final Field FIELD = Fixtures.scatter(200, 25, 1);

  private static Field row(int sites) {
    return Field.of(IntStream.range(0, sites).mapToObj(x -> new Point(x, 0)).toList(), 1);
  }

  static Stream<Solver> solvers() {
    Solver solver = Solver.on(FIELD).seed(1).generations(2);
    return Stream.of(
        solver.minimise(SitingCosts.HEADS).minCoverage(1).connected(),
        solver.minCoverage(0.8).gateway(0, 1).redundancy(2),
        solver.minimise(Fixtures.risingCosts(FIELD, new SplitMix64(1L))).connected().maxHeads(9),
        solver.minimise(ClusterShape.IMBALANCE).minCoverage(1).gateway(5).maxClusterSize(15));
  }

  @ParameterizedTest
  @MethodSource("solvers")
  @Tag("slow")
  void givesOneFeasiblePlanOnAnyNumberOfThreads(Solver solver) {
    Plan alone = solver.threads(1).solve();

    assertThat(alone.evaluation().violations()).isEmpty();
    assertThat(solver.threads(3).solve().allocation()).isEqualTo(alone.allocation());
  }

  @Test
  void aCurveKeepsTheHeadsOfSitesThatMustBeAwake() {
    Constraints rules = Constraints.none().withRedundancy(2).with(SiteRule.MUST_BE_AWAKE, 0, 5, 11);

    List<Plan> curve = Tradeoff.on(new Problem(row(12), SitingCosts.HEADS, rules)).seed(1).solve();

    assertThat(curve).hasSizeGreaterThan(1).allMatch(Plan::feasible);
  }

  @Test
  void aRunThatIsStoppedAtOnceStillHasItsBackboneAndSpareHeads() {
    Solver stopped = Solver.on(row(3000)).minCoverage(1).seed(1).cancelWhen(() -> true);

    assertThat(stopped.connected().solve().feasible()).isTrue();
    assertThat(stopped.redundancy(2).solve().feasible()).isTrue();
  }

  @Test
  void refusesAHeadRangeWithoutABackbone() {
    assertThatIllegalArgumentException()
        .isThrownBy(Solver.on(FIELD).headRange(30)::solve)
        .withMessageContaining("a head range has no effect");
  }

  @Test
  void provesThatNoBackboneSpansAGap() {
    Plan plan =
        Solver.on(row(9)).minCoverage(1).connected().headRange(0.5).seed(1).generations(1).solve();

    assertThat(plan.proven()).isTrue();
    assertThat(plan.whyInfeasible().orElseThrow())
        .endsWith("the least head range that is enough is 1");
  }

  @Test
  void findsTheKnownOptimaOfARow() {
    Solver solver =
        Solver.on(row(90)).minimise(SitingCosts.HEADS).minCoverage(1).seed(1).generations(4);

    assertThat(solver.connected().solve().objective()).isEqualTo(88);
    assertThat(solver.connected().headRange(3).solve().objective()).isEqualTo(30);
    assertThat(solver.redundancy(2).solve().objective()).isEqualTo(46);
    // Two trees that grow towards each other may leave two members between them.
    assertThat(solver.gateway(0, 89).solve().objective()).isEqualTo(88);
    assertThat(solver.gateway(0, 89).connected().solve().objective()).isEqualTo(90);
  }

  @Test
  void isProvenOnlyIfTheBoundWithoutTheBackboneIsMet() {
    Solver solver =
        Solver.on(row(90)).minimise(SitingCosts.HEADS).minCoverage(1).seed(1).generations(9);

    assertThat(solver.connected().solve().proven()).isFalse();
    assertThat(solver.connected().headRange(3).solve().proven()).isTrue();
  }

  @Test
  void thePapersAlgorithmRanksByTheBackbone() {
    Solver solver = Solver.on(row(7)).minCoverage(1).connected().seed(1).generations(200);

    for (PaperAlgorithm paper : List.of(PaperAlgorithm.ga(), PaperAlgorithm.ma())) {
      Plan plan = solver.algorithm(paper.population(200)).solve();
      assertThat(plan.evaluation().violations()).isEmpty();
      assertThat(plan.allocation().sites(Mode.HEAD)).containsExactly(1, 2, 3, 4, 5);
    }
  }

  @Test
  void everyPlanOfACurveHasItsBackboneAndItsSpareHeads() {
    Solver solver = Solver.on(Fixtures.scatter(16, 12, 2)).gateway(0).redundancy(2);
    List<Plan> curve = Tradeoff.on(solver.problem()).seed(1).solve();

    assertThat(curve).allMatch(Plan::feasible);
    assertThat(curve.stream().map(plan -> plan.allocation().count(Mode.HEAD)).toList())
        .isEqualTo(IntStream.rangeClosed(1, curve.size()).boxed().toList());
    assertThat(curve.stream().map(plan -> plan.evaluation().coverage()).toList())
        .isSorted()
        .endsWith(1.0);
  }
}
