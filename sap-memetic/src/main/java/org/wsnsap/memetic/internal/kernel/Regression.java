package org.wsnsap.memetic.internal.kernel;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.wsnsap.evolution.Context;
import org.wsnsap.model.Counts;
import org.wsnsap.model.Field;
import org.wsnsap.model.Mode;
import org.wsnsap.model.Neighbours;
import org.wsnsap.model.NetworkView;
import org.wsnsap.objectives.Constraints;
import org.wsnsap.objectives.CountScorer;
import org.wsnsap.objectives.Kernel;
import org.wsnsap.objectives.Problem;
import org.wsnsap.objectives.WeightedSum;
import org.wsnsap.objectives.internal.table.Fit;
import org.wsnsap.objectives.internal.table.ModeRule;
import org.wsnsap.objectives.internal.table.ObjectiveParts;
import org.wsnsap.objectives.internal.table.StatePrices;
import org.wsnsap.objectives.internal.term.CountTerm;
import org.wsnsap.objectives.internal.term.SiteCosts;
import org.wsnsap.objectives.internal.term.TermSum;

/**
 * Approximates by a cost table those terms of an objective that have no exact table or known
 * derivative. It makes random moves from a plan, and fits a linear model by least squares: the
 * response is the change in those terms, and the regressors are the changes in the counts and in
 * some sums over sites. As every sample is a real move, the objective is only asked about networks
 * that can exist. For one thread.
 */
public final class Regression {
  /** The moves that a fit rests on. More make it steadier, and each costs a score. */
  private static final int SAMPLES = 48;

  /** The columns of the regression that hold counts. Those of the sums over sites follow them. */
  private static final int HEADS = 0;

  private static final int LONG_RANGE = 1;
  private static final int SHORT_RANGE = 2;
  private static final int OUT_OF_RANGE = 3;
  private static final int OVERLAPS = 4;
  private static final int COUNTS = 5;

  private static final int NONE = NetworkView.NO_HEAD;

  private final KernelPlan plan;
  private final Neighbours neighbours;
  private final @Nullable CountScorer knownCounts;
  private final SiteCosts plainSums;
  private final List<SiteCosts> regressors;

  /** Makes one thread's regression. */
  public Regression(ObjectiveParts parts, KernelPlan plan) {
    Problem problem = parts.problem();
    this.plan = plan;
    Field field = problem.field();
    neighbours = field.neighbours();
    WeightedSum known = WeightedSum.paper(0, 0, 0, 0, 0);
    for (WeightedSum.Entry entry : TermSum.weighted(problem.terms())) {
      if (entry.objective() instanceof CountTerm && !parts.fitted().contains(entry.objective())) {
        known = known.plus(entry.weight(), entry.objective());
      }
    }
    knownCounts =
        parts.fitted().isEmpty()
            ? null
            : new CountScorer(new Problem(field, known, Constraints.none()));
    plainSums = SiteCosts.of(problem);
    regressors = parts.regressors().stream().map(sum -> SiteCosts.of(field, sum)).toList();
  }

  /** Returns the fit near the plan that is loaded. */
  public Fit fit(Context context) {
    if (knownCounts == null) {
      return Fit.NONE;
    }

    int unknowns = COUNTS + regressors.size();
    LeastSquares squares = new LeastSquares(unknowns);
    double cost = plan.objective();
    for (int sample = 0; sample < SAMPLES && !context.stopRequested(); sample++) {
      UniformRandomProvider random = context.random();
      int site = random.nextInt(plan.size);
      boolean movesHead = sample % 2 == 0;
      int head = movesHead ? plan.kernel.network().headOf(site) : NONE;
      int[] affected = movesHead ? around(site, head) : new int[] {site};
      double[] before = measure(knownCounts, affected, cost);
      if (movesHead) {
        moveHead(sample / 2, head, site);
      } else if (plan.kernel.mode(site) != Mode.HEAD) {
        change(site, Move.anyModeBut(Mode.HEAD, random));
      }
      if (plan.kernel.pending() > 0 && plan.counts().heads() > 0) {
        double[] change = measure(knownCounts, affected, plan.objective());
        Arrays.setAll(change, i -> change[i] - before[i]);
        // A linear model is less accurate over a large move, so such a move weighs less.
        squares.observe(change, 1.0 / plan.kernel.pending());
      }
      plan.kernel.undoTo(0);
    }
    return asFit(squares.solve());
  }

  /** A stray is counted both as a member and as out of range. Sleep is the baseline, at 0. */
  private static Fit asFit(double[] coefficients) {
    double longMember = coefficients[LONG_RANGE];
    double shortMember = coefficients[SHORT_RANGE];
    double outOfRange = coefficients[OUT_OF_RANGE];
    return new Fit(
        new StatePrices(
            coefficients[HEADS],
            longMember,
            shortMember,
            0,
            longMember + outOfRange,
            shortMember + outOfRange,
            coefficients[OVERLAPS]),
        Arrays.stream(coefficients, COUNTS, coefficients.length).boxed().toList());
  }

  /**
   * Makes four kinds of move in rotation: add, drop, swap, and a drop that leaves the members'
   * modes unchanged. The last shows the cost of a stray, which is a member that reaches no head.
   */
  private void moveHead(int turn, int head, int site) {
    if (turn % 2 == 0) {
      change(site, Mode.HEAD);
    }
    if (turn % 4 != 0 && head != NONE) {
      change(head, Mode.ASLEEP);
    }
    for (int other : turn % 4 == 3 ? new int[0] : around(site, head)) {
      Kernel kernel = plan.kernel;
      if (kernel.mode(other) != Mode.HEAD) {
        int near = kernel.headsInReach(other, Mode.SHORT_RANGE);
        change(
            other,
            ModeRule.atEqualCosts(near, kernel.headsInReach(other, Mode.LONG_RANGE), 1, true));
      }
    }
  }

  private void change(int site, Mode mode) {
    if (plan.problem.constraints().allows(site, mode)) {
      plan.change(site, mode);
    }
  }

  /** Returns two sites and their neighbours, each once. The second may be none. */
  private int[] around(int site, int other) {
    return IntStream.of(site, other)
        .filter(centre -> centre != NONE)
        .flatMap(
            centre ->
                IntStream.concat(
                    IntStream.of(centre),
                    IntStream.range(neighbours.first(centre), neighbours.end(centre))
                        .map(neighbours::site)))
        .distinct()
        .toArray();
  }

  /**
   * Returns one row of the regression: the counts, then each regressor summed over the given sites,
   * and last the response. That is F minus the terms that need no fit.
   */
  private double[] measure(CountScorer known, int[] sites, double objective) {
    Counts counts = plan.counts();
    double[] values = new double[COUNTS + regressors.size() + 1];
    values[HEADS] = counts.heads();
    values[LONG_RANGE] = counts.longRange();
    values[SHORT_RANGE] = counts.shortRange();
    values[OUT_OF_RANGE] = counts.outOfRange();
    values[OVERLAPS] = counts.overlaps();
    for (int i = 0; i < regressors.size(); i++) {
      values[COUNTS + i] = sum(regressors.get(i), sites);
    }
    values[values.length - 1] = objective - known.objective(counts) - sum(plainSums, sites);
    return values;
  }

  private double sum(SiteCosts costs, int[] sites) {
    double sum = 0;
    for (int i = 0; i < sites.length && !costs.isEmpty(); i++) {
      sum += costs.inNetwork(plan.kernel.network(), sites[i]);
    }
    return sum;
  }
}
