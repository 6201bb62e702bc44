package org.wsnsap.objectives;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.function.ToDoubleFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wsnsap.model.Allocation;
import org.wsnsap.model.Field;
import org.wsnsap.model.Mode;
import org.wsnsap.model.NetworkView;

/** What loading does to a state that a user wrote. */
class OwnStateTest {
  private static final Field FIELD = Field.grid(1, 6);
  private static final Allocation ASLEEP = Allocation.parse("000000");
  private static final Allocation AWAKE = Allocation.parse("213213");

  /** Adds up a price for each sleeping site, and refunds a share of it when the site wakes. */
  private static final class Sleepers implements IncrementalState {
    private final double unit;
    private final double refund;
    private double sum;

    Sleepers(double sum, double unit, double refund) {
      this.sum = sum;
      this.unit = unit;
      this.refund = refund;
    }

    @Override
    public void changed(int site, Mode from, Mode to) {
      sum += unit / (site + 3) * ((to == Mode.ASLEEP ? 1 : 0) - (from == Mode.ASLEEP ? refund : 0));
    }

    @Override
    public double value() {
      return sum;
    }
  }

  private static Objective sleepers(double unit, double refund) {
    ToDoubleFunction<NetworkView> definition =
        network -> {
          double sum = 0;
          for (int site = 0; site < FIELD.size(); site++) {
            sum += network.mode(site) == Mode.ASLEEP ? unit / (site + 3) : 0;
          }
          return sum;
        };
    return Objective.incremental(
        "sleepers",
        definition,
        network -> new Sleepers(definition.applyAsDouble(network), unit, refund));
  }

  private static Kernel kernel(Objective objective, Allocation start) {
    return new Kernel(new Problem(FIELD, objective, Constraints.none()), start);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-200, 0.7, 1e200})
  void roundingIsForgivenAndForgottenEvenWhereTheValueIsZero(double unit) {
    Kernel kernel = kernel(sleepers(unit, 1), ASLEEP);
    UniformRandomProvider random = new SplitMix64(1);
    for (int change = 0; change < 100_000; change++) {
      kernel.apply(random.nextInt(6), Mode.ofDigit(random.nextInt(4)));
    }
    for (int site = 0; site < 6; site++) {
      kernel.apply(site, AWAKE.mode(site));
    }
    assertThat(kernel.objective()).isNotZero();

    kernel.load(AWAKE);

    assertThat(kernel.objective()).isZero();
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-200, 0.7, 1e200})
  void anErrorMadeWhileLoadingIsFoundAtAnyScale(double unit) {
    Kernel kernel = kernel(WeightedSum.paper().plus(2, sleepers(unit, 0.999)), ASLEEP);

    assertThatThrownBy(() -> kernel.load(AWAKE))
        .isInstanceOf(ObjectiveException.class)
        .hasMessageStartingWith("the objective 'sleepers' is 0.0 by its definition, but ")
        .hasMessageContaining("ObjectiveVerifier");
  }

  @Test
  void anErrorIsFoundThoughTheMoveWouldCancelIt() {
    Objective doubled =
        Objective.incremental(
            "doubled",
            network -> network.mode(0) == Mode.ASLEEP ? 1 : 0,
            network -> new Sleepers(0, 6, 1));
    Kernel kernel = kernel(doubled, AWAKE);
    kernel.apply(0, Mode.ASLEEP);

    assertThatThrownBy(() -> kernel.load(AWAKE))
        .hasMessageContaining("'doubled' is 1.0 by its definition, but 2.0 by its");
  }

  @Test
  void aStateThatCanOnlyStartWithEverySiteAsleepStillWorks() {
    Objective waking =
        Objective.incremental(
            "waking",
            network -> network.mode(0) == Mode.ASLEEP ? 0 : -1,
            network ->
                new IncrementalState() {
                  private double value;

                  @Override
                  public void changed(int site, Mode from, Mode to) {
                    if (site == 0) {
                      value = to == Mode.ASLEEP ? 0 : -1;
                    }
                  }

                  @Override
                  public double value() {
                    return value;
                  }
                });
    Kernel kernel = kernel(waking, ASLEEP);

    kernel.load(AWAKE);

    assertThat(kernel.objective()).isEqualTo(-1);
  }

  @Test
  void anObjectiveWithNoStateOfItsOwnIsNotAsked() {
    Kernel kernel = kernel(Objective.ofNetwork("unasked", network -> Double.NaN), ASLEEP);

    kernel.load(AWAKE);

    assertThat(kernel.allocation()).isEqualTo(AWAKE);
  }
}
