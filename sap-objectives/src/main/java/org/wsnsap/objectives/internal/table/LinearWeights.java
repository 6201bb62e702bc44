package org.wsnsap.objectives.internal.table;

import java.util.List;
import java.util.Optional;
import org.wsnsap.objectives.Objective;
import org.wsnsap.objectives.PaperTerms;
import org.wsnsap.objectives.Problem;
import org.wsnsap.objectives.WeightedSum;

/**
 * Weights of the paper's five terms. With the numbers of heads and of sites awake fixed, F is
 * linear in the modes.
 */
public record LinearWeights(double fc, double opCiE, double sore, double spCi, double ne) {
  /** No weight on any term. */
  static final LinearWeights NONE = new LinearWeights(0, 0, 0, 0, 0);

  /**
   * Listed by name, so that a term added to the paper's later is unknown here until it is bounded.
   */
  static final List<Objective> TERMS =
      List.of(
          PaperTerms.FIELD_COVERAGE,
          PaperTerms.OVERLAPS_PER_HEAD,
          PaperTerms.OUT_OF_RANGE_RATE,
          PaperTerms.SENSORS_PER_HEAD,
          PaperTerms.NETWORK_ENERGY);

  /** Returns why a problem's objective is not of this kind, if it is not. */
  public static Optional<String> obstacle(Problem problem) {
    for (WeightedSum.Entry entry : problem.terms().entries()) {
      if (entry.weight() != 0 && !TERMS.contains(entry.objective())) {
        return Optional.of(
            "'"
                + entry.objective().name()
                + "' is a custom objective, not one of the paper's terms");
      }
    }
    LinearWeights weights = of(problem);
    if (weights.opCiE < 0) {
      return Optional.of("the weight of OpCiE is negative, which rewards overlaps");
    } else if (weights.sore < 0) {
      return Optional.of("the weight of SORE is negative, which rewards members out of range");
    } else if (weights.ne < 0) {
      return Optional.of("the weight of NE is negative, which rewards the use of energy");
    }
    return Optional.empty();
  }

  /** Returns the weights for feasible plans alone, in which full coverage leaves SORE none. */
  public static LinearWeights of(Problem problem) {
    LinearWeights given = asGiven(problem);
    double sore = problem.minServed() == problem.field().size() ? 0 : given.sore;
    return new LinearWeights(given.fc, given.opCiE, sore, given.spCi, given.ne);
  }

  /** Returns the weights that a problem gives the five terms, which hold for any plan. */
  public static LinearWeights asGiven(Problem problem) {
    double[] weights = new double[TERMS.size()];
    for (WeightedSum.Entry entry : problem.terms().entries()) {
      int term = TERMS.indexOf(entry.objective());
      if (term >= 0) {
        weights[term] = entry.weight();
      }
    }
    return new LinearWeights(weights[0], weights[1], weights[2], weights[3], weights[4]);
  }

  /** Returns F for so many heads among so many sites, with every other site asleep. */
  public double headsAlone(int heads, int sites) {
    return fc * ((2.0 * heads - sites) / sites) + ne * (4.0 * heads / sites);
  }

  /** Returns what a long-range member that reaches one head adds to F. */
  public double longRangeMember(int heads, int sites) {
    return 2 * ((fc + ne) / sites) + spCi / heads;
  }

  /** Returns what a member saves by sending at short range instead. It is never negative. */
  public double shortRangeSaving(int sites) {
    return ne / sites;
  }

  /**
   * Returns the least that a member out of range adds to F: it sends at short range, and SORE
   * divides by all the sites. Unless this is negative, such members do better to sleep.
   */
  public double strayAtLeast(int sites) {
    return (fc + ne + sore) / sites;
  }
}
