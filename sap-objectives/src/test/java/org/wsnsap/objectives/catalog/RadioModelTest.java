package org.wsnsap.objectives.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.wsnsap.model.Refusals.assertRefused;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wsnsap.model.Allocation;
import org.wsnsap.model.Field;
import org.wsnsap.model.Point;
import org.wsnsap.objectives.Constraints;
import org.wsnsap.objectives.Evaluation;
import org.wsnsap.objectives.Objective;
import org.wsnsap.objectives.PlainScorer;
import org.wsnsap.objectives.Problem;

class RadioModelTest {
  private static final Field FIELD =
      Field.of(
          List.of(new Point(0, 0), new Point(30, 40), new Point(100, 0), new Point(0, -190)), 120);
  private static final Point BASE = new Point(0, -200);
  private static final RadioModel RADIO = new RadioModel(FIELD, BASE, 4000);

  private static double value(Objective objective, String modes) {
    return evaluate(objective, modes).objective();
  }

  private static Evaluation evaluate(Objective objective, String modes) {
    return new PlainScorer(new Problem(FIELD, objective, Constraints.none()))
        .evaluate(Allocation.parse(modes));
  }

  // In nanojoules a bit:
  //   site 0 as a head, 200 m from the base: 50 + 2080 to send, 5 to aggregate, 55 a member;
  //   site 1 as its member, at 50 m: 50 + 25;
  //   site 2 as its member, at 100 m: 50 + 130;
  //   site 3 as a head, 10 m from the base: 50 + 1 to send, 5 to aggregate.
  @ParameterizedTest
  @CsvSource({
    "1000, 2135",
    "1032, 2135",
    "1300, 2265",
    "1020, 2370",
    "1220, 2500",
    "1221, 2556",
    "0001, 56"
  })
  void energyARound(String modes, double nanojoulesABit) {
    assertThat(value(RADIO.energyPerRound(), modes))
        .isCloseTo(4000e-9 * nanojoulesABit, within(1e-16));
  }

  @ParameterizedTest
  @CsvSource({"87.6, 76.7376", "87.7, 76.90272442333"})
  void theAmplifierChangesItsLawAtTheCrossover(double metres, double nanojoules) {
    RadioModel oneBit = new RadioModel(FIELD, new Point(metres, 0), 1);

    assertThat(1e9 * value(oneBit.energyPerRound(), "1000"))
        .isCloseTo(55 + nanojoules, within(1e-10));
  }

  // A round costs the four sites 8.98, 0.3, 0.72 and 0.224 mJ.
  @ParameterizedTest
  @CsvSource({"0, 0.898, 100", "1, 0.003, 10", "2, 0.0018, 2.5", "3, 0.00112, 5"})
  void theFirstEmptyBatteryMayBeAnySites(int weak, double joules, double rounds) {
    Objective lifetime = RADIO.roundsUntilFirstEmpty(site -> site == weak ? joules : 50);

    assertThat(value(lifetime, "1221")).isCloseTo(rounds, within(1e-12));
    assertThat(RadioModel.firstEmpty(evaluate(lifetime, "1221"))).hasValue(weak);
  }

  @Test
  void mainsPowerNeverRunsOut() {
    double mains = Double.POSITIVE_INFINITY;
    Objective lifetime =
        RADIO.roundsUntilFirstEmpty(FIELD.withData("b", mains, 0.003, 1, mains).data("b"));

    assertThat(value(lifetime, "1221")).isCloseTo(10, within(1e-12));
    assertThat(RadioModel.firstEmpty(evaluate(lifetime, "1221"))).hasValue(1);
    // No site could make 1 J last longer than at 50 nJ a bit.
    assertThat(value(lifetime, "1001")).isCloseTo(5000, within(1e-9));
    assertThat(RadioModel.firstEmpty(evaluate(lifetime, "1001"))).isEmpty();
    assertRefused(
        () ->
            RADIO.roundsUntilFirstEmpty(FIELD.withData("b", mains, mains, mains, mains).data("b")),
        "every site has mains power, so no battery is ever empty");
  }

  @Test
  void withoutBatteriesNoSiteIsFirstEmpty() {
    assertThat(RadioModel.firstEmpty(evaluate(RADIO.energyPerRound(), "1221"))).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, -1, Double.NaN, Double.POSITIVE_INFINITY})
  void refusesAmountsThatAreNotPositive(double amount) {
    assertRefused(
        () -> new RadioModel(FIELD, BASE, amount),
        "the bits in a packet must be a positive number, not " + amount);
    assertRefused(
        () -> RADIO.roundsUntilFirstEmpty(site -> site == 3 ? amount : 1),
        "a battery's joules must be a positive number, not " + amount);
  }

  @Test
  void refusesAGraph() {
    assertRefused(
        () -> new RadioModel(Field.graph(1, List.of()), BASE, 1),
        "the sites of a graph have no positions");
  }

  @Test
  void kilometresCostWhatTheirMetresDo() {
    Field field =
        Field.of(List.of(new Point(0, 0), new Point(0.03, 0.04)), 0.12).withMetresPerUnit(1000);
    Objective energy = new RadioModel(field, new Point(0, -0.2), 4000).energyPerRound();
    Evaluation plan =
        new PlainScorer(new Problem(field, energy, Constraints.none()))
            .evaluate(Allocation.parse("13"));

    assertThat(plan.objective()).isCloseTo(4000e-9 * 2265, within(1e-12));
  }
}
