package org.wsnsap.memetic.internal.heads;

import java.util.Arrays;
import org.wsnsap.evolution.Context;

/**
 * A fusion move (Lempitsky, Rother, Roth and Blake 2010): of the heads in which two plans differ,
 * it keeps the cheapest mix, found as a minimum cut. The child takes each parent's good regions.
 *
 * <p>The graph has a node for each head that only one plan has. Choosing a node means doing as the
 * rival plan does: dropping the head if it is the loaded plan's, and adding it if it is the
 * rival's. For each site, only the head of each plan that saves it most is considered. If costs
 * rise with distance, this never underestimates the cost of a mix and is exact for both parents, so
 * the child is no worse than either.
 */
public final class Fusion implements Recombination {
  /** The price of a head varies by this share, so that two parents have more than one child. */
  private static final double JITTER = 0.05;

  /**
   * At the limit on heads, the price of a head is bisected up to this many times, to find a mix
   * with exactly that many heads. Each step costs a minimum cut.
   */
  private static final int BISECTIONS = 8;

  /** The top of that range, in typical head prices. A wider range is searched less finely. */
  private static final double HIGHEST_PRICE = 4;

  /** The work counted for each site in one minimum cut, in array entries read. */
  private static final long WORK_PER_SITE = 16;

  private final HeadSet heads;
  private final double jitter;
  private final MinCut cut = new MinCut();
  private final boolean[] inRival;

  /** At 2s for one's own plan and 2s + 1 for the rival: site s's best node, and what it saves. */
  private final int[] bestNode;

  private final double[] bestSaving;
  private final HeadSet.SavingVisitor offer = this::offer;
  private int[] headOfNode = {};
  private int ownNodes;
  private int nodes;
  private int offering;

  /** Makes the fusion for one thread's heads. */
  public Fusion(HeadSet heads) {
    this(heads, JITTER);
  }

  Fusion(HeadSet heads, double jitter) {
    this.heads = heads;
    this.jitter = jitter;
    inRival = new boolean[heads.size];
    bestNode = new int[2 * heads.size];
    bestSaving = new double[2 * heads.size];
  }

  @Override
  public void recombine(int[] rival, Multipliers multipliers, Context context) {
    double headPrice = Math.abs(HeadCosts.typical(heads)) + Math.abs(multipliers.head());
    double price = multipliers.head() + headPrice * jitter * context.random().nextDouble(-1, 1);
    heads.setCoveragePrice(multipliers.coverage());
    dropUnshared(rival);
    Arrays.fill(bestSaving, 0);
    for (offering = 0; offering < nodes; offering++) {
      heads.forEachSaving(headOfNode[offering], offer);
    }
    int count = solve(price, context);
    int wanted = multipliers.head() > 0 ? heads.maxHeads : heads.minHeads;
    double least = multipliers.head() > 0 ? 0 : -HIGHEST_PRICE * headPrice;
    double most = least + HIGHEST_PRICE * headPrice;
    for (int i = 0; i < BISECTIONS && multipliers.head() != 0 && count != wanted; i++) {
      least = count > wanted ? price : least;
      most = count > wanted ? most : price;
      price = (least + most) / 2;
      count = solve(price, context);
    }
    for (int node = 0; node < nodes; node++) {
      if (isKept(node)) {
        heads.add(headOfNode[node]);
      }
    }
  }

  /** Leaves the heads that both plans have, and makes a node of every other. */
  private void dropUnshared(int[] rival) {
    if (headOfNode.length < heads.count() + rival.length) {
      headOfNode = new int[2 * (heads.count() + rival.length)];
    }
    for (int head : rival) {
      inRival[head] = true;
    }
    int[] own = heads.heads();
    nodes = 0;
    for (int head : own) {
      if (!inRival[head] && heads.isMovable(head)) {
        headOfNode[nodes++] = head;
      }
    }
    ownNodes = nodes;
    for (int head : rival) {
      inRival[head] = false;
      if (heads.isVacant(head)) {
        headOfNode[nodes++] = head;
      }
    }
    for (int node = 0; node < ownNodes; node++) {
      heads.drop(headOfNode[node]);
    }
  }

  private void offer(int site, double saving) {
    int at = 2 * site + (offering < ownNodes ? 0 : 1);
    if (saving > bestSaving[at]) {
      bestSaving[at] = saving;
      bestNode[at] = offering;
    }
  }

  /** Finds the best mix at a price for each head, and returns its number of heads. */
  private int solve(double price, Context context) {
    cut.reset(nodes);
    for (int node = 0; node < nodes; node++) {
      double cost = heads.headCost(headOfNode[node]) + price;
      cut.charge(node, node < ownNodes ? -cost : cost);
    }
    for (int at = 0; at < bestSaving.length; at += 2) {
      // The saving that both heads offer is lost only if the plan's own head is dropped and the
      // rival's is not added.
      double common = Math.min(bestSaving[at], bestSaving[at + 1]);
      if (bestSaving[at] > common) {
        cut.charge(bestNode[at], bestSaving[at] - common);
      } else if (bestSaving[at + 1] > common) {
        cut.charge(bestNode[at + 1], common - bestSaving[at + 1]);
      }
      if (common > 0) {
        cut.chargeWithout(bestNode[at], bestNode[at + 1], common);
      }
    }
    cut.solve(context::stopRequested);
    heads.work += WORK_PER_SITE * heads.size;
    int count = heads.count();
    for (int node = 0; node < nodes; node++) {
      count += isKept(node) ? 1 : 0;
    }
    return count;
  }

  private boolean isKept(int node) {
    return cut.isChosen(node) == (node >= ownNodes);
  }
}
