package org.wsnsap.objectives.internal.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wsnsap.model.Counts;
import org.wsnsap.objectives.Objective;
import org.wsnsap.objectives.PaperTerms;
import org.wsnsap.objectives.Problem;
import org.wsnsap.objectives.SiteRule;
import org.wsnsap.objectives.WeightedSum;
import org.wsnsap.objectives.internal.constraint.Requirements;
import org.wsnsap.objectives.internal.term.CountTerm;
import org.wsnsap.objectives.internal.term.LargestSiteTerm;
import org.wsnsap.objectives.internal.term.SiteCosts;
import org.wsnsap.objectives.internal.term.SiteTerm;
import org.wsnsap.objectives.internal.term.TermSum;

/**
 * A problem's objective and limits, with their terms grouped by how they enter the table of costs.
 * Plain sums over sites and linear functions of the counts enter exactly, and any other function of
 * those enters by its derivative. The table does not see the rest. Immutable, and shared by a run's
 * threads.
 */
public final class ObjectiveParts {
  /** The memory for each link: the rows, the costs of each mode, the table, and a set cover. */
  private static final int BYTES_PER_ENTRY = 50;

  /**
   * The further memory for each link and inner sum or limit: its costs, and each thread's table.
   */
  private static final int BYTES_PER_SUM = 30;

  /** The share of the heap that the tables may take. */
  private static final double HEAP_SHARE = 2.0 / 3;

  /** What a problem's terms are, before any table is built. */
  private record Terms(
      Problem problem,
      Requirements requirements,
      StatePrices uniform,
      boolean sumsAreUniform,
      WeightedSum curved) {}

  private final Terms terms;
  private final Problem problem;
  private final LinearWeights paper;

  /** The inner sums, then the limits, and last the plain sums unless they are uniform. */
  private final List<Objective> sums = new ArrayList<>();

  private final List<Objective> innerSums;
  private final @Nullable NearestFirst rows;
  private final List<StateSum> stored = new ArrayList<>();
  private final @Nullable SortedTable constant;

  private ObjectiveParts(Terms terms, @Nullable NearestFirst rows, StopCheck stop) {
    this.terms = terms;
    this.rows = rows;
    problem = terms.problem;
    paper = LinearWeights.asGiven(problem);
    boolean servesAll = problem.minServed() == problem.field().size();
    innerSums =
        TermSum.leaves(terms.curved)
            .map(WeightedSum.Entry::objective)
            .filter(
                term ->
                    term instanceof SiteTerm
                        ? isTabular()
                        : term instanceof LargestSiteTerm && !servesAll && problem.minServed() > 0)
            .distinct()
            .toList();
    innerSums.forEach(
        term ->
            sums.add(
                term instanceof SiteTerm sum
                    ? sum.asPlainSum()
                    : ((LargestSiteTerm) term).asPlainSum()));
    terms.requirements.sums().forEach(limit -> sums.add(limit.sum()));
    if (!terms.sumsAreUniform) {
      sums.add(problem.objective());
    }
    for (int i = 0; rows != null && i < sums.size(); i++) {
      stored.add(asked(i).stored(problem.field(), stop));
    }
    constant =
        rows != null && isExact() && terms.requirements.sums().isEmpty()
            ? new SortedTable(problem, rows, costs(terms.uniform, List.of()))
            : null;
  }

  /** Sorts a problem's terms, and builds no table. */
  public static ObjectiveParts of(Problem problem, StopCheck stop) {
    Optional<StatePrices> same =
        StatePrices.ofUniform(problem.field(), SiteCosts.of(problem), stop);
    StatePrices uniform = same.orElse(StatePrices.ZERO);
    WeightedSum curved = WeightedSum.paper(0, 0, 0, 0, 0);
    for (WeightedSum.Entry entry : TermSum.weighted(problem.terms())) {
      Objective term = entry.objective();
      Optional<StatePrices> linear = StatePrices.of(term, problem.field());
      if (linear.isPresent()) {
        uniform = uniform.plus(linear.get().times(entry.weight()));
      } else if (!SiteCosts.includes(term) && !PaperTerms.ALL.contains(term)) {
        curved = curved.plus(entry.weight(), term);
      }
    }
    Terms terms = new Terms(problem, Requirements.of(problem), uniform, same.isPresent(), curved);
    return new ObjectiveParts(terms, null, stop);
  }

  /** Returns these parts with every cost asked for once, on rows for the same field and rules. */
  public ObjectiveParts tabulated(NearestFirst sorted, StopCheck stop) {
    return new ObjectiveParts(terms, sorted, stop);
  }

  /**
   * Returns the sums over sites within the {@link #curved} terms, if the table then {@linkplain
   * #isTabular stands for F}. Under a partial coverage a largest cost of a site is one too, so that
   * the dearest sites are left out.
   */
  public List<Objective> innerSums() {
    return innerSums;
  }

  public Problem problem() {
    return problem;
  }

  public Requirements requirements() {
    return terms.requirements;
  }

  /** Returns the terms that are neither linear nor the paper's. */
  WeightedSum curved() {
    return terms.curved;
  }

  /**
   * Returns whether F is a function of the counts and of sums over sites, so a table near a plan.
   */
  public boolean isTabular() {
    return TermSum.leaves(terms.curved)
        .map(WeightedSum.Entry::objective)
        .allMatch(leaf -> leaf instanceof CountTerm || leaf instanceof SiteTerm);
  }

  /** Returns whether the table has no cost at all. */
  public boolean isBlank() {
    return sums.isEmpty()
        && terms.uniform.equals(StatePrices.ZERO)
        && paper.equals(LinearWeights.NONE)
        && !TermSum.leaves(terms.curved).anyMatch(leaf -> leaf.objective() instanceof CountTerm);
  }

  /** Returns whether there are such terms. */
  public boolean isCurved() {
    return !TermSum.weighted(terms.curved).isEmpty();
  }

  /** Returns the costs that are the same at every site, whatever the plan. */
  public StatePrices uniform() {
    return terms.uniform;
  }

  /** Returns whether the table's total is F, but for a constant. */
  public boolean isExact() {
    return isOfStates() && paper.equals(LinearWeights.NONE);
  }

  /** Returns whether the table is exact enough to give each member its best mode. */
  public boolean isOfStates() {
    return !isCurved() && terms.uniform.overlap() == 0 && paper.opCiE() == 0 && paper.sore() >= 0;
  }

  /** Returns whether the F of a feasible plan rises with its number of heads alone. */
  public boolean countsHeads() {
    return isExact()
        && !differsBySite()
        && terms.uniform.favourFewHeads()
        && (problem.minServed() == problem.field().size()
            || terms.uniform.outOfReach() == terms.uniform.longMember());
  }

  /** Returns whether sites differ in their costs, so that the search over heads needs rows. */
  public boolean differsBySite() {
    return !sums.isEmpty()
        || problem.constraints().sites(SiteRule.MUST_BE_AWAKE).findAny().isPresent();
  }

  /** Returns the bytes of heap that are needed to tabulate the costs: 0 if there is no need. */
  public long heapNeeded() {
    long entries = problem.field().neighbours().links() + 2L * problem.field().size();
    long others = (long) innerSums.size() + terms.requirements.sums().size();
    long bytes = entries * (BYTES_PER_ENTRY + BYTES_PER_SUM * others);
    return differsBySite() ? (long) ((double) bytes / HEAP_SHARE) : 0;
  }

  /** Returns whether the heap has room to tabulate the costs. */
  public boolean fitsInHeap() {
    return heapNeeded() <= Runtime.getRuntime().maxMemory();
  }

  /** Returns the rows, if the costs have been tabulated. */
  public Optional<NearestFirst> rows() {
    return Optional.ofNullable(rows);
  }

  /** Returns the prices near a plan of the terms that are the same function at every site. */
  public StatePrices pricesNear(Counts counts, Slopes slopes) {
    return terms.uniform.plus(StatePrices.ofPaper(paper, counts)).plus(slopes.prices());
  }

  /** Returns the costs near a plan that those prices leave out. For one thread. */
  public SiteCosts sumsNear(Slopes slopes) {
    List<WeightedSum.Entry> entries = new ArrayList<>();
    for (int i = 0; i < slopes.weights().size(); i++) {
      entries.add(new WeightedSum.Entry(slopes.weights().get(i), sums.get(i)));
    }
    entries.addAll(terms.sumsAreUniform ? List.of() : problem.terms().entries());
    return SiteCosts.of(problem.field(), entries);
  }

  /**
   * Returns the table that stands for the problem near a plan.
   *
   * @param slopes those at that plan
   * @param limitPrices the price of a unit of each of the limits on sums
   */
  public LinearObjective near(Counts counts, Slopes slopes, List<Double> limitPrices) {
    StatePrices prices = pricesNear(counts, slopes);
    CostTable costs =
        costs(prices, Stream.concat(slopes.weights().stream(), limitPrices.stream()).toList());
    return new LinearObjective(
        terms.requirements.redundancy() > 0 ? prices.withoutStrays() : prices,
        costs,
        rows == null || constant != null ? constant : new SortedTable(problem, rows, costs));
  }

  /** Returns the costs of some prices and of the objective's sums near a plan. For one thread. */
  public CostTable objectiveAlone(StatePrices prices, Slopes slopes) {
    List<Double> weights = new ArrayList<>(slopes.weights());
    weights.addAll(
        Collections.nCopies(innerSums.size() + requirements().sums().size() - weights.size(), 0.0));
    return costs(prices, weights);
  }

  /** The weights are those of the inner sums and limits. The objective's own sums have weight 1. */
  private CostTable costs(StatePrices prices, List<Double> weights) {
    List<CostTable.Weighted> all = new ArrayList<>();
    if (!prices.equals(StatePrices.ZERO)) {
      all.add(new CostTable.Weighted(1, prices));
    }
    for (int i = 0; i < sums.size(); i++) {
      StateSum sum = rows == null ? asked(i) : stored.get(i);
      all.add(new CostTable.Weighted(i < weights.size() ? weights.get(i) : 1, sum));
    }
    all.removeIf(term -> term.weight() == 0);
    return new CostTable(problem, all);
  }

  private StateSum asked(int sum) {
    return StateSum.of(SiteCosts.of(problem.field(), sums.get(sum)));
  }
}
