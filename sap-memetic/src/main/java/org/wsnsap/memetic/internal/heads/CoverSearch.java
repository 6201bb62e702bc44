package org.wsnsap.memetic.internal.heads;

import java.util.Optional;
import java.util.stream.IntStream;
import org.wsnsap.evolution.Context;
import org.wsnsap.memetic.internal.cover.Reduction;
import org.wsnsap.memetic.internal.cover.RowWeighting;
import org.wsnsap.memetic.internal.cover.SetCover;

/**
 * Where every site needs a head and heads, all at one price, are most of the cost, looks for a
 * smaller cover by {@link RowWeighting}. If it finds none, it leaves the heads where that search
 * ended, a little short of a cover, for annealing to go on from.
 */
public final class CoverSearch implements Perturbation {
  /** Heads are most of the cost if one costs this many times what its cluster would lose. */
  private static final double HEADS_DOMINATE = 3;

  /** The problem is reduced first if the run has this much work for each of its links. */
  private static final double REDUCTION_PAYS = 100;

  private final HeadSet heads;

  /** Makes the search for one thread's heads. */
  public CoverSearch(HeadSet heads) {
    this.heads = heads;
  }

  @Override
  public boolean perturb(Multipliers multipliers, Effort effort, Context context) {

    if (!heads.wantsAllServed()) {
      return false;
    }
    heads.waiveCoverage();
    boolean linksAreFree = heads.siteWorth() == 0;
    Optional<Effort.CoverRun> run = effort.coverRun(heads.count(), linksAreFree, context.random());
    if (run.isEmpty() || !suits()) {
      return false;
    }
    SetCover whole = heads.asCovering();
    int[] fixed = IntStream.of(heads.heads()).filter(head -> !heads.isMovable(head)).toArray();
    long work = run.get().work();
    Reduction reduction =
        work > REDUCTION_PAYS * whole.pairs()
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
    return smaller || linksAreFree;
  }

  private boolean suits() {
    if (heads.isShort()) {
      return true;
    }
    double headCost = HeadCosts.typical(heads);
    double cluster = heads.siteWorth() * heads.inReach() / heads.count();
    boolean dear = headCost > HEADS_DOMINATE * cluster;
    // A head that costs less than a long link makes this a cover by short links.
    boolean cheap = headCost > 0 && headCost <= heads.siteWorth();
    return (dear || cheap) && HeadCosts.areEqual(heads);
  }
}
