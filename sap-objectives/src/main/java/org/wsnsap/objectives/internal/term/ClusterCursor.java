package org.wsnsap.objectives.internal.term;

import java.util.Objects;
import org.wsnsap.model.Neighbours;
import org.wsnsap.model.NetworkView;
import org.wsnsap.objectives.Cluster;
import org.wsnsap.objectives.Site;

/** A view that is pointed at one cluster after another. It lists members only when asked. */
final class ClusterCursor implements Cluster {
  private final NetworkView network;
  private final SiteCursor member;
  private int[] members = new int[32];
  private boolean listed;
  private int head;

  ClusterCursor(NetworkView network) {
    this.network = network;
    member = new SiteCursor(network);
  }

  Cluster at(int site) {
    head = site;
    listed = false;
    return this;
  }

  @Override
  public int head() {
    return head;
  }

  @Override
  public int size() {
    return network.clusterSize(head);
  }

  @Override
  public Site member(int index) {
    Objects.checkIndex(index, size());
    if (!listed) {
      list();
    }
    return member.at(members[index]);
  }

  private void list() {
    if (members.length < size()) {
      members = new int[2 * size()];
    }
    Neighbours neighbours = network.field().neighbours();
    int count = 0;
    for (int link = neighbours.first(head); link < neighbours.end(head); link++) {
      if (network.headOf(neighbours.site(link)) == head) {
        members[count++] = neighbours.site(link);
      }
    }
    listed = true;
  }
}
