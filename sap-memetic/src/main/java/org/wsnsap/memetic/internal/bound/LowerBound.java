package org.wsnsap.memetic.internal.bound;

import java.util.BitSet;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wsnsap.evolution.Individual;
import org.wsnsap.memetic.Outcome;
import org.wsnsap.memetic.internal.StopCheck;
import org.wsnsap.memetic.internal.backbone.BackboneBuilder;
import org.wsnsap.model.Allocation;
import org.wsnsap.model.Mode;
import org.wsnsap.objectives.Problem;
import org.wsnsap.objectives.Reach;

/**
 * A value that no feasible plan's F is below, which rises with work: from {@link CountBound} to the
 * linear relaxation, and on by {@link BranchAndBound}. For one thread at a time.
 *
 * <p>It is safe by construction against what it does not know. A term that {@link StateCosts} does
 * not list leaves no bound on F. Ignoring a constraint relaxes the problem, and no dominance rule
 * is used, so the bound stays valid. The incumbent is only a cutoff: a wrong one cannot lift the
 * bound above the optimum.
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

  private final Problem problem;
  private final long bytes;
  private final @Nullable CountBound counts;
  private final Relaxation relaxation;

  /**
   * SpCi favours few heads, so a bound on the heads that coverage needs removes the best counts.
   */
  private final boolean boundsHeadsFirst;

  private @Nullable HeadsNeeded needed;
  private boolean feasible;
  private int incumbentHeads;
  private int fewestHeads = 1;
  private double value;

  /** The work that may still be done. A step that overran leaves it below 0. */
  private long credit;

  /** The work that counting heads has had beyond the tree's, since they began to take turns. */
  private long leadOfCounting;

  LowerBound(Problem problem, long bytes) {
    this.problem = problem;
    this.bytes = bytes;
    counts = CountBound.of(problem).orElse(null);
    value = counts == null ? Double.NEGATIVE_INFINITY : counts.overall();
    if (BackboneBuilder.appliesTo(problem) && !Reach.of(problem).isEnough()) {
      value = Double.POSITIVE_INFINITY;
    }
    relaxation = new Relaxation(problem, this::byCounts, bytes);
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
    feasible = incumbent.violation() == 0;
    incumbentHeads = incumbent.genome().count(Mode.HEAD);
    StopCheck stop = new StopCheck(stopRequested);
    credit = Math.min(0, credit) + work;
    relaxation.cutOffAt(cutoff(incumbent));
    try {
      while (credit > 0 && !proves(incumbent) && canAdvance() && !stopRequested.getAsBoolean()) {
        credit -= step(incumbent.genome(), stop);
        relaxation.cutOffAt(cutoff(incumbent));
        value = Math.max(value, relaxation.value());
      }
    } catch (CancellationException e) {
      if (!stopRequested.getAsBoolean()) {
        throw e;
      }
    }
  }

  private double cutoff(Individual<Allocation> incumbent) {
    return feasible ? incumbent.cost() - tolerance(incumbent.cost()) / 2 : Double.POSITIVE_INFINITY;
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
    return needsHeadCount()
        || (value < Double.POSITIVE_INFINITY
            && (feasible ? relaxation.canAdvance() : !relaxation.hasSolvedRoot()));
  }

  private long step(Allocation incumbent, StopCheck stop) {
    if (needsHeadCount()) {
      long work = countHeads(incumbent, stop);
      leadOfCounting += relaxation.tree().isPresent() ? work : 0;
      return work;
    }
    long work = relaxation.step(incumbent, stop);
    leadOfCounting = Math.max(0, leadOfCounting - work);
    return work;
  }

  private boolean needsHeadCount() {
    if (needed == null) {
      // One pass of counting gives a large field a fair bound long before the relaxation does.
      return !feasible || (relaxation.canAdvance() && problem.minServed() > 1);
    } else if (!feasible) {
      int limit = problem.constraints().maxHeads();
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
    long work =
        (long) COUNTING_WORK * (problem.field().neighbours().links() + problem.field().size());
    if (needed == null) {
      needed = new HeadsNeeded(problem, bytes);
    } else {
      work =
          needed.step(
              feasible ? incumbentHeads - 1 : problem.constraints().maxHeads(), incumbent, stop);
    }
    if (needed.value() > fewestHeads) {
      fewestHeads = needed.value();
      value = Math.max(value, byCounts(1, problem.field().size()));
      relaxation.tree().ifPresent(tree -> tree.requireHeads(fewestHeads));
    }
    return work;
  }

  private double byCounts(int heads) {
    if (heads < fewestHeads || heads > problem.constraints().maxHeads()) {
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

  /** Returns an outcome with what this bound has shown. */
  public Outcome addTo(Outcome outcome) {
    if (fewestHeads > problem.constraints().maxHeads() && fewestHeads <= problem.field().size()) {
      return outcome.withHeadsNeeded(fewestHeads);
    }
    Individual<Allocation> best = outcome.last().best();
    if (best.violation() == 0 && CountBound.meets(best.cost(), value) && !proves(best)) {
      // A plan is judged by the relative tolerance alone, which would take this bound for a proof.
      return outcome.withLowerBound(best.cost() - 2 * CountBound.slack(best.cost()));
    }
    return value == Double.NEGATIVE_INFINITY ? outcome : outcome.withLowerBound(value);
  }
}
