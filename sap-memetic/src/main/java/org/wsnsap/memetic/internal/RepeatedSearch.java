package org.wsnsap.memetic.internal;

import java.util.ArrayList;
import java.util.List;
import org.wsnsap.evolution.Context;
import org.wsnsap.memetic.internal.backbone.BackboneBuilder;
import org.wsnsap.memetic.internal.heads.Annealing;
import org.wsnsap.memetic.internal.heads.Descent;
import org.wsnsap.memetic.internal.heads.Fusion;
import org.wsnsap.memetic.internal.heads.GrowingEffort;
import org.wsnsap.memetic.internal.heads.HeadSet;
import org.wsnsap.memetic.internal.heads.Multipliers;
import org.wsnsap.memetic.internal.table.Fit;
import org.wsnsap.memetic.internal.table.NearestFirst;
import org.wsnsap.memetic.internal.table.ObjectiveParts;
import org.wsnsap.model.Allocation;
import org.wsnsap.model.Counts;
import org.wsnsap.model.Mode;
import org.wsnsap.objectives.Objective;
import org.wsnsap.objectives.Problem;
import org.wsnsap.objectives.SiteRule;

/**
 * The default solver's local search, for a caller that minimises thousands of sums over sites under
 * the same constraints. It sorts each site's neighbours once for all of them, and leaves the
 * scoring to the caller. Immutable.
 */
public final class RepeatedSearch {
  /** Up to this many sites the whole solver is quick enough to be called in its place. */
  private static final int TINY_FIELD = 12;

  private final Problem problem;
  private final NearestFirst rows;

  /** Prepares for a problem that it {@link #appliesTo}, whose objective is not used. */
  public RepeatedSearch(Problem problem) {
    this.problem = problem;
    rows = new NearestFirst(problem, StopCheck.NEVER);
  }

  /** Returns whether a table of costs sees all of a problem's constraints, and fits in the heap. */
  public static boolean appliesTo(Problem problem) {
    // Under a partial coverage, only the kernel sees that a site which must be awake can be a
    // stray, and on a tiny field one price of coverage is too coarse.
    boolean needsKernel =
        problem.minServed() < problem.field().size()
            && (problem.field().size() <= TINY_FIELD
                || problem.constraints().sites(SiteRule.MUST_BE_AWAKE).findAny().isPresent());
    return problem.field().size() > 1
        && !needsKernel
        && problem.constraints().maxClusterSize() >= problem.field().size()
        && !BackboneBuilder.appliesTo(problem)
        && ObjectiveParts.tableFits(problem);
  }

  /**
   * Returns local optima of a plain sum over sites: that of a descent from a start, and those of
   * some rounds of annealing and fusion. They may fall short of the coverage.
   */
  public List<Allocation> localOptima(
      Objective sum, Allocation start, int rounds, Context context) {
    Problem priced = new Problem(problem.field(), sum, problem.constraints());
    ObjectiveParts parts = ObjectiveParts.onRows(priced, rows);
    HeadSet heads = HeadSet.factory(priced, parts, StopCheck.NEVER).get();
    // A plain sum has the same table near every plan, so any counts will do.
    Counts any = Counts.of(start.size(), 0, 0, 0, 0, 0);
    heads.load(parts.near(any, Fit.NONE), start.sites(Mode.HEAD).toArray());
    Descent descent = new Descent(heads);
    descent.run(context);
    List<Allocation> optima = new ArrayList<>(List.of(heads.allocation()));
    for (int round = 0; round < rounds && !context.stopRequested(); round++) {
      int[] incumbent = heads.heads();
      Multipliers multipliers = Multipliers.at(heads);
      new Annealing(heads).perturb(multipliers, new GrowingEffort(0), context);
      int[] perturbed = heads.heads();
      descent.run(context);
      optima.add(heads.allocation());

      heads.load(perturbed);
      new Fusion(heads).recombine(incumbent, multipliers, context);
      descent.run(context);
      optima.add(heads.allocation());
    }
    return optima;
  }
}
