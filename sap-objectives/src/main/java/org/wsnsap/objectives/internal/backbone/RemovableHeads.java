package org.wsnsap.objectives.internal.backbone;

import java.util.function.IntConsumer;
import org.wsnsap.model.Neighbours;
import org.wsnsap.objectives.Problem;

/**
 * Tells which heads a backbone can do without, as heads come and go. A caller may remember that a
 * head is a cut vertex: it is told when that may have changed. For one thread.
 */
public final class RemovableHeads {
  /**
   * A head counts as a cut vertex if no detour is found in so many visits. More would find longer
   * detours, and make each step on a large field slower.
   */
  private static final int MOST_VISITS = 1000;

  /** The work of a visit, in array entries read. */
  private static final int WORK_PER_VISIT = 15;

  private final Neighbours links;
  private final HeadGraph graph;
  private final BranchSearch search;
  private final IntConsumer bypassed;

  /** For each site, the heads within the head range. */
  private final int[] headsInRange;

  private long work;

  /** Starts with no heads, and tells a listener of each head that may no longer be a cut vertex. */
  public RemovableHeads(Problem problem, IntConsumer bypassed) {
    int sites = problem.field().size();
    this.bypassed = bypassed;
    links = problem.headLinks();
    graph = new HeadGraph(links, sites);
    headsInRange = new int[sites];
    boolean[] isRoot = new boolean[sites];
    problem
        .constraints()
        .gateways()
        .forEach(site -> isRoot[site] = !problem.constraints().connected());
    search = new BranchSearch(graph, isRoot);
  }

  public int headsInRange(int site) {
    return headsInRange[site];
  }

  public void add(int site) {
    graph.add(site);
    count(site, 1);
  }

  /** Reports the heads that a new head offers a way around: those on the cycles that it closes. */
  public void reportBypassedBy(int head) {
    search.startAround(head);
    while (search.branches() > 1 && search.advance(MOST_VISITS) == BranchSearch.Event.MET) {
      reportPathTo(search.head());
      reportPathTo(search.otherHead());
    }
    work += (long) WORK_PER_VISIT * search.visits();
  }

  private void reportPathTo(int end) {
    for (int head = end; head != BranchSearch.NO_PARENT; head = search.parent(head)) {
      bypassed.accept(head);
    }
  }

  public void drop(int head) {
    graph.drop(head);
    count(head, -1);
    if (graph.degree(head) == 1) {
      bypassed.accept(graph.linkedTo(head, 0));
    }
  }

  private void count(int head, int step) {
    int end = links.end(head);
    for (int link = links.first(head); link < end; link++) {
      headsInRange[links.site(link)] += step;
    }
    work += 3L * (end - links.first(head));
  }

  /** Returns whether all other heads keep their routes without a head that is no gateway. */
  public boolean canDrop(int head) {
    search.startAround(head);
    boolean met = true;
    while (met && search.branches() > 1) {
      met = search.advance(MOST_VISITS) == BranchSearch.Event.MET;
    }
    work += (long) WORK_PER_VISIT * search.visits();
    return met;
  }

  /** Returns the work so far, in array entries read. */
  public long work() {
    return work;
  }
}
