package org.wsnsap.memetic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wsnsap.model.Allocation;
import org.wsnsap.model.Counts;
import org.wsnsap.model.Field;
import org.wsnsap.model.Mode;
import org.wsnsap.model.Point;
import org.wsnsap.model.Samples;
import org.wsnsap.objectives.Cluster;
import org.wsnsap.objectives.Constraints;
import org.wsnsap.objectives.Objective;
import org.wsnsap.objectives.PlainScorer;
import org.wsnsap.objectives.Problem;
import org.wsnsap.objectives.Site;
import org.wsnsap.objectives.SiteRule;
import org.wsnsap.objectives.WeightedSum;
import org.wsnsap.objectives.catalog.ClusterShape;
import org.wsnsap.objectives.internal.table.FirstFit;

/** The default solver on objectives that users write. */
class OwnObjectiveTest {
  private static final Field GRID = Field.grid(30, 30);
  private static final Objective DISTANCE = Objective.sumOverSites("d", Site::distanceToHead);

  private static double price(Site site) {
    return 1 + (37 * site.index() % 11) / 5.0;
  }

  private static double haul(Site site) {
    return site.mode() == Mode.HEAD
        ? 30 * price(site)
        : (1 + 53 * site.index() % 17) * site.distanceToHead() / GRID.longRange();
  }

  private static Solver solver(Field field, Objective objective) {
    return Solver.on(field).minimise(objective).seed(1).generations(100);
  }

  private static void assertReaches(Solver solver, double optimum) {
    Plan plan = solver.target(optimum).solve();
    assertThat(plan.feasible()).isTrue();
    assertThat(plan.objective()).isCloseTo(optimum, within(1e-6));
  }

  @Test
  void reachesOptimaThatAnIntegerProgramHasProven() {
    Objective priced = Objective.sumOverSites("p", s -> s.mode() == Mode.HEAD ? price(s) : 0);
    assertReaches(solver(Fixtures.map("lakes.txt"), priced).minCoverage(1), 64.4);
    Objective haul = Objective.sumOverSites("haul", OwnObjectiveTest::haul);
    assertReaches(solver(Fixtures.map("scrub.txt"), haul).minCoverage(1), 3615.825109);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e12, 1e30, 1e280})
  void aHugeCostForWhatIsForbiddenHidesNoOther(double forbidden) {
    Objective haul = Objective.sumOverSites("haul", s -> s.served() ? haul(s) : forbidden);
    assertReaches(solver(Fixtures.map("scrub.txt"), haul), 3615.825109);
  }

  @Test
  void findsTheTilingBySmallSquares() {
    Plan limited =
        solver(GRID, WeightedSum.paper()).minCoverage(1).maxClusterSize(8).maxHeads(100).solve();
    assertThat(limited.feasible()).isTrue();
    Objective counted =
        Objective.ofCounts(
            "c", c -> c.heads() + 3.0 * c.longRange() + 5 * (c.sites() - c.served()));
    for (int seed = 1; seed <= 5; seed++) {
      assertReaches(solver(GRID, counted).seed(seed).generations(0), 100);
    }
    assertReaches(solver(GRID, DISTANCE).minCoverage(1).maxHeads(100), 400 + 400 * Math.sqrt(2));
  }

  @Test
  void findsSuchATilingInALongerRange() {
    List<Point> points =
        IntStream.range(0, 400).mapToObj(i -> new Point(i % 20, Math.floorDiv(i, 20))).toList();
    Solver solver = solver(Field.of(points, 4.5), WeightedSum.paper()).minCoverage(1);
    assertThat(solver.maxClusterSize(24).maxHeads(16).generations(0).solve().feasible()).isTrue();
  }

  /** Powers of two round alike, so the two runs must be the same in every step. */
  @ParameterizedTest
  @ValueSource(doubles = {0x1p-600, 0x1p600})
  @Tag("slow")
  void scalingAnObjectiveChangesNothing(double scale) {
    Field field = Fixtures.scatter(200, 12, 2);
    for (Objective objective :
        List.of(
            WeightedSum.paper(),
            Objective.sumOverSites("haul", OwnObjectiveTest::haul),
            WeightedSum.paper().plus(1, ClusterShape.IMBALANCE))) {
      Solver plain = solver(field, objective).minCoverage(0.9).generations(2);
      assertThat(plain.minimise(WeightedSum.of(scale, objective)).solve().allocation())
          .isEqualTo(plain.solve().allocation());
    }
  }

  @Test
  void aFunctionThatIsFiniteOnEveryNetworkIsSafe() {
    Objective perOtherHead =
        Objective.ofCounts("o", c -> c.overlaps() == 0 ? 0 : c.overlaps() / (c.heads() - 1.0));
    assertReaches(solver(Field.grid(10, 10), WeightedSum.paper().plus(1, perOtherHead)), -26.24);
  }

  @Provide
  Arbitrary<Field> fields() {
    return Samples.fields(6);
  }

  @Property(seed = "1", tries = 40)
  void asksOnlyAboutNetworksThatExist(@ForAll("fields") Field field, @ForAll long seed) {
    Set<Object> seen = ConcurrentHashMap.newKeySet();
    Objective spy =
        WeightedSum.paper()
            .plus(1, Objective.ofCounts("counts", c -> seen.add(c.copy()) ? 0 : 0.0))
            .plus(1, Objective.sumOverSites("sites", s -> seen.add(state(s)) ? 0 : 0.0));
    solver(field, spy).seed(seed).generations(2).solve();
    Set<Object> asked = Set.copyOf(seen);
    seen.clear();
    PlainScorer scorer = new PlainScorer(new Problem(field, spy, Constraints.none()));
    IntStream.range(0, 1 << (2 * field.size()))
        .mapToObj(code -> Allocation.of(field.size(), s -> Mode.ofDigit((code >> (2 * s)) & 3)))
        .filter(allocation -> allocation.count(Mode.HEAD) > 0)
        .forEach(scorer::objective);
    assertThat(asked).isNotEmpty().isSubsetOf(seen);
  }

  private static List<Object> state(Site site) {
    return List.of(site.index(), site.mode(), site.head(), site.distanceToHead());
  }

  @Test
  void atEqualCostASiteIsServedAndAtShortRange() {
    Field field = Fixtures.scatter(150, 15, 3);
    for (Objective indifferent :
        List.of(
            Objective.sumOverSites("uniform", s -> s.mode() == Mode.HEAD ? 1 : 0),
            Objective.sumOverSites("priced", s -> s.mode() == Mode.HEAD ? price(s) : 0),
            Objective.ofCounts("counts", Counts::heads),
            Objective.sumOverClusters("clusters", cluster -> 1),
            Objective.ofNetwork("network", network -> network.counts().heads()))) {
      for (double coverage : new double[] {0, 0.5, 1}) {
        Solver solver = solver(field, indifferent).minCoverage(coverage).generations(2);
        Allocation plan = solver.solve().allocation();
        assertThat(plan)
            .as("%s at %s", indifferent.name(), coverage)
            .isEqualTo(FirstFit.around(solver.problem(), plan.sites(Mode.HEAD)));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3, 20})
  void aCurvedFunctionOfTheCountsIsFollowedToItsLeast(int neighbours) {
    Objective bent = Objective.ofCounts("bent", counts -> Math.abs(counts.heads() - 110));
    assertReaches(solver(Fixtures.scatter(300, neighbours, 4), bent), 0);
  }

  @Test
  void aSiteThatMustBeAwakeMayStrayWhereTheCoverageCanSpareIt() {
    Objective energy =
        Objective.sumOverSites(
            "e", s -> s.mode() == Mode.HEAD ? 20 : s.mode() == Mode.LONG_RANGE ? 2 : 1);
    Solver solver = solver(Field.grid(8, 8), energy).minCoverage(0.05);
    assertReaches(solver.rule(SiteRule.MUST_BE_AWAKE, IntStream.range(0, 64).toArray()), 20 + 63);
  }

  @Test
  void aFinishNeedOnlyAcceptTheValuesThatNetworksHave() {
    // No cluster on this grid has more than 24 members, though a p-norm of their sizes may.
    double[] cost = IntStream.rangeClosed(0, 24).asDoubleStream().toArray();
    Objective looked =
        Objective.largestOverClusters("size", Cluster::size, (most, c) -> cost[(int) most]);

    assertThat(
            solver(Field.grid(10, 10), looked)
                .minCoverage(1)
                .heads(4)
                .generations(1)
                .solve()
                .objective())
        .isEqualTo(24);
  }

  @Test
  void aStartWhoseHeadsAreAllBarredIsRepaired() {
    Solver solver = solver(Field.grid(8, 8), DISTANCE).rule(SiteRule.NEVER_HEAD, 0).minCoverage(1);
    Allocation start = Allocation.of(64, site -> site == 0 ? Mode.HEAD : Mode.ASLEEP);
    assertThat(solver.start(start).maxHeads(6).generations(3).solve().feasible()).isTrue();
  }

  @Test
  void servesOnlyTheCheapestSitesThatTheCoverageNeeds() {
    // Each of two heads has four members at distance 1; two more members cost √2 each.
    assertReaches(
        solver(Field.grid(10, 10), DISTANCE).minCoverage(0.12).maxHeads(2), 8 + Math.sqrt(8));
  }
}
