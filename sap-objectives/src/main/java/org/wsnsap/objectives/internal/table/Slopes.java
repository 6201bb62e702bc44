package org.wsnsap.objectives.internal.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.wsnsap.model.Counts;
import org.wsnsap.model.Mode;
import org.wsnsap.model.Network;
import org.wsnsap.model.NetworkView;
import org.wsnsap.objectives.Objective;
import org.wsnsap.objectives.WeightedSum;
import org.wsnsap.objectives.internal.kernel.LiveNetwork;
import org.wsnsap.objectives.internal.term.CountTerm;
import org.wsnsap.objectives.internal.term.FunctionTerm;
import org.wsnsap.objectives.internal.term.LargestSiteTerm;
import org.wsnsap.objectives.internal.term.SiteTerm;
import org.wsnsap.objectives.internal.term.Term;
import org.wsnsap.objectives.internal.term.TermSum;

/**
 * The derivatives, at one plan, of the terms that are functions of the counts and of sums over
 * sites. They make those terms a table of costs near that plan. For a ratio of sums, solving such
 * tables in turn is Dinkelbach's method. Terms of other kinds are held constant.
 *
 * @param prices the derivative by the counts
 * @param weights the derivative by each of {@link ObjectiveParts#innerSums()}
 */
public record Slopes(StatePrices prices, List<Double> weights) {
  /** The slopes of no terms. */
  public static final Slopes NONE = new Slopes(StatePrices.ZERO, List.of());

  /** A sum is raised by this share of itself to find a derivative. */
  private static final double STEP = 0x1p-12;

  /** Returns the slopes at a network that has a head. */
  public static Slopes at(LiveNetwork network, ObjectiveParts parts) {
    WeightedSum curved = parts.curved();
    if (TermSum.weighted(curved).isEmpty()) {
      return NONE;
    }
    Map<Objective, Double> totals = new HashMap<>();
    ToDoubleFunction<Objective> known =
        term -> totals.computeIfAbsent(term, t -> total((Term) t, network.clusters()));
    ToDoubleFunction<Counts> byCounts = counts -> value(curved, counts, known);
    double now = byCounts.applyAsDouble(network.counts());
    List<Double> weights = new ArrayList<>();
    for (Objective inner : parts.innerSums()) {
      double total = known.applyAsDouble(inner);
      double step = STEP * (total == 0 ? 1 : Math.abs(total));
      ToDoubleFunction<Objective> raised =
          term -> term.equals(inner) ? total + step : known.applyAsDouble(term);
      double slope = orZero(() -> (value(curved, network.counts(), raised) - now) / step);
      // The mean of the costs stands for the largest.
      weights.add(inner instanceof LargestSiteTerm ? slope / network.field().size() : slope);
    }
    return new Slopes(prices(network.counted(), byCounts), weights);
  }

  private static double total(Term term, NetworkView network) {
    return (term instanceof SiteTerm sum ? sum.asPlainSum() : term).inFull(network);
  }

  private static double value(WeightedSum sum, Counts counts, ToDoubleFunction<Objective> totals) {
    double value = 0;
    for (WeightedSum.Entry entry : TermSum.weighted(sum)) {
      Objective term = entry.objective();
      double own;
      if (term instanceof FunctionTerm of) {
        DoubleStream inner = of.parts().stream().mapToDouble(part -> value(part, counts, totals));
        own = of.function().applyAsDouble(inner.toArray());
      } else if (term instanceof SiteTerm sites) {
        own = sites.finish().value(totals.applyAsDouble(term), counts);
      } else if (term instanceof CountTerm counted) {
        own = counted.value().applyAsDouble(counts);
      } else {
        own = totals.applyAsDouble(term);
      }
      value += entry.weight() * own;
    }
    return value;
  }

  /**
   * Prices each state by waking a site that would have it. So the terms are asked only about counts
   * that some network has.
   */
  private static StatePrices prices(Network network, ToDoubleFunction<Counts> value) {
    Waking waking = new Waking(network, value);
    int sparsest = waking.siteWithFewestHeads(Mode.LONG_RANGE, 1);
    int heads = sparsest < 0 ? 0 : network.headsInReach(sparsest, Mode.LONG_RANGE);
    int denser = waking.siteWithFewestHeads(Mode.LONG_RANGE, heads + 1);
    double overlap =
        denser < 0
            ? 0
            : (waking.rise(denser, Mode.LONG_RANGE) - waking.rise(sparsest, Mode.LONG_RANGE))
                / (network.headsInReach(denser, Mode.LONG_RANGE) - heads);
    double atLong = waking.member(Mode.LONG_RANGE, overlap);
    double atShort = waking.member(Mode.SHORT_RANGE, overlap);
    double longStray = waking.stray(Mode.LONG_RANGE, atLong);
    double shortStray = waking.stray(Mode.SHORT_RANGE, atShort);
    // A new head also gains members and overlaps, which have their own prices.
    int site = waking.siteWithFewestHeads(Mode.LONG_RANGE, 0);
    double head = 0;
    if (site >= 0) {
      Counts without = network.countsAfter(site, Mode.ASLEEP).copy();
      Counts with = network.countsAfter(site, Mode.HEAD).copy();
      head =
          waking.rise(site, Mode.HEAD)
              - overlap * (with.overlaps() - without.overlaps())
              - (longStray - atLong) * (with.outOfRange() - without.outOfRange());
    }
    return new StatePrices(head, atLong, atShort, 0, longStray, shortStray, overlap);
  }

  /** No network need have the values asked about, so a user's function may refuse them. */
  private static double orZero(DoubleSupplier slope) {
    try {
      double found = slope.getAsDouble();
      return Double.isFinite(found) ? found : 0;
    } catch (RuntimeException e) {
      return 0;
    }
  }

  /** What it adds to a function of the counts if a site has some mode, and does not sleep. */
  private record Waking(Network network, ToDoubleFunction<Counts> value) {
    double rise(int site, Mode mode) {
      return orZero(
          () ->
              value.applyAsDouble(network.countsAfter(site, mode))
                  - value.applyAsDouble(network.countsAfter(site, Mode.ASLEEP)));
    }

    /** Of the sites that are no head and would reach so many or more, returns one, or else -1. */
    int siteWithFewestHeads(Mode mode, int least) {
      int found = -1;
      int fewest = Integer.MAX_VALUE;
      for (int site = 0; site < network.field().size() && fewest > least; site++) {
        int heads = network.headsInReach(site, mode);
        if (heads >= least && heads < fewest && network.mode(site) != Mode.HEAD) {
          found = site;
          fewest = heads;
        }
      }
      return found;
    }

    double member(Mode mode, double overlap) {
      int site = siteWithFewestHeads(mode, 1);
      return site < 0 ? 0 : rise(site, mode) - overlap * (network.headsInReach(site, mode) - 1);
    }

    /** Where no site could be a stray, it is taken to gain nothing. */
    double stray(Mode mode, double asMember) {
      int site = siteWithFewestHeads(mode, 0);
      boolean exists = site >= 0 && network.headsInReach(site, mode) == 0;
      return exists ? rise(site, mode) : Math.max(0, asMember);
    }
  }
}
