package org.wsnsap.memetic.internal.table;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.wsnsap.memetic.internal.StopCheck;
import org.wsnsap.memetic.internal.bound.LinearWeights;
import org.wsnsap.model.Counts;
import org.wsnsap.model.Field;
import org.wsnsap.model.Mode;
import org.wsnsap.model.Neighbours;
import org.wsnsap.objectives.Objective;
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
    double overlap) {
  /** No cost in any state. */
  public static final StatePrices ZERO = new StatePrices(0, 0, 0, 0, 0, 0, 0);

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
  boolean isOfCounts() {
    return longStray - longMember == shortStray - shortMember;
  }

  /** Returns the total as an objective of the counts, which a search recognises as these prices. */
  public Objective asObjective() {
    return Objective.ofCounts("prices", new Total(this));
  }

  /** Returns the prices that a term is the total of, if {@link #asObjective} made it. */
  static Optional<StatePrices> of(Objective term) {
    return term instanceof CountTerm counted && counted.value() instanceof Total total
        ? Optional.of(total.prices)
        : Optional.empty();
  }

  private record Total(StatePrices prices) implements ToDoubleFunction<Counts> {
    @Override
    public double applyAsDouble(Counts counts) {
      return prices.head * counts.heads()
          + prices.longMember * counts.longRange()
          + prices.shortMember * counts.shortRange()
          + prices.asleep * counts.asleep()
          + (prices.longStray - prices.longMember) * counts.outOfRange()
          + prices.overlap * counts.overlaps();
    }
  }

  /** Returns the cheapest mode of a site that reaches no head. On a tie it sleeps. */
  public Mode modeOutOfReach() {
    if (asleep <= Math.min(longStray, shortStray)) {
      return Mode.ASLEEP;
    }
    return shortStray <= longStray ? Mode.SHORT_RANGE : Mode.LONG_RANGE;
  }

  /** Returns the cost of a site that reaches no head, in its cheapest mode. */
  public double outOfReach() {
    return Math.min(asleep, Math.min(longStray, shortStray));
  }
}
