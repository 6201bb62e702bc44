package org.wsnsap.draw.internal.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class ChartTest {
  private static List<String> labels(ChartAxis axis, double... values) {
    return Scale.fit(axis, DoubleStream.of(values)).ticks().stream()
        .map(Scale.Tick::label)
        .toList();
  }

  @Test
  void ticksAreRound() {
    assertThat(labels(ChartAxis.linear(""), -0.31, 0.2))
        .containsExactly("−0.3", "−0.2", "−0.1", "0.0", "0.1", "0.2");
    assertThat(labels(ChartAxis.whole(""), 0, 2)).containsExactly("0", "1", "2");
    assertThat(labels(ChartAxis.logarithmic(""), 0, 0.3, 40))
        .containsExactly("0.1", "1", "10", "100");
  }

  @Test
  void aLogarithmicAxisCanEndWithItsDataOrHoldZero() {
    ChartAxis trimmed = ChartAxis.logarithmicTrimmed("");
    assertThat(labels(trimmed, 0.3, 40)).containsExactly("0.5", "1", "2", "5", "10", "20");
    assertThat(labels(trimmed, 0.3, 400)).containsExactly("1", "10", "100");
    assertThat(Scale.fit(trimmed, DoubleStream.of(0.3, 40)).pixel(0.3)).isBetween(0.0, 0.05);
    assertThat(labels(trimmed, 3, 4)).containsExactly("1", "10");

    ChartAxis withZero = ChartAxis.logarithmicWithZero("");
    Scale scale = Scale.fit(withZero, DoubleStream.of(0, 0.3, 4));
    assertThat(labels(withZero, 0, 0.3, 4)).containsExactly("0", "0.1", "1", "10");
    assertThat(scale.pixel(0)).isStrictlyBetween(0.0, scale.pixel(0.1));
  }

  @Test
  void panelsShareALegendAndTheTitlesOfTheirAxes() {
    double[] xs = {1, 2, 3};
    List<Layer> layers =
        List.of(
            new MarkedSteps("early", 0, xs, new double[] {2, 0, Double.NaN}),
            new MarkedSteps("never", 1, xs, new double[] {Double.NaN, Double.NaN, Double.NaN}));
    List<Panels.Panel> panels =
        List.of(new Panels.Panel("<a>", layers), new Panels.Panel("b", layers));

    assertThat(
            new Panels(ChartAxis.whole("time"), ChartAxis.logarithmicWithZero("gap"), panels).svg())
        .containsOnlyOnce(">early<")
        .containsOnlyOnce(">time<")
        .containsOnlyOnce(">gap<")
        .contains(">&lt;a&gt;<", ">b<")
        .doesNotContain("NaN", "Infinity");
  }

  @Property(seed = "1")
  void aScaleHoldsItsValues(
      @ForAll @DoubleRange(min = -9, max = 9) double first,
      @ForAll @DoubleRange(min = 0, max = 9) double span,
      @ForAll @IntRange(min = -200, max = 200) int power) {
    double low = first * Math.pow(10, power);
    double high = (first + span) * Math.pow(10, power);
    Scale scale = Scale.fit(ChartAxis.linear(""), DoubleStream.of(low, high)).between(0, 100);

    assertThat(scale.pixel(low)).isBetween(0.0, scale.pixel(high));
    assertThat(scale.pixel(high)).isLessThanOrEqualTo(100);
    assertThat(scale.ticks())
        .hasSizeBetween(2, 9)
        .extracting(Scale.Tick::label)
        .doesNotHaveDuplicates();
  }

  @Test
  void aLongRunMakesASmallChart() {
    double[] xs = IntStream.range(0, 100_000).asDoubleStream().toArray();
    double[] ys = DoubleStream.of(xs).map(x -> 1 / x).toArray();
    Series series = new Series("<best>", Palette.BLUE, Series.Style.LINE, xs, ys);

    assertThat(new Chart(ChartAxis.whole("x"), ChartAxis.linear("y"), List.of(series)).svg())
        .hasSizeLessThan(30_000)
        .contains("&lt;best&gt;")
        .doesNotContain("NaN", "Infinity");
  }
}
