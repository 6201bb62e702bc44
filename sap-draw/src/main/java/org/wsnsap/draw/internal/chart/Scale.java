package org.wsnsap.draw.internal.chart;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.wsnsap.draw.internal.text.Decimals;

/** An axis fitted to its data: its ticks, and the pixel of each value. */
public final class Scale {
  private static final int TICKS = 7;

  /** A trimmed axis of fewer decades also has ticks at 2 and 5 times a power of ten. */
  private static final int FEW_DECADES = 3;

  record Tick(double value, String label) {}

  private final DoubleUnaryOperator place;
  private final double low;
  private final double high;
  private final List<Tick> ticks;
  private final double from;
  private final double to;

  private Scale(
      DoubleUnaryOperator place,
      double low,
      double high,
      List<Tick> ticks,
      double from,
      double to) {
    this.place = place;
    this.low = low;
    this.high = high;
    this.ticks = ticks;
    this.from = from;
    this.to = to;
  }

  /** Returns the least of 1, 2, 5, 10, 20 and so on, or their tenths, that is at least a size. */
  public static double roundStep(double size) {
    double power = Math.pow(10, Math.floor(Math.log10(size)));
    double leading = size / power - 1e-9;
    return power * (leading <= 1 ? 1 : leading <= 2 ? 2 : leading <= 5 ? 5 : 10);
  }

  /** Returns a scale from pixel 0 to pixel 1 that holds every value that can be drawn. */
  static Scale fit(ChartAxis axis, DoubleStream values) {
    DoubleStream finite = values.filter(Double::isFinite);
    return switch (axis.spacing()) {
      case LINEAR -> linear(finite.summaryStatistics(), false);
      case WHOLE -> linear(finite.summaryStatistics(), true);
      case LOGARITHMIC -> decades(powers(finite));
      case LOGARITHMIC_TRIMMED -> trimmed(powers(finite));
      case LOGARITHMIC_WITH_ZERO -> decades(powers(finite)).withZero();
      case CATEGORIES -> named(axis.categories());
    };
  }

  private static Scale linear(DoubleSummaryStatistics values, boolean whole) {
    double low = values.getCount() == 0 ? 0 : values.getMin();
    double high = values.getCount() == 0 ? 1 : values.getMax();
    if (high - low <= 1e-9 * Math.abs(high) + 1e-300) {
      double room = whole || high == 0 ? 1 : Math.abs(high) / 20;
      low = low == 0 ? 0 : low - room;
      high += room;
    }
    double step = Math.max(whole ? 1 : 0, roundStep((high - low) / TICKS));
    // A tick just past the data frames it; one far past would waste the room.
    double margin = (high - low) / 25;
    double first = low == 0 ? 0 : low - margin;
    double last = high + margin;
    BigDecimal unit = new BigDecimal(Decimals.brief(step, 1)).stripTrailingZeros();
    List<Tick> ticks = new ArrayList<>();
    for (long i = (long) Math.ceil(first / step); i * step <= last; i++) {
      BigDecimal value = unit.multiply(BigDecimal.valueOf(i));
      String label =
          Math.abs(unit.scale()) > 8 ? Decimals.brief(i * step, 10) : value.toPlainString();
      ticks.add(new Tick(value.doubleValue(), label.replaceFirst("^-", "−")));
    }
    return new Scale(value -> value, first, last, ticks, 0, 1);
  }

  private static DoubleSummaryStatistics powers(DoubleStream values) {
    return values.filter(value -> value > 0).map(Math::log10).summaryStatistics();
  }

  private static Scale decades(DoubleSummaryStatistics powers) {
    int low = powers.getCount() == 0 ? 0 : (int) Math.floor(powers.getMin());
    int high = Math.max(low + 1, (int) Math.ceil(powers.getMax()));
    List<Tick> ticks = new ArrayList<>();
    for (int power = low; power <= high; power += 1 + (high - low) / (TICKS + 1)) {
      ticks.add(new Tick(Math.pow(10, power), Decimals.brief(Math.pow(10, power), 1)));
    }
    return new Scale(Math::log10, low, high, ticks, 0, 1);
  }

  /** Keeps the whole decades if trimming would leave too few ticks to read the axis by. */
  private static Scale trimmed(DoubleSummaryStatistics powers) {
    Scale whole = decades(powers);
    double margin = (powers.getMax() - powers.getMin()) / 50;
    double low = powers.getMin() - margin;
    double high = powers.getMax() + margin;
    double[] multiples = high - low < FEW_DECADES ? new double[] {1, 2, 5} : new double[] {1};
    List<Tick> ticks =
        whole.ticks.stream()
            .flatMapToDouble(tick -> DoubleStream.of(multiples).map(times -> times * tick.value))
            .filter(value -> Math.log10(value) >= low && Math.log10(value) <= high)
            .mapToObj(value -> new Tick(value, Decimals.brief(value, 1)))
            .toList();
    return ticks.size() < 2 ? whole : new Scale(whole.place, low, high, ticks, 0, 1);
  }

  /** Puts 0 a decade below the least tick, and clear of the other axis. */
  private Scale withZero() {
    double zero = low - 1;
    List<Tick> all = new ArrayList<>(List.of(new Tick(0, "0")));
    all.addAll(ticks);
    return new Scale(
        value -> value == 0 ? zero : Math.log10(value), zero - (high - zero) / 15, high, all, 0, 1);
  }

  private static Scale named(List<String> names) {
    List<Tick> ticks =
        IntStream.range(0, names.size()).mapToObj(i -> new Tick(i, names.get(i))).toList();
    return new Scale(value -> value, -0.6, names.size() - 0.4, ticks, 0, 1);
  }

  /** Returns this scale with its lowest value at one pixel and its highest at another. */
  Scale between(double first, double last) {
    return new Scale(place, low, high, ticks, first, last);
  }

  double from() {
    return from;
  }

  double to() {
    return to;
  }

  List<Tick> ticks() {
    return ticks;
  }

  /** Returns where a value is drawn. The answer is not finite for a value that has no place. */
  public double pixel(double value) {
    return from + (to - from) * (place.applyAsDouble(value) - low) / (high - low);
  }
}
