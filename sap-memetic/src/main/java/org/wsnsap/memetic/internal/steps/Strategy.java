package org.wsnsap.memetic.internal.steps;

import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.wsnsap.memetic.internal.backbone.BackboneBuilder;
import org.wsnsap.memetic.internal.kernel.KernelSearch;
import org.wsnsap.objectives.Objective;
import org.wsnsap.objectives.Problem;
import org.wsnsap.objectives.internal.constraint.Connectivity;
import org.wsnsap.objectives.internal.constraint.Constraint;
import org.wsnsap.objectives.internal.constraint.Requirements;
import org.wsnsap.objectives.internal.table.ObjectiveParts;
import org.wsnsap.objectives.internal.term.CountTerm;
import org.wsnsap.objectives.internal.term.SiteTerm;

/**
 * How a problem is searched. {@link #of} makes every such choice.
 *
 * @param splits whether one plan is improved by regions, each under a strategy of its own
 * @param repairs whether the table's plans need relays or spare heads added
 * @param chances the probability that a feasible child takes each step. An infeasible one takes all
 * @param rounds the most rounds of the search on the table for one child
 * @param lazy whether the later steps serve constraints alone, so that a child skips them if the
 *     table's own plans meet those constraints
 * @param heapNeeded the bytes of heap that the table of the whole field needs
 */
public record Strategy(
    boolean splits,
    Pricing pricing,
    boolean repairs,
    KernelSearch.Knowledge known,
    Map<Step, Double> chances,
    int rounds,
    boolean lazy,
    long heapNeeded) {

  /** How the search over heads prices its moves. */
  public enum Pricing {
    /** Every site has the same costs. */
    BIT_PLANES("bit planes"),

    /** Any table of costs. */
    NEAREST_HEADS("each site's two nearest heads"),

    /** The heap has no room for the table, so only the costs that all sites share are seen. */
    NO_TABLE("bit planes, as the table does not fit in the heap");

    private final String description;

    Pricing(String description) {
      this.description = description;
    }
  }

  /** Smaller regions lose too much at their borders. Larger ones gain less for their work. */
  private static final int LEAST_HEADS_IN_REGION = 100;

  private static final int LEAST_SITES_IN_REGION = 2500;

  /** On a field of at most this many sites, a derivative approximates the objective too poorly. */
  static final int SMALL_FIELD = 48;

  /** The rounds of iterated local search for a child, if the table sees every constraint. */
  private static final int ROUNDS = 3;

  /** The chance of a step that pays on some children only. */
  private static final double SOMETIMES = 0.5;

  /**
   * Picks the strategy for a problem.
   *
   * @param heads the heads that a good plan may have, which decide whether it is split: with 0 it
   *     is not
   */
  public static Strategy of(ObjectiveParts parts, int heads) {
    Problem problem = parts.problem();
    Requirements required = parts.requirements();
    int sites = problem.field().size();
    boolean splits =
        mostRegions(sites, Math.min(heads, required.maxHeads())) > 1
            && parts.fitted().stream().allMatch(CountTerm.class::isInstance)
            && required.binding().stream().allMatch(Constraint::splits);
    Pricing byTable = splits || parts.fitsInHeap() ? Pricing.NEAREST_HEADS : Pricing.NO_TABLE;
    Pricing pricing = parts.differsBySite() ? byTable : Pricing.BIT_PLANES;
    boolean repairs = BackboneBuilder.isNeeded(problem, required);
    boolean ownLimits = required.unstated().stream().anyMatch(c -> !(c instanceof Connectivity));
    boolean knowsModes = parts.isOfStates() && (parts.isExact() || sites > SMALL_FIELD);
    // One price for the coverage is coarse where sites differ in what it costs to serve them.
    boolean partial =
        parts.differsBySite() && problem.minServed() > 0 && problem.minServed() < sites;
    boolean constrained =
        ownLimits || required.limitsClusters() || !required.sums().isEmpty() || repairs;
    boolean tableFails =
        pricing == Pricing.NO_TABLE
            || partial
            || parts.fitted().stream().anyMatch(Strategy::isOfClusters);

    Map<Step, Double> chances = new EnumMap<>(Step.class);
    chances.put(Step.TABLE_SEARCH, 1.0);
    if (repairs) {
      chances.put(Step.VERTEX_WEIGHTING, SOMETIMES);
    }
    if (constrained || tableFails || !knowsModes) {
      boolean always = constrained || tableFails || sites <= SMALL_FIELD;
      chances.put(Step.KERNEL_ANNEALING, always ? 1 : SOMETIMES);
    }
    if (!knowsModes || ownLimits || !required.sums().isEmpty()) {
      chances.put(Step.MODE_DESCENT, 1.0);
    }
    if (repairs && parts.countsHeads() && !ownLimits && !required.limitsClusters()) {
      chances.put(Step.TABLE_SEARCH, needsFewRelays(problem) ? SOMETIMES : 0);
      chances.put(Step.VERTEX_WEIGHTING, 1.0);
      chances.put(Step.KERNEL_ANNEALING, 0.0);
    }
    return new Strategy(
        splits,
        pricing,
        repairs,
        new KernelSearch.Knowledge(
            parts.isExact(),
            !chances.containsKey(Step.MODE_DESCENT),
            parts.fitted().isEmpty() && !ownLimits),
        Collections.unmodifiableMap(chances),
        repairs || required.limitsClusters() ? 1 : ROUNDS,
        knowsModes && !tableFails,
        parts.heapNeeded());
  }

  private static boolean isOfClusters(Objective term) {
    return !(term instanceof CountTerm || term instanceof SiteTerm);
  }

  /** Returns whether heads reach so much farther than members that a cover is nearly a backbone. */
  private static boolean needsFewRelays(Problem problem) {
    return problem.constraints().redundancy() <= 1
        && problem.headLinks().links() >= 2L * problem.field().neighbours().links();
  }

  /** Returns the most regions that a plan has sites and heads for: 0 or a power of two. */
  public static int mostRegions(int sites, int heads) {
    return Integer.highestOneBit(
        Math.min(sites / LEAST_SITES_IN_REGION, heads / LEAST_HEADS_IN_REGION));
  }

  /** Returns the choices in words. */
  public String describe() {
    return (splits ? "one plan by regions" : "a population")
        + ("; heads priced by " + pricing.description)
        + (repairs ? "; plans repaired by adding heads" : "")
        + chances.entrySet().stream()
            .filter(step -> step.getValue() > 0)
            .map(step -> step.getKey().description)
            .collect(Collectors.joining(", then ", "; ", ""));
  }
}
