package org.wsnsap.objectives.internal.term;

import java.util.Objects;
import org.wsnsap.model.NetworkView;
import org.wsnsap.model.internal.SortedNeighbours;
import org.wsnsap.objectives.Cluster;
import org.wsnsap.objectives.Site;

/** A view that is pointed at one cluster after another. It lists members only when asked. */
final class ClusterCursor implements Cluster {
  private final NetworkView network;
  private final SortedNeighbours neighbours;
  private final SiteCursor member;
  private int[] members = new int[32];
  private boolean listed;
  private int head;
  private int size;

  ClusterCursor(NetworkView network) {
    this.network = network;
    neighbours = new SortedNeighbours(network.field());
    member = new SiteCursor(network);
  }

  Cluster at(int site) {
    head = site;
    size = network.clusterSize(site);
    listed = false;
    return this;
  }

  @Override
  public int head() {
    return head;
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public Site member(int index) {
    Objects.checkIndex(index, size);
    if (!listed) {
      list();
    }
    return member.at(members[index]);
  }

  /** Reads the head's neighbours as far as its farthest member. */
  private void list() {
    if (members.length < size) {
      members = new int[2 * size];
    }
    int[] nearest = neighbours.of(head).sites();
    for (int rank = 0, count = 0; count < size; rank++) {
      int site = nearest[rank];
      members[count] = site;
      // This adds 1 if the two heads are the same, and takes no branch.
      count += (int) ((Integer.toUnsignedLong(network.headOf(site) ^ head) - 1) >>> 63);
    }
    listed = true;
  }
}
