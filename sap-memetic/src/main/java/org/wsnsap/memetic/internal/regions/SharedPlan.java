package org.wsnsap.memetic.internal.regions;

import org.jspecify.annotations.Nullable;
import org.wsnsap.model.Allocation;
import org.wsnsap.model.Mode;
import org.wsnsap.model.Neighbours;
import org.wsnsap.objectives.Problem;
import org.wsnsap.objectives.internal.table.CostTable;
import org.wsnsap.objectives.internal.table.StateSum;

/**
 * The one plan that all regions work on. Tasks that run together write to different sites, and read
 * only what none of them changes.
 */
final class SharedPlan {
  /** For each site, the digit of its mode. */
  private final byte[] digits;

  /** For each site, the nearest head in its long range, joined or not; itself if there is none. */
  final int[] nearestHead;

  private final Neighbours neighbours;

  SharedPlan(Problem problem) {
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
   *
   * @param costs null to change no mode, since that could break a limit
   */
  void rejoin(int from, int to, @Nullable CostTable costs) {
    for (int site = from; site < to; site++) {
      int link = mode(site) == Mode.HEAD ? -1 : linkToNearestHead(site);
      nearestHead[site] = link < 0 ? site : neighbours.site(link);
      boolean near = link >= 0 && link < neighbours.shortEnd(site);
      if (costs != null && link >= 0 && (near || mode(site) != Mode.SHORT_RANGE)) {
        double asleep = costs.cost(site, StateSum.NO_LINK, Mode.ASLEEP);
        if (costs.joining(site, link, near) <= asleep || mode(site) != Mode.ASLEEP) {
          digits[site] = (byte) costs.mode().digit();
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
