package org.wsnsap.memetic.internal.kernel;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.wsnsap.model.Allocation;
import org.wsnsap.model.Field;
import org.wsnsap.model.Mode;
import org.wsnsap.objectives.internal.constraint.Requirements;
import org.wsnsap.objectives.internal.table.CostTable;

/**
 * Makes each move on the {@link Assignment} first, where a table of costs chooses who joins, and
 * can reject the move before it reaches the kernel. For one thread.
 */
final class TableTrial extends Trial {
  final Assignment assignment;
  private final Joining joining;

  /** Whether the present move is one of heads, which the other sites follow. */
  private boolean membersFollow;

  private double thresholdBefore;
  private int servedBefore;
  private double bestThreshold;

  TableTrial(KernelPlan plan, Requirements requirements, boolean keepsModes) {
    super(plan, requirements);
    Field field = plan.problem.field();
    assignment = new Assignment(field, requirements.redundancy());
    joining = new Joining(assignment, field, requirements, keepsModes);
  }

  /** Starts again from a plan, which is the best so far. */
  void load(Allocation allocation, CostTable costs) {
    assignment.load(allocation::mode, costs);
    joining.adopt();
    settle();
    plan.load(allocation);
    noteBest();
  }

  /** Returns the plan with some heads in which the other sites have their best modes. */
  Allocation around(int[] heads, CostTable costs) {
    BitSet isHead = new BitSet();
    IntStream.of(heads).forEach(isHead::set);
    assignment.load(site -> isHead.get(site) ? Mode.HEAD : Mode.ASLEEP, costs);
    joining.chooseAll();
    settle();
    return Allocation.of(plan.size, this::mode);
  }

  @Override
  Mode mode(int site) {
    return assignment.states[site].mode;
  }

  @Override
  int headOf(int site) {
    return mode(site) == Mode.HEAD ? site : assignment.states[site].head;
  }

  @Override
  int heads() {
    return assignment.heads;
  }

  @Override
  boolean isServed(int site) {
    return assignment.states[site].isServed();
  }

  @Override
  void moveHead(int dropped, int added) {
    if (added != NONE) {
      assignment.set(added, Mode.HEAD);
    }
    if (dropped != NONE) {
      assignment.set(dropped, Mode.ASLEEP);
    }
    membersFollow = true;
    joining.follow();
  }

  @Override
  void giveModes(int one, Mode mode, int other, Mode otherMode) {
    assignment.set(one, mode);
    if (other != one) {
      assignment.set(other, otherMode);
    }
    assignment.refresh((before, after) -> after.mode);
  }

  @Override
  boolean isEmpty() {
    return assignment.touched.isEmpty();
  }

  @Override
  boolean completeWithin(double rise, double coveragePrice, Patch patch) {
    if (leastRise(coveragePrice) > rise) {
      return false;
    }
    complete(patch);
    return rise == Double.POSITIVE_INFINITY
        || assignment.rise + coverageRise(coveragePrice) <= rise;
  }

  /** Returns a value that the table's rise plus {@link #coverageRise} will not be below. */
  private double leastRise(double price) {
    int shortBefore = requirements.minServed() - servedBefore;
    return joining.servesAll
        ? Double.NEGATIVE_INFINITY
        : assignment.rise
            + thresholdBefore * (requirements.minServed() - assignment.served)
            - Math.max(0, shortBefore) * (price + thresholdBefore);
  }

  @Override
  boolean lacksCoverage() {
    return assignment.served < requirements.minServed();
  }

  /** Returns whether {@link #complete} has anything to do. */
  boolean needsPatch() {
    return !joining.servesAll && (lacksCoverage() ? assignment.waiting > 0 : thresholdBefore > 0);
  }

  /** Completes a move of heads by meeting the coverage, as far as the sites of a patch can. */
  void complete(Patch patch) {
    if (membersFollow) {
      joining.meetCoverage(patch);
    }
  }

  /** Each site short is charged the price, on top of what it would cost to serve one more. */
  @Override
  double coverageRise(double price) {
    int needed = requirements.minServed();
    int shorter = Math.max(0, needed - assignment.served) - Math.max(0, needed - servedBefore);
    if (!joining.servesAll) {
      return shorter * (price + thresholdBefore);
    }
    double rise = shorter * price;
    for (int index = 0; index < assignment.touched.size(); index++) {
      int site = assignment.touched.get(index);
      rise += unpaid(site, assignment.states[site]) - unpaid(site, assignment.before(index));
    }
    return rise;
  }

  /** Returns what a site that must be served saves by not being so. */
  private double unpaid(int site, SiteState state) {
    return state.isServed() ? 0 : assignment.dearestJoining(site) - state.cost;
  }

  @Override
  void toKernel() {
    for (int index = 0; index < assignment.touched.size(); index++) {
      plan.change(assignment.touched.get(index), mode(assignment.touched.get(index)));
    }
  }

  @Override
  void commit() {
    for (int index = 0; index < assignment.touched.size(); index++) {
      remember(assignment.touched.get(index), assignment.before(index).mode);
    }
    assignment.commit();
    plan.kernel.commit();
    settle();
  }

  @Override
  void undo() {
    assignment.undo();
    plan.kernel.undoTo(0);
    joining.threshold = thresholdBefore;
    settle();
  }

  /** Ends a move, and passes its work on to the plan. */
  private void settle() {
    membersFollow = false;
    thresholdBefore = joining.threshold;
    servedBefore = assignment.served;
    plan.work += assignment.work;
    assignment.work = 0;
  }

  @Override
  void noteBest() {
    super.noteBest();
    bestThreshold = joining.threshold;
  }

  @Override
  void restoreBest() {
    super.restoreBest();
    joining.threshold = bestThreshold;
    settle();
  }

  @Override
  void restore(int site, Mode mode) {
    assignment.set(site, mode);
    assignment.refresh((before, after) -> after.mode);
    assignment.commit();
    super.restore(site, mode);
  }
}
