package org.wsnsap.memetic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.wsnsap.model.Allocation;
import org.wsnsap.model.Counts;
import org.wsnsap.model.Field;
import org.wsnsap.model.Mode;
import org.wsnsap.model.NetworkView;
import org.wsnsap.model.Point;
import org.wsnsap.objectives.Evaluation;
import org.wsnsap.objectives.Objective;
import org.wsnsap.objectives.PlainScorer;
import org.wsnsap.objectives.Problem;
import org.wsnsap.objectives.SiteRule;
import org.wsnsap.objectives.WeightedSum;
import org.wsnsap.objectives.catalog.ClusterShape;
import org.wsnsap.objectives.catalog.SitingCosts;
import org.wsnsap.objectives.internal.kernel.Rescored;
import org.wsnsap.objectives.internal.table.FirstFit;

/** The default solver on mixes of goals, constraints and limits. */
class MixesTest {
  private static final int SITES = 12;

  /** With one range and every site served, the heads decide a plan, so all plans can be listed. */
  private static Field field(long seed) {
    Field scatter = Fixtures.scatter(SITES, 5, seed);
    return Field.of(
        IntStream.range(0, SITES).mapToObj(site -> (Point) scatter.position(site)).toList(), 1, 1);
  }

  private static Objective priced(UniformRandomProvider random) {
    int[] prices = random.ints(SITES, 1, 30).toArray();
    return Objective.sumOverSites(
        "price", site -> site.mode() == Mode.HEAD ? prices[site.index()] : 0);
  }

  private static List<Evaluation> feasiblePlans(Problem problem) {
    PlainScorer scorer = new PlainScorer(problem);
    return IntStream.range(1, 1 << SITES)
        .mapToObj(
            heads -> Allocation.of(SITES, s -> (heads >> s & 1) == 1 ? Mode.HEAD : Mode.LONG_RANGE))
        .map(scorer::evaluate)
        .filter(Evaluation::feasible)
        .toList();
  }

  private static Plan assertOptimal(Solver solver) {
    Plan plan = solver.seed(1).threads(1).solve();
    OptionalDouble optimum =
        feasiblePlans(solver.problem()).stream().mapToDouble(Evaluation::objective).min();

    assertThat(plan.feasible()).isEqualTo(optimum.isPresent());
    if (optimum.isPresent()) {
      assertThat(plan.objective()).isCloseTo(optimum.getAsDouble(), within(1e-9));
      assertThat(plan.lowerBound().orElse(Double.NEGATIVE_INFINITY))
          .isLessThanOrEqualTo(optimum.getAsDouble() + 1e-9);
    }
    return plan;
  }

  @Property(seed = "1", tries = 25)
  void theSearchByTableAloneFindsTheOptimum(@ForAll long seed) {
    UniformRandomProvider random = new SplitMix64(seed);
    Field field = field(seed);
    Solver solver =
        Solver.on(field)
            .minCoverage(1)
            .minimise(WeightedSum.of(1, priced(random)).plus(20, SitingCosts.distance(field)));
    int heads = random.nextInt(3, 9);

    Plan plan =
        assertOptimal(
            List.of(solver, solver.maxHeads(heads), solver.heads(heads)).get(random.nextInt(3)));
    assertThat(plan.strategy().orElseThrow()).contains("on the table").doesNotContain("kernel");
  }

  @Property(seed = "2", tries = 40)
  @Tag("slow")
  void anyMixReachesTheOptimum(@ForAll long seed) {
    UniformRandomProvider random = new SplitMix64(seed);
    Field field = field(seed);
    Objective price = priced(random);
    Objective distance = SitingCosts.distance(field);
    List<Objective> goals =
        List.of(price, distance, SitingCosts.HEADS, WeightedSum.of(1, price).plus(20, distance));
    List<UnaryOperator<Solver>> constraints =
        List.of(
            s -> s.redundancy(2),
            s -> s.connected().headRange(1.5),
            s -> s.maxClusterSize(2),
            s -> s.heads(random.nextInt(4, 9)),
            s -> s.atMost(price, random.nextInt(30, 120)),
            s -> s.atLeast(price, random.nextInt(60, 140)),
            s -> s.atMost(distance, random.nextDouble(1, 5)),
            s -> s.atMost(ClusterShape.IMBALANCE, 0.6),
            s -> s.atLeast(Objective.ofCounts("counted", Counts::heads), 7));
    Solver solver =
        Solver.on(field).minCoverage(1).minimise(goals.get(random.nextInt(goals.size())));
    for (int constraint : random.ints(random.nextInt(1, 4), 0, constraints.size()).toArray()) {
      solver = constraints.get(constraint).apply(solver);
    }
    assertOptimal(solver.generations(8));
  }

  @Property(seed = "3", tries = 15)
  @Tag("slow")
  void theBoundProvesPlansUnderRedundancyAndLimits(@ForAll long seed) {
    UniformRandomProvider random = new SplitMix64(seed);
    Field field = field(seed);
    Objective price = priced(random);
    Solver all = Solver.on(field).minCoverage(1);
    for (Solver solver :
        List.of(
            all.minimise(price).redundancy(random.nextInt(2, 4)),
            all.minimise(SitingCosts.distance(field)).atMost(price, random.nextInt(20, 100)),
            all.minimise(price).atMost(SitingCosts.distance(field), random.nextDouble(1, 5)))) {
      assertThat(assertOptimal(solver).proven()).isTrue();
    }
  }

  private static List<Objective> withBounds(Field field, Objective price) {
    Objective distance = SitingCosts.distance(field);
    return List.of(
        SitingCosts.RADIUS,
        Objective.largestOverSites("dearest", s -> (1 + s.index() % 3) * s.distanceToHead()),
        Objective.ratio("ratio", distance, price),
        WeightedSum.of(-2, Objective.ratio("most", distance, price)));
  }

  @Property(seed = "5", tries = 6)
  void aLargestCostAndARatioAreProven(@ForAll long seed) {
    UniformRandomProvider random = new SplitMix64(seed);
    Field field = field(seed);
    Objective goal = withBounds(field, priced(random)).get(random.nextInt(3));

    Plan plan =
        assertOptimal(Solver.on(field).minCoverage(1).heads(random.nextInt(5, 9)).minimise(goal));

    assertThat(plan.proven()).isEqualTo(plan.feasible());
  }

  @Property(seed = "6", tries = 60)
  @Tag("slow")
  void objectivesThatAreNoSumReachTheOptimumAsGoalsAndUnderLimits(@ForAll long seed) {
    UniformRandomProvider random = new SplitMix64(seed);
    Field field = field(seed);
    Objective price = priced(random);
    Objective apart = Objective.smallestOverHeadPairs("apart", field::distance);
    List<Objective> goals = new ArrayList<>(withBounds(field, price));
    goals.add(price);
    goals.add(Objective.largestOverSites("by head", s -> s.distanceToHead() * (1 + s.head() % 4)));
    goals.add(SitingCosts.largestLoad(field));
    goals.add(Objective.sumOverHeadPairs("spread", field::distance));
    goals.add(Objective.of("separation", (d, s) -> d / s, SitingCosts.distance(field), apart));
    List<UnaryOperator<Solver>> constraints =
        List.of(
            s -> s,
            s -> s.redundancy(2),
            s -> s.rule(SiteRule.MUST_BE_HEAD, 0).rule(SiteRule.NEVER_HEAD, 1, 2),
            s -> s.atMost(SitingCosts.RADIUS, 0.7),
            s -> s.atMost(SitingCosts.largestLoad(field), 3),
            s -> s.atLeast(apart, 0.4),
            s -> s.atMost(goals.get(2), 0.05));
    Solver solver =
        Solver.on(field)
            .minCoverage(1)
            .heads(random.nextInt(4, 9))
            .generations(8)
            .minimise(goals.get(random.nextInt(goals.size())));

    assertOptimal(constraints.get(random.nextInt(constraints.size())).apply(solver));
  }

  static Stream<Objective> headsInTheFirstThreeColumns() {
    ToDoubleFunction<NetworkView> inFull =
        network ->
            IntStream.range(0, 100).filter(s -> s % 10 < 3 && network.mode(s) == Mode.HEAD).count();
    return Stream.of(
        Objective.sumOverSites(
            "left", site -> site.index() % 10 < 3 && site.mode() == Mode.HEAD ? 1 : 0),
        Objective.sumOverClusters("left", cluster -> cluster.head() % 10 < 3 ? 1 : 0),
        Objective.largestOverClusters("left", cluster -> cluster.head() % 10 < 3 ? 1 : 0),
        Objective.ofNetwork("left", inFull),
        Objective.incremental("left", inFull, network -> new Rescored(network, inFull)));
  }

  /** Heads from the fourth column on cannot reach the first, whose ten sites stay unserved. */
  @ParameterizedTest
  @MethodSource("headsInTheFirstThreeColumns")
  void aLimitMayBeWrittenInAnyWay(Objective wrong) {
    Field grid = Field.grid(10, 10);
    Solver solver =
        Solver.on(grid).minimise(SitingCosts.missedDemand(grid)).maxHeads(4).atMost(wrong, 0);

    Plan plan = solver.seed(1).generations(20).target(10).solve();
    assertThat(plan.feasible()).isTrue();
    assertThat(plan.objective()).isEqualTo(10);
  }

  @Test
  void whatCannotBindOrIsLinearChangesNoStepOfTheSearch() {
    Field field = Fixtures.scatter(150, 15, 1);
    Solver plain =
        Solver.on(field).minimise(SitingCosts.HEADS).minCoverage(1).seed(1).generations(0);
    Plan expected = plain.solve();

    for (Solver same :
        List.of(
            plain.maxClusterSize(100),
            plain.redundancy(1),
            plain.connected().headRange(100),
            plain.atMost(SitingCosts.distance(field), 1000),
            plain.atMost(SitingCosts.HEADS, 150),
            plain.minimise(Objective.ofCounts("linear", counts -> 3 + 2.0 * counts.heads())))) {
      Plan plan = same.solve();
      assertThat(plan.strategy()).isEqualTo(expected.strategy());
      assertThat(plan.allocation()).isEqualTo(expected.allocation());
    }
  }

  @Test
  void aLimitOnTheRadiusIsSolvedAsWellAsThatRange() {
    Field field = Fixtures.scatter(300, 40, 1);
    Field shorter =
        Field.of(
            IntStream.range(0, 300).mapToObj(site -> (Point) field.position(site)).toList(), 0.5);
    Plan cover =
        Solver.on(shorter)
            .minimise(SitingCosts.HEADS)
            .minCoverage(1)
            .seed(1)
            .generations(3)
            .solve();

    Plan limited =
        Solver.on(field)
            .minimise(SitingCosts.HEADS)
            .minCoverage(1)
            .atMost(SitingCosts.RADIUS, 0.5)
            .seed(1)
            .generations(3)
            .solve();

    assertThat(limited.feasible()).isTrue();
    assertThat(limited.objective()).isEqualTo(cover.objective());
  }

  @Test
  void aLimitOnTheHeadsThatIsTooLowSaysHowManyAreNeeded() {
    Plan plan =
        Solver.on(Field.grid(1, 50)).minCoverage(1).atMost(SitingCosts.HEADS, 3).seed(1).solve();

    assertThat(plan.headsNeeded()).hasValue(10);
  }

  @Property(seed = "4", tries = 12)
  void noHeadStaysThatCouldGoAtNoCost(@ForAll long seed) {
    Field field = Fixtures.scatter(60, 12, seed);
    Objective half =
        Objective.sumOverSites("half", site -> site.mode() == Mode.HEAD ? site.index() % 2 : 0);
    Solver all = Solver.on(field).minimise(half).minCoverage(1).seed(1).generations(1);
    Allocation everyFreeSite =
        Allocation.of(60, site -> site % 2 == 0 ? Mode.HEAD : Mode.LONG_RANGE);

    for (Solver solver :
        List.of(all, all.redundancy(2), all.connected(), all.start(everyFreeSite))) {
      Plan plan = solver.solve();
      PlainScorer scorer = new PlainScorer(solver.problem());
      for (int head : plan.allocation().sites(Mode.HEAD).toArray()) {
        IntStream others = plan.allocation().sites(Mode.HEAD).filter(other -> other != head);
        assertThat(scorer.evaluate(FirstFit.around(solver.problem(), others)).feasible()).isFalse();
      }
    }
  }
}
