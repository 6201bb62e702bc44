package org.wsnsap.memetic.internal.bound;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.wsnsap.model.Allocation;
import org.wsnsap.objectives.Problem;
import org.wsnsap.objectives.internal.constraint.Requirements;
import org.wsnsap.objectives.internal.table.CostTable;
import org.wsnsap.objectives.internal.table.StopCheck;

/** One problem's table, which is filled when the first steps are taken, and then its tree. */
final class Relaxation {
  /** Setting up the tree takes a pass over the table and about this much work a site. */
  private static final int WORK_PER_SITE = 100;

  private final Problem problem;
  private final Requirements required;
  private final IntToDoubleFunction known;
  private final long bytes;
  private boolean possible;
  private @Nullable LevelTable table;
  private @Nullable BranchAndBound tree;

  /**
   * @param known a bound for each head count, asked for once the table is full
   * @param bytes the memory that it may take; if that is too little, it gives no bound
   */
  Relaxation(Problem problem, Requirements required, IntToDoubleFunction known, long bytes) {
    this.problem = problem;
    this.required = required;
    this.known = known;
    this.bytes = bytes;
    possible = CostTable.below(problem).isPresent() && LevelTable.fits(problem, bytes);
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
  long step(Allocation incumbent, StopCheck stop, Consumer<Iterate> solved) {
    if (tree != null) {
      return tree.step(stop, solved);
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
    tree = new BranchAndBound(problem, required, table, known, incumbent);
    return table.head.length + (long) WORK_PER_SITE * table.sites;
  }
}
