package org.wsnsap.memetic.internal.bound;

import java.util.stream.IntStream;
import org.wsnsap.memetic.internal.StopCheck;
import org.wsnsap.model.Allocation;
import org.wsnsap.model.Mode;
import org.wsnsap.objectives.Objective;
import org.wsnsap.objectives.Problem;

/**
 * The fewest heads that a problem's constraints need, were there no limit on heads: a lower bound
 * for the problem of minimising them, whatever the objective.
 */
final class HeadsNeeded {
  private static final Objective HEADS =
      Objective.sumOverSites("heads", site -> site.mode() == Mode.HEAD ? 1 : 0);

  private final int sites;
  private final Relaxation relaxation;
  private final int byCounts;

  HeadsNeeded(Problem problem, long bytes) {
    sites = problem.field().size();
    Problem unlimited =
        new Problem(problem.field(), HEADS, problem.constraints().withMaxHeads(Integer.MAX_VALUE));
    CountBound counts = CountBound.ofConstraints(unlimited);
    byCounts = IntStream.rangeClosed(1, sites).filter(counts::admits).findFirst().orElse(sites + 1);
    relaxation =
        new Relaxation(
            unlimited, heads -> counts.admits(heads) ? heads : Double.POSITIVE_INFINITY, bytes);
  }

  /** Returns the bound: more than the sites if no number of heads is enough. */
  int value() {
    return (int) Math.min(sites + 1, Math.max(byCounts, Math.ceil(relaxation.value())));
  }

  /** Returns whether the linear relaxation has more to give. */
  boolean canRelax() {
    return byCounts <= sites && !relaxation.hasSolvedRoot();
  }

  /** Returns whether branching might show that so many heads are too few. */
  boolean canRuleOut(int heads) {
    if (value() > heads || heads >= sites) {
      return false;
    }
    relaxation.cutOffAt(heads + 0.5);
    return relaxation.canAdvance();
  }

  long step(Allocation incumbent, StopCheck stop) {
    return relaxation.step(incumbent, stop);
  }
}
