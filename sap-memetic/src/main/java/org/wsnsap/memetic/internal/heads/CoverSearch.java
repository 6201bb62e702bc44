package org.wsnsap.memetic.internal.heads;

import java.util.Optional;
import java.util.stream.IntStream;
import org.wsnsap.evolution.Context;
import org.wsnsap.memetic.internal.cover.Reduction;
import org.wsnsap.memetic.internal.cover.RowWeighting;
import org.wsnsap.memetic.internal.cover.SetCover;

/**
 * A perturbation for problems that are close to unicost set cover: every site must be served, all
 * heads cost the same, and heads are most of the cost. It looks for a smaller cover by {@link
 * RowWeighting}. If it finds none, it leaves the heads where that search ended, with a few sites
 * unserved, and annealing goes on from there.
 */
public final class CoverSearch implements Perturbation {
  /** Heads are most of the cost if one costs this many times what its cluster would lose. */
  private static final double HEADS_DOMINATE = 3;

  /**
   * The problem is reduced first if the run has this much work for each pair of a site and a head.
   * In a shorter run the reduction would take more time than it saves.
   */
  private static final double LEAST_WORK_PER_PAIR_TO_REDUCE = 100;

  private final HeadSet heads;

  /** Makes the search for one thread's heads. */
  public CoverSearch(HeadSet heads) {
    this.heads = heads;
  }

  @Override
  public boolean perturb(Multipliers multipliers, Effort effort, Context context) {
    if (!heads.aimsToServeAll() || (heads.minHeads >= heads.count() && !heads.lacksCoverage())) {
      return false;
    }
    heads.relaxCoverage();
    boolean onlyCountMatters = heads.typicalSiteLoss() == 0;
    Optional<Effort.CoverRun> run =
        effort.coverRun(heads.count(), onlyCountMatters, context.random());
    if (run.isEmpty() || !headCountDominates()) {
      return false;
    }
    SetCover whole = heads.asCovering();
    int[] fixed = IntStream.of(heads.heads()).filter(head -> !heads.isMovable(head)).toArray();
    long work = run.get().work();
    Reduction reduction =
        work > LEAST_WORK_PER_PAIR_TO_REDUCE * whole.pairs()
            ? Reduction.of(whole, fixed)
            : Reduction.given(whole, fixed);
    RowWeighting search =
        new RowWeighting(
            reduction.cover(), reduction.reduce(heads.heads()), run.get().pace(), work);
    int[] best = reduction.restore(search.search(context));
    int[] last = reduction.restore(search.last());
    // A problem that the reduction solves outright still uses up its turn.
    heads.work += Math.max(work, search.work());
    boolean smaller = best.length < heads.count();
    heads.load(smaller || last.length == 0 ? best : last);
    return smaller || onlyCountMatters;
  }

  private boolean headCountDominates() {
    if (heads.lacksCoverage()) {
      return true;
    }
    double headCost = HeadCosts.typical(heads);
    double cluster = heads.typicalSiteLoss() * heads.inReach() / heads.count();
    boolean expensive = headCost > HEADS_DOMINATE * cluster;
    // A head that costs less than a long link makes this a cover by short links.
    boolean cheap = headCost > 0 && headCost <= heads.typicalSiteLoss();
    return (expensive || cheap) && HeadCosts.areEqual(heads);
  }
}
