package org.wsnsap.memetic.internal.backbone;

import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.wsnsap.memetic.internal.cover.IndexSet;
import org.wsnsap.memetic.internal.cover.MinTree;
import org.wsnsap.model.Neighbours;
import org.wsnsap.objectives.Problem;
import org.wsnsap.objectives.SiteRule;
import org.wsnsap.objectives.internal.backbone.Candidates;
import org.wsnsap.objectives.internal.backbone.LargestBackbones;
import org.wsnsap.objectives.internal.backbone.RemovableHeads;

/**
 * A set of heads, and what each move would change in the penalty of the unserved sites. A site is
 * served if it is a head or has as many heads in range as the redundancy asks. Its penalty is its
 * weight for each head that it lacks. Only open sites are offered as moves. For one thread.
 */
final class WeightedCover {
  // Invariant, over the neighbours of a site that are no heads: gain is the weight of those that
  // lack a head and, for a head, loss is the weight of those that have none to spare. An open head
  // has its whole loss in `losses`, unless it is known to be a cut vertex.

  static final int NONE = -1;

  /** The weight with which a site starts. A higher one makes each rise count for less. */
  static final int FIRST_WEIGHT = 2;

  /** The work of a move in array entries read, and for each neighbour of the site that moves. */
  private static final int WORK_PER_MOVE = 200;

  private static final int WORK_PER_NEIGHBOUR = 12;

  /** Taken from a key, it puts a site that moved lately behind all others. */
  private static final long TABU = 1L << 62;

  final Candidates.Choice candidates;
  private final Neighbours neighbours;
  private final int needed;
  private final HeadsAround around;
  private final @Nullable RemovableHeads cuts;
  private final boolean[] isFree;
  private final boolean[] isHead;
  private final boolean[] isOpen;
  private final boolean[] isCut;
  private final boolean[] mustBeServed;
  private final int[] weight;
  private final int[] gain;
  private final int[] loss;
  private final int[] lastMoved;
  private final MinTree losses;
  private final IndexSet heads;

  /** The unserved sites that are open, or have lost a head since sites were last closed. */
  private final IndexSet wanting;

  private final IndexSet raised;
  private int unserved;
  private int unservedAgainstRules;
  private int clock;
  private long work;
  private long priced;

  /** Starts with the heads that the rules demand, and with every site closed. */
  WeightedCover(Problem problem, Candidates.Choice candidates) {
    int sites = problem.field().size();
    this.candidates = candidates;
    neighbours = problem.field().neighbours();
    needed = Math.max(1, problem.constraints().redundancy());
    around = new HeadsAround(neighbours, sites);
    cuts = problem.constraints().hasBackbone() ? new RemovableHeads(problem, this::bypass) : null;
    isFree = new boolean[sites];
    isHead = new boolean[sites];
    isOpen = new boolean[sites];
    isCut = new boolean[sites];
    weight = new int[sites];
    gain = new int[sites];
    loss = new int[sites];
    lastMoved = new int[sites];
    losses = new MinTree(sites);
    heads = new IndexSet(sites);
    wanting = new IndexSet(sites);
    raised = new IndexSet(sites);
    candidates.heads().stream().forEach(site -> isFree[site] = true);
    candidates.servable().stream().forEach(site -> reweigh(site, FIRST_WEIGHT));
    unserved = candidates.servable().cardinality();
    mustBeServed = new boolean[sites];
    for (int site : LargestBackbones.mustBeServed(problem.constraints()).toArray()) {
      mustBeServed[site] = true;
      unservedAgainstRules += candidates.servable().get(site) ? 1 : 0;
    }
    for (int head : problem.constraints().sites(SiteRule.MUST_BE_HEAD).toArray()) {
      isFree[head] = false;
      add(head);
    }
  }

  int count() {
    return heads.size();
  }

  int[] heads() {
    return heads.toArray();
  }

  boolean isHead(int site) {
    return isHead[site];
  }

  /** Returns how many of the sites that could be served are not. */
  int unserved() {
    return unserved;
  }

  /** Returns how many of those may not sleep, and so would break the redundancy. */
  int unservedAgainstRules() {
    return unservedAgainstRules;
  }

  boolean isUnserved(int site) {
    return !isHead[site] && weight[site] > 0 && around.count(site) < needed;
  }

  /** Returns an unserved site in or beside the open ones, or {@link #NONE}. */
  int anyUnserved(UniformRandomProvider random) {
    return wanting.isEmpty() ? NONE : wanting.any(random);
  }

  /** Lets a site become a head, or stop being one, as far as the rules allow. */
  void open(int site) {
    isOpen[site] = isFree[site];
    isCut[site] = false;
    if (isHead[site]) {
      fileLoss(site);
    } else if (isUnserved(site) && !wanting.contains(site)) {
      wanting.add(site);
    }
  }

  void close(int site) {
    isOpen[site] = false;
    losses.set(site, MinTree.EMPTY);
  }

  void openAll() {
    IntStream.range(0, isOpen.length).forEach(this::open);
  }

  void closeAll() {
    IntStream.range(0, isOpen.length).forEach(this::close);
    forget();
  }

  /** Gives every site its first weight again, once all are closed. */
  void forget() {
    for (int index = 0; index < raised.size(); index++) {
      reweigh(raised.get(index), FIRST_WEIGHT - weight[raised.get(index)]);
    }
    raised.clear();
    wanting.clear();
  }

  void raiseWeight(int site) {
    if (!raised.contains(site)) {
      raised.add(site);
    }
    reweigh(site, 1);
  }

  private void reweigh(int site, int amount) {
    weight[site] += amount;
    if (isHead[site]) {
      fileLoss(site);
    } else {
      addToGains(site, around.count(site) < needed ? amount : 0);
      addToLosses(site, around.count(site) <= needed ? amount : 0);
    }
  }

  /** Adds a head. It is up to the caller to keep the backbone connected. */
  void add(int site) {
    int own = around.count(site);
    addToLosses(site, own <= needed ? -weight[site] : 0);
    if (own < needed) {
      becomeServed(site);
    }
    isHead[site] = true;
    loss[site] = gain[site];
    for (int link = neighbours.first(site), end = neighbours.end(site); link < end; link++) {
      int other = neighbours.site(link);
      int before = around.count(other);
      if (!isHead[other] && before == needed) {
        addToLosses(other, -weight[other]);
      } else if (!isHead[other] && before == needed - 1) {
        becomeServed(other);
      }
      around.add(other, site);
      if (isHead[other] && before < needed) {
        fileLoss(other);
      }
    }
    heads.add(site);
    isCut[site] = false;
    noteMove(site);
    fileLoss(site);
    if (cuts != null) {
      cuts.add(site);
      if (isOpen[site]) {
        cuts.reportBypassedBy(site);
      }
    }
  }

  void drop(int head) {
    isHead[head] = false;
    losses.set(head, MinTree.EMPTY);
    for (int link = neighbours.first(head), end = neighbours.end(head); link < end; link++) {
      int other = neighbours.site(link);
      int left = around.remove(other, head);
      if (isHead[other] && left < needed) {
        fileLoss(other);
      } else if (!isHead[other] && left == needed) {
        addToLosses(other, weight[other]);
      } else if (!isHead[other] && left == needed - 1) {
        becomeUnserved(other);
      }
    }
    int own = around.count(head);
    addToLosses(head, own <= needed ? weight[head] : 0);
    if (own < needed) {
      becomeUnserved(head);
    }
    heads.remove(head);
    noteMove(head);
    if (cuts != null) {
      cuts.drop(head);
    }
  }

  private void becomeServed(int site) {
    if (weight[site] > 0) {
      unserved--;
      unservedAgainstRules -= mustBeServed[site] ? 1 : 0;
      addToGains(site, -weight[site]);
      if (wanting.contains(site)) {
        wanting.remove(site);
      }
    }
  }

  private void becomeUnserved(int site) {
    if (weight[site] > 0) {
      unserved++;
      unservedAgainstRules += mustBeServed[site] ? 1 : 0;
      addToGains(site, weight[site]);
      wanting.add(site);
    }
  }

  private void noteMove(int site) {
    lastMoved[site] = ++clock;
    work +=
        WORK_PER_MOVE + (long) WORK_PER_NEIGHBOUR * (neighbours.end(site) - neighbours.first(site));
  }

  private void addToGains(int site, int amount) {
    int end = neighbours.end(site);
    for (int link = neighbours.first(site); amount != 0 && link < end; link++) {
      gain[neighbours.site(link)] += amount;
    }
    work += end - neighbours.first(site);
  }

  private void addToLosses(int site, int amount) {
    for (int index = 0; amount != 0 && index < around.count(site); index++) {
      loss[around.get(site, index)] += amount;
      fileLoss(around.get(site, index));
    }
  }

  private int ownPenalty(int site) {
    return weight[site] * Math.max(0, needed - around.count(site));
  }

  /** Returns by how much the penalty would fall with a head at a site that has none. */
  int gain(int site) {
    return gain[site] + ownPenalty(site);
  }

  /** Returns by how much the penalty would rise without a head. */
  int loss(int head) {
    return loss[head] + ownPenalty(head);
  }

  /** Of equal losses, the key of the head that has been still longest is the least. */
  private void fileLoss(int head) {
    if (isOpen[head] && !isCut[head]) {
      losses.set(head, ((long) loss(head) << Integer.SIZE) + lastMoved[head]);
    }
  }

  private void bypass(int head) {
    if (isCut[head]) {
      isCut[head] = false;
      fileLoss(head);
    }
  }

  /** Returns the heads that a new head at a site would be linked to: 1 if that does not matter. */
  int linksAt(int site) {
    return cuts == null ? 1 : cuts.headsInRange(site);
  }

  boolean isVacant(int site) {
    return isOpen[site] && !isHead[site];
  }

  /**
   * Returns the open site in range of one that gains most as a head, or {@link #NONE}.
   *
   * @param leastLinks the heads that it must be linked to
   * @param tenure a site that was dropped within so many moves is the last choice
   */
  int bestHeadFor(int site, int leastLinks, int tenure) {
    int best = NONE;
    long most = Long.MIN_VALUE;
    int end = neighbours.end(site);
    for (int link = neighbours.first(site); link <= end; link++) {
      int head = link < end ? neighbours.site(link) : site;
      long key = ((long) gain(head) << Integer.SIZE) - lastMoved[head];
      key -= clock - lastMoved[head] < tenure ? TABU : 0;
      if (key > most && isVacant(head) && linksAt(head) >= leastLinks) {
        most = key;
        best = head;
      }
    }
    priced += end - neighbours.first(site) + 1;
    return best;
  }

  /**
   * Returns the open head of least loss that the backbone can do without, or {@link #NONE}.
   *
   * @param tenure a head that was added within so many moves is passed over
   */
  int weakestHead(int tenure) {
    while (heads.size() > 1 && losses.leastKey() != MinTree.EMPTY) {
      int head = losses.least();
      boolean recent = clock - lastMoved[head] < tenure;
      if (!recent && (cuts == null || cuts.canDrop(head))) {
        return head;
      }
      losses.set(head, MinTree.EMPTY);
      if (recent) {
        int next = weakestHead(tenure);
        fileLoss(head);
        return next;
      }
      isCut[head] = true;
    }
    return NONE;
  }

  /** Returns the work so far, in array entries read. */
  long work() {
    return work + (cuts == null ? 0 : cuts.work());
  }

  /** Returns the heads priced so far. */
  long priced() {
    return priced;
  }
}
