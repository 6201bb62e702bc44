package org.wsnsap.memetic.internal.kernel;

import java.util.List;
import java.util.function.IntFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.wsnsap.evolution.Individual;
import org.wsnsap.memetic.internal.heads.HeadSet;
import org.wsnsap.memetic.internal.table.ObjectiveParts;
import org.wsnsap.model.Allocation;
import org.wsnsap.model.Counts;
import org.wsnsap.model.Mode;
import org.wsnsap.model.Neighbours;
import org.wsnsap.model.NetworkView;
import org.wsnsap.objectives.Constraints;
import org.wsnsap.objectives.Kernel;
import org.wsnsap.objectives.Problem;
import org.wsnsap.objectives.internal.term.NetworkTerm;

/**
 * A plan held in a {@link Kernel}, with compound moves. When a head is added or dropped, the sites
 * around it change mode in the same move. Their modes come from the cost table, so the objective is
 * evaluated only once a move. For one thread.
 */
public final class KernelPlan {
  /**
   * The work counted for one change on the kernel, in array entries read. A change of a head also
   * counts the second amount for each neighbour.
   */
  private static final int WORK_PER_CHANGE = 100;

  private static final int WORK_PER_NEIGHBOUR = 50;

  /** The work that is assumed, for each site, of an objective that scores the whole network. */
  private static final int WORK_PER_SITE_RESCORED = 25;

  /** The work counted for each site when a whole allocation is loaded. */
  private static final long WORK_PER_SITE_LOADED = 8;

  final Kernel kernel;
  final int size;

  /** The work of asking for the objective's value. */
  final long workPerScore;

  private final Neighbours neighbours;
  private final Constraints constraints;
  private final int maxClusterSize;

  /** The heads that a member must reach: 1, or the redundancy. */
  private final int headsNeeded;

  /**
   * Whether members beyond the limit on cluster size are put to sleep. That pays only if some sites
   * may go unserved.
   */
  private final boolean trimsClusters;

  private final int[] formerHeads;
  private IntFunction<Mode> modeRule = this::nearestMode;
  private long scores;
  private long work;

  /** Makes one thread's plan, with every site asleep. */
  public KernelPlan(Problem problem) {
    size = problem.field().size();
    kernel = new Kernel(problem, Allocation.of(size, site -> Mode.ASLEEP));
    neighbours = problem.field().neighbours();
    constraints = problem.constraints();
    maxClusterSize = constraints.maxClusterSize();
    headsNeeded = Math.max(1, constraints.redundancy());
    trimsClusters = maxClusterSize < size && problem.minServed() < size;
    formerHeads = new int[trimsClusters ? size : 0];
    boolean rescored =
        ObjectiveParts.terms(problem)
            .anyMatch(term -> term instanceof NetworkTerm whole && whole.start() == null);
    workPerScore = WORK_PER_CHANGE + (rescored ? (long) WORK_PER_SITE_RESCORED * size : 0);
  }

  /**
   * Sets where the sites around a moved head get their modes: from a head set's cost table or,
   * given null, by joining a head at the shortest range that reaches one.
   */
  void takeModesFrom(@Nullable HeadSet headSet) {
    modeRule =
        headSet == null
            ? this::nearestMode
            : site -> withEnoughHeads(site, headSet.modeAmong(kernel, site));
  }

  /** Returns a mode or, if the site would lack heads of the redundancy in it, the nearest mode. */
  private Mode withEnoughHeads(int site, Mode mode) {
    return mode.isMember() && kernel.headsInReach(site, mode) < constraints.redundancy()
        ? nearestMode(site)
        : mode;
  }

  private Mode nearestMode(int site) {
    if (kernel.headsInReach(site, Mode.SHORT_RANGE) >= headsNeeded) {
      return Mode.SHORT_RANGE;
    }
    return kernel.headsInReach(site, Mode.LONG_RANGE) >= headsNeeded
        ? Mode.LONG_RANGE
        : Mode.ASLEEP;
  }

  /** Moves to an allocation that has a head, and scores it. */
  public Individual<Allocation> load(Allocation allocation) {
    kernel.load(allocation);
    work += WORK_PER_SITE_LOADED * size;
    return new Individual<>(allocation, objective(), (double) kernel.violation());
  }

  /**
   * Does what {@link #load} does, but first puts to sleep the members beyond the limit on cluster
   * size.
   */
  public Individual<Allocation> loadTrimmed(Allocation allocation) {
    Individual<Allocation> whole = load(allocation);
    if (!trimsClusters || whole.violation() == 0) {
      return whole;
    }
    for (Mode mode : List.of(Mode.LONG_RANGE, Mode.SHORT_RANGE)) {
      allocation.sites(mode).forEach(this::sleepIfNoRoom);
    }
    return load(kernel.allocation());
  }

  /** Returns whether each evaluation reads the whole network, which makes it slow. */
  public boolean isRescored() {
    return workPerScore > WORK_PER_CHANGE;
  }

  /** Returns the counts of the plan as it stands. */
  public Counts counts() {
    return kernel.network().counts();
  }

  /** Returns the scores asked for since the last call. */
  public long takeScores() {
    long taken = scores;
    scores = 0;
    return taken;
  }

  /** Returns the work since the last call, in array entries read. */
  public long takeWork() {
    long taken = work;
    work = 0;
    return taken;
  }

  double objective() {
    scores++;
    work += workPerScore;
    return kernel.objective();
  }

  /** Returns F as it would be if a site changed mode. Neither the old mode nor the new is HEAD. */
  double price(int site, Mode mode) {
    scores++;
    work += workPerScore;
    return kernel.price(site, mode);
  }

  Mode mode(int site) {
    return kernel.mode(site);
  }

  boolean allows(int site, Mode mode) {
    return constraints.allows(site, mode);
  }

  /** Gives a site a mode, if the rules allow it. */
  void change(int site, Mode mode) {
    Mode own = mode(site);
    if (mode != own && allows(site, mode)) {
      boolean head = own == Mode.HEAD || mode == Mode.HEAD;
      work += WORK_PER_CHANGE;
      work +=
          head ? (long) WORK_PER_NEIGHBOUR * (neighbours.end(site) - neighbours.first(site)) : 0;
      kernel.apply(site, mode);
    }
  }

  void tradeModes(int one, int other) {
    Mode mode = mode(one);
    if (allows(one, mode(other)) && allows(other, mode)) {
      change(one, mode(other));
      change(other, mode);
    }
  }

  /** Drops one head and adds another, if the rules allow. Either may be {@link HeadSet#NONE}. */
  void exchange(int dropped, int added) {
    boolean adds = added != HeadSet.NONE;
    boolean drops = dropped != HeadSet.NONE;
    if ((adds && (mode(added) == Mode.HEAD || !allows(added, Mode.HEAD)))
        || (drops && !allows(dropped, Mode.LONG_RANGE))) {
      return;
    }
    int formerHeadCount = trimsClusters && adds ? listHeadsAround(added) : 0;
    if (adds) {
      change(added, Mode.HEAD);
    }
    if (drops) {
      Mode mode = modeRule.apply(dropped);
      change(dropped, allows(dropped, mode) ? mode : Mode.SHORT_RANGE);
      updateModesAround(dropped, headsNeeded - 1);
    }
    if (adds) {
      updateModesAround(added, headsNeeded);
      rebalance(added);
    }
    if (drops) {
      rebalance(dropped);
    }
    for (int i = 0; i < formerHeadCount; i++) {
      fill(formerHeads[i]);
    }
  }

  /**
   * Gives new modes to the neighbours of a head that was just added or dropped. Only those that now
   * have just enough heads in range, or one too few, are affected.
   *
   * @param headsIfChanged the heads that an affected site now has in range
   */
  private void updateModesAround(int head, int headsIfChanged) {
    int shortEnd = neighbours.shortEnd(head);
    for (int link = neighbours.first(head), end = neighbours.end(head); link < end; link++) {
      int site = neighbours.site(link);
      Mode range = link < shortEnd ? Mode.SHORT_RANGE : Mode.LONG_RANGE;
      if (mode(site) != Mode.HEAD && kernel.headsInReach(site, range) == headsIfChanged) {
        change(site, modeRule.apply(site));
      }
    }
  }

  /**
   * Lists in {@link #formerHeads} the heads that may lose members to a new head at a site, and
   * returns their number.
   */
  private int listHeadsAround(int site) {
    int count = 0;
    for (int link = neighbours.first(site); link < neighbours.end(site); link++) {
      int head = kernel.network().headOf(neighbours.site(link));
      int place = 0;
      for (formerHeads[count] = head; formerHeads[place] != head; ) {
        place++;
      }
      count += place == count && head != NetworkView.NO_HEAD ? 1 : 0;
    }
    return count;
  }

  /** Keeps the clusters around a site within their limit, the far members leaving first. */
  private void rebalance(int site) {
    if (trimsClusters) {
      for (int link = neighbours.end(site) - 1; link >= neighbours.first(site); link--) {
        sleepIfNoRoom(neighbours.site(link));
      }
      sleepIfNoRoom(site);
      fill(site);
    }
  }

  private boolean hasNoRoom(int site) {
    int head = kernel.network().headOf(site);
    return head != NetworkView.NO_HEAD
        && head != site
        && kernel.network().clusterSize(head) > maxClusterSize;
  }

  private void sleepIfNoRoom(int site) {
    if (hasNoRoom(site)) {
      change(site, Mode.ASLEEP);
    }
  }

  /** Wakes the sites around a head while its cluster has room. */
  private void fill(int head) {
    for (int link = neighbours.first(head), end = neighbours.end(head);
        link < end
            && mode(head) == Mode.HEAD
            && kernel.network().clusterSize(head) < maxClusterSize;
        link++) {
      int site = neighbours.site(link);
      if (mode(site) == Mode.ASLEEP) {
        change(site, modeRule.apply(site));
        if (hasNoRoom(site)) {
          kernel.undo();
        }
      }
    }
  }

  /** Returns the site if it is a head, or else one of the heads in its range, if it has any. */
  int anyHeadOf(int site, UniformRandomProvider random) {
    if (mode(site) == Mode.HEAD) {
      return site;
    }
    int heads = kernel.headsInReach(site, Mode.LONG_RANGE);
    if (heads == 0) {
      return HeadSet.NONE;
    }
    int link = neighbours.first(site) - 1;
    for (int left = random.nextInt(heads); left >= 0; ) {
      left -= mode(neighbours.site(++link)) == Mode.HEAD ? 1 : 0;
    }
    return neighbours.site(link);
  }

  /** Returns a site in short range of another, or that one if there is none. */
  int anyNearSite(int site, UniformRandomProvider random) {
    int first = neighbours.first(site);
    int end = neighbours.shortEnd(site);
    return first == end ? site : neighbours.site(random.nextInt(first, end));
  }
}
