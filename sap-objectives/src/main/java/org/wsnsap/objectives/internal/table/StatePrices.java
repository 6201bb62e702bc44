package org.wsnsap.objectives.internal.table;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.wsnsap.model.Counts;
import org.wsnsap.model.Field;
import org.wsnsap.model.Mode;
import org.wsnsap.model.Neighbours;
import org.wsnsap.objectives.Objective;
import org.wsnsap.objectives.PaperTerms;
import org.wsnsap.objectives.internal.term.CountTerm;
import org.wsnsap.objectives.internal.term.SiteCosts;

/**
 * A cost for each state of a site that is the same at every site: a linear function of the counts.
 * A stray is a member that reaches no head.
 *
 * @param overlap the cost of each head that a member reaches beyond its first
 */
public record StatePrices(
    double head,
    double longMember,
    double shortMember,
    double asleep,
    double longStray,
    double shortStray,
    double overlap)
    implements StateSum {
  /** No cost in any state. */
  public static final StatePrices ZERO = new StatePrices(0, 0, 0, 0, 0, 0, 0);

  private static final double ROUNDING = 1e-12;

  /** The index of each state in an array of prices. */
  private static final int HEAD = 0;

  private static final int LONG_MEMBER = 1;
  private static final int SHORT_MEMBER = 2;
  private static final int ASLEEP = 3;
  private static final int LONG_STRAY = 4;
  private static final int SHORT_STRAY = 5;
  private static final int STATES = 6;

  /** Returns the derivative of the paper's F at the counts of a plan. */
  static StatePrices ofPaper(LinearWeights weights, Counts counts) {
    double sites = counts.sites();
    double heads = counts.heads();
    double perHead = weights.spCi() * counts.clustered() + weights.opCiE() * counts.overlaps();
    double member = weights.longRangeMember(counts.heads(), counts.sites());
    // SORE is concave in the number of strays, so at an optimum either no unserved site is a stray
    // or all are. In the second case no site sleeps, and the denominator of SORE is n.
    double stray = weights.strayAtLeast(counts.sites());
    double saving = weights.shortRangeSaving(counts.sites());
    return new StatePrices(
        (2 * weights.fc() + 4 * weights.ne()) / sites - perHead / heads / heads,
        member,
        member - saving,
        0,
        stray + saving,
        stray,
        weights.opCiE() / heads);
  }

  /** Returns the prices that some costs amount to, if those are the same at every site. */
  static Optional<StatePrices> ofUniform(Field field, SiteCosts costs, StopCheck stop) {
    if (costs.isEmpty()) {
      return Optional.of(ZERO);
    }
    Neighbours neighbours = field.neighbours();
    double[] seen = new double[STATES];
    Arrays.fill(seen, Double.NaN);
    for (int site = 0; site < field.size(); site++) {
      stop.poll(site);
      boolean same =
          agrees(seen, HEAD, costs.asHead(site))
              && agrees(seen, ASLEEP, costs.unserved(site, Mode.ASLEEP))
              && agrees(seen, LONG_STRAY, costs.unserved(site, Mode.LONG_RANGE))
              && agrees(seen, SHORT_STRAY, costs.unserved(site, Mode.SHORT_RANGE));
      for (int link = neighbours.first(site); same && link < neighbours.end(site); link++) {
        same =
            agrees(seen, LONG_MEMBER, costs.asMember(site, link, Mode.LONG_RANGE))
                && agrees(seen, SHORT_MEMBER, costs.asMember(site, link, Mode.SHORT_RANGE));
      }
      if (!same) {
        return Optional.empty();
      }
    }
    // A state that no site can have takes the price of the one before it, which changes no choice.
    for (int state = 1; state < seen.length; state++) {
      seen[state] = Double.isNaN(seen[state]) ? seen[state - 1] : seen[state];
    }
    return Optional.of(
        new StatePrices(
            seen[HEAD],
            seen[LONG_MEMBER],
            seen[SHORT_MEMBER],
            seen[ASLEEP],
            seen[LONG_STRAY],
            seen[SHORT_STRAY],
            0));
  }

  private static boolean agrees(double[] seen, int state, double cost) {
    if (cost == Double.POSITIVE_INFINITY) {
      return true;
    }
    if (Double.isNaN(seen[state])) {
      seen[state] = cost;
    }
    return seen[state] == cost;
  }

  @Override
  public double cost(int site, int link, Mode mode) {
    return switch (mode) {
      case HEAD -> head;
      case ASLEEP -> asleep;
      case LONG_RANGE -> link == NO_LINK ? longStray : longMember;
      case SHORT_RANGE -> link == NO_LINK ? shortStray : shortMember;
    };
  }

  /** Returns these prices with no site allowed to be a stray. */
  StatePrices withoutStrays() {
    double never = Double.POSITIVE_INFINITY;
    return new StatePrices(head, longMember, shortMember, asleep, never, never, overlap);
  }

  /** Returns whether a head costs something, and every member costs the same. */
  boolean favourFewHeads() {
    return overlap == 0 && longMember == shortMember && head > longMember;
  }

  /** Returns these prices and others together. */
  public StatePrices plus(StatePrices other) {
    return new StatePrices(
        head + other.head,
        longMember + other.longMember,
        shortMember + other.shortMember,
        asleep + other.asleep,
        longStray + other.longStray,
        shortStray + other.shortStray,
        overlap + other.overlap);
  }

  /**
   * Returns whether the total cost follows from the counts. They do not separate strays by range,
   * so straying must cost the same extra at both.
   */
  private boolean isOfCounts() {
    double atLong = longStray - longMember;
    double atShort = shortStray - shortMember;
    return Math.abs(atLong - atShort) <= ROUNDING * (Math.abs(longStray) + Math.abs(longMember));
  }

  /** Returns the total as an objective, which a search recognises as these prices. */
  public Objective asObjective() {
    return isOfCounts()
        ? Objective.ofCounts("prices", new Total(this))
        : Objective.sumOverSites(
            "prices", site -> cost(site.index(), site.served() ? 0 : NO_LINK, site.mode()));
  }

  /** Returns the prices that a term is the total of, but for a constant, if it is linear. */
  static Optional<StatePrices> of(Objective term, Field field) {
    if (term instanceof CountTerm counted && !PaperTerms.ALL.contains(term)) {
      return counted.value() instanceof Total total
          ? Optional.of(total.prices)
          : CountProbe.prices(counted, field);
    }
    return Optional.empty();
  }

  /** Returns what the sites cost together, if these prices {@link #isOfCounts}. */
  double total(Counts counts) {
    return head * counts.heads()
        + longMember * counts.longRange()
        + shortMember * counts.shortRange()
        + asleep * counts.asleep()
        + (longStray - longMember) * counts.outOfRange()
        + overlap * counts.overlaps();
  }

  /** Returns these prices times a weight. */
  StatePrices times(double weight) {
    return new StatePrices(
        weight * head,
        weight * longMember,
        weight * shortMember,
        weight * asleep,
        weight * longStray,
        weight * shortStray,
        weight * overlap);
  }

  private record Total(StatePrices prices) implements ToDoubleFunction<Counts> {
    @Override
    public double applyAsDouble(Counts counts) {
      return prices.total(counts);
    }
  }

  /** Returns the cost of a site that reaches no head, in its cheapest mode. */
  public double outOfReach() {
    return Math.min(asleep, Math.min(longStray, shortStray));
  }
}
