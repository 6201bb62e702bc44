package org.wsnsap.memetic.internal.heads;

import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.wsnsap.evolution.Context;
import org.wsnsap.memetic.internal.LogUniform;
import org.wsnsap.memetic.internal.cover.RowWeighting;

/**
 * Where every site needs a head and heads, all at one price, are most of the cost, looks for a
 * smaller cover by {@link RowWeighting}. If it finds none, it leaves the heads where that search
 * ended, a little short of a cover, for annealing to go on from.
 */
public final class CoverSearch implements Perturbation {
  /** Heads are most of the cost if one costs this many times what its cluster would lose. */
  private static final double HEADS_DOMINATE = 3;

  /** A run takes as long as many annealings, so this share of the turns is about half the time. */
  private static final double SHARE = 0.1;

  /** Short runs save the easy heads, so longer ones are let in a generation at a time. */
  private static final double FEWEST_STEPS_A_HEAD = 20;

  private static final double MOST_STEPS_A_HEAD = 2000;

  private final HeadSet heads;

  /** Makes the search for one thread's heads. */
  public CoverSearch(HeadSet heads) {
    this.heads = heads;
  }

  @Override
  public boolean perturb(Multipliers multipliers, Context context) {
    UniformRandomProvider random = context.random();
    if (!heads.wantsAllServed()) {
      return false;
    }
    heads.waiveCoverage();
    boolean linksAreFree = heads.siteWorth() == 0;
    double age = (double) context.generation();
    boolean due = linksAreFree || random.nextDouble() < Math.max(SHARE, 1 / age);
    if (!due || !suits()) {
      return false;
    }
    double drawn = LogUniform.draw(FEWEST_STEPS_A_HEAD, MOST_STEPS_A_HEAD, random);
    long steps = (long) (Math.min(drawn, FEWEST_STEPS_A_HEAD * age * age) * heads.count());
    int movable = (int) IntStream.of(heads.heads()).filter(heads::isMovable).count();
    RowWeighting search = new RowWeighting(heads.asCovering(), heads.heads(), heads::isMovable);
    int[] best = search.search(steps, context);
    heads.work += search.work();
    int[] last = search.last();
    heads.load(best.length < movable || last.length == 0 ? best : last);
    return best.length < movable || linksAreFree;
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
