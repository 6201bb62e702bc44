package org.wsnsap.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wsnsap.evolution.Generation;
import org.wsnsap.evolution.StopReason;
import org.wsnsap.memetic.Plan;
import org.wsnsap.memetic.Solver;
import org.wsnsap.model.Allocation;
import org.wsnsap.model.Field;
import org.wsnsap.model.Point;
import org.wsnsap.objectives.Objective;
import org.wsnsap.objectives.SiteRule;
import org.wsnsap.objectives.WeightedSum;
import org.wsnsap.objectives.catalog.SitingCosts;

class ExactAlgorithmTest {
  private static Solver warm(int rows, int columns) {
    return Solver.on(Field.grid(rows, columns)).algorithm(new ExactAlgorithm()).seed(1);
  }

  private static Solver cold(int rows, int columns) {
    return warm(rows, columns).algorithm(ExactAlgorithm.withoutMemeticStart());
  }

  @ParameterizedTest
  @CsvSource({
    "7, 7, 0, -23.183673469",
    "10, 10, 0, -26.24",
    "13, 13, 0, -23.921104536",
    "7, 31, 0, -24.313364055",
    "12, 12, 1, -17.375"
  })
  void provesKnownOptima(int rows, int columns, double coverage, double optimum) {
    List<Plan> plans =
        Stream.of(warm(rows, columns).generations(1), cold(rows, columns))
            .map(solver -> solver.minCoverage(coverage).solve())
            .toList();
    assertThat(plans).map(Plan::algorithm).containsExactly("exact", "exact-from-no-plan");
    for (Plan plan : plans) {
      assertThat(plan.objective()).isCloseTo(optimum, within(1e-8));
      assertThat(plan.proven()).isTrue();
      assertThat(plan.lowerBound()).hasValue(plan.objective());
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-30, 1e-6, 1 / 3.0, 1e30})
  void provesTheSameOptimumAtAnyScaleOfTheWeights(double scale) {
    Plan plan = cold(7, 7).minimise(WeightedSum.of(scale, WeightedSum.paper())).solve();
    assertThat(plan.objective() / scale).isCloseTo(-23.183673469, within(1e-8));
    assertThat(plan.proven()).isTrue();
  }

  @Test
  void provesInfeasibleWhatTheNeighbourCountsAllow() {
    // Eight heads have room for 192 members, but no head reaches two of nine sites five apart.
    Plan plan = warm(11, 11).minCoverage(1).maxHeads(8).generations(1).solve();
    assertThat(plan.feasible()).isFalse();
    assertThat(plan.proven()).isTrue();
    assertThat(plan.lowerBound()).hasValue(Double.POSITIVE_INFINITY);
  }

  @Test
  void wakesSitesOutOfRangeToDiluteThoseThatMustBe() {
    Field apart = Field.graph(8, List.of());
    Plan plan =
        Solver.on(apart)
            .algorithm(ExactAlgorithm.withoutMemeticStart())
            .seed(1)
            .maxHeads(1)
            .rule(SiteRule.MUST_BE_AWAKE, 0, 1, 2, 3, 4, 5)
            .solve();
    assertThat(plan.evaluation().counts().outOfRange()).isEqualTo(7);
    assertThat(plan.objective()).isCloseTo(-4 / 8.0 + 10 * 7 / 8.0 + 11 / 8.0, within(1e-12));
    assertThat(plan.proven()).isTrue();
  }

  @Test
  void givesTheSamePlanOnAnyNumberOfThreads() {
    Solver solver = warm(9, 12).minCoverage(0.95).generations(1);
    assertThat(solver.threads(4).solve().allocation())
        .isEqualTo(solver.threads(1).solve().allocation());
  }

  @Test
  void reportsEachBetterPlanOnTheCallingThread() {
    List<Generation<Allocation>> heard = new ArrayList<>();
    Thread caller = Thread.currentThread();
    Plan plan =
        cold(8, 9)
            .listener(
                generation -> {
                  assertThat(Thread.currentThread()).isSameAs(caller);
                  heard.add(generation);
                })
            .solve();
    assertThat(heard).hasSizeGreaterThan(1).isEqualTo(plan.history());
    for (int at = 1; at < heard.size(); at++) {
      assertThat(heard.get(at).number()).isEqualTo(at);
      assertThat(heard.get(at).best().beats(heard.get(at - 1).best())).isTrue();
      assertThat(heard.get(at).elapsed()).isGreaterThan(heard.get(at - 1).elapsed());
    }
  }

  @Test
  void endsAtTheFirstPlanThatReachesTheTarget() {
    Plan plan = warm(18, 18).target(-15).solve();
    assertThat(plan.stopReason()).isEqualTo(StopReason.TARGET);
    assertThat(plan.proven()).isFalse();
    assertThat(cold(8, 9).target(0).solve().history())
        .filteredOn(generation -> generation.best().cost() <= 0)
        .hasSize(1);
  }

  @Test
  void givesAPlanAndABoundAtTheTimeLimit() {
    for (Solver solver : List.of(warm(63, 63), cold(63, 63))) {
      // No proof is in reach here, so the claims hold wherever the limit finds the run.
      for (Duration limit : List.of(Duration.ofNanos(1), Duration.ofMillis(200))) {
        Plan plan = solver.timeLimit(limit).solve();
        assertThat(plan.stopReason()).isEqualTo(StopReason.TIME);
        assertThat(plan.proven()).isFalse();
        assertThat(plan.lowerBound().orElseThrow()).isBetween(-26.24, plan.objective());
      }
    }
    assertNoSolverRuns();
  }

  @Test
  void stopsWhileItReadsTheTableOfCosts() {
    // The first plan has no member, so only the table asks about one.
    BitSet members = new BitSet();
    Objective cost =
        Objective.sumOverSites(
            "c",
            site -> {
              if (site.served() && site.mode().isMember()) {
                members.set(site.index());
              }
              return 1;
            });
    Plan plan = cold(20, 20).minimise(cost).cancelWhen(() -> true).solve();
    assertThat(plan.stopReason()).isEqualTo(StopReason.CANCELLED);
    assertThat(members.cardinality()).isEqualTo(Stop.STRIDE);
    assertThat(warm(20, 20).minimise(SitingCosts.HEADS).cancelWhen(() -> true).solve().stopReason())
        .isEqualTo(StopReason.CANCELLED);
  }

  @Test
  void takesAnInterruptAsACancellationAndKeepsIt() {
    Plan plan = cold(13, 13).listener(generation -> Thread.currentThread().interrupt()).solve();
    assertThat(Thread.interrupted()).isTrue();
    assertThat(plan.stopReason()).isEqualTo(StopReason.CANCELLED);
  }

  @Test
  void endsItsSolverWhenTheCancellationFails() {
    RuntimeException fault = new IllegalStateException();
    BooleanSupplier failing =
        () -> {
          if (solverThreads().findAny().isPresent()) {
            throw fault;
          }
          return false;
        };
    assertThatThrownBy(cold(23, 23).cancelWhen(failing)::solve).isSameAs(fault);
    assertNoSolverRuns();
  }

  @Test
  void leavesAHugeFieldToTheMemeticAlgorithm() {
    Field dense = Field.of(Collections.nCopies(1_001, new Point(0, 0, 0)), 1);
    Solver solver = Solver.on(dense).seed(1).generations(0);
    assertThat(solver.algorithm(new ExactAlgorithm()).solve().lowerBound()).isPresent();
    assertThatIllegalArgumentException()
        .isThrownBy(solver.algorithm(ExactAlgorithm.withoutMemeticStart())::solve)
        .withMessageContaining("1001000 neighbours");
  }

  private static void assertNoSolverRuns() {
    assertThat(solverThreads()).isEmpty();
  }

  private static Stream<Thread> solverThreads() {
    return Thread.getAllStackTraces().keySet().stream()
        .filter(thread -> thread.getName().equals("exact-solver"));
  }
}
