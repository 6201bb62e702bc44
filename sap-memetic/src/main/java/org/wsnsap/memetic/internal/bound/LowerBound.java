package org.wsnsap.memetic.internal.bound;

import java.util.Arrays;
import java.util.BitSet;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wsnsap.evolution.Individual;
import org.wsnsap.memetic.internal.backbone.BackboneBuilder;
import org.wsnsap.model.Allocation;
import org.wsnsap.model.Mode;
import org.wsnsap.objectives.Problem;
import org.wsnsap.objectives.Reach;
import org.wsnsap.objectives.internal.constraint.Requirements;
import org.wsnsap.objectives.internal.table.CostTable;
import org.wsnsap.objectives.internal.table.LinearWeights;
import org.wsnsap.objectives.internal.table.StopCheck;

/**
 * A value that no feasible plan's F is below, which rises with work: from {@link CountBound} to the
 * linear relaxation, and on by {@link BranchAndBound}. For one thread at a time.
 *
 * <p>It is safe by construction against what it does not know. A term that {@link CostTable} does
 * not list leaves no bound on F, unless a {@link LevelBound} takes it. Ignoring a constraint
 * relaxes the problem, and no dominance rule is used, so the bound stays valid. The incumbent is
 * only a cutoff: a wrong one cannot lift the bound above the optimum.
 */
public final class LowerBound {
  /** The heap's size divided by this is the most that a relaxation may use. */
  private static final int HEAP_PARTS = 4;

  /** The work of a {@link CountBound}, for each link and each site. */
  private static final int COUNTING_WORK = 5;

  /**
   * A huge cost that every plan pays makes a tolerance relative to F huge too. So for a table the
   * tolerance is also at most this share of its small costs.
   */
  private static final double SHARE_OF_SMALL_COST = 1e-3;

  /** The work of turning a solution into a plan, for each link and each site. */
  private static final int COMPLETION_WORK = 100;

  /** The most work on one level before the incumbent is looked at again. */
  private static final long LEVEL_STEP = 2_000_000;

  private final Problem problem;
  private final Requirements required;
  private final long bytes;
  private final @Nullable CountBound counts;
  private final Relaxation relaxation;
  private final @Nullable LevelBound levels;

  /**
   * SpCi favours few heads, so a bound on the heads that coverage needs removes the best counts.
   */
  private final boolean boundsHeadsFirst;

  private @Nullable HeadsNeeded needed;
  private boolean feasible;
  private int incumbentHeads;
  private double incumbentCost;
  private int fewestHeads = 1;
  private double value;

  /** The heads of the last relaxation that was solved. */
  private int[] rounded = {};

  /** The work that may still be done. A step that overran leaves it below 0. */
  private long credit;

  /** The work that counting heads has had beyond the tree's, since they began to take turns. */
  private long leadOfCounting;

  LowerBound(Problem problem, long bytes) {
    this.problem = problem;
    this.bytes = bytes;
    required = Requirements.of(problem);
    counts = CountBound.of(problem).orElse(null);
    value = counts == null ? Double.NEGATIVE_INFINITY : counts.overall();
    if (BackboneBuilder.appliesTo(problem) && !Reach.of(problem).isEnough()) {
      value = Double.POSITIVE_INFINITY;
    }
    relaxation = new Relaxation(problem, required, this::byCounts, bytes);
    levels = LevelBound.of(problem, bytes).orElse(null);
    boundsHeadsFirst =
        relaxation.canAdvance() && LinearWeights.of(problem).spCi() < 0 && problem.minServed() > 1;
  }

  /** Returns the bound of a problem, before any work but that of {@link CountBound}. */
  public static LowerBound of(Problem problem) {
    return new LowerBound(problem, Runtime.getRuntime().maxMemory() / HEAP_PARTS);
  }

  /** Returns the bound that has counts alone and no relaxation, for comparisons. */
  public static LowerBound ofCountsAlone(Problem problem) {
    return new LowerBound(problem, 0);
  }

  /**
   * Raises the bound. The result depends on no timing, unless a stop is requested.
   *
   * @param work about how many array entries to read. A call may exceed this by one step, of a few
   *     passes over the links, and the excess is deducted from the next call.
   * @param incumbent the best plan so far, feasible or not
   */
  public void advance(long work, Individual<Allocation> incumbent, BooleanSupplier stopRequested) {
    advance(work, incumbent, stopRequested, heads -> incumbent);
  }

  /**
   * Does the same, and has the solution of each relaxation rounded and made into a plan.
   *
   * @return the best of those plans and the incumbent
   */
  public Individual<Allocation> advance(
      long work,
      Individual<Allocation> incumbent,
      BooleanSupplier stopRequested,
      Function<int[], Individual<Allocation>> planOfHeads) {
    Individual<Allocation> best = incumbent;
    StopCheck stop = new StopCheck(stopRequested);
    credit = Math.min(0, credit) + work;
    cutOffAt(best);
    try {
      while (credit > 0 && !proves(best) && canAdvance() && !stopRequested.getAsBoolean()) {
        int[] before = rounded;
        credit -= step(best, stop);
        if (!Arrays.equals(before, rounded)) {
          Individual<Allocation> plan = planOfHeads.apply(rounded);
          best = plan.beats(best) ? plan : best;
          credit -= plan.equals(incumbent) ? 0 : COMPLETION_WORK * linksAndSites();
        }
        cutOffAt(best);
        value = Math.max(value, levels == null ? relaxation.value() : levels.value());
      }
    } catch (CancellationException e) {
      StopCheck.rethrowUnlessStopped(e, stopRequested);
    }
    return best;
  }

  private void cutOffAt(Individual<Allocation> incumbent) {
    feasible = incumbent.violation() == 0;
    incumbentHeads = incumbent.genome().count(Mode.HEAD);
    incumbentCost = incumbent.cost();
    if (feasible) {
      relaxation.cutOffAt(incumbent.cost() - tolerance(incumbent.cost()) / 2);
    }
  }

  private long linksAndSites() {
    return problem.field().neighbours().links() + (long) problem.field().size();
  }

  /** Returns whether some constraint enters the relaxation by its cuts. */
  public boolean hasCuts() {
    return required.redundancy() > 1 || !required.sums().isEmpty();
  }

  /** Returns whether the bound ignores a constraint, or most of one. */
  public boolean isLoose() {
    return !required.unstated().isEmpty() || required.limitsClusters();
  }

  public Problem problem() {
    return problem;
  }

  /** Returns how far above the bound a proven plan's F may be. */
  private double tolerance(double objective) {
    double smallCost =
        relaxation
            .tree()
            .filter(tree -> counts == null)
            .map(tree -> tree.table().smallCost())
            .orElse(Double.POSITIVE_INFINITY);
    return Math.min(CountBound.slack(objective), SHARE_OF_SMALL_COST * smallCost);
  }

  /** Returns whether more work could raise the bound, with the incumbent that it last saw. */
  public boolean canAdvance() {
    // Without a feasible plan to cut off at, branching pays only where its solutions can give one.
    boolean branches = feasible || (hasCuts() && !isLoose());
    return needsHeadCount()
        || (levels != null && feasible && levels.canAdvance(incumbentCost))
        || (value < Double.POSITIVE_INFINITY
            && (branches ? relaxation.canAdvance() : !relaxation.hasSolvedRoot()));
  }

  boolean hasSolvedRoot() {
    return relaxation.hasSolvedRoot();
  }

  private long step(Individual<Allocation> best, StopCheck stop) {
    Allocation incumbent = best.genome();
    if (levels != null && feasible) {
      return levels.advance(
          Math.min(credit, LEVEL_STEP), best, stop.stopRequested(), heads -> rounded = heads);
    } else if (needsHeadCount()) {
      long work = countHeads(incumbent, stop);
      leadOfCounting += relaxation.tree().isPresent() ? work : 0;
      return work;
    }
    long work = relaxation.step(incumbent, stop, solution -> rounded = solution.rounded());
    leadOfCounting = Math.max(0, leadOfCounting - work);
    return work;
  }

  private boolean needsHeadCount() {
    if (needed == null) {
      // One pass of counting gives a large field a fair bound long before the relaxation does.
      return !feasible || (relaxation.canAdvance() && problem.minServed() > 1);
    } else if (!feasible) {
      int limit = required.maxHeads();
      return limit < problem.field().size()
          && (needed.rootIsUnsolved()
              || needed.mayRuleOut(limit)
              || needed.mayWidenExcessOver(limit));
    } else if (relaxation.tree().isEmpty()) {
      return boundsHeadsFirst && needed.rootIsUnsolved();
    }
    // While the fewest heads hold the bound down, ruling them out gets half of the work.
    return (leadOfCounting == 0 || !relaxation.canAdvance())
        && relaxation.tree().orElseThrow().headsOfLowest().most() == fewestHeads
        && needed.mayRuleOut(incumbentHeads - 1);
  }

  private long countHeads(Allocation incumbent, StopCheck stop) {
    long work = COUNTING_WORK * linksAndSites();
    if (needed == null) {
      needed = new HeadsNeeded(problem, required, bytes);
    } else {
      work = needed.step(feasible ? incumbentHeads - 1 : required.maxHeads(), incumbent, stop);
    }
    if (needed.value() > fewestHeads) {
      fewestHeads = needed.value();
      value = Math.max(value, byCounts(1, problem.field().size()));
      relaxation.tree().ifPresent(tree -> tree.requireHeads(fewestHeads));
    }
    return work;
  }

  private double byCounts(int heads) {
    if (heads < Math.max(fewestHeads, required.minHeads()) || heads > required.maxHeads()) {
      return Double.POSITIVE_INFINITY;
    }
    return counts == null ? Double.NEGATIVE_INFINITY : counts.withHeads(heads);
  }

  private double byCounts(int fewest, int most) {
    return IntStream.rangeClosed(fewest, most).mapToDouble(this::byCounts).min().orElseThrow();
  }

  /** Returns the bound: -∞ if there is none, and +∞ if no plan is feasible. */
  public double value() {
    return value;
  }

  /** Returns the bound on the plans with a number of heads between two limits. */
  public double withHeads(int fewest, int most) {
    Range heads = new Range(fewest, most);
    double ofTree = relaxation.tree().map(tree -> tree.value(heads)).orElse(value);
    return Math.max(Math.max(value, ofTree), byCounts(fewest, most));
  }

  /**
   * What reduced costs and branching have shown: in every plan with an F below the cutoff, each
   * site of {@code heads} is a head and no site of {@code notHeads} is. A site is in both sets only
   * if there is no such plan.
   */
  public record Fixings(double cutoff, BitSet heads, BitSet notHeads) {}

  /** Returns the fixings of the plans with a number of heads between two limits. */
  public Fixings fixings(int fewest, int most) {
    Range heads = new Range(fewest, most);
    return relaxation
        .tree()
        .map(tree -> new Fixings(tree.cutoff(), tree.fixed(heads, true), tree.fixed(heads, false)))
        .orElseGet(() -> new Fixings(Double.POSITIVE_INFINITY, new BitSet(), new BitSet()));
  }

  /** Returns whether a plan is feasible and optimal, so that the search can end. */
  public boolean proves(Individual<Allocation> incumbent) {
    return incumbent.violation() == 0 && incumbent.cost() <= value + tolerance(incumbent.cost());
  }

  /** Returns whether no plan is feasible, and more work would say no more about why. */
  public boolean provesInfeasible() {
    return value == Double.POSITIVE_INFINITY && !canAdvance();
  }

  /** Returns the heads that the other constraints need, if that is more than their limit. */
  public OptionalInt headsNeeded() {
    return fewestHeads > required.maxHeads() && fewestHeads <= problem.field().size()
        ? OptionalInt.of(fewestHeads)
        : OptionalInt.empty();
  }

  /**
   * Returns the bound to report with a plan. A plan is judged by the relative tolerance alone, so a
   * bound that is that near, and yet no proof, is lowered.
   */
  public double valueBeside(Individual<Allocation> best) {
    return best.violation() == 0 && CountBound.meets(best.cost(), value) && !proves(best)
        ? best.cost() - 2 * CountBound.slack(best.cost())
        : value;
  }
}
