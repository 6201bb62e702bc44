package org.wsnsap.objectives.internal.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.junit.jupiter.api.Test;

class ExactSumTest {
  private static ExactSum sumOf(List<Double> values) {
    ExactSum sum = new ExactSum();
    values.forEach(sum::add);
    return sum;
  }

  /** Returns values of both signs, within a narrow or a wide band of magnitudes. */
  private static List<Double> values(long seed) {
    UniformRandomProvider random = new SplitMix64(seed);
    int band = random.nextBoolean() ? 4 : 150;
    int least = random.nextInt(-1080, 1000 - band);
    return Stream.generate(() -> Math.scalb(random.nextDouble(-1, 1), least + random.nextInt(band)))
        .limit(1 + random.nextInt(40))
        .toList();
  }

  @Property(seed = "1")
  void isWithinTwoUnitsOfTheTrueSum(@ForAll long seed) {
    List<Double> values = values(seed);
    BigDecimal exact =
        values.stream().map(BigDecimal::new).reduce(BigDecimal.ZERO, BigDecimal::add);
    double value = sumOf(values).value();

    assertThat(exact.subtract(new BigDecimal(value)).abs())
        .isLessThanOrEqualTo(new BigDecimal(2 * Math.ulp(value)));
  }

  @Property(seed = "2")
  void dependsOnNeitherOrderNorHistory(@ForAll long seed) {
    List<Double> values = values(seed);
    List<Double> passing = values(seed + 1);
    ExactSum sum = sumOf(passing);
    for (int i = values.size() - 1; i >= 0; i--) {
      sum.value();
      sum.add(values.get(i));
    }
    passing.forEach(value -> sum.add(-value));

    assertThat(sum.value()).isEqualTo(sumOf(values).value());
  }

  @Test
  void givesBackOneValueOfAnyMagnitude() {
    for (int exponent = -1074; exponent <= 1023; exponent++) {
      for (double significand : new double[] {1, -Math.PI / 2, Math.nextDown(2.0)}) {
        double value = Math.scalb(significand, exponent);

        assertThat(sumOf(List.of(value)).value()).isEqualTo(value);
      }
    }
  }

  @Test
  void keepsTheSmallAmongTheHuge() {
    assertThat(sumOf(List.of(1e290, Double.MIN_VALUE, -1e290)).value()).isEqualTo(Double.MIN_VALUE);
  }

  @Test
  void nothingIsZero() {
    assertThat(new ExactSum().value()).isZero();
    assertThat(sumOf(List.of(0.1, -0.0, -0.1)).value()).isZero();
  }

  @Test
  void carriesPastTheDigitsOfItsTerms() {
    assertThat(sumOf(Collections.nCopies(1 << 16, 8191.5)).value()).isEqualTo(8191.5 * (1 << 16));
  }

  @Test
  void borrowsThroughManyDigits() {
    List<Double> values = List.of(1.0, 0x1p-50 - 1, 0x1p-100 - 0x1p-50, 0x1p-150 - 0x1p-100);

    assertThat(sumOf(values).value()).isEqualTo(0x1p-150);
  }
}
