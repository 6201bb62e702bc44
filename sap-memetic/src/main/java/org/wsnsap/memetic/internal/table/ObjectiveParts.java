package org.wsnsap.memetic.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wsnsap.memetic.internal.StopCheck;
import org.wsnsap.memetic.internal.bound.LinearWeights;
import org.wsnsap.model.Counts;
import org.wsnsap.objectives.Objective;
import org.wsnsap.objectives.PaperTerms;
import org.wsnsap.objectives.Problem;
import org.wsnsap.objectives.Site;
import org.wsnsap.objectives.SiteRule;
import org.wsnsap.objectives.WeightedSum;
import org.wsnsap.objectives.internal.term.CountTerm;
import org.wsnsap.objectives.internal.term.SiteCosts;
import org.wsnsap.objectives.internal.term.SiteTerm;

/**
 * A problem's objective, parted by how a table of costs can stand for each term. Plain sums over
 * sites are a table as they are, the paper's terms have a known derivative, and the other terms
 * must be fitted. Immutable, and shared by a run's threads.
 */
public final class ObjectiveParts {
  private static final Objective DISTANCE =
      Objective.sumOverSites("distance", Site::distanceToHead);
  private static final Objective SQUARED_DISTANCE =
      Objective.sumOverSites("squared", site -> site.distanceToHead() * site.distanceToHead());

  private final Problem problem;
  private final LinearWeights paper;
  private final List<Objective> regressors;
  private final StatePrices uniform;
  private final @Nullable NearestFirst rows;

  /** The tables of the regressors, then that of the plain sums unless they are uniform. */
  private final List<ModeCosts> tables = new ArrayList<>();

  private final @Nullable CostTable constant;

  /** Asks the objective for every cost that a site can have. */
  public ObjectiveParts(Problem problem, StopCheck stop) {
    this.problem = problem;
    paper = LinearWeights.of(problem);
    regressors = regressors(problem);
    SiteCosts plain = SiteCosts.of(problem);
    Optional<StatePrices> same = StatePrices.ofUniform(problem.field(), plain, stop);
    uniform = same.orElse(StatePrices.ZERO);
    if (same.isPresent()
        && regressors.isEmpty()
        && problem.constraints().sites(SiteRule.MUST_BE_AWAKE).findAny().isEmpty()) {
      rows = null;
      constant = null;
      return;
    }
    rows = new NearestFirst(problem, stop);
    for (Objective regressor : regressors) {
      tables.add(new ModeCosts(rows, SiteCosts.of(problem.field(), regressor), stop));
    }
    if (same.isEmpty()) {
      tables.add(new ModeCosts(rows, plain, stop));
    }
    constant =
        terms(problem).allMatch(SiteCosts::includes)
            ? new CostTable(problem, rows, uniform, tables, new double[] {1})
            : null;
  }

  /** Returns the terms that have a weight. */
  public static Stream<Objective> terms(Problem problem) {
    return problem.terms().entries().stream()
        .filter(entry -> entry.weight() != 0)
        .map(WeightedSum.Entry::objective);
  }

  /** Returns the terms of which a table can only be fitted. */
  public static Stream<Objective> fittedTerms(Problem problem) {
    return terms(problem)
        .filter(term -> !SiteCosts.includes(term) && !PaperTerms.ALL.contains(term));
  }

  /** A function of a sum over sites is fitted by that sum, and any other term by distances. */
  private static List<Objective> regressors(Problem problem) {
    return fittedTerms(problem)
        .filter(term -> !(term instanceof CountTerm))
        .flatMap(
            term ->
                term instanceof SiteTerm sum
                    ? Stream.of(Objective.sumOverSites(sum.name(), sum.cost()))
                    : Stream.of(DISTANCE, SQUARED_DISTANCE))
        .distinct()
        .toList();
  }

  /** Returns the sums over sites that a fit weighs, beside the counts. */
  public List<Objective> regressors() {
    return regressors;
  }

  /** Returns the rows of the table, or nothing if every site has the same costs. */
  public Optional<NearestFirst> rows() {
    return Optional.ofNullable(rows);
  }

  /**
   * Returns the linear objective that stands for the real one near a plan.
   *
   * @param fit what {@link #fittedTerms} amount to near that plan
   */
  public LinearObjective near(Counts counts, Fit fit) {
    StatePrices prices = uniform.plus(StatePrices.ofPaper(paper, counts)).plus(fit.prices());
    if (rows == null || constant != null) {
      return new LinearObjective(prices, constant);
    }
    double[] weights = new double[tables.size()];
    Arrays.setAll(weights, i -> i < regressors.size() ? fit.weights().get(i) : 1);
    return new LinearObjective(prices, new CostTable(problem, rows, prices, tables, weights));
  }
}
