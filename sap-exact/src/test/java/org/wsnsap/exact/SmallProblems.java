package org.wsnsap.exact;

import java.util.Arrays;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.wsnsap.model.Allocation;
import org.wsnsap.model.Mode;
import org.wsnsap.model.Samples;
import org.wsnsap.objectives.Constraints;
import org.wsnsap.objectives.PlainScorer;
import org.wsnsap.objectives.Problem;
import org.wsnsap.objectives.SiteRule;
import org.wsnsap.objectives.WeightedSum;

/** Random problems that the model covers, small enough to enumerate. */
final class SmallProblems {
  private SmallProblems() {}

  static Arbitrary<Problem> problems(int mostSites) {
    return Combinators.combine(Samples.fields(mostSites), Arbitraries.longs().withoutEdgeCases())
        .as(
            (field, seed) -> {
              UniformRandomProvider random = new SplitMix64(seed);
              return new Problem(field, weights(random), constraints(field.size(), random));
            });
  }

  /** Returns the least F of the feasible plans for each head count: +∞ where there is none. */
  static double[] optimaByHeads(Problem problem) {
    int size = problem.field().size();
    double[] optima = new double[size + 1];
    Arrays.fill(optima, Double.POSITIVE_INFINITY);
    PlainScorer scorer = new PlainScorer(problem);
    for (int code = 0; code < 1 << 2 * size; code++) {
      int digits = code;
      Allocation plan = Allocation.of(size, site -> Mode.ofDigit(digits >> 2 * site & 3));
      int heads = plan.count(Mode.HEAD);
      if (heads > 0 && scorer.objective(plan) < optima[heads] && scorer.evaluate(plan).feasible()) {
        optima[heads] = scorer.objective(plan);
      }
    }
    return optima;
  }

  static double optimum(Problem problem) {
    return Arrays.stream(optimaByHeads(problem)).min().orElseThrow();
  }

  static WeightedSum weights(UniformRandomProvider random) {
    boolean round = random.nextBoolean();
    double[] sizes = new double[5];
    Arrays.setAll(
        sizes,
        term ->
            random.nextInt(5) == 0 ? 0 : round ? random.nextInt(9) / 2.0 : 4 * random.nextDouble());
    return WeightedSum.paper(
        (random.nextInt(5) == 0 ? 2 : -2) * sizes[0],
        random.nextBoolean() ? sizes[1] : 0,
        3 * sizes[2],
        (random.nextInt(4) == 0 ? 1 : -1) * sizes[3],
        sizes[4] / 2);
  }

  static Constraints constraints(int size, UniformRandomProvider random) {
    double coverage = List.of(0.0, 0.0, random.nextDouble(), 1.0).get(random.nextInt(4));
    Constraints constraints = Constraints.none().withMinCoverage(coverage);
    if (random.nextBoolean()) {
      constraints = constraints.withMaxHeads(1 + random.nextInt(3));
    }
    boolean ruled = random.nextBoolean();
    int mayLead = random.nextInt(size);
    for (int site = 0; ruled && site < size; site++) {
      int draw = random.nextInt(8);
      if (draw == 0) {
        constraints = constraints.with(SiteRule.MUST_BE_HEAD, site);
      } else if (draw < 4 && site != mayLead) {
        constraints = constraints.with(SiteRule.NEVER_HEAD, site);
      }
      if (random.nextInt(3) == 0) {
        constraints = constraints.with(SiteRule.MUST_BE_AWAKE, site);
      }
    }
    return constraints;
  }
}
