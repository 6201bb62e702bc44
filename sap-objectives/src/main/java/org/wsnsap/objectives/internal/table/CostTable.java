package org.wsnsap.objectives.internal.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.wsnsap.model.Mode;
import org.wsnsap.objectives.Constraints;
import org.wsnsap.objectives.Objective;
import org.wsnsap.objectives.Problem;
import org.wsnsap.objectives.SiteRule;
import org.wsnsap.objectives.WeightedSum;
import org.wsnsap.objectives.internal.term.SiteCosts;
import org.wsnsap.objectives.internal.term.TermSum;

/**
 * The table of costs: what each site adds to F as a head, as a member of each head in its range,
 * and unserved, in the mode that the {@link ModeRule} gives it. A state that the constraints forbid
 * costs +∞. The searches and the lower bound all read their costs here. For one thread.
 */
public final class CostTable {
  /** The roundings that went into one term, at most, and that of the final subtraction. */
  private static final int OTHER_ROUNDINGS = 4;

  /** A term of the table, and its weight. */
  public record Weighted(double weight, StateSum sum) {}

  private final Constraints rules;
  private final BitSet mustBeAwake = new BitSet();
  private final StateSum[] sums;
  private final double[] weights;

  /** The units in the last place that are taken off each cost, so that it is never too high. */
  private final int roundings;

  private Mode mode = Mode.ASLEEP;

  /** Makes the table of some terms. */
  public CostTable(Problem problem, List<Weighted> terms) {
    this(problem, terms, false);
  }

  private CostTable(Problem problem, List<Weighted> terms, boolean roundsDown) {
    rules = problem.constraints();
    rules.sites(SiteRule.MUST_BE_AWAKE).forEach(mustBeAwake::set);
    sums = terms.stream().map(Weighted::sum).toArray(StateSum[]::new);
    weights = terms.stream().mapToDouble(Weighted::weight).toArray();
    roundings = roundsDown ? OTHER_ROUNDINGS + sums.length : 0;
  }

  /**
   * Returns costs for a lower bound, if every term is of a kind that they are known to bound. With
   * k heads and m members, F is at least their sum plus SpCi's weight times m / k. Overlaps count
   * for nothing, SORE is divided by all the sites, and costs are rounded down: each can only lower
   * F.
   */
  public static Optional<CostTable> below(Problem problem) {
    LinearWeights paper = LinearWeights.of(problem);
    int sites = problem.field().size();
    List<Weighted> terms = new ArrayList<>();
    terms.add(new Weighted(paper.fc() / sites, new StatePrices(1, 1, 1, -1, 0, 0, 0)));
    terms.add(new Weighted(paper.ne() / sites, new StatePrices(4, 2, 1, 0, 2, 1, 0)));
    terms.add(new Weighted(paper.sore() / sites, new StatePrices(0, 0, 0, 0, 1, 1, 0)));
    terms.removeIf(term -> term.weight == 0);
    for (WeightedSum.Entry entry : TermSum.weighted(problem.terms())) {
      if (SiteCosts.includes(entry.objective())) {
        Objective term = WeightedSum.of(entry.weight(), entry.objective());
        terms.add(new Weighted(1, StateSum.of(SiteCosts.of(problem.field(), term))));
      } else if (!LinearWeights.TERMS.contains(entry.objective())) {
        return Optional.empty();
      }
    }
    return paper.opCiE() >= 0 && paper.sore() >= 0
        ? Optional.of(new CostTable(problem, terms, true))
        : Optional.empty();
  }

  /** Returns the cost of a site as a head, whether or not the rules allow that. */
  public double asHead(int site) {
    return cost(site, StateSum.NO_LINK, Mode.HEAD);
  }

  /**
   * Returns the least cost of joining the head at the end of a link, and sets {@link #mode}.
   *
   * @param near whether the short range is enough for the site
   */
  public double joining(int site, int link, boolean near) {
    double atShortRange = near ? cost(site, link, Mode.SHORT_RANGE) : ModeRule.NEVER;
    double atLongRange = cost(site, link, Mode.LONG_RANGE);
    mode = ModeRule.joining(atShortRange, atLongRange);
    return mode == Mode.SHORT_RANGE ? atShortRange : atLongRange;
  }

  /**
   * Returns the least cost of joining no head, and sets {@link #mode}. A redundancy forbids strays,
   * unless the site has no other choice.
   *
   * @param reaching the shortest range in which the site has a head, or ASLEEP if it has none
   */
  public double unserved(int site, Mode reaching) {
    boolean mayStray = reaching != Mode.SHORT_RANGE && (rules.redundancy() == 0 || !maySleep(site));
    double asleep = maySleep(site) ? cost(site, StateSum.NO_LINK, Mode.ASLEEP) : ModeRule.NEVER;
    double shortStray = mayStray ? cost(site, StateSum.NO_LINK, Mode.SHORT_RANGE) : ModeRule.NEVER;
    double longStray =
        mayStray && reaching == Mode.ASLEEP
            ? cost(site, StateSum.NO_LINK, Mode.LONG_RANGE)
            : ModeRule.NEVER;
    mode = ModeRule.unserved(asleep, shortStray, longStray);
    return mode == Mode.ASLEEP ? asleep : mode == Mode.SHORT_RANGE ? shortStray : longStray;
  }

  /** Returns the mode that has the cost which {@link #joining} or {@link #unserved} last gave. */
  public Mode mode() {
    return mode;
  }

  /** Returns whether the rules let a site that is no head sleep. */
  public boolean maySleep(int site) {
    return !mustBeAwake.get(site);
  }

  /** Returns the cost of one state, as {@link StateSum#cost} defines it. */
  public double cost(int site, int link, Mode state) {
    double total = 0;
    double size = 0;
    for (int i = 0; i < sums.length; i++) {
      double cost = sums[i].cost(site, link, state);
      if (cost == ModeRule.NEVER) {
        return cost;
      }
      total += weights[i] * cost;
      size += Math.abs(weights[i] * cost);
    }
    // The error is in proportion to the terms, not to their sum, in which they may cancel.
    return roundings == 0 || size == 0 ? total : total - roundings * Math.ulp(size);
  }
}
