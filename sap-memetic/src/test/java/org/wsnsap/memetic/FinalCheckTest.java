package org.wsnsap.memetic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.wsnsap.evolution.Generation;
import org.wsnsap.evolution.Individual;
import org.wsnsap.evolution.StopReason;
import org.wsnsap.model.Allocation;
import org.wsnsap.model.Counts;
import org.wsnsap.model.Field;
import org.wsnsap.model.Mode;
import org.wsnsap.model.NetworkView;
import org.wsnsap.objectives.IncrementalState;
import org.wsnsap.objectives.Kernel;
import org.wsnsap.objectives.Objective;
import org.wsnsap.objectives.ObjectiveException;
import org.wsnsap.objectives.WeightedSum;

/** A run whose own score of its plan is not the final score. */
class FinalCheckTest {
  private static final String ALGORITHMS = "org.wsnsap.memetic.AlgorithmContractTest#algorithms";
  private static final Field FIELD = Fixtures.scatter(60, 10, 1);
  private static final Allocation TWO_HEADS = Allocation.parse("1210");

  private static double price(int site, Mode mode) {
    return mode == Mode.HEAD ? 0.1 * (1 + site % 3) : 0;
  }

  private static double prices(NetworkView network) {
    return IntStream.range(0, network.field().size())
        .mapToDouble(site -> price(site, network.mode(site)))
        .sum();
  }

  /** Returns the heads' prices, kept by a state that loses so much with each change. */
  private static Objective headPrices(String name, double leak) {
    return Objective.incremental(
        name,
        FinalCheckTest::prices,
        network ->
            new IncrementalState() {
              private double sum = prices(network);

              @Override
              public void changed(int site, Mode from, Mode to) {
                sum += price(site, to) - price(site, from) - leak;
              }

              @Override
              public double value() {
                return sum;
              }
            });
  }

  private static Outcome outcome(double cost, StopReason reason) {
    Individual<Allocation> best = new Individual<>(TWO_HEADS, cost);
    return Outcome.of(List.of(new Generation<>(0, best, cost, 0, 1, Duration.ZERO)), reason);
  }

  /** Returns a solver of the fewest heads on four sites, with a user's algorithm. */
  private static Solver solverWith(Function<Search, Outcome> own) {
    Algorithm algorithm =
        new Algorithm() {
          @Override
          public String name() {
            return "own";
          }

          @Override
          public Outcome search(Search search) {
            return own.apply(search);
          }
        };
    return Solver.on(Field.grid(1, 4))
        .minimise(Objective.ofCounts("heads", Counts::heads))
        .algorithm(algorithm)
        .seed(1);
  }

  @ParameterizedTest
  @MethodSource(ALGORITHMS)
  void aStateThatAddsDoublesGivesOnePlanOnAnyNumberOfThreads(Algorithm algorithm) {
    Objective objective =
        WeightedSum.of(1, headPrices("prices", 0))
            .plus(0.1, Objective.ofCounts("unserved", counts -> counts.sites() - counts.served()));
    int generations = algorithm.name().startsWith("paper") ? 60 : 2;
    Solver solver =
        Solver.on(FIELD).algorithm(algorithm).minimise(objective).seed(3).generations(generations);
    Plan alone = solver.threads(1).solve();

    for (int threads : new int[] {2, 3}) {
      Plan shared = solver.threads(threads).solve();
      assertThat(shared.allocation()).isEqualTo(alone.allocation());
      assertThat(shared.evaluations()).isEqualTo(alone.evaluations());
    }
  }

  @ParameterizedTest
  @MethodSource(ALGORITHMS)
  void aStateThatDriftsIsNamedBeforeItReachesAnImpossibleTarget(Algorithm algorithm) {
    Objective objective =
        WeightedSum.of(1, headPrices("sound", 0)).plus(1, headPrices("leaky", 0.001));
    Solver solver = Solver.on(FIELD).algorithm(algorithm).minimise(objective).seed(1);

    assertThatThrownBy(solver.target(-1).generations(50).threads(2)::solve)
        .isInstanceOf(ObjectiveException.class)
        .hasMessageContainingAll("'leaky'", "ObjectiveVerifier")
        .hasMessageNotContaining("sound");
  }

  @Test
  void aWrongStateIsNamedThoughTheAlgorithmNeverLoads() {
    Solver solver =
        solverWith(
            search -> {
              Kernel kernel = new Kernel(search.problem(), TWO_HEADS);
              kernel.apply(3, Mode.HEAD);
              kernel.undo();
              return outcome(kernel.objective(), StopReason.GENERATIONS);
            });
    Objective both = WeightedSum.of(1, headPrices("sound", 0)).plus(1, headPrices("leaky", 0.001));

    for (Objective objective : List.of(both, headPrices("leaky", 0.001))) {
      assertThatThrownBy(solver.minimise(objective)::solve)
          .isInstanceOf(ObjectiveException.class)
          .hasMessageContainingAll("'leaky'", "ObjectiveVerifier")
          .hasMessageNotContaining("sound");
    }
  }

  @Test
  void anObjectiveThatChangesBetweenCallsIsNamed() {
    AtomicLong calls = new AtomicLong();
    Objective restless = Objective.ofNetwork("restless", network -> (double) calls.getAndAdd(-1));

    assertThatThrownBy(
            Solver.on(Field.grid(2, 3))
                    .minimise(WeightedSum.paper().plus(1, restless))
                    .seed(1)
                    .target(-99)
                ::solve)
        .isInstanceOf(ObjectiveException.class)
        .hasMessageContainingAll("'restless'", "for the same plan", "ObjectiveVerifier");
  }

  @Test
  void aTargetIsReportedOnlyIfThePlanReachesIt() {
    Solver boasting = solverWith(search -> outcome(1, StopReason.TARGET));

    assertThat(boasting.target(1).solve().objective()).isEqualTo(2);
    assertThat(boasting.target(1).solve().stopReason()).isEqualTo(StopReason.STALL);
    assertThat(boasting.target(2).minCoverage(1).solve().stopReason()).isEqualTo(StopReason.STALL);
    assertThat(boasting.target(2).solve().stopReason()).isEqualTo(StopReason.TARGET);
  }

  @Test
  void aTargetMissedByRoundingIsNoErrorAndNotReached() {
    Plan plan =
        solverWith(search -> outcome(4e11 - 0.01, StopReason.TARGET))
            .minimise(WeightedSum.of(1e12, headPrices("prices", 0)))
            .target(4e11 - 0.01)
            .solve();

    assertThat(plan.stopReason()).isEqualTo(StopReason.STALL);
  }

  @Test
  void aProofIsReportedOnlyIfItIsOfTheFinalScore() {
    for (int cost = 1; cost <= 3; cost++) {
      Outcome bare = outcome(cost, StopReason.PROVEN);
      Outcome bounded = bare.withLowerBound(cost);
      StopReason right = cost == 2 ? StopReason.PROVEN : StopReason.STALL;

      assertThat(solverWith(search -> bare).solve().stopReason()).isEqualTo(right);
      assertThat(solverWith(search -> bounded).solve().stopReason()).isEqualTo(right);
      assertThat(solverWith(search -> bounded).solve().proven()).isEqualTo(cost == 2);
    }
  }
}
