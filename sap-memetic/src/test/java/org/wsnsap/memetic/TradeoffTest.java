package org.wsnsap.memetic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.util.concurrent.Uninterruptibles;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.wsnsap.evolution.StopReason;
import org.wsnsap.model.Allocation;
import org.wsnsap.model.Field;
import org.wsnsap.model.Mode;
import org.wsnsap.model.Samples;
import org.wsnsap.objectives.Constraints;
import org.wsnsap.objectives.Evaluation;
import org.wsnsap.objectives.Objective;
import org.wsnsap.objectives.PlainScorer;
import org.wsnsap.objectives.Problem;
import org.wsnsap.objectives.SiteRule;
import org.wsnsap.objectives.WeightedSum;
import org.wsnsap.objectives.catalog.SitingCosts;

class TradeoffTest {
  @Provide
  Arbitrary<Field> tinyFields() {
    return Samples.fields(6);
  }

  private static int heads(Plan plan) {
    return plan.evaluation().counts().heads();
  }

  private static int served(Plan plan) {
    return plan.evaluation().counts().served();
  }

  @Property(seed = "1", tries = 20)
  void eachPlanIsTheBestWithExactlyItsHeads(
      @ForAll("tinyFields") Field field, @ForAll boolean dearEnergy) {
    Problem problem =
        new Problem(
            field, WeightedSum.paper(-4, 1, 10, -1, dearEnergy ? 30 : 1), Constraints.none());
    PlainScorer scorer = new PlainScorer(problem);
    Map<Integer, Optional<Evaluation>> best =
        IntStream.range(0, 1 << 2 * field.size())
            .mapToObj(
                code -> Allocation.of(field.size(), site -> Mode.ofDigit(code >> 2 * site & 3)))
            .filter(allocation -> allocation.count(Mode.HEAD) > 0)
            .map(scorer::evaluate)
            .collect(
                Collectors.groupingBy(
                    each -> each.counts().heads(),
                    Collectors.minBy(
                        Comparator.<Evaluation>comparingDouble(each -> -each.coverage())
                            .thenComparingDouble(Evaluation::objective))));

    List<Plan> curve = Tradeoff.on(problem).seed(1).threads(1).solve();

    for (int i = 0; i < curve.size(); i++) {
      Evaluation wanted = best.get(i + 1).orElseThrow();
      assertThat(heads(curve.get(i))).isEqualTo(i + 1);
      assertThat(served(curve.get(i))).isEqualTo(wanted.counts().served());
      assertThat(curve.get(i).objective()).isCloseTo(wanted.objective(), within(1e-9));
      assertThat(wanted.coverage() == 1).isEqualTo(i == curve.size() - 1);
    }
  }

  @Test
  void theRulesAndTheMostHeadsSetTheEnds() {
    Constraints rules =
        Constraints.none()
            .with(SiteRule.MUST_BE_HEAD, 0, 1)
            .with(SiteRule.NEVER_HEAD, 7)
            .withMaxHeads(3);
    List<Plan> curve =
        Tradeoff.on(new Problem(Field.grid(1, 20), WeightedSum.paper(), rules)).seed(1).solve();

    assertThat(curve).allMatch(Plan::feasible).map(TradeoffTest::heads).containsExactly(2, 3);
    assertThat(curve).map(TradeoffTest::served).containsExactly(4, 9);
  }

  @Test
  void aLimitHoldsOnEveryPlanThatCanKeepIt() {
    Field row = Field.grid(1, 15);
    Constraints near = Constraints.none().withAtMost(SitingCosts.distance(row), 4);
    List<Plan> curve = Tradeoff.on(new Problem(row, SitingCosts.HEADS, near)).seed(1).solve();

    assertThat(curve).allMatch(Plan::feasible).map(TradeoffTest::served).startsWith(4, 6, 7);
  }

  @Test
  void noClusterIsTooLargeOnTheWay() {
    Constraints small = Constraints.none().withMaxClusterSize(2);
    List<Plan> curve =
        Tradeoff.on(new Problem(Field.grid(1, 9), WeightedSum.paper(), small)).seed(1).solve();

    assertThat(curve).allMatch(Plan::feasible).map(TradeoffTest::served).containsExactly(3, 6, 9);
  }

  @Test
  void aCancelledCurveIsStillWhole() {
    List<Plan> told = new ArrayList<>();
    List<Plan> curve =
        Tradeoff.on(Field.grid(5, 22))
            .seed(1)
            .listener(told::add)
            .cancelWhen(() -> !told.isEmpty())
            .solve();

    assertThat(curve).isEqualTo(told).map(TradeoffTest::heads).containsExactly(1, 2, 3, 4, 5);
    assertThat(curve).map(TradeoffTest::served).isSorted().endsWith(110);
    assertThat(curve.get(4).stopReason()).isEqualTo(StopReason.CANCELLED);
  }

  @Test
  void theTimeLimitIsForTheWholeCurve() {
    List<Plan> curve =
        Tradeoff.on(Field.grid(12, 12)).seed(1).timeLimit(Duration.ofNanos(1)).solve();

    assertThat(curve)
        .allMatch(plan -> plan.stopReason() == StopReason.TIME && plan.evaluations() == 0);
    assertThat(served(curve.get(curve.size() - 1))).isEqualTo(144);
  }

  @Test
  void aCurveCutShortStillEndsAtTheHeadsNeeded() {
    Tradeoff tradeoff = Tradeoff.on(Field.grid(30, 30)).seed(1);

    for (Tradeoff cut :
        List.of(tradeoff.timeLimit(Duration.ofNanos(1)), tradeoff.cancelWhen(() -> true))) {
      List<Plan> curve = cut.solve();
      assertThat(curve).map(TradeoffTest::heads).startsWith(1).endsWith(36);
      assertThat(curve).allMatch(plan -> served(plan) == 25 * heads(plan));
    }
  }

  @Test
  void plansThatWouldOutlastTheLimitAreThinnedEvenly() {
    // Five plans outlast the tenth of a second that any curve gets; a slower machine only adds.
    Objective slow =
        Objective.ofNetwork(
            "slow",
            network -> {
              Uninterruptibles.sleepUninterruptibly(Duration.ofMillis(25));
              return 0;
            });
    Tradeoff tradeoff =
        Tradeoff.on(new Problem(Field.grid(1, 205), slow, Constraints.none())).seed(1);

    for (Tradeoff cut :
        List.of(tradeoff.timeLimit(Duration.ofNanos(1)), tradeoff.cancelWhen(() -> true))) {
      assertThat(cut.solve()).map(TradeoffTest::heads).containsExactly(1, 11, 21, 31, 41);
    }
  }

  @Test
  void theSeedThatIsDrawnRepeatsTheCurve() {
    Tradeoff tradeoff = Tradeoff.on(Field.grid(6, 6));
    List<Plan> first = tradeoff.threads(2).solve();

    assertThat(tradeoff.threads(1).seed(first.get(0).seed()).solve())
        .map(Plan::allocation)
        .isEqualTo(first.stream().map(Plan::allocation).toList());
  }
}
