package org.wsnsap.objectives.internal.table;

import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.wsnsap.model.Allocation;
import org.wsnsap.model.Counts;
import org.wsnsap.model.Field;
import org.wsnsap.model.Mode;
import org.wsnsap.model.Neighbours;
import org.wsnsap.model.Network;
import org.wsnsap.objectives.Problem;
import org.wsnsap.objectives.internal.term.CountTerm;
import org.wsnsap.objectives.internal.term.Term;

/**
 * Finds out whether a function of the counts is linear, by asking it about networks that exist. The
 * answer guides the search alone: it is no proof, so the lower bound does not use it.
 */
final class CountProbe {
  /** The share of the values met by which a linear function may differ from its prices. */
  private static final double ROUNDING = 1e-9;

  private CountProbe() {}

  /**
   * Returns the prices that a term is the total of, but for a constant, if it seems to have any.
   */
  static Optional<StatePrices> prices(CountTerm term, Field field) {
    int sites = field.size();
    Neighbours neighbours = field.neighbours();
    IntSummaryStatistics inReach = degrees(field, neighbours::end);
    IntSummaryStatistics near = degrees(field, neighbours::shortEnd);
    if (inReach.getMax() < 2 || near.getMax() == 0) {
      return Optional.empty();
    }
    ToDoubleFunction<Counts> value = counts -> Term.check(term, term.value().applyAsDouble(counts));
    Counts lone = Counts.of(1, 0, 0, sites - 1, 0, 0);
    double base = value.applyAsDouble(lone);
    double head = value.applyAsDouble(Counts.of(2, 0, 0, sites - 2, 0, 0)) - base;
    double atLong = value.applyAsDouble(Counts.of(1, 1, 0, sites - 2, 0, 0)) - base;
    double atShort = value.applyAsDouble(Counts.of(1, 0, 1, sites - 2, 0, 0)) - base;
    double twice = value.applyAsDouble(Counts.of(2, 1, 0, sites - 3, 0, 1)) - base;
    double overlap = twice - head - atLong;
    double stray =
        near.getMin() == sites - 1
            ? 0
            : value.applyAsDouble(Counts.of(1, 0, 1, sites - 2, 1, 0)) - base - atShort;
    boolean overlapsCount = Math.abs(overlap) > ROUNDING * Math.abs(twice);
    StatePrices prices =
        new StatePrices(
            head, atLong, atShort, 0, atLong + stray, atShort + stray, overlapsCount ? overlap : 0);
    return holds(prices, base - prices.total(lone), value, field)
        ? Optional.of(prices)
        : Optional.empty();
  }

  private static IntSummaryStatistics degrees(Field field, IntUnaryOperator end) {
    return IntStream.range(0, field.size())
        .map(site -> end.applyAsInt(site) - field.neighbours().first(site))
        .summaryStatistics();
  }

  /** Checks the prices while a cover's members take each mode in turn, and for any lone heads. */
  private static boolean holds(
      StatePrices prices, double constant, ToDoubleFunction<Counts> value, Field field) {
    double scale =
        Math.abs(constant)
            + field.size()
                * (Math.abs(prices.head())
                    + Math.abs(prices.longMember())
                    + Math.abs(prices.longStray()));
    Predicate<Counts> agrees =
        counts ->
            Math.abs(constant + prices.total(counts) - value.applyAsDouble(counts))
                <= ROUNDING * scale;
    Allocation cover = FirstFit.cover(Problem.paper(field));
    Network network = new Network(field, cover);
    for (Mode mode : List.of(Mode.SHORT_RANGE, Mode.ASLEEP, Mode.LONG_RANGE, Mode.HEAD)) {
      for (int site = 0; site < field.size(); site++) {
        network.set(site, cover.mode(site) == Mode.HEAD ? Mode.HEAD : mode);
        if (!agrees.test(network.counts())) {
          return false;
        }
      }
    }
    return IntStream.rangeClosed(1, field.size())
        .allMatch(heads -> agrees.test(Counts.of(heads, 0, 0, field.size() - heads, 0, 0)));
  }
}
