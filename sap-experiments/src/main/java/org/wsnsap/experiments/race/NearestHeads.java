package org.wsnsap.experiments.race;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.wsnsap.model.Mode;
import org.wsnsap.model.Neighbours;
import org.wsnsap.objectives.Problem;
import org.wsnsap.objectives.internal.term.SiteCosts;

/**
 * One yes-or-no variable a site, for a sum over sites. Every other site joins its nearest head, at
 * a cost read from a table. That is best for the listed costs, which depend on no member's mode and
 * never gain by leaving a site out.
 */
final class NearestHeads implements Encoding {
  // A site's choices are the entries from first[site] to first[site + 1] - 1: itself as a head, its
  // neighbours from the nearest on, and no head. Invariant: chosen[site] is its first choice that
  // is a head, or else its last; inReach[site] counts its choices that are heads.

  private final Neighbours neighbours;
  private final int sites;
  private final int minServed;
  private final int maxHeads;
  private final int[] first;
  private final int[] headOfChoice;
  private final double[] costOfChoice;

  /** For each link, the choice by which the site at its far end joins the site at its near end. */
  private final int[] choiceOfLink;

  private final boolean[] isHead;
  private final int[] chosen;
  private final int[] inReach;
  private int heads;
  private int served;
  private double total;

  NearestHeads(Problem problem) {
    neighbours = problem.field().neighbours();
    sites = problem.field().size();
    minServed = problem.minServed();
    maxHeads = problem.constraints().maxHeads();
    first = new int[sites + 1];
    headOfChoice = new int[neighbours.links() + 2 * sites];
    costOfChoice = new double[headOfChoice.length];
    choiceOfLink = new int[neighbours.links()];
    isHead = new boolean[sites];
    chosen = new int[sites];
    inReach = new int[sites];
    SiteCosts costs = SiteCosts.of(problem);
    for (int site = 0; site < sites; site++) {
      listChoices(site, costs);
      chosen[site] = first[site + 1] - 1;
      total += costOfChoice[chosen[site]];
    }
    for (int head = 0; head < sites; head++) {
      for (int link = neighbours.first(head); link < neighbours.end(head); link++) {
        int choice = first[neighbours.site(link)];
        while (headOfChoice[choice] != head) {
          choice++;
        }
        choiceOfLink[link] = choice;
      }
    }
  }

  private void listChoices(int site, SiteCosts costs) {
    int choice = first[site];
    headOfChoice[choice] = site;
    costOfChoice[choice++] = costs.asHead(site);
    Integer[] links =
        IntStream.range(neighbours.first(site), neighbours.end(site))
            .boxed()
            .toArray(Integer[]::new);
    Arrays.sort(links, Comparator.comparingDouble(link -> neighbours.distance(site, link)));
    for (int link : links) {
      headOfChoice[choice] = neighbours.site(link);
      costOfChoice[choice++] = costs.asMember(site, link, Mode.LONG_RANGE);
    }
    costOfChoice[choice++] = costs.unserved(site, Mode.ASLEEP);
    first[site + 1] = choice;
  }

  @Override
  public int values() {
    return 2;
  }

  @Override
  public void set(int site, int value) {
    boolean head = value == 1;
    if (head == isHead[site]) {
      return;
    }
    isHead[site] = head;
    heads += head ? 1 : -1;
    update(site, first[site], head);
    for (int link = neighbours.first(site), end = neighbours.end(site); link < end; link++) {
      update(neighbours.site(link), choiceOfLink[link], head);
    }
  }

  /** Follows the coming or going of the head that is one of a site's choices. */
  private void update(int site, int choice, boolean came) {
    if (came) {
      served += inReach[site]++ == 0 ? 1 : 0;
      if (choice < chosen[site]) {
        choose(site, choice);
      }
    } else if (--inReach[site] == 0) {
      served--;
      choose(site, first[site + 1] - 1);
    } else if (choice == chosen[site]) {
      int next = choice + 1;
      while (!isHead[headOfChoice[next]]) {
        next++;
      }
      choose(site, next);
    }
  }

  private void choose(int site, int choice) {
    total += costOfChoice[choice] - costOfChoice[chosen[site]];
    chosen[site] = choice;
  }

  @Override
  public double objective() {
    return heads == 0 ? Double.POSITIVE_INFINITY : total;
  }

  @Override
  public long shortfall() {
    return Math.max(0, minServed - served) + (sites + 1L) * Math.max(0, heads - maxHeads);
  }
}
