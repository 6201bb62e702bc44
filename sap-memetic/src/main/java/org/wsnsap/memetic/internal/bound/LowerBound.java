package org.wsnsap.memetic.internal.bound;

import java.util.BitSet;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wsnsap.evolution.Individual;
import org.wsnsap.memetic.Outcome;
import org.wsnsap.memetic.internal.StopCheck;
import org.wsnsap.model.Allocation;
import org.wsnsap.objectives.Problem;

/**
 * A value that no feasible plan's F is below, which rises with work: from {@link CountBound} to the
 * linear relaxation, and on by {@link BranchAndBound}. For one thread at a time.
 *
 * <p>It is safe by construction against what it does not know. A term that {@link StateCosts} does
 * not list leaves no bound on F. A constraint that it does not read only leaves more plans under
 * the bound, since no step discards a plan because another is as good. And the incumbent only says
 * how high a bound is worth having: a wrong one cannot lift it.
 */
public final class LowerBound {
  /** A relaxation may take one part in so many of the heap. */
  private static final int HEAP_PARTS = 4;

  /** The work of a {@link CountBound}, for each link and each site. */
  private static final int COUNTING_WORK = 5;

  private final Problem problem;
  private final long bytes;
  private final @Nullable CountBound counts;
  private final Relaxation relaxation;

  /** Whether SpCi rewards fewer heads than the coverage may allow, which must be ruled out. */
  private final boolean fewHeadsPay;

  private @Nullable HeadsNeeded needed;
  private boolean feasible;
  private int fewestHeads = 1;
  private double value;

  /** The work that may still be done. A step that overran leaves it below 0. */
  private long credit;

  LowerBound(Problem problem, long bytes) {
    this.problem = problem;
    this.bytes = bytes;
    counts = CountBound.of(problem).orElse(null);
    value = counts == null ? Double.NEGATIVE_INFINITY : counts.overall();
    relaxation = new Relaxation(problem, this::byCounts, bytes);
    fewHeadsPay =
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
   * @param work about how many array entries to read. What one call overruns, by a few passes over
   *     the links at most, the next ones save.
   * @param incumbent the best plan so far, feasible or not
   */
  public void advance(long work, Individual<Allocation> incumbent, BooleanSupplier stopRequested) {
    feasible = incumbent.violation() == 0;
    double cutoff =
        feasible
            ? incumbent.cost() - CountBound.slack(incumbent.cost()) / 2
            : Double.POSITIVE_INFINITY;
    StopCheck stop = new StopCheck(stopRequested);
    credit = Math.min(0, credit) + work;
    relaxation.cutOffAt(cutoff);
    try {
      while (credit > 0 && !proves(incumbent) && canAdvance() && !stopRequested.getAsBoolean()) {
        credit -=
            needsHeadCount()
                ? countHeads(incumbent, stop)
                : relaxation.step(incumbent.genome(), stop);
        relaxation.cutOffAt(cutoff);
        value = Math.max(value, relaxation.value());
      }
    } catch (CancellationException e) {
      if (!stopRequested.getAsBoolean()) {
        throw e;
      }
    }
  }

  /** Returns whether more work could raise the bound, with the incumbent that it last saw. */
  public boolean canAdvance() {
    return needsHeadCount() || (feasible && relaxation.canAdvance());
  }

  private boolean needsHeadCount() {
    if (feasible) {
      return fewHeadsPay && relaxation.tree().isEmpty() && (needed == null || needed.canRelax());
    }
    int limit = problem.constraints().maxHeads();
    return needed == null
        || (limit < problem.field().size() && (needed.canRelax() || needed.canRuleOut(limit)));
  }

  private long countHeads(Individual<Allocation> incumbent, StopCheck stop) {
    long work =
        (long) COUNTING_WORK * (problem.field().neighbours().links() + problem.field().size());
    if (needed == null) {
      needed = new HeadsNeeded(problem, bytes);
    } else {
      work = needed.step(incumbent.genome(), stop);
    }
    if (needed.value() > fewestHeads) {
      fewestHeads = needed.value();
      value = Math.max(value, byCounts(1, problem.field().size()));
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
   * What reduced costs and branching have shown: every plan with an F below the ceiling has all of
   * some sites as heads, and none of some others. A site is in both sets only if there is no such
   * plan.
   */
  public record Fixings(double ceiling, BitSet heads, BitSet notHeads) {}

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
    return incumbent.violation() == 0 && CountBound.meets(incumbent.cost(), value);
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
    return value == Double.NEGATIVE_INFINITY ? outcome : outcome.withLowerBound(value);
  }
}
