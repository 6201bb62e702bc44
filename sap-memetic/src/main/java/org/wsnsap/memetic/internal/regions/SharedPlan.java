package org.wsnsap.memetic.internal.regions;

import org.wsnsap.memetic.internal.table.LinearCounts;
import org.wsnsap.memetic.internal.table.StatePrices;
import org.wsnsap.model.Allocation;
import org.wsnsap.model.Mode;
import org.wsnsap.model.Neighbours;
import org.wsnsap.objectives.Problem;
import org.wsnsap.objectives.internal.term.SiteCosts;

/**
 * The one plan that all regions work on. Tasks that run together write to different sites, and read
 * only what none of them changes.
 */
final class SharedPlan {
  /** For each site, the digit of its mode. */
  private final byte[] digits;

  /** For each site, the nearest head in its long range, joined or not; itself if there is none. */
  final int[] nearestHead;

  private final Problem problem;
  private final Neighbours neighbours;

  SharedPlan(Problem problem) {
    this.problem = problem;
    neighbours = problem.field().neighbours();
    digits = new byte[problem.field().size()];
    nearestHead = new int[digits.length];
  }

  void load(Allocation allocation) {
    for (int site = 0; site < digits.length; site++) {
      digits[site] = (byte) allocation.mode(site).digit();
    }
  }

  /** Gives some sites the modes of an allocation of them. */
  void overwrite(int[] sites, Allocation modes) {
    for (int i = 0; i < sites.length; i++) {
      digits[sites[i]] = (byte) modes.mode(i).digit();
    }
  }

  Mode mode(int site) {
    return Mode.ofDigit(digits[site]);
  }

  Allocation allocation() {
    return Allocation.of(digits.length, this::mode);
  }

  /**
   * Finds the nearest head of some sites, which may be across a border, and gives each the best
   * mode with it. No head changes, and a site that is served stays so.
   */
  void rejoin(int from, int to, LinearCounts countPrices) {
    StatePrices prices = countPrices.prices();
    SiteCosts costs =
        countPrices.leavesSiteCosts() ? SiteCosts.of(problem) : SiteCosts.none(problem.field());
    for (int site = from; site < to; site++) {
      int link = mode(site) == Mode.HEAD ? -1 : linkToNearestHead(site);
      nearestHead[site] = link < 0 ? site : neighbours.site(link);
      boolean near = link >= 0 && link < neighbours.shortEnd(site);
      if (link >= 0 && (near || mode(site) != Mode.SHORT_RANGE)) {
        double atLong = prices.longMember() + costs.asMember(site, link, Mode.LONG_RANGE);
        double atShort = prices.shortMember() + costs.asMember(site, link, Mode.SHORT_RANGE);
        if (mode(site) != Mode.ASLEEP
            || Math.min(atLong, atShort) <= prices.asleep() + costs.unserved(site, Mode.ASLEEP)) {
          digits[site] = (byte) (atShort <= atLong ? Mode.SHORT_RANGE : Mode.LONG_RANGE).digit();
        }
      }
    }
  }

  private int linkToNearestHead(int site) {
    int best = -1;
    for (int link = neighbours.first(site), end = neighbours.end(site); link < end; link++) {
      if (digits[neighbours.site(link)] == Mode.HEAD.digit()
          && (best < 0 || neighbours.distance(site, link) < neighbours.distance(site, best))) {
        best = link;
      }
    }
    return best;
  }
}
