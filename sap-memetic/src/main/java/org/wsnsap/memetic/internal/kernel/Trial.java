package org.wsnsap.memetic.internal.kernel;

import org.wsnsap.evolution.Individual;
import org.wsnsap.memetic.internal.cover.IndexSet;
import org.wsnsap.model.Mode;
import org.wsnsap.model.Neighbours;
import org.wsnsap.model.NetworkView;
import org.wsnsap.model.internal.SortedNeighbours;
import org.wsnsap.objectives.Constraints;
import org.wsnsap.objectives.internal.constraint.Requirements;

/**
 * One move at a time: it is made, scored on the kernel, and then kept or undone. The best plan on
 * the way can be returned to. For one thread.
 */
abstract sealed class Trial permits DirectTrial, TableTrial {
  static final int NONE = NetworkView.NO_HEAD;

  final KernelPlan plan;
  final Requirements requirements;
  final Constraints rules;
  final Neighbours neighbours;
  final SortedNeighbours sorted;

  /** The numbers of heads that an exchange may not leave. */
  int minHeads;

  int maxHeads;

  double bestCost;
  long bestViolation;
  int bestHeads;

  /** Since the best plan was last noted: the sites that changed, and the modes that they had. */
  private final IndexSet changed;

  private final Mode[] bestModes;

  Trial(KernelPlan plan, Requirements requirements) {
    this.plan = plan;
    this.requirements = requirements;
    rules = plan.problem.constraints();
    neighbours = plan.problem.field().neighbours();
    sorted = new SortedNeighbours(plan.problem.field());
    minHeads = requirements.minHeads();
    maxHeads = requirements.maxHeads();
    changed = new IndexSet(plan.size);
    bestModes = new Mode[plan.size];
  }

  abstract Mode mode(int site);

  /** Returns the site if it is a head, or else a head near it, or {@link #NONE}. */
  abstract int headOf(int site);

  abstract int heads();

  abstract boolean isServed(int site);

  abstract boolean lacksCoverage();

  /** Returns whether the present move has changed nothing. */
  abstract boolean isEmpty();

  /**
   * Drops one head and adds another, if the rules allow, and the other sites follow. Either may be
   * none.
   */
  final void exchange(int dropped, int added) {
    boolean adds = added != NONE;
    boolean drops = dropped != NONE;
    boolean mayAdd = adds && mode(added) != Mode.HEAD && allows(added, Mode.HEAD);
    boolean mayDrop = drops && allows(dropped, Mode.LONG_RANGE);
    boolean countAllows = drops ? adds || heads() > minHeads : heads() < maxHeads;
    if (adds == mayAdd && drops == mayDrop && countAllows && (adds || drops)) {
      moveHead(dropped, added);
    }
  }

  /** Gives two sites a mode each, if the rules allow. They may be the same site. */
  final void setModes(int one, Mode mode, int other, Mode otherMode) {
    boolean losesHead = mode(one) == Mode.HEAD && one == other;
    if (allows(one, mode) && allows(other, otherMode) && !(losesHead && heads() == 1)) {
      giveModes(one, mode, other, otherMode);
    }
  }

  boolean allows(int site, Mode mode) {
    return rules.allows(site, mode);
  }

  /** Returns whether the present move must be refused if it leaves the cost as it is. */
  boolean needsGain() {
    return false;
  }

  abstract void moveHead(int dropped, int added);

  abstract void giveModes(int one, Mode mode, int other, Mode otherMode);

  /**
   * Completes a move, and returns false if F and the charge for coverage are sure to rise by more
   * than some amount.
   */
  abstract boolean completeWithin(double rise, double coveragePrice, Patch patch);

  /** Returns the rise in the charge for falling short of the coverage, at a price for each site. */
  abstract double coverageRise(double price);

  /** Makes sure that the kernel has the move. */
  abstract void toKernel();

  abstract void undo();

  abstract void commit();

  /** Keeps a move that the kernel has. Of equal plans, the one with fewer heads is the best. */
  final void keep() {
    commit();
    double cost = plan.kernel.objective();
    if (cost <= bestCost || bestViolation > 0) {
      long violation = plan.kernel.violation();
      boolean tie = cost == bestCost && violation == bestViolation;
      if (tie
          ? heads() <= bestHeads
          : Individual.beats((double) violation, cost, (double) bestViolation, bestCost)) {
        noteBest();
      }
    }
  }

  /** Notes the mode that a site had before a change. */
  final void remember(int site, Mode before) {
    if (!changed.contains(site)) {
      changed.add(site);
      bestModes[site] = before;
    }
  }

  /** Takes the plan as it stands for the best. */
  void noteBest() {
    changed.clear();
    bestCost = plan.kernel.objective();
    bestViolation = plan.kernel.violation();
    bestHeads = heads();
  }

  /** Returns to the best plan. */
  void restoreBest() {
    for (int index = 0; index < changed.size(); index++) {
      int site = changed.get(index);
      if (mode(site) != bestModes[site]) {
        restore(site, bestModes[site]);
      }
    }
    plan.kernel.commit();
    changed.clear();
  }

  /** Gives a site a mode. No other site follows. */
  void restore(int site, Mode mode) {
    plan.change(site, mode);
  }
}
