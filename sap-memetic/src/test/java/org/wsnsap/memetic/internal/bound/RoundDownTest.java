package org.wsnsap.memetic.internal.bound;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class RoundDownTest {
  @Property(seed = "1", tries = 300)
  void isNeverAboveTheTrueResultAndAtMostTwoStepsBelow(
      @ForAll int first, @ForAll int second, @ForAll @IntRange(min = -20, max = 20) int power) {
    double a = first / 7.0;
    double b = second * Math.pow(10, power);
    BigDecimal sum = new BigDecimal(a).add(new BigDecimal(b));
    assertJustBelow(RoundDown.sum(a, b), sum);
    assertJustBelow(RoundDown.of(sum), sum);
    assertJustBelow(RoundDown.product(b, first), new BigDecimal(b).multiply(new BigDecimal(first)));
  }

  private static void assertJustBelow(double rounded, BigDecimal exact) {
    assertThat(exact)
        .isBetween(new BigDecimal(rounded), new BigDecimal(Math.nextUp(Math.nextUp(rounded))));
  }
}
