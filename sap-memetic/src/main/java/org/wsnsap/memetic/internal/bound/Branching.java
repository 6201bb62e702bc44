package org.wsnsap.memetic.internal.bound;

import java.util.Arrays;
import java.util.List;
import org.wsnsap.objectives.internal.table.StopCheck;

/** Splits a subproblem in two, neither of which holds its fractional solution. */
final class Branching {
  /** A sum or a head this near to a whole number counts as one. */
  private static final double WHOLE = 0.02;

  /** With more fractional heads than this, no tree that fits in memory raises the bound. */
  private static final int MOST_FRACTIONAL = 1000;

  private static final double TIE_BREAK = 1e-6;

  private Branching() {}

  /**
   * Splits by the number of heads, or else of unserved sites, or else by the head whose fraction
   * times its members' savings is greatest. Returns nothing if splitting is of no use.
   *
   * @param evenIfWhole whether to split a solution that has no fractional head, as it is imprecise,
   *     or may break a cut by too little to see
   */
  static List<Subproblem> split(
      LevelTable table, Subproblem part, Iterate solution, boolean evenIfWhole) {
    int chosen = -1;
    int fractional = 0;
    double[] stake = table.savings(solution.prices(), StopCheck.NEVER);
    for (int site = 0; site < table.sites; site++) {
      if (part.isFree(site)) {
        double fraction = fraction(solution.head()[site]);
        fractional += fraction > WHOLE ? 1 : 0;
        // Where all are whole, a head is a better choice than a site that is none.
        stake[site] =
            (fraction + TIE_BREAK * solution.head()[site]) * (stake[site] + solution.priceScale());
        chosen = chosen < 0 || stake[site] > stake[chosen] ? site : chosen;
      }
    }
    if (fractional > MOST_FRACTIONAL) {
      return List.of();
    }
    double heads = Arrays.stream(solution.head()).sum();
    if (!table.countsHeads() && divides(heads, part.heads())) {
      return List.of(
          part.withHeads(part.heads().upTo((int) heads)),
          part.withHeads(part.heads().above((int) heads)));
    }
    double unserved = Arrays.stream(solution.unserved()).sum();
    if (divides(unserved, part.unserved())) {
      return List.of(
          part.withUnserved(part.unserved().upTo((int) unserved)),
          part.withUnserved(part.unserved().above((int) unserved)));
    }
    return fractional > 0 || (evenIfWhole && chosen >= 0)
        ? List.of(part.opening(chosen), part.closing(chosen))
        : List.of();
  }

  private static boolean divides(double sum, Range range) {
    return fraction(sum) > WHOLE && sum > range.least() && sum < range.most();
  }

  private static double fraction(double value) {
    return Math.abs(value - Math.rint(value));
  }
}
