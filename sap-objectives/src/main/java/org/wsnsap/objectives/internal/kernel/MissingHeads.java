package org.wsnsap.objectives.internal.kernel;

import org.wsnsap.model.Mode;
import org.wsnsap.model.Neighbours;
import org.wsnsap.model.Network;
import org.wsnsap.objectives.IncrementalState;

/** Under a redundancy, the heads that all members together lack, kept up to date. */
public final class MissingHeads implements IncrementalState {
  private final LiveNetwork live;
  private final Network network;
  private final Neighbours neighbours;
  private final int redundancy;
  private long total;

  /** Follows a network from how it stands now. */
  public MissingHeads(LiveNetwork live, int redundancy) {
    this.live = live;
    network = live.counted();
    this.redundancy = redundancy;
    neighbours = network.field().neighbours();
    for (int site = 0; site < network.field().size(); site++) {
      total += lacking(site, network.mode(site));
    }
  }

  @Override
  public double value() {
    return (double) total;
  }

  @Override
  public void changed(int site, Mode from, Mode to) {
    // This brings the heads in reach up to date.
    live.counted();
    total += lacking(site, to) - lacking(site, from);
    if (from != Mode.HEAD && to != Mode.HEAD) {
      return;
    }
    // A member lacks one head fewer if it now has at most enough, and one more if it has too few.
    int most = to == Mode.HEAD ? redundancy : redundancy - 1;
    int shortEnd = neighbours.shortEnd(site);
    for (int link = neighbours.first(site), end = neighbours.end(site); link < end; link++) {
      int other = neighbours.site(link);
      Mode mode = network.mode(other);
      boolean reaches = mode == Mode.LONG_RANGE || (mode == Mode.SHORT_RANGE && link < shortEnd);
      if (reaches && network.headsInReach(other, mode) <= most) {
        total += to == Mode.HEAD ? -1 : 1;
      }
    }
  }

  private int lacking(int site, Mode mode) {
    return mode.isMember() ? Math.max(0, redundancy - network.headsInReach(site, mode)) : 0;
  }
}
