package org.wsnsap.exact;

import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.wsnsap.model.Allocation;
import org.wsnsap.model.Mode;
import org.wsnsap.objectives.Constraints;
import org.wsnsap.objectives.Objective;
import org.wsnsap.objectives.PlainScorer;
import org.wsnsap.objectives.Problem;
import org.wsnsap.objectives.SiteRule;
import org.wsnsap.objectives.WeightedSum;
import org.wsnsap.objectives.catalog.SitingCosts;

/** The other small problems, with a random mix of redundancy, an exact head count and limits. */
final class SmallMixes {
  private SmallMixes() {}

  /** Returns problems whose limited sums have terms of up to so many powers of ten from 1. */
  static Arbitrary<Problem> problems(int powersOfTen) {
    Arbitrary<Problem> plain =
        Arbitraries.oneOf(SmallProblems.problems(5), SmallTables.problems(0));
    return Combinators.combine(plain, Arbitraries.longs().withoutEdgeCases())
        .as((problem, seed) -> mix(problem, powersOfTen, new SplitMix64(seed)));
  }

  private static Problem mix(Problem plain, int powersOfTen, UniformRandomProvider random) {
    Constraints constraints = plain.constraints();
    int sites = plain.field().size();
    if (random.nextInt(3) == 0) {
      constraints = constraints.withRedundancy(1 + random.nextInt(3));
    }
    if (random.nextInt(4) == 0) {
      int possible = sites - (int) constraints.sites(SiteRule.NEVER_HEAD).count();
      constraints =
          constraints.withHeads(1 + random.nextInt(Math.min(possible, constraints.maxHeads())));
    }
    for (int limits = random.nextInt(3); limits > 0; limits--) {
      Objective sum = limited(sites, powersOfTen, random);
      // The value of some plan, so that plans meet the limit with equality.
      Allocation plan =
          Allocation.of(sites, site -> Mode.ofDigit(random.nextInt(4)))
              .with(random.nextInt(sites), Mode.HEAD);
      double value =
          new PlainScorer(new Problem(plain.field(), sum, Constraints.none())).objective(plan);
      constraints =
          random.nextBoolean()
              ? constraints.withAtMost(sum, value)
              : constraints.withAtLeast(sum, value);
    }
    return new Problem(plain.field(), plain.objective(), constraints);
  }

  private static Objective limited(int sites, int powersOfTen, UniformRandomProvider random) {
    Objective table = SmallTables.table("limited", sites, powersOfTen, random);
    return switch (random.nextInt(8)) {
      case 0 -> SitingCosts.HEADS;
      case 1 -> WeightedSum.of(0.3, table).plus(-1, SitingCosts.HEADS);
      default -> table;
    };
  }
}
