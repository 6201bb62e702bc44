package org.wsnsap.memetic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.wsnsap.evolution.Generation;
import org.wsnsap.evolution.StopReason;
import org.wsnsap.memetic.paper.PaperAlgorithm;
import org.wsnsap.model.Allocation;
import org.wsnsap.model.Field;
import org.wsnsap.model.Mode;
import org.wsnsap.objectives.Evaluation;
import org.wsnsap.objectives.Objective;
import org.wsnsap.objectives.ObjectiveException;
import org.wsnsap.objectives.PlainScorer;
import org.wsnsap.objectives.WeightedSum;
import org.wsnsap.objectives.catalog.ClusterShape;
import org.wsnsap.objectives.catalog.SitingCosts;

/** What every algorithm promises. */
@Timeout(120)
class AlgorithmContractTest {
  private static final Field FIELD = Fixtures.scatter(120, 12, 1);

  static List<Algorithm> algorithms() {
    return List.of(
        Algorithm.memetic(),
        PaperAlgorithm.ga().population(40),
        PaperAlgorithm.ma().population(40));
  }

  private static Solver solver(Algorithm algorithm) {
    return Solver.on(FIELD).algorithm(algorithm).minCoverage(0.9).seed(7).generations(6);
  }

  @ParameterizedTest
  @MethodSource("algorithms")
  @Tag("slow")
  void theThreadCountChangesNothing(Algorithm algorithm) {
    Solver plain = solver(algorithm);
    for (Solver solver :
        List.of(
            plain,
            plain.minCoverage(1),
            plain.maxClusterSize(6),
            plain.minimise(SitingCosts.distance(FIELD)).redundancy(2).atMost(SitingCosts.HEADS, 40),
            plain.minimise(SitingCosts.HEADS).atMost(SitingCosts.distance(FIELD), 40),
            plain.minimise(Fixtures.risingCosts(FIELD, new SplitMix64(1L))).maxHeads(14),
            plain.minimise(WeightedSum.paper().plus(3, ClusterShape.IMBALANCE)))) {
      Plan alone = solver.generations(3).threads(1).solve();
      for (int threads : new int[] {2, 4}) {
        Plan shared = solver.generations(3).threads(threads).solve();
        assertThat(shared.allocation()).isEqualTo(alone.allocation());
        assertThat(shared.lowerBound()).isEqualTo(alone.lowerBound());
        assertThat(shared.evaluations()).isEqualTo(alone.evaluations());
      }
    }
  }

  @ParameterizedTest
  @MethodSource("algorithms")
  void theSearchScoresAsThePlainScorerDoes(Algorithm algorithm) {
    List<Generation<Allocation>> heard = new ArrayList<>();
    Solver solver = solver(algorithm).minimise(WeightedSum.paper(-4, 1, 10, -1, 2));
    Plan plan = solver.listener(heard::add).solve();

    assertThat(heard).hasSize(7).isEqualTo(plan.history());
    assertThat(plan.stopReason()).isEqualTo(StopReason.GENERATIONS);
    for (Generation<Allocation> generation : heard) {
      Evaluation again = new PlainScorer(solver.problem()).evaluate(generation.best().genome());
      assertThat(generation.best().cost()).isEqualTo(again.objective());
      assertThat(generation.best().violation()).isEqualTo((double) again.violation());
    }
  }

  @ParameterizedTest
  @MethodSource("algorithms")
  void aStartIsInTheFirstPopulationAndIsNeverLost(Algorithm algorithm) {
    Plan good = solver(Algorithm.memetic()).generations(20).solve();
    Plan plan = solver(algorithm).seed(8).start(good.allocation()).generations(1).solve();

    assertThat(plan.feasible()).isTrue();
    assertThat(plan.objective()).isLessThanOrEqualTo(good.objective());
    assertThat(plan.history().get(0).best().cost()).isLessThanOrEqualTo(good.objective());
  }

  @ParameterizedTest
  @MethodSource("algorithms")
  void aDrawnSeedRepeatsTheRun(Algorithm algorithm) {
    Solver solver = Solver.on(FIELD).algorithm(algorithm).generations(2);
    Plan first = solver.solve();
    assertThat(solver.seed(first.seed()).solve().allocation()).isEqualTo(first.allocation());
  }

  @ParameterizedTest
  @MethodSource("algorithms")
  void aRunThatIsStoppedAtOnceStillHasAPlan(Algorithm algorithm) {
    Solver endless = solver(algorithm).generations(Long.MAX_VALUE);
    Plan cancelled = endless.cancelWhen(() -> true).solve();
    Plan timedOut = endless.timeLimit(Duration.ofNanos(1)).solve();

    assertThat(cancelled.stopReason()).isEqualTo(StopReason.CANCELLED);
    assertThat(timedOut.stopReason()).isEqualTo(StopReason.TIME);
    assertThat(cancelled.allocation().count(Mode.HEAD)).isPositive();
  }

  @ParameterizedTest
  @MethodSource("algorithms")
  void aNanStopsTheRunWithTheObjectivesNameAndLeavesNoThread(Algorithm algorithm) {
    for (Objective broken :
        List.of(
            Objective.ofCounts("broken", counts -> Double.NaN),
            Objective.sumOverSites("broken", site -> site.index() == 50 ? Double.NaN : 0))) {
      assertThatThrownBy(solver(algorithm).minimise(broken).threads(3)::solve)
          .isInstanceOf(ObjectiveException.class)
          .hasMessageContaining("broken");
    }
    assertThat(Thread.getAllStackTraces().keySet())
        .noneMatch(thread -> thread.getName().startsWith("evolution"));
  }

  @ParameterizedTest
  @MethodSource("algorithms")
  void oneSiteIsItsOwnHead(Algorithm algorithm) {
    Plan plan = Solver.on(Field.grid(1, 1)).algorithm(algorithm).seed(1).generations(3).solve();
    assertThat(plan.allocation()).hasToString("1");
  }
}
