package org.wsnsap.memetic.internal.bound;

import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.wsnsap.memetic.internal.StopCheck;
import org.wsnsap.model.Allocation;
import org.wsnsap.objectives.Problem;

/** One problem's table, which is filled when the first steps are taken, and then its tree. */
final class Relaxation {
  /** Setting up the tree takes a pass over the table and about this much work a site. */
  private static final int WORK_PER_SITE = 100;

  private final Problem problem;
  private final IntToDoubleFunction known;
  private final long bytes;
  private boolean possible;
  private @Nullable LevelTable table;
  private @Nullable BranchAndBound tree;

  /**
   * @param known a bound for each head count, asked for once the table is full
   * @param bytes the memory that it may take; if that is too little, it gives no bound
   */
  Relaxation(Problem problem, IntToDoubleFunction known, long bytes) {
    this.problem = problem;
    this.known = known;
    this.bytes = bytes;
    possible = StateCosts.supports(problem) && LevelTable.fits(problem, bytes);
  }

  Optional<BranchAndBound> tree() {
    return Optional.ofNullable(tree);
  }

  double value() {
    return tree == null ? Double.NEGATIVE_INFINITY : tree.value();
  }

  void cutOffAt(double cutoff) {
    if (tree != null) {
      tree.cutOffAt(cutoff);
    }
  }

  boolean canAdvance() {
    return tree == null ? possible : tree.canAdvance();
  }

  boolean hasSolvedRoot() {
    return tree == null ? !possible : tree.hasSolvedRoot();
  }

  /** Takes one step, if it {@link #canAdvance}, and returns its work. */
  long step(Allocation incumbent, StopCheck stop) {
    if (tree != null) {
      return tree.step(stop);
    } else if (table == null) {
      table = new LevelTable(problem, bytes);
      return table.head.length;
    } else if (table.isTooLarge()) {
      possible = false;
      table = null;
      return 0;
    } else if (!table.isComplete()) {
      return table.fillMore();
    }
    tree = new BranchAndBound(problem, table, known, incumbent);
    return table.head.length + (long) WORK_PER_SITE * table.sites;
  }
}
