package org.wsnsap.memetic;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.wsnsap.model.Neighbours;
import org.wsnsap.objectives.Problem;

/**
 * The greedy algorithm for set cover (Chvátal 1979): the next head is the site that serves the most
 * new sites, and of equals the first. Under a limit on cluster size a head counts only its nearest
 * new sites. That is an estimate, as members join their nearest head whether or not it has room.
 *
 * <p>The default solver's greedy heuristic ranks heads by a cost table, which cannot express that
 * limit. This one counts sites, and needs no table.
 */
final class GreedyCover {
  // Invariant: unservedInReach[s] counts the sites not yet served among s and its neighbours.

  private final Neighbours neighbours;
  private final int maxMembers;
  private final boolean[] isHead;
  private final boolean[] served;
  private final int[] unservedInReach;
  private final int[] heads;
  private int count;

  /** Starts with no head, and no site served. */
  GreedyCover(Problem problem) {
    int sites = problem.field().size();
    neighbours = problem.field().neighbours();
    maxMembers = Math.min(sites, problem.constraints().maxClusterSize());
    isHead = new boolean[sites];
    served = new boolean[sites];
    heads = new int[sites];
    unservedInReach = new int[sites];
    for (int site = 0; site < sites; site++) {
      unservedInReach[site] = 1 + neighbours.end(site) - neighbours.first(site);
    }
  }

  /** Returns the heads in the order in which they came. */
  int[] heads() {
    return Arrays.copyOf(heads, count);
  }

  /** Marks a site as served, and perhaps as a head, without serving the sites around it. */
  void keep(int site, boolean asHead) {
    serve(site);
    if (asHead) {
      isHead[site] = true;
      heads[count++] = site;
    }
  }

  /** Makes a site a head, and serves the sites in its reach. */
  void add(int head) {
    keep(head, true);
    int first = neighbours.first(head);
    int end = neighbours.end(head);
    if (unservedInReach[head] <= maxMembers) {
      for (int link = first; link < end; link++) {
        serve(neighbours.site(link));
      }
    } else {
      IntStream.range(first, end)
          .filter(link -> !served[neighbours.site(link)])
          .boxed()
          .sorted(Comparator.comparingDouble(link -> neighbours.distance(head, link)))
          .limit(maxMembers)
          .forEachOrdered(link -> serve(neighbours.site(link)));
    }
  }

  /** Adds candidates until there are so many heads, or none would serve so many new sites. */
  void extend(int[] candidates, int mostHeads, int leastGain) {
    // Gains only fall, so one pass takes every candidate that still has the highest gain.
    int highest = Integer.MAX_VALUE;
    while (highest >= leastGain && count < mostHeads) {
      int next = -1;
      for (int i = 0; i < candidates.length && count < mostHeads; i++) {
        int gain = gain(candidates[i]);
        if (gain >= highest) {
          add(candidates[i]);
        } else {
          next = Math.max(next, gain);
        }
      }
      highest = next;
    }
  }

  /** Returns how many new sites a site would serve as a head: -1 if it is one. */
  private int gain(int site) {
    return isHead[site] ? -1 : Math.min(unservedInReach[site], maxMembers + (served[site] ? 0 : 1));
  }

  private void serve(int site) {
    if (!served[site]) {
      served[site] = true;
      unservedInReach[site]--;
      for (int link = neighbours.first(site), end = neighbours.end(site); link < end; link++) {
        unservedInReach[neighbours.site(link)]--;
      }
    }
  }
}
