package org.wsnsap.lifetime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wsnsap.evolution.StopReason;
import org.wsnsap.model.Allocation;
import org.wsnsap.model.Field;
import org.wsnsap.model.Mode;
import org.wsnsap.model.Point;
import org.wsnsap.objectives.Constraints;
import org.wsnsap.objectives.catalog.RadioConstants;
import org.wsnsap.objectives.catalog.RadioModel;

/** The four algorithms, the simulator, and what they refuse. */
class LifetimeTest {
  private static final Lifetime SMALL = scatter(20, 100, 150).batteries(site -> 0.5).seed(1);

  private static Lifetime scatter(int sites, double side, double range) {
    UniformRandomProvider random = new SplitMix64(1L);
    List<Point> points =
        Stream.generate(() -> new Point(random.nextDouble(side), random.nextDouble(side)))
            .limit(sites)
            .toList();
    Field field = Field.of(points, range);
    return Lifetime.of(field, new RadioModel(field, new Point(side / 2, side + 75), 4000));
  }

  @Test
  @Tag("slow")
  void outlivesEveryBaselineAlikeOnAnyNumberOfThreads() {
    List<Progress> reports = new ArrayList<>();
    Schedule alone = SMALL.threads(1).listener(reports::add).solve();

    assertThat(SMALL.threads(3).solve().periods()).isEqualTo(alone.periods());
    assertThat(alone.periods()).hasSizeLessThanOrEqualTo(40);
    assertThat((double) alone.rounds())
        .isBetween(
            0.97 * alone.upperBound().orElseThrow(), reports.get(reports.size() - 1).rounds() + 1);
    assertThat(List.of(SMALL.direct(), SMALL.staticPlan(), SMALL.leach(0.1), alone))
        .allMatch(each -> (double) each.rounds() <= each.upperBound().orElseThrow())
        .extracting(Schedule::rounds)
        .isSorted();
    assertThat(alone.limitingSites()).isNotEmpty();
  }

  @Test
  @Tag("slow")
  void aLargeFieldIsRotatedUntilItIsCancelled() {
    AtomicBoolean enough = new AtomicBoolean();
    Lifetime large = scatter(1600, 150, 9).batteries(site -> 0.2).seed(1);
    Schedule schedule =
        large
            .listener(progress -> enough.set(progress.plans() >= 100))
            .cancelWhen(enough::get)
            .solve();

    assertThat(schedule.stopReason()).isEqualTo(StopReason.CANCELLED);
    assertThat(schedule.rounds()).isGreaterThan(large.leach(0.1).rounds());
  }

  @Test
  void aRunThatEndsAtOnceStillGivesASchedule() {
    assertThat(SMALL.cancelWhen(() -> true).solve().rounds()).isPositive();
  }

  @Test
  void leachPlaysNoRoundOnceItIsCancelled() {
    Thread caller = Thread.currentThread();
    Schedule leach = SMALL.cancelWhen(() -> Thread.currentThread() == caller).leach(0.1);

    assertThat(leach.stopReason()).isEqualTo(StopReason.CANCELLED);
    assertThat(leach.rounds()).isZero();
  }

  @Test
  void leachElectsEachSiteOnceInAnEpoch() {
    List<Period> epoch = SMALL.leach(0.25).periods().subList(4, 8);

    for (int site = 0; site < 20; site++) {
      int each = site;
      assertThat(epoch)
          .filteredOn(period -> period.allocation().mode(each) == Mode.HEAD)
          .hasSize(1);
    }
  }

  @Test
  void theSimulatorCountsWholeRoundsByTheRadioModel() {
    Field pair = Field.of(List.of(new Point(0, 0), new Point(10, 0)), 20);
    RadioConstants constants = new RadioConstants(1e-3, 2e-3, 1e-5, 0, 1000);
    Simulator simulator =
        Simulator.of(new RadioModel(pair, new Point(0, 20), 10, constants), site -> 1.05);
    Allocation plan = Allocation.of(2, site -> site == 0 ? Mode.HEAD : Mode.LONG_RANGE);

    // The head receives one packet, aggregates two, and sends one over 20 m.
    assertThat(simulator.joulesPerRound(plan))
        .containsExactly(new double[] {0.1, 0.02}, within(1e-12));
    for (Replay replay :
        List.of(
            simulator.replay(List.of(new Period(4, plan), new Period(50, plan))),
            simulator.run((round, left) -> plan, 99))) {
      assertThat(replay.rounds()).isEqualTo(10);
      assertThat(replay.exhausted()).containsExactly(0);
      assertThat(replay.joulesLeft(1)).isCloseTo(0.85, within(1e-12));
    }
  }

  @Test
  void mainsPowerEverywhereIsEndless() {
    Lifetime mains = SMALL.batteries(site -> Double.POSITIVE_INFINITY);

    assertThat(List.of(mains.solve(), mains.leach(0.05), mains.staticPlan(), mains.direct()))
        .allMatch(schedule -> schedule.endless() && schedule.upperBound().isEmpty());
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, -1, Double.NaN, 1e-9, 1e300})
  void refusesABatteryThatCannotBeUsedByItsSite(double joules) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> SMALL.batteries(site -> site == 7 ? joules : 2).solve())
        .withMessageContaining("battery of site 7");
  }

  @Test
  void refusesWhatTheModelDoesNotPrice() {
    Field grid = Field.grid(3, 3);

    assertThatIllegalArgumentException()
        .isThrownBy(() -> SMALL.subjectTo(Constraints.none().withConnected()))
        .withMessageContaining("connected");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Lifetime.of(grid, new RadioModel(grid, new Point(0, 0), 4000)))
        .withMessageContaining("metres");
  }

  @Test
  @Tag("slow")
  void sleepRotatesUnderAPartialCoverage() {
    Schedule half = SMALL.minCoverage(0.5).solve();

    assertThat(IntStream.range(0, 20))
        .allMatch(
            site ->
                half.periods().stream()
                    .anyMatch(period -> period.allocation().mode(site) != Mode.ASLEEP));
    assertThat(half.periods()).allMatch(period -> period.allocation().count(Mode.ASLEEP) > 0);
  }
}
