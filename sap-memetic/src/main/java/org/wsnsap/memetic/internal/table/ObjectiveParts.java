package org.wsnsap.memetic.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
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
 * A problem's objective, with its terms grouped by how they enter a cost table. Plain sums over
 * sites enter exactly, the paper's terms enter by their derivative, and the other terms must be
 * fitted. Immutable, and shared by a run's threads.
 */
public final class ObjectiveParts {
  private static final Objective DISTANCE =
      Objective.sumOverSites("distance", Site::distanceToHead);
  private static final Objective SQUARED_DISTANCE =
      Objective.sumOverSites("squared", site -> site.distanceToHead() * site.distanceToHead());

  /**
   * The memory for each link, which covers the rows, the costs of each mode, the table, and a set
   * cover problem.
   */
  private static final int BYTES_PER_ENTRY = 50;

  /**
   * The further memory for each link and regressor, which covers its costs and the threads' own
   * tables.
   */
  private static final int BYTES_PER_REGRESSOR = 30;

  private final Problem problem;
  private final LinearWeights paper;
  private final List<Objective> regressors;
  private final StatePrices uniform;
  private final boolean sumsAreUniform;
  private final boolean hasEveryTable;
  private final @Nullable NearestFirst rows;

  /** The tables of the regressors, then that of the plain sums unless they are uniform. */
  private final List<ModeCosts> tables = new ArrayList<>();

  private final @Nullable CostTable constant;

  private ObjectiveParts(
      Problem problem, boolean withTables, Supplier<NearestFirst> sorted, StopCheck stop) {
    this.problem = problem;
    paper = LinearWeights.asGiven(problem);
    List<Objective> wanted = regressors(problem);
    regressors = withTables ? wanted : List.of();
    SiteCosts plain = SiteCosts.of(problem);
    Optional<StatePrices> same = StatePrices.ofUniform(problem.field(), plain, stop);
    sumsAreUniform = same.isPresent();
    uniform =
        terms(problem)
            .flatMap(term -> StatePrices.of(term).stream())
            .reduce(same.orElse(StatePrices.ZERO), StatePrices::plus);
    boolean needsRows =
        !sumsAreUniform
            || !wanted.isEmpty()
            || problem.constraints().sites(SiteRule.MUST_BE_AWAKE).findAny().isPresent();
    hasEveryTable = withTables || !needsRows;
    if (!needsRows || !withTables) {
      rows = null;
      constant = null;
      return;
    }
    rows = sorted.get();
    for (Objective regressor : regressors) {
      tables.add(new ModeCosts(rows, SiteCosts.of(problem.field(), regressor), stop));
    }
    if (!sumsAreUniform) {
      tables.add(new ModeCosts(rows, plain, stop));
    }
    constant =
        terms(problem).allMatch(ObjectiveParts::isLinear)
            ? new CostTable(problem, rows, uniform, tables, new double[] {1})
            : null;
  }

  /** Asks the objective for every cost that a site can have, if the heap has room for them. */
  public static ObjectiveParts of(Problem problem, StopCheck stop) {
    return new ObjectiveParts(
        problem, tableFits(problem), () -> new NearestFirst(problem, stop), stop);
  }

  /** Does the same with rows that were sorted before, for the same field and rules. */
  public static ObjectiveParts onRows(Problem problem, NearestFirst rows) {
    return new ObjectiveParts(problem, true, () -> rows, StopCheck.NEVER);
  }

  /** Returns the parts with no table, for a search that needs only {@link #ofCounts}. */
  public static ObjectiveParts withoutTables(Problem problem, StopCheck stop) {
    return new ObjectiveParts(problem, false, () -> new NearestFirst(problem, stop), stop);
  }

  /** Returns whether the tables of a problem, should it need any, fit in two thirds of the heap. */
  public static boolean tableFits(Problem problem) {
    long entries = problem.field().neighbours().links() + 2L * problem.field().size();
    long bytes = BYTES_PER_ENTRY + (long) BYTES_PER_REGRESSOR * regressors(problem).size();
    return entries * bytes <= Runtime.getRuntime().maxMemory() / 3 * 2;
  }

  private static boolean isLinear(Objective term) {
    return SiteCosts.includes(term) || StatePrices.of(term).isPresent();
  }

  /** Returns the terms that have a weight. */
  public static Stream<Objective> terms(Problem problem) {
    return problem.terms().entries().stream()
        .filter(entry -> entry.weight() != 0)
        .map(WeightedSum.Entry::objective);
  }

  /** Returns the terms that enter a cost table only through a regression. */
  public static Stream<Objective> fittedTerms(Problem problem) {
    return terms(problem).filter(term -> !isLinear(term) && !PaperTerms.ALL.contains(term));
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

  /** Returns the costs that are the same at every site, whatever the plan. */
  public StatePrices uniform() {
    return uniform;
  }

  /** Returns false if the problem needs a cost table and none was built. */
  public boolean hasEveryTable() {
    return hasEveryTable;
  }

  /** Returns the prices near a plan of all that the counts decide. */
  public LinearCounts ofCounts(Counts counts, Fit fit) {
    boolean withSums = sumsAreUniform && uniform.isOfCounts();
    StatePrices prices = StatePrices.ofPaper(paper, counts).plus(fit.prices());
    return new LinearCounts(withSums ? prices.plus(uniform) : prices, !withSums);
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
