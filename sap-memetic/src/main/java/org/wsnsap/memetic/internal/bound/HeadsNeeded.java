package org.wsnsap.memetic.internal.bound;

import java.util.stream.IntStream;
import org.wsnsap.model.Allocation;
import org.wsnsap.objectives.Problem;
import org.wsnsap.objectives.catalog.SitingCosts;
import org.wsnsap.objectives.internal.constraint.Requirements;
import org.wsnsap.objectives.internal.table.StopCheck;

/**
 * The fewest heads that a problem's constraints need, were there no limit on heads: a lower bound
 * for the problem of minimising them, whatever the objective.
 */
final class HeadsNeeded {
  /** The work spent on a better answer once a number of heads is known to be too few. */
  private static final long SPARE_WORK = 200_000_000;

  private final int sites;
  private final Relaxation relaxation;
  private final int byCounts;
  private long spareWork = SPARE_WORK;

  HeadsNeeded(Problem problem, Requirements required, long bytes) {
    sites = problem.field().size();
    Problem unlimited = new Problem(problem.field(), SitingCosts.HEADS, problem.constraints());
    CountBound counts = CountBound.ofConstraints(unlimited, required.withAnyHeads());
    byCounts = IntStream.rangeClosed(1, sites).filter(counts::admits).findFirst().orElse(sites + 1);
    relaxation =
        new Relaxation(
            unlimited,
            required.withAnyHeads(),
            heads -> counts.admits(heads) ? heads : Double.POSITIVE_INFINITY,
            bytes);
  }

  /** Returns the bound: more than the sites if no number of heads is enough. */
  int value() {
    return (int) Math.min(sites + 1, Math.max(byCounts, Math.ceil(relaxation.value())));
  }

  /** Returns whether the linear relaxation has more to give. */
  boolean rootIsUnsolved() {
    return byCounts <= sites && !relaxation.hasSolvedRoot();
  }

  /** Returns whether branching might yet show that so many heads are too few. */
  boolean mayRuleOut(int heads) {
    return value() <= heads && heads < sites && relaxation.canAdvance();
  }

  /** Returns whether so many heads are too few, and branching might show by how many. */
  boolean mayWidenExcessOver(int heads) {
    return value() > heads && value() <= sites && spareWork > 0 && relaxation.canAdvance();
  }

  /** Takes one step towards showing that so many heads are too few, and returns its work. */
  long step(int heads, Allocation incumbent, StopCheck stop) {
    boolean branches = relaxation.hasSolvedRoot();
    if (branches && value() <= heads) {
      relaxation.cutOffAt(heads + 0.5);
    }
    long work = relaxation.step(incumbent, stop, solution -> {});
    spareWork -= branches && value() > heads ? work : 0;
    return work;
  }
}
