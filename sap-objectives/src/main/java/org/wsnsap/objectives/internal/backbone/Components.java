package org.wsnsap.objectives.internal.backbone;

import java.util.Arrays;
import org.wsnsap.model.Mode;
import org.wsnsap.model.Neighbours;
import org.wsnsap.objectives.IncrementalState;
import org.wsnsap.objectives.Problem;

/**
 * The components of the graph of heads, kept up to date as heads come and go. A new head gives the
 * smaller components around it the label of the largest. A dropped head starts a {@link
 * BranchSearch}, and each branch that is cut off gets a new label. For one thread.
 */
public final class Components implements IncrementalState {
  // Invariant, unless stale: two heads have the same label if and only if they are connected. For
  // each label in use, size and gateways count its heads and the gateways among them.

  private static final int NONE = -1;

  private final boolean mustBeOne;
  private final boolean needsGateway;
  private final boolean[] isGateway;
  private final HeadGraph graph;
  private final BranchSearch search;
  private final int[] label;
  private final int[] size;
  private final int[] gateways;
  private final int[] stack;

  /** The labels not in use are those from {@link #count} on. */
  private final int[] spareLabels;

  private int count;
  private int withGateway;

  /** The visits since the last question. Past a count of sites, labelling afresh is quicker. */
  private long visits;

  /** Makes the components of a problem with a backbone, for a network that has no head yet. */
  public Components(Problem problem) {
    int sites = problem.field().size();
    Neighbours links = problem.headLinks();
    mustBeOne = problem.constraints().connected();
    needsGateway = problem.constraints().gateways().findAny().isPresent();
    isGateway = new boolean[sites];
    problem.constraints().gateways().forEach(site -> isGateway[site] = true);
    graph = new HeadGraph(links, sites);
    search = new BranchSearch(graph, new boolean[sites]);
    label = new int[sites];
    size = new int[sites];
    gateways = new int[sites];
    stack = new int[sites];
    spareLabels = new int[sites];
    labelAfresh();
  }

  /**
   * Returns the components beyond the first, and those without a gateway, as far as each counts.
   */
  @Override
  public double value() {
    if (isStale()) {
      labelAfresh();
    }
    visits = 0;
    return (mustBeOne ? Math.max(0, count - 1) : 0) + (needsGateway ? count - withGateway : 0);
  }

  private boolean isStale() {
    return visits > label.length;
  }

  @Override
  public void changed(int site, Mode from, Mode to) {
    if (to == Mode.HEAD) {
      add(site);
    } else if (from == Mode.HEAD) {
      drop(site);
    }
  }

  /** Takes note of a new head. */
  public void add(int site) {
    graph.add(site);
    if (isStale()) {
      return;
    }
    int largest = NONE;
    for (int index = 0; index < graph.degree(site); index++) {
      int other = label[graph.linkedTo(site, index)];
      largest = largest == NONE || size[other] > size[largest] ? other : largest;
    }
    spread(site, largest == NONE ? spareLabels[count++] : largest);
  }

  /** Takes note that a site is a head no more. */
  private void drop(int head) {
    graph.drop(head);
    if (isStale()) {
      label[head] = NONE;
      return;
    }
    relabel(head, NONE);
    search.startAround(head);
    while (search.branches() > 1) {
      if (search.advance(Integer.MAX_VALUE) == BranchSearch.Event.CUT_OFF) {
        spread(search.head(), spareLabels[count++]);
      }
    }
    visits += search.visits();
  }

  private void labelAfresh() {
    Arrays.fill(label, NONE);
    Arrays.fill(size, 0);
    Arrays.fill(gateways, 0);
    Arrays.setAll(spareLabels, i -> i);
    count = 0;
    withGateway = 0;
    for (int site = 0; site < label.length; site++) {
      if (graph.isHead(site) && label[site] == NONE) {
        spread(site, spareLabels[count++]);
      }
    }
  }

  /** Gives a label to a head, and to all that it reaches through heads with other labels. */
  private void spread(int from, int wanted) {
    relabel(from, wanted);
    stack[0] = from;
    for (int top = 1; top > 0; visits++) {
      int head = stack[--top];
      for (int index = 0; index < graph.degree(head); index++) {
        int other = graph.linkedTo(head, index);
        if (label[other] != wanted) {
          relabel(other, wanted);
          stack[top++] = other;
        }
      }
    }
  }

  private void relabel(int head, int wanted) {
    int former = label[head];
    label[head] = wanted;
    if (former != NONE) {
      withGateway -= isGateway[head] && --gateways[former] == 0 ? 1 : 0;
      if (--size[former] == 0) {
        spareLabels[--count] = former;
      }
    }
    if (wanted != NONE) {
      withGateway += isGateway[head] && gateways[wanted]++ == 0 ? 1 : 0;
      size[wanted]++;
    }
  }
}
