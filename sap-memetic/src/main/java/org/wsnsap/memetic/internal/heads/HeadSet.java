package org.wsnsap.memetic.internal.heads;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import org.wsnsap.memetic.internal.cover.SetCover;
import org.wsnsap.model.Allocation;
import org.wsnsap.model.Mode;
import org.wsnsap.objectives.Problem;
import org.wsnsap.objectives.SiteRule;
import org.wsnsap.objectives.internal.constraint.Requirements;
import org.wsnsap.objectives.internal.table.LinearObjective;
import org.wsnsap.objectives.internal.table.NearestFirst;
import org.wsnsap.objectives.internal.table.ObjectiveParts;
import org.wsnsap.objectives.internal.table.StopCheck;

/**
 * A set of heads under a linear objective, in which every other site joins its nearest head if that
 * pays. It prices the moves of heads: add, drop and swap. For one thread.
 *
 * <p>A coverage constraint enters as a Lagrange multiplier: the coverage price, charged for each
 * site that is not served.
 */
public abstract sealed class HeadSet permits BitPlaneHeads, TableHeads {
  // Invariant: heads[slot[h]] == h for each head h, and slot is NONE for every other site.

  /** No site. */
  public static final int NONE = -1;

  /**
   * Costs are capped at this many times the plan's total. No better plan can contain such a cost.
   * Without the cap, a cost such as 1e30 for "forbidden" would make every other cost vanish in
   * rounding.
   */
  static final double COST_CAP_FACTOR = 1 << 12;

  /** Receives the sites that a new head would take over. */
  interface SavingVisitor {
    void visit(int site, double saving);
  }

  final Problem problem;
  final int size;
  final int minHeads;
  final int maxHeads;

  /**
   * The number of sites that must be served, or the most that any plan can serve if that is fewer.
   */
  final int minServed;

  /** Whether every site that can be served must be. */
  final boolean mustServeAll;

  /** The moves priced, and the array entries read for them, since each count was last taken. */
  long priced;

  long work;

  private final int servable;
  private final boolean[] eligible;
  private final boolean[] fixed;
  private final int[] fixedHeads;
  private final int[] heads;
  private final int[] slot;
  private int count;

  HeadSet(Problem problem, Requirements requirements, int servable) {
    this.problem = problem;
    size = problem.field().size();
    minHeads = requirements.minHeads();
    maxHeads = requirements.maxHeads();
    this.servable = servable;
    minServed = Math.min(problem.minServed(), servable);
    mustServeAll = minServed == servable;
    eligible = new boolean[size];
    fixed = new boolean[size];
    Arrays.fill(eligible, true);
    problem.constraints().sites(SiteRule.NEVER_HEAD).forEach(site -> eligible[site] = false);
    fixedHeads = problem.constraints().sites(SiteRule.MUST_BE_HEAD).toArray();
    for (int head : fixedHeads) {
      fixed[head] = true;
    }
    heads = new int[size];
    slot = new int[size];
    Arrays.fill(slot, NONE);
  }

  /**
   * Returns a factory of head sets for a problem. Each thread needs its own set, and the sets share
   * their read-only data.
   */
  public static Supplier<HeadSet> factory(ObjectiveParts parts, StopCheck stop) {
    Problem problem = parts.problem();
    Optional<NearestFirst> rows = parts.rows();
    if (rows.isPresent()) {
      return () -> new TableHeads(problem, parts.requirements(), rows.get());
    }
    NeighbourMasks masks = new NeighbourMasks(problem, stop);
    return () -> new BitPlaneHeads(problem, parts.requirements(), masks);
  }

  /** Starts again under an objective, with no coverage price and no trace of what came before. */
  public final void load(LinearObjective objective, int[] sites) {
    adopt(objective);
    load(sites);
  }

  /** Takes these heads and those that the rules demand, and keeps the prices. */
  public final void load(int[] sites) {
    while (count > 0) {
      slot[heads[--count]] = NONE;
    }
    for (int site : fixedHeads) {
      enlist(site);
    }
    for (int site : sites) {
      if (isVacant(site)) {
        enlist(site);
      }
    }
    rebuild();
  }

  private void enlist(int site) {
    slot[site] = count;
    heads[count++] = site;
  }

  final void add(int site) {
    enlist(site);
    added(site);
  }

  /** Takes a head away. The last head takes its place in the order. */
  final void drop(int head) {
    int last = heads[--count];
    heads[slot[head]] = last;
    slot[last] = slot[head];
    slot[head] = NONE;
    dropped(head);
  }

  /** Returns the number of heads. */
  public final int count() {
    return count;
  }

  final int head(int index) {
    return heads[index];
  }

  /** Returns the heads. */
  public final int[] heads() {
    return Arrays.copyOf(heads, count);
  }

  final boolean isHead(int site) {
    return slot[site] != NONE;
  }

  /** Returns whether a site may be a head and is none. */
  final boolean isVacant(int site) {
    return eligible[site] && slot[site] == NONE;
  }

  final boolean isMovable(int head) {
    return !fixed[head];
  }

  /**
   * Returns whether the search should keep every site served: either the constraints demand it, or
   * every site is served now and leaving one out never pays.
   */
  final boolean aimsToServeAll() {
    return mustServeAll || (inReach() == servable && leavingOutNeverPays());
  }

  /** Returns whether a limit on the heads forbids one more, or one fewer. */
  final boolean isAtLimit() {
    return count >= maxHeads || (minHeads > 1 && count <= minHeads);
  }

  /** Returns whether too few sites are in range of a head. */
  final boolean lacksCoverage() {
    return inReach() < minServed;
  }

  /**
   * Returns whether heads are cheap enough for small clusters to pay: a typical head costs less
   * than half of what it saves its cluster. It sets the coverage price to 0.
   */
  final boolean mayPreferSmallClusters() {
    setCoveragePrice(0);
    return HeadCosts.typical(this) < typicalSiteLoss() / 2 * inReach() / count;
  }

  /** Returns the moves priced since the last call. */
  public final long takePriced() {
    long taken = priced;
    priced = 0;
    return taken;
  }

  /** Returns the work since the last call, in array entries read. */
  public final long takeWork() {
    long taken = work;
    work = 0;
    return taken;
  }

  /**
   * Returns the allocation with these heads. A site is served if that costs no more than leaving it
   * out. If the coverage needs more sites, the cheapest of the rest are served too.
   */
  public final Allocation allocation() {
    double threshold = joiningPrice();
    int tiesWanted = threshold == 0 ? size : minServed;
    for (int site = 0; threshold > 0 && site < size; site++) {
      tiesWanted -= costOfJoining(site) < threshold ? 1 : 0;
    }
    Mode[] modes = new Mode[size];
    for (int site = 0; site < size; site++) {
      double cost = costOfJoining(site);
      boolean joins = cost < threshold || (cost == threshold && tiesWanted-- > 0);
      modes[site] = isHead(site) ? Mode.HEAD : mode(site, joins);
    }
    work += 8L * size;
    return Allocation.of(size, site -> modes[site]);
  }

  /** Returns the least coverage price at which enough of the sites in range of a head join it. */
  final double joiningPrice() {
    int wanted = Math.min(minServed, inReach());
    if (problem.minServed() == size) {
      return 0;
    }
    int willing = 0;
    for (int site = 0; site < size && willing < wanted; site++) {
      willing += costOfJoining(site) <= 0 ? 1 : 0;
    }
    if (willing >= wanted) {
      return 0;
    }
    double[] costs = new double[size];
    Arrays.setAll(costs, this::costOfJoining);
    Arrays.sort(costs);
    return costs[wanted - 1];
  }

  /** Takes up an objective. A call of {@link #rebuild} follows. */
  abstract void adopt(LinearObjective objective);

  /** Works everything out afresh from the list of heads. */
  abstract void rebuild();

  abstract void added(int site);

  abstract void dropped(int head);

  /** Sets the coverage price, and clears the sites' own weights. */
  abstract void setCoveragePrice(double price);

  /** Returns whether each site costs more out of reach than it would as a head. */
  abstract boolean leavingOutNeverPays();

  /**
   * Relaxes the coverage constraint: a site that is out of reach costs only as much as its most
   * expensive link. The next {@link #setCoveragePrice} ends this.
   */
  abstract void relaxCoverage();

  /**
   * Starts constraint weighting, after {@link #relaxCoverage}. Each site gets a weight, which is
   * charged while it is out of reach.
   *
   * @param penalty the first weight, in units of the scale at the site's head
   */
  abstract void startWeights(TemperatureScale scale, double penalty);

  /** Raises the weight of each site that is out of reach, by the same number of units each time. */
  abstract void raiseWeights(double step);

  /** Returns the number of sites that are a head or in range of one. */
  abstract int inReach();

  /** Returns what it costs to make a site a head, apart from what the sites around it save. */
  abstract double headCost(int site);

  /** Returns by how much the cost would fall with a head at a vacant site. */
  abstract double gain(int site);

  /** Returns by how much the cost would rise without a head. */
  abstract double loss(int head);

  /** Tells what each site would save by a head at a vacant site. */
  abstract void forEachSaving(int head, SavingVisitor visitor);

  /**
   * Swaps a head for the best site around it, which may be its own, or drops it. Each choice has
   * noise added to its gain.
   *
   * @param dropThreshold what a head must gain to stay in the plan: -∞ if it may not be dropped
   * @return the site that has the head now, or {@link #NONE}
   */
  abstract int swapOrDrop(int head, double dropThreshold, GumbelNoise noise);

  /** Adds the best head around a site that is badly served, if it gains more than a threshold. */
  abstract void addNear(int site, double threshold, GumbelNoise noise);

  /**
   * Returns the mean cost to a site of losing its head. It sets the unit of temperatures, and may
   * be 0.
   */
  abstract double typicalSiteLoss();

  /** Returns the size of a gain or loss that may be due to rounding alone. */
  abstract double rounding();

  /** Returns a coverage price at which no site is worth giving up. */
  abstract double prohibitivePrice();

  /** Returns the set cover problem of serving every site. */
  abstract SetCover asCovering();

  /** Returns how much more a site costs served than not: -∞ if it must be, +∞ if it cannot. */
  abstract double costOfJoining(int site);

  /** Returns the best mode other than HEAD for a site, given whether it joins its nearest head. */
  abstract Mode mode(int site, boolean joins);
}
