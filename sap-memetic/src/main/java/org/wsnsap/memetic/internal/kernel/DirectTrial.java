package org.wsnsap.memetic.internal.kernel;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.wsnsap.evolution.Individual;
import org.wsnsap.model.Allocation;
import org.wsnsap.model.Counts;
import org.wsnsap.model.Field;
import org.wsnsap.model.Mode;
import org.wsnsap.objectives.internal.constraint.Requirements;
import org.wsnsap.objectives.internal.kernel.Clusters;

/**
 * Makes each move straight on the kernel, whose members join their nearest heads by themselves. It
 * is for problems in which no table need choose who joins. For one thread.
 */
final class DirectTrial extends Trial {
  /** The sites that moves may give another mode. */
  IntPredicate isOwn = site -> true;

  private final Clusters clusters;
  private final boolean servesAll;

  /** The members that must change range. A move has two changes, and each lists a site once. */
  private final int[] following;

  private final double shortReach;

  /** Whether members send at short range where they can. If not, they prefer the long range. */
  private boolean rangesMatter;

  private int shortfallBefore;
  private int headsBefore;
  private int shortBefore;

  DirectTrial(KernelPlan plan, Requirements requirements) {
    super(plan, requirements);
    clusters = plan.network.clusters();
    servesAll = requirements.minServed() == plan.size;
    following = new int[2 * plan.size + 2];
    shortReach = plan.problem.field().shortRange() * (1 + Field.TOLERANCE);
  }

  /**
   * Starts again from a plan, which is the best so far. If it costs nothing, the members take the
   * long range, and the sleeping sites too: they then follow the heads with no change of mode.
   */
  void load(Allocation allocation) {
    Individual<Allocation> given = plan.load(allocation);
    for (Predicate<Mode> which :
        List.<Predicate<Mode>>of(mode -> mode != Mode.HEAD, Mode::isMember)) {
      Allocation other = atLongRange(allocation, which);
      if (!given.beats(plan.load(other))) {
        resume(other, false);
        return;
      }
    }
    resume(allocation, true);
  }

  private static Allocation atLongRange(Allocation allocation, Predicate<Mode> which) {
    return Allocation.of(
        allocation.size(),
        site -> which.test(allocation.mode(site)) ? Mode.LONG_RANGE : allocation.mode(site));
  }

  /** Starts again from a plan as it is. */
  void resume(Allocation allocation, boolean withRanges) {
    rangesMatter = withRanges;
    plan.load(allocation);
    commit();
    noteBest();
  }

  boolean rangesMatter() {
    return rangesMatter;
  }

  /**
   * Adds or drops heads until their number is allowed, as far as the rules let it. It goes through
   * the field, and keeps the heads so far in proportion to the sites so far. A new head stands at
   * the site that was farthest from any.
   */
  void meetHeadCount(Patch whole) {
    for (int before = -1; before != heads() && (heads() < minHeads || heads() > maxHeads); ) {
      before = heads();
      double perSite = (double) (before < minHeads ? minHeads : maxHeads) / whole.size;
      int farthest = NONE;
      for (int index = 0, met = 0; index < whole.size; index++) {
        int site = whole.site(index);
        if (mode(site) == Mode.HEAD) {
          met++;
        } else if (allows(site, Mode.HEAD)
            && (farthest == NONE
                || clusters.distanceToHead(site) > clusters.distanceToHead(farthest))) {
          farthest = site;
        }
        int count = heads();
        if (count < minHeads && met < Math.round(perSite * (index + 1))) {
          exchange(NONE, farthest);
          farthest = NONE;
        } else if (count > maxHeads && met > perSite * (index + 1) && mode(site) == Mode.HEAD) {
          exchange(site, NONE);
        }
        met += heads() - count;
        commit();
      }
    }
    noteBest();
  }

  @Override
  Mode mode(int site) {
    return clusters.mode(site);
  }

  @Override
  int headOf(int site) {
    return clusters.headOf(site);
  }

  @Override
  int heads() {
    return clusters.counts().heads();
  }

  @Override
  boolean isServed(int site) {
    return headOf(site) != NONE;
  }

  private int shortfall() {
    return Math.max(0, requirements.minServed() - clusters.counts().served());
  }

  @Override
  boolean lacksCoverage() {
    return shortfall() > 0;
  }

  @Override
  boolean isEmpty() {
    return plan.kernel.pending() == 0;
  }

  @Override
  boolean allows(int site, Mode mode) {
    return super.allows(site, mode) && isOwn.test(site) && !(servesAll && mode == Mode.ASLEEP);
  }

  @Override
  void moveHead(int dropped, int added) {
    // A head that goes to a sleeping site leaves one behind, so that the move can be reversed.
    boolean sleeps =
        added != NONE
            && dropped != NONE
            && mode(added) == Mode.ASLEEP
            && allows(dropped, Mode.ASLEEP);
    // The new head comes first, so that the old one's members need not look far.
    if (added != NONE) {
      change(added, Mode.HEAD);
    }
    if (dropped != NONE) {
      change(dropped, sleeps ? Mode.ASLEEP : Mode.LONG_RANGE);
    }
    followRanges(rangesMatter);
  }

  /** Gives the long range to each member that has lost its head, and if wanted the short back. */
  void followRanges(boolean shortens) {
    int count = 0;
    for (int i = 0; (rangesMatter || shortBefore > 0) && i < clusters.movedSinceCommit(); i++) {
      int site = clusters.movedSite(i);
      if (rangeAfterMove(site, shortens) != mode(site)) {
        following[count++] = site;
      }
    }
    // The kernel's list is in no fixed order, and a user's state may round by the order.
    Arrays.sort(following, 0, count);
    for (int i = 0; i < count; i++) {
      change(following[i], rangeAfterMove(following[i], shortens));
    }
  }

  private Mode rangeAfterMove(int site, boolean shortens) {
    Mode mode = mode(site);
    if (mode == Mode.SHORT_RANGE && !isServed(site)) {
      return Mode.LONG_RANGE;
    }
    boolean isNear = isServed(site) && clusters.distanceToHead(site) <= shortReach;
    return shortens && mode == Mode.LONG_RANGE && isNear ? Mode.SHORT_RANGE : mode;
  }

  @Override
  void giveModes(int one, Mode mode, int other, Mode otherMode) {
    boolean drops = mode(one) == Mode.HEAD && one == other;
    // A site becomes a head by the moves of heads, which the members follow.
    if (mode != Mode.HEAD && otherMode != Mode.HEAD && (!drops || heads() > minHeads)) {
      change(one, mode);
      change(other, otherMode);
    }
    if (servesAll && shortfall() > shortfallBefore) {
      // Where all must be served, such moves only tempt the search to pay the penalty.
      undo();
    }
  }

  /**
   * Heads that change nothing would pile up, and so would members at a short range that saves
   * nothing.
   */
  @Override
  boolean needsGain() {
    Counts counts = clusters.counts();
    return counts.heads() > headsBefore || (!rangesMatter && counts.shortRange() > shortBefore);
  }

  void change(int site, Mode mode) {
    remember(site, mode(site));
    plan.change(site, mode);
  }

  @Override
  boolean completeWithin(double rise, double coveragePrice, Patch patch) {
    return true;
  }

  @Override
  double coverageRise(double price) {
    return price * (shortfall() - shortfallBefore);
  }

  @Override
  void toKernel() {}

  @Override
  void undo() {
    plan.kernel.undoTo(0);
  }

  @Override
  void commit() {
    plan.kernel.commit();
    shortfallBefore = shortfall();
    headsBefore = heads();
    shortBefore = clusters.counts().shortRange();
  }

  @Override
  void restoreBest() {
    super.restoreBest();
    commit();
  }
}
