package org.wsnsap.memetic.internal.kernel;

import org.apache.commons.rng.UniformRandomProvider;
import org.wsnsap.evolution.Individual;
import org.wsnsap.memetic.internal.cover.IndexSet;
import org.wsnsap.model.Allocation;
import org.wsnsap.model.Field;
import org.wsnsap.model.Mode;
import org.wsnsap.model.Neighbours;
import org.wsnsap.objectives.Constraints;
import org.wsnsap.objectives.internal.constraint.Requirements;
import org.wsnsap.objectives.internal.table.CostTable;

/**
 * One move at a time, on its way from the table to the kernel. It begins on the {@link Assignment},
 * may be priced by the kernel, and ends by being kept or undone. For one thread.
 */
final class Trial {
  final KernelPlan plan;
  final Assignment assignment;
  final Joining joining;

  private final Requirements requirements;
  private final Constraints rules;
  private final Neighbours neighbours;

  /** Since the best plan was last noted: the sites that changed, and the modes that they had. */
  private final IndexSet changed;

  private final Mode[] bestModes;

  /** Whether the present move is one of heads, which the other sites follow. */
  private boolean membersFollow;

  private double thresholdBefore;
  private int servedBefore;

  private double bestThreshold;

  Trial(KernelPlan plan, Requirements requirements, boolean keepsModes) {
    this.plan = plan;
    this.requirements = requirements;
    Field field = plan.problem.field();
    rules = plan.problem.constraints();
    neighbours = field.neighbours();
    assignment = new Assignment(field, requirements.redundancy());
    joining = new Joining(assignment, field, requirements, keepsModes);
    changed = new IndexSet(field.size());
    bestModes = new Mode[field.size()];
  }

  /** Starts again from a plan, which is the best so far. */
  Individual<Allocation> load(Allocation allocation, CostTable costs) {
    assignment.load(allocation::mode, costs);
    joining.adopt();
    changed.clear();
    settle();
    return plan.load(allocation);
  }

  Mode mode(int site) {
    return assignment.states[site].mode;
  }

  /** Returns the site if it is a head, or else its nearest head in range, if it has one. */
  int headOf(int site) {
    return mode(site) == Mode.HEAD ? site : assignment.states[site].head;
  }

  /** Returns a site in a range of another, or that one if there is none. */
  int anyNeighbour(int site, Mode range, UniformRandomProvider random) {
    int first = neighbours.first(site);
    int end = neighbours.end(site, range);
    return first == end ? site : neighbours.site(random.nextInt(first, end));
  }

  /**
   * Drops one head and adds another, if the rules allow, and the other sites follow. Either may be
   * none.
   */
  void exchange(int dropped, int added) {
    boolean adds = added != Assignment.NONE;
    boolean drops = dropped != Assignment.NONE;
    boolean mayAdd = adds && mode(added) != Mode.HEAD && rules.allows(added, Mode.HEAD);
    boolean mayDrop = drops && rules.allows(dropped, Mode.LONG_RANGE);
    boolean countAllows =
        drops
            ? adds || assignment.heads > requirements.minHeads()
            : assignment.heads < requirements.maxHeads();
    if (adds != mayAdd || drops != mayDrop || !countAllows || !(adds || drops)) {
      return;
    }
    if (adds) {
      assignment.set(added, Mode.HEAD);
    }
    if (drops) {
      assignment.set(dropped, Mode.ASLEEP);
    }
    membersFollow = true;
    joining.follow();
  }

  /** Gives two sites a mode each, if the rules allow. No other site follows. */
  void setModes(int one, Mode mode, int other, Mode otherMode) {
    boolean losesHead = mode(one) == Mode.HEAD && one == other;
    if (rules.allows(one, mode)
        && rules.allows(other, otherMode)
        && !(losesHead && assignment.heads == 1)) {
      assignment.set(one, mode);
      if (other != one) {
        assignment.set(other, otherMode);
      }
      assignment.refresh((before, after) -> after.mode);
    }
  }

  boolean isEmpty() {
    return assignment.touched.isEmpty();
  }

  /** Returns a value that the table's rise plus {@link #coverageRise} will not be below. */
  double leastRise(double price) {
    int shortBefore = requirements.minServed() - servedBefore;
    return joining.servesAll
        ? Double.NEGATIVE_INFINITY
        : assignment.rise
            + thresholdBefore * (requirements.minServed() - assignment.served)
            - Math.max(0, shortBefore) * (price + thresholdBefore);
  }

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

  /**
   * Returns the rise in the charge for falling short of the coverage. Each site short is charged a
   * price, on top of what it would cost to serve one more.
   */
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

  /** Makes the move on the kernel too, and returns F. */
  double score() {
    for (int index = 0; index < assignment.touched.size(); index++) {
      plan.change(assignment.touched.get(index), mode(assignment.touched.get(index)));
    }
    return plan.objective();
  }

  /** Keeps a move that has been scored. */
  void keep() {
    for (int index = 0; index < assignment.touched.size(); index++) {
      int site = assignment.touched.get(index);
      if (!changed.contains(site)) {
        changed.add(site);
        bestModes[site] = assignment.before(index).mode;
      }
    }
    assignment.commit();
    plan.kernel.commit();
    settle();
  }

  void undo() {
    assignment.undo();
    plan.kernel.undoTo(0);
    joining.threshold = thresholdBefore;
    settle();
  }

  /** Ends a move, and passes its work on to the plan. */
  void settle() {
    membersFollow = false;
    thresholdBefore = joining.threshold;
    servedBefore = assignment.served;
    plan.work += assignment.work;
    assignment.work = 0;
  }

  /** Takes the plan as it stands for the best. */
  void noteBest() {
    changed.clear();
    bestThreshold = joining.threshold;
  }

  /** Returns to the best plan. */
  void restoreBest() {
    for (int index = 0; index < changed.size(); index++) {
      int site = changed.get(index);
      if (mode(site) != bestModes[site]) {
        assignment.set(site, bestModes[site]);
        assignment.refresh((before, after) -> after.mode);
        assignment.commit();
        plan.change(site, bestModes[site]);
      }
    }
    plan.kernel.commit();
    joining.threshold = bestThreshold;
    changed.clear();
    settle();
  }
}
