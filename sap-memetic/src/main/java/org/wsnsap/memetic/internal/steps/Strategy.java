package org.wsnsap.memetic.internal.steps;

import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.wsnsap.memetic.internal.backbone.BackboneBuilder;
import org.wsnsap.memetic.internal.kernel.KernelSearch;
import org.wsnsap.objectives.Problem;
import org.wsnsap.objectives.internal.constraint.Connectivity;
import org.wsnsap.objectives.internal.constraint.Constraint;
import org.wsnsap.objectives.internal.constraint.Requirements;
import org.wsnsap.objectives.internal.table.ObjectiveParts;
import org.wsnsap.objectives.internal.term.LargestSiteTerm;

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
  private static final int SMALL_FIELD = 48;

  /** The rounds of iterated local search for a child, if the table sees every constraint. */
  private static final int ROUNDS = 3;

  /** The chances of steps that pay on some children only. */
  private static final double SOMETIMES = 0.5;

  private static final double SELDOM = 0.25;

  /**
   * Picks the strategy for a problem.
   *
   * @param heads the heads that a good plan may have, which decide whether it is split: with 0 it
   *     is not
   */
  public static Strategy of(ObjectiveParts parts, int heads) {
    Requirements required = parts.requirements();
    int sites = parts.problem().field().size();
    boolean splits =
        mostRegions(sites, Math.min(heads, required.maxHeads())) > 1 && maySplit(parts);
    Pricing byTable = splits || parts.fitsInHeap() ? Pricing.NEAREST_HEADS : Pricing.NO_TABLE;
    Pricing pricing = parts.differsBySite() ? byTable : Pricing.BIT_PLANES;
    boolean repairs = BackboneBuilder.isNeeded(parts.problem(), required);
    boolean coarse = pricing == Pricing.NO_TABLE || isCoarse(parts);
    boolean knowsTerms = !parts.isCurved() && !hasUnknownLimit(required);
    boolean knowsModes = knowsModes(parts) && knowsTerms && required.sums().isEmpty();
    return new Strategy(
        splits,
        pricing,
        repairs,
        new KernelSearch.Knowledge(
            parts.isExact(), knowsModes, knowsTerms, parts.isTabular(), !isDirect(parts)),
        parts.isTabular()
            ? chances(parts, repairs, coarse, knowsModes)
            : chancesWithoutTable(parts, repairs),
        repairs || required.limitsClusters() || !parts.isTabular() ? 1 : ROUNDS,
        knowsModes(parts) && !coarse,
        parts.heapNeeded());
  }

  private static Map<Step, Double> chances(
      ObjectiveParts parts, boolean repairs, boolean coarse, boolean knowsModes) {
    boolean limited = isLimited(parts.requirements());
    Map<Step, Double> chances = new EnumMap<>(Map.of(Step.TABLE_SEARCH, 1.0));
    if (repairs && !limited && parts.countsHeads()) {
      chances.put(Step.TABLE_SEARCH, needsFewRelays(parts.problem()) ? SOMETIMES : 0);
      chances.put(Step.VERTEX_WEIGHTING, 1.0);
      chances.put(Step.KERNEL_ANNEALING, 0.0);
    } else if (repairs) {
      chances.put(Step.VERTEX_WEIGHTING, SOMETIMES);
      chances.put(Step.KERNEL_ANNEALING, 1.0);
    } else if (limited || coarse || !knowsModes) {
      chances.put(Step.KERNEL_ANNEALING, limited || coarse ? 1 : SELDOM);
    }
    if (!knowsModes) {
      chances.put(Step.MODE_DESCENT, 1.0);
    }
    return Collections.unmodifiableMap(chances);
  }

  /** Returns the chances for an objective that no table stands for. */
  private static Map<Step, Double> chancesWithoutTable(ObjectiveParts parts, boolean repairs) {
    Problem problem = parts.problem();
    Map<Step, Double> chances =
        new EnumMap<>(
            Map.of(Step.TABLE_SEARCH, 0.0, Step.KERNEL_ANNEALING, 1.0, Step.MODE_DESCENT, 1.0));
    if (!hasThreshold(problem)) {
      chances.put(Step.TABLE_SEARCH, parts.isBlank() ? 0 : SOMETIMES);
      chances.putAll(repairs ? Map.of(Step.VERTEX_WEIGHTING, SOMETIMES) : Map.of());
    } else if (repairs
        || isLimited(parts.requirements())
        || problem.minServed() < problem.field().size()) {
      chances.put(Step.THRESHOLD_TABLE, 1.0);
      chances.put(Step.KERNEL_ANNEALING, SELDOM);
    } else {
      chances.put(Step.THRESHOLD_COVER, 1.0);
      chances.put(Step.KERNEL_ANNEALING, 0.0);
    }
    return Collections.unmodifiableMap(chances);
  }

  /** Returns whether there is a limit on the size of a cluster, or on an objective. */
  private static boolean isLimited(Requirements required) {
    return required.limitsClusters() || !required.sums().isEmpty() || hasUnknownLimit(required);
  }

  private static boolean maySplit(ObjectiveParts parts) {
    return parts.isTabular()
        ? splitsTable(parts)
        : isDirect(parts) && !hasThreshold(parts.problem());
  }

  /** Returns whether there is a table that regions can search, each as a problem of its own. */
  public static boolean splitsTable(ObjectiveParts parts) {
    return (parts.isTabular() || !parts.isBlank())
        && parts.requirements().binding().stream().allMatch(Constraint::splits);
  }

  /** Returns whether F is a largest cost of a site, and some sites must be served. */
  private static boolean hasThreshold(Problem problem) {
    return problem.minServed() > 0 && LargestSiteTerm.alone(problem).isPresent();
  }

  /** Returns whether a constraint other than the backbone is known by its definition alone. */
  private static boolean hasUnknownLimit(Requirements required) {
    return !required.unstated().stream().allMatch(Connectivity.class::isInstance);
  }

  /** Returns whether the table gives each member the mode that is best for the objective. */
  private static boolean knowsModes(ObjectiveParts parts) {
    return parts.isOfStates() && (parts.isExact() || parts.problem().field().size() > SMALL_FIELD);
  }

  /** Returns whether the search on the table misses so much that every child must be annealed. */
  private static boolean isCoarse(ObjectiveParts parts) {
    int sites = parts.problem().field().size();
    int served = parts.problem().minServed();
    // One price for the coverage is too few where sites differ in what it costs to serve them.
    return (parts.differsBySite() && served > 0 && served < sites)
        || (!parts.isExact() && sites <= SMALL_FIELD)
        || !parts.isTabular();
  }

  /** Returns whether the table misses a term, and has no choice to make of who joins a cluster. */
  private static boolean isDirect(ObjectiveParts parts) {
    Requirements required = parts.requirements();
    boolean allJoin = required.minServed() == parts.problem().field().size();

    return !parts.isTabular()
        && (allJoin || parts.isBlank())
        && !BackboneBuilder.isNeeded(parts.problem(), required);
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

  boolean takes(Step step) {
    return chances.getOrDefault(step, 0.0) > 0;
  }

  /** Returns the choices in words. */
  public String describe() {
    if (splits && !known.members()) {
      return "one plan by regions; " + Step.KERNEL_ANNEALING.description;
    }
    return (splits ? "one plan by regions" : "a population")
        + ("; heads priced by " + pricing.description)
        + (repairs ? "; plans repaired by adding heads" : "")
        + chances.entrySet().stream()
            .filter(step -> step.getValue() > 0)
            .map(step -> step.getKey().description)
            .collect(Collectors.joining(", then ", "; ", ""));
  }
}
