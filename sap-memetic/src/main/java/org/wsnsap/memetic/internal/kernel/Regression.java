package org.wsnsap.memetic.internal.kernel;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.wsnsap.evolution.Context;
import org.wsnsap.memetic.internal.bound.LinearWeights;
import org.wsnsap.memetic.internal.heads.HeadSet;
import org.wsnsap.memetic.internal.table.Fit;
import org.wsnsap.memetic.internal.table.ObjectiveParts;
import org.wsnsap.memetic.internal.table.StatePrices;
import org.wsnsap.model.Counts;
import org.wsnsap.model.Field;
import org.wsnsap.model.Mode;
import org.wsnsap.model.Neighbours;
import org.wsnsap.objectives.Constraints;
import org.wsnsap.objectives.CountScorer;
import org.wsnsap.objectives.Objective;
import org.wsnsap.objectives.Problem;
import org.wsnsap.objectives.WeightedSum;
import org.wsnsap.objectives.internal.term.SiteCosts;

/**
 * Fits a table of costs to the terms of an objective that are none. It makes random moves from a
 * plan, and regresses the change in those terms on the changes in the counts and in some sums over
 * sites. So the objective is asked only about networks that exist. For one thread.
 */
public final class Regression {
  /** The moves that a fit rests on. More make it steadier, and each costs a score. */
  private static final int SAMPLES = 48;

  /** Heads, members at long and at short range, members out of range, and overlaps. */
  private static final int COUNTS = 5;

  private final KernelPlan plan;
  private final Neighbours neighbours;
  private final @Nullable CountScorer paperTerms;
  private final SiteCosts plainSums;
  private final List<SiteCosts> regressors;

  /** Makes one thread's regression. */
  public Regression(Problem problem, ObjectiveParts parts, KernelPlan plan) {
    this.plan = plan;
    Field field = problem.field();
    neighbours = field.neighbours();
    LinearWeights w = LinearWeights.of(problem);
    Objective paper = WeightedSum.paper(w.fc(), w.opCiE(), w.sore(), w.spCi(), w.ne());
    paperTerms =
        ObjectiveParts.fittedTerms(problem).findAny().isEmpty()
            ? null
            : new CountScorer(new Problem(field, paper, Constraints.none()));
    plainSums = SiteCosts.of(problem);
    regressors = parts.regressors().stream().map(sum -> SiteCosts.of(field, sum)).toList();
  }

  /** Returns the fit near the plan that is loaded. */
  public Fit fit(Context context) {
    if (paperTerms == null) {
      return Fit.NONE;
    }
    plan.follow(null);
    int unknowns = COUNTS + regressors.size();
    LeastSquares squares = new LeastSquares(unknowns);
    double cost = plan.objective();
    for (int sample = 0; sample < SAMPLES && !context.stopRequested(); sample++) {
      UniformRandomProvider random = context.random();
      int site = random.nextInt(plan.size);
      boolean movesHead = sample % 2 == 0;
      int head = movesHead ? plan.anyHeadOf(site, random) : HeadSet.NONE;
      int[] affected = movesHead ? around(site, head) : new int[] {site};
      double[] before = measure(paperTerms, affected, cost);
      if (movesHead) {
        moveHead(sample / 2, head, site);
      } else if (plan.mode(site) != Mode.HEAD) {
        plan.change(site, Mode.ofDigit((2 + random.nextInt(3)) & 3));
      }
      if (plan.kernel.pending() > 0 && plan.counts().heads() > 0) {
        double[] change = measure(paperTerms, affected, plan.objective());
        Arrays.setAll(change, i -> change[i] - before[i]);
        // The larger the move, the more the objective bends over it.
        squares.observe(change, 1.0 / plan.kernel.pending());
      }
      plan.kernel.undoTo(0);
    }
    double[] b = squares.solve();
    return new Fit(
        new StatePrices(b[0], b[1], b[2], 0, b[1] + b[3], b[2] + b[3], b[4]),
        Arrays.stream(b, COUNTS, unknowns).boxed().toList());
  }

  /** Adds, drops and swaps in turn. Some drops leave the members behind, to price a stray. */
  private void moveHead(int turn, int head, int site) {
    switch (turn % 4) {
      case 0 -> plan.exchange(HeadSet.NONE, site);
      case 1 -> plan.exchange(head, HeadSet.NONE);
      case 2 -> plan.exchange(head, site);
      default -> plan.change(head == HeadSet.NONE ? site : head, Mode.ASLEEP);
    }
  }

  /** Returns two sites and their neighbours, each once. The second may be none. */
  private int[] around(int site, int other) {
    if (regressors.isEmpty() && plainSums.isEmpty()) {
      return new int[0];
    }
    return IntStream.of(site, other)
        .filter(centre -> centre != HeadSet.NONE)
        .flatMap(
            centre ->
                IntStream.concat(
                    IntStream.of(centre),
                    IntStream.range(neighbours.first(centre), neighbours.end(centre))
                        .map(neighbours::site)))
        .distinct()
        .toArray();
  }

  /** Returns the counts, the regressors over some sites, and last F less its known part. */
  private double[] measure(CountScorer paper, int[] sites, double objective) {
    Counts counts = plan.counts();
    double[] values = new double[COUNTS + regressors.size() + 1];
    values[0] = counts.heads();
    values[1] = counts.longRange();
    values[2] = counts.shortRange();
    values[3] = counts.outOfRange();
    values[4] = counts.overlaps();
    for (int i = 0; i < regressors.size(); i++) {
      values[COUNTS + i] = sum(regressors.get(i), sites);
    }
    values[values.length - 1] = objective - paper.objective(counts) - sum(plainSums, sites);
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
