package org.wsnsap.memetic.internal.regions;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.wsnsap.evolution.StopReason;
import org.wsnsap.memetic.Fixtures;
import org.wsnsap.memetic.Plan;
import org.wsnsap.memetic.Solver;
import org.wsnsap.model.Counts;
import org.wsnsap.model.Field;
import org.wsnsap.model.Link;
import org.wsnsap.model.Mode;
import org.wsnsap.objectives.Objective;
import org.wsnsap.objectives.SiteRule;
import org.wsnsap.objectives.WeightedSum;
import org.wsnsap.objectives.catalog.ClusterShape;
import org.wsnsap.objectives.catalog.SitingCosts;
import org.wsnsap.objectives.internal.table.StopCheck;

/** The search by regions, on the smallest fields that have any. */
class LargeFieldTest {
  private static final Field FIELD = Fixtures.scatter(5000, 10, 1);
  private static final Objective HEADS =
      Objective.sumOverSites("heads", site -> site.mode() == Mode.HEAD ? 1 : 0);

  static Stream<Solver> solvers() {
    Solver solver = Solver.on(FIELD).seed(1).generations(2);
    Objective costs = Fixtures.risingCosts(FIELD, new SplitMix64(1L));
    return Stream.of(
        solver.minCoverage(0.9),
        solver.minimise(Objective.ofCounts("heads", Counts::heads)).minCoverage(1),
        solver.minimise(costs).maxHeads(300),
        solver.minimise(ClusterShape.MEAN_DISTANCE).minCoverage(1).heads(900),
        solver
            .minimise(WeightedSum.of(1, ClusterShape.IMBALANCE).plus(1, ClusterShape.MEAN_DISTANCE))
            .minCoverage(1)
            .heads(1000),
        solver
            .minimise(WeightedSum.paper().plus(0.1, SitingCosts.largestLoad(FIELD)))
            .minCoverage(1)
            .maxHeads(900),
        solver.minimise(costs).minCoverage(1).heads(900),
        solver
            .minimise(SitingCosts.missedDemand(FIELD))
            .maxHeads(500)
            .atMost(SitingCosts.distance(FIELD), 1500),
        solver
            .minimise(WeightedSum.of(1, costs).plus(5, HEADS))
            .minCoverage(0.95)
            .rule(SiteRule.MUST_BE_HEAD, 7, 4000)
            .rule(SiteRule.NEVER_HEAD, IntStream.range(100, 900).toArray()));
  }

  @ParameterizedTest
  @MethodSource("solvers")
  @Tag("slow")
  void regionsImproveOnePlanAlikeOnAnyNumberOfThreads(Solver solver) {

    Plan alone = solver.threads(1).solve();
    Plan shared = solver.threads(5).solve();
    assertThat(alone.strategy().orElseThrow()).contains("regions");
    assertThat(alone.evaluation().violations()).isEmpty();
    assertThat(alone.history().get(2).best().cost())
        .isEqualTo(alone.objective())
        .isLessThan(alone.history().get(0).best().cost());
    assertThat(shared.allocation()).isEqualTo(alone.allocation());
    assertThat(shared.evaluations()).isEqualTo(alone.evaluations());
  }

  @Test
  void aPartitionIsEvenAndMovesItsBorders() {
    Field field = Field.grid(110, 110);
    UniformRandomProvider random = new SplitMix64(1L);
    Partition partition = new Partition(field, 500, random, StopCheck.NEVER);
    int[] one = IntStream.range(0, field.size()).map(partition.draw(random)).toArray();
    int[] other = IntStream.range(0, field.size()).map(partition.draw(random)).toArray();
    assertThat(partition.regions).isEqualTo(4);
    assertThat(one).isNotEqualTo(other);
    for (int region = 0; region < 4; region++) {
      int wanted = region;
      assertThat(IntStream.of(one).filter(r -> r == wanted).count()).isBetween(2900L, 3150L);
    }
  }

  @Test
  void aRandomGraphIsSearchedWhole() {
    UniformRandomProvider random = new SplitMix64(2L);
    List<Link> links =
        Stream.generate(() -> new Link(random.nextInt(5000), random.nextInt(5000)))
            .limit(20_000)
            .toList();
    Field graph = Field.graph(5000, links, 1, 1);
    assertThat(new Partition(graph, 700, random, StopCheck.NEVER).regions).isEqualTo(1);
    Plan plan = Solver.on(graph).minimise(HEADS).minCoverage(1).seed(1).generations(1).solve();
    assertThat(plan.feasible()).isTrue();
    assertThat(plan.objective()).isLessThan(plan.history().get(0).best().cost());
  }

  @Test
  void aRunThatEndsAtOnceStillServesTheField() {
    Solver solver = Solver.on(FIELD).minimise(HEADS).minCoverage(1).seed(1);
    Plan plan = solver.cancelWhen(() -> true).solve();
    assertThat(plan.feasible()).isTrue();
    assertThat(plan.stopReason()).isEqualTo(StopReason.CANCELLED);
  }
}
