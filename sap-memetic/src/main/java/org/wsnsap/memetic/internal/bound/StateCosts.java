package org.wsnsap.memetic.internal.bound;

import java.util.List;
import org.wsnsap.model.Mode;
import org.wsnsap.model.Neighbours;
import org.wsnsap.objectives.Constraints;
import org.wsnsap.objectives.Problem;
import org.wsnsap.objectives.WeightedSum;
import org.wsnsap.objectives.internal.term.SiteCosts;

/**
 * The least that a site adds to F as a head, as a member of each head, and unserved. With k heads
 * and m members, F is at least the sum of these costs plus SpCi's weight times m / k.
 *
 * <p>Each cost is that of the cheapest mode that the rules allow, rounded down, and +∞ if there is
 * none. Overlaps count for nothing, and SORE is divided by all the sites: both can only lower F.
 */
final class StateCosts {
  /** What a head, a long-range member and a short-range one add to the paper's NE, times n. */
  private static final int HEAD_ENERGY = 4;

  private static final int LONG_ENERGY = 2;
  private static final int SHORT_ENERGY = 1;

  /** The roundings, at most, that went into one term of a cost. */
  private static final int ROUNDINGS_PER_TERM = 3;

  /** The paper's terms in one cost: FC, NE and SORE. */
  private static final int PAPER_TERMS_PER_COST = 3;

  private final Constraints rules;
  private final Neighbours neighbours;
  private final boolean servesAll;
  private final SiteCosts[] sums;

  /** The paper's weights, divided by the number of sites. */
  private final double fc;

  private final double ne;
  private final double sore;

  private double sum;
  private double size;

  /** The problem must be one that {@link #supports} accepts. */
  StateCosts(Problem problem) {
    int sites = problem.field().size();
    rules = problem.constraints();
    neighbours = problem.field().neighbours();
    servesAll = problem.minServed() == sites;
    sums =
        weighted(problem).stream()
            .filter(entry -> SiteCosts.includes(entry.objective()))
            .map(entry -> WeightedSum.of(entry.weight(), entry.objective()))
            .map(term -> SiteCosts.of(problem.field(), term))
            .toArray(SiteCosts[]::new);
    LinearWeights paper = LinearWeights.of(problem);
    fc = paper.fc() / sites;
    ne = paper.ne() / sites;
    sore = paper.sore() / sites;
  }

  /** Returns whether every term is of a kind that these costs are known to bound. */
  static boolean supports(Problem problem) {
    LinearWeights paper = LinearWeights.of(problem);
    return paper.opCiE() >= 0
        && paper.sore() >= 0
        && weighted(problem).stream()
            .map(WeightedSum.Entry::objective)
            .allMatch(term -> LinearWeights.TERMS.contains(term) || SiteCosts.includes(term));
  }

  private static List<WeightedSum.Entry> weighted(Problem problem) {
    return problem.terms().entries().stream().filter(entry -> entry.weight() != 0).toList();
  }

  double asHead(int site) {
    if (!rules.allows(site, Mode.HEAD)) {
      return Double.POSITIVE_INFINITY;
    }
    begin(fc, HEAD_ENERGY, 0);
    for (SiteCosts term : sums) {
      add(term.asHead(site));
    }
    return roundedDown();
  }

  double asMember(int site, int link) {
    return rules.allows(neighbours.site(link), Mode.HEAD)
        ? Math.min(asMember(site, link, Mode.LONG_RANGE), asMember(site, link, Mode.SHORT_RANGE))
        : Double.POSITIVE_INFINITY;
  }

  private double asMember(int site, int link, Mode mode) {
    if (link >= neighbours.end(site, mode) || !rules.allows(site, mode)) {
      return Double.POSITIVE_INFINITY;
    }
    begin(fc, mode == Mode.LONG_RANGE ? LONG_ENERGY : SHORT_ENERGY, 0);
    for (SiteCosts term : sums) {
      add(term.asMember(site, link, mode));
    }
    return roundedDown();
  }

  double unserved(int site) {
    return Math.min(
        unserved(site, Mode.ASLEEP),
        Math.min(unserved(site, Mode.LONG_RANGE), unserved(site, Mode.SHORT_RANGE)));
  }

  private double unserved(int site, Mode mode) {
    if (servesAll || !rules.allows(site, mode)) {
      return Double.POSITIVE_INFINITY;
    }
    if (mode == Mode.ASLEEP) {
      begin(-fc, 0, 0);
    } else {
      begin(0, mode == Mode.LONG_RANGE ? LONG_ENERGY : SHORT_ENERGY, sore);
    }
    for (SiteCosts term : sums) {
      add(term.unserved(site, mode));
    }
    return roundedDown();
  }

  private void begin(double coverage, int energy, double outOfRange) {
    sum = 0;
    size = 0;
    add(coverage);
    add(energy * ne);
    add(outOfRange);
  }

  private void add(double term) {
    sum += term;
    size += Math.abs(term);
  }

  /**
   * The error is in proportion to the terms, not to their sum, in which they may cancel. +∞ comes
   * only from a state that no network has: a term refuses costs that could overflow.
   */
  private double roundedDown() {
    if (size == 0 || size == Double.POSITIVE_INFINITY) {
      return size;
    }
    return RoundDown.sum(
        sum, -(ROUNDINGS_PER_TERM + PAPER_TERMS_PER_COST + sums.length) * Math.ulp(size));
  }
}
