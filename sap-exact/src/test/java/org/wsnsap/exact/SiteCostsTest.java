package org.wsnsap.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wsnsap.memetic.Plan;
import org.wsnsap.memetic.Solver;
import org.wsnsap.model.Allocation;
import org.wsnsap.model.Field;
import org.wsnsap.model.Mode;
import org.wsnsap.model.Point;
import org.wsnsap.objectives.Objective;
import org.wsnsap.objectives.PlainScorer;
import org.wsnsap.objectives.Site;
import org.wsnsap.objectives.SiteRule;
import org.wsnsap.objectives.WeightedSum;
import org.wsnsap.objectives.catalog.RadioModel;
import org.wsnsap.objectives.catalog.SitingCosts;

/** Sums over sites and limits on clusters, in cases that random small problems seldom give. */
class SiteCostsTest {
  private static final Objective DISTANCE = Objective.sumOverSites("d", Site::distanceToHead);

  private static Solver on(Field field) {
    return Solver.on(field).algorithm(ExactAlgorithm.withoutMemeticStart()).seed(1);
  }

  private static Field line(double range, double... xs) {
    List<Point> points = new ArrayList<>();
    for (double x : xs) {
      points.add(new Point(x, 0, 0));
    }
    return Field.of(points, range);
  }

  private static Plan proven(Solver solver) {
    Plan plan = solver.solve();
    assertThat(plan.proven()).isTrue();
    return plan;
  }

  private static List<String> rowNames(Solver solver) {
    Program program = Formulation.whole(Scope.of(solver.problem()), 1, 2).program();
    return program.rows().stream().map(Program.Row::name).toList();
  }

  @Test
  void provesTheRadioEnergy() {
    Field field = line(60, 0, 30, 50, 100, 120, 170);
    Objective energy = new RadioModel(field, new Point(50, 175, 0), 4000).energyPerRound();
    Solver solver = on(field).minimise(energy).minCoverage(1);
    assertThat(proven(solver).objective())
        .isCloseTo(SmallProblems.optimum(solver.problem()), within(1e-15));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-200, 1e-30, 1 / 3.0, 1e30, 1e200})
  void provesTheTilingBySquaresAtAnyScale(double scale) {
    Solver solver = on(Field.grid(6, 6)).minCoverage(1).maxHeads(4);
    assertThat(proven(solver.minimise(WeightedSum.of(scale, DISTANCE))).objective() / scale)
        .isCloseTo(16 + 16 * Math.sqrt(2), within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e6, 1e15, 1e100})
  void seesSmallCostsBesideAHugePenalty(double penalty) {
    Objective cost = Objective.sumOverSites("c", s -> s.served() ? s.distanceToHead() : penalty);
    assertThat(proven(on(Field.grid(6, 6)).maxHeads(4).minimise(cost)).objective())
        .isCloseTo(16 + 16 * Math.sqrt(2), within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e6, 1e15, 1e100})
  void countsHeadsWhereMostCostsAreHuge(double penalty) {
    Objective cost =
        Objective.sumOverSites("c", s -> s.mode() == Mode.HEAD ? 0.1 : s.served() ? 0 : penalty);
    assertThat(proven(on(Field.grid(6, 6)).minimise(cost)).objective())
        .isCloseTo(0.4, within(1e-12));
  }

  @Test
  void provesTheFewestHeadsUnderALimitOnClusters() {
    Solver solver = on(Field.grid(3, 6)).minCoverage(1).maxClusterSize(8);
    assertThat(proven(solver.minimise(SitingCosts.HEADS)).objective()).isEqualTo(2);
    assertThat(proven(solver.maxClusterSize(7).maxHeads(2)).feasible()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-200, 1 / 3.0, 1, 1e200})
  void holdsALimitWithinItsToleranceAtAnyScale(double scale) {
    Solver solver = on(Field.grid(3, 3)).minimise(SitingCosts.HEADS).minCoverage(1);
    Objective distance = WeightedSum.of(scale, DISTANCE);
    double fromTheCentre = scale * (4 + 4 * Math.sqrt(2));
    assertThat(proven(solver.atMost(distance, fromTheCentre * (1 - 0.999e-9))).objective())
        .isEqualTo(1);
    assertThat(proven(solver.atMost(distance, fromTheCentre * (1 - 1.001e-9))).objective())
        .isEqualTo(2);
  }

  @Test
  void sendsAtLongRangeToReachASpareHead() {
    Solver solver = on(line(10, 0, 1, 9)).rule(SiteRule.NEVER_HEAD, 1).minCoverage(1).redundancy(2);
    assertThat(proven(solver).allocation()).hasToString("121");
  }

  @Test
  void sendsNoMemberPastAFullHead() {
    // Sites 1 and 2 are both nearer to head 0, though head 3 is in range and has room.
    Solver solver =
        on(line(10, 0, 1, 2, 5))
            .rule(SiteRule.MUST_BE_HEAD, 0, 3)
            .maxHeads(2)
            .maxClusterSize(1)
            .minCoverage(1);
    assertThat(proven(solver).feasible()).isFalse();
  }

  @Test
  void joinsTheNearestOfManyHeadsThoughTheFarthestIsCheapest() {
    Field field = line(200, IntStream.range(0, 30).mapToDouble(x -> x + x * x / 50.0).toArray());
    Solver solver =
        on(field)
            .minimise(WeightedSum.of(-1, DISTANCE))
            .minCoverage(1)
            .rule(SiteRule.MUST_BE_HEAD, 3)
            .maxHeads(2);
    PlainScorer scorer = new PlainScorer(solver.problem());
    Allocation alone = Allocation.of(30, site -> site == 3 ? Mode.HEAD : Mode.LONG_RANGE);
    double optimum =
        IntStream.range(0, 30)
            .mapToDouble(second -> scorer.objective(alone.with(second, Mode.HEAD)))
            .min()
            .orElseThrow();
    assertThat(rowNames(solver)).anyMatch(name -> name.startsWith("sum_past_"));
    assertThat(proven(solver).objective()).isCloseTo(optimum, within(1e-9));
  }

  @Test
  void followsTheScorerThroughChainsOfTies() {
    SplitMix64 random = new SplitMix64(1);
    int chains = 0;
    for (int round = 0; round < 40; round++) {
      double[] ofHead = random.doubles(5).toArray();
      double[] reward = random.doubles(5).toArray();
      Objective cost =
          Objective.sumOverSites(
              "c",
              site ->
                  site.mode() == Mode.HEAD
                      ? -reward[site.index()]
                      : site.index() == 0 && site.served() ? 4 * ofHead[site.head()] - 5 : 0);
      Solver solver = on(SmallTables.nearlyTied(random)).minimise(cost);
      chains += HeadOrder.of(solver.problem(), 0).hasChainOfTies() ? 1 : 0;
      assertThat(proven(solver).objective())
          .isCloseTo(SmallProblems.optimum(solver.problem()), within(1e-9));
    }
    assertThat(chains).isGreaterThan(10);
  }

  @Test
  void addsTheNearestHeadRuleOnlyWhereItIsNeeded() {
    Solver solver = on(Field.grid(5, 5)).minimise(DISTANCE).minCoverage(1);
    assertThat(rowNames(solver)).noneMatch(name -> name.startsWith("nearest_"));
    assertThat(rowNames(solver.maxClusterSize(24))).isEqualTo(rowNames(solver));
    assertThat(rowNames(solver.maxClusterSize(23))).contains("nearest_0_1", "cluster_12");
    Objective oneContrary =
        Objective.sumOverSites("c", site -> (site.index() == 7 ? -1 : 1) * site.distanceToHead());
    assertThat(rowNames(solver.minimise(oneContrary)))
        .filteredOn(name -> name.startsWith("nearest_"))
        .isNotEmpty()
        .allMatch(name -> name.startsWith("nearest_7_"));
  }

  @Test
  void givesACoverOneStateASite() {
    Solver solver = on(Field.grid(5, 5)).minimise(SitingCosts.HEADS).minCoverage(1);
    assertThat(Scope.of(solver.problem()).table().sites())
        .allMatch(site -> site.states().size() == 1);
  }

  @Test
  void servesAtEqualCostAndAtShortRangeIfItCan() {
    Solver solver =
        on(Field.grid(1, 7))
            .minimise(
                Objective.sumOverSites("c", site -> site.index() == 0 && !site.served() ? 1 : 0))
            .rule(SiteRule.MUST_BE_HEAD, 2)
            .maxHeads(1);
    assertThat(proven(solver).allocation()).hasToString("2313200");
  }

  @Test
  void countsTheStatesTowardsTheLimitOnSize() {
    assertThat(
            Scope.of(on(Field.grid(1, 3)).minimise(DISTANCE).problem()).excess(100, 7, () -> false))
        .hasValue("its sites have more than 7 choices of head and mode");
  }
}
