package org.wsnsap.objectives.internal.kernel;

import java.util.Arrays;
import org.wsnsap.model.Counts;
import org.wsnsap.model.Field;
import org.wsnsap.model.Mode;
import org.wsnsap.model.Neighbours;
import org.wsnsap.model.Network;

/** Follows the clusters of a changing network, and marks the costs that each change makes stale. */
public final class Clusters extends ClusterTable {
  /** A head this much farther than a member's own can be no part of a tie. */
  private static final double CLEARLY = 1 + 4 * Field.TOLERANCE;

  private final Network network;
  private final Neighbours neighbours;
  private StaleSites[] siteWatchers = {};
  private StaleSites[] clusterWatchers = {};

  public Clusters(Network network) {
    super(network.field());
    this.network = network;
    neighbours = network.field().neighbours();
    for (int site = 0; site < network.field().size(); site++) {
      findHead(site);
    }
  }

  /** Returns a set that gains each site whose mode or head changes. */
  public StaleSites watchSites() {
    siteWatchers = withOneMore(siteWatchers);
    return siteWatchers[siteWatchers.length - 1];
  }

  /** Returns a set that gains each head, or former head, whose cluster changes. */
  public StaleSites watchClusters() {
    clusterWatchers = withOneMore(clusterWatchers);
    return clusterWatchers[clusterWatchers.length - 1];
  }

  private StaleSites[] withOneMore(StaleSites[] watchers) {
    StaleSites[] more = Arrays.copyOf(watchers, watchers.length + 1);
    more[watchers.length] = new StaleSites(field().size());
    return more;
  }

  /** Follows a change that the network has just made. */
  public void changed(int site, Mode from, Mode to) {
    findHead(site);
    if (from != Mode.HEAD && to != Mode.HEAD) {
      return;
    }
    int shortEnd = neighbours.shortEnd(site);
    for (int link = neighbours.first(site), end = neighbours.end(site); link < end; link++) {
      int other = neighbours.site(link);
      Mode mode = network.mode(other);
      if (mode == Mode.LONG_RANGE || (mode == Mode.SHORT_RANGE && link < shortEnd)) {
        reconsider(other, site, neighbours.distance(site, link), to == Mode.HEAD);
      }
    }
  }

  /** Updates a member, one of whose heads in reach has come or gone. */
  private void reconsider(int member, int head, double distance, boolean came) {
    if (came && (headOf(member) == NO_HEAD || distance * CLEARLY < distanceToHead(member))) {
      assign(member, head, distance);
    } else if (distance <= distanceToHead(member) * CLEARLY) {
      findHead(member);
    }
  }

  private void findHead(int site) {
    int link = network.linkToHead(site);
    if (link >= 0) {
      assign(site, neighbours.site(link), neighbours.distance(site, link));
    } else {
      assign(site, network.mode(site) == Mode.HEAD ? site : NO_HEAD, 0);
    }
  }

  private void assign(int site, int head, double distance) {
    touchCluster(site);
    record(site, head, distance);
    touchCluster(site);
    for (StaleSites watcher : siteWatchers) {
      watcher.add(site);
    }
  }

  /** Marks a site's cluster stale. */
  private void touchCluster(int site) {
    if (headOf(site) != NO_HEAD) {
      for (StaleSites watcher : clusterWatchers) {
        watcher.add(headOf(site));
      }
    }
  }

  @Override
  public Mode mode(int site) {
    return network.mode(site);
  }

  @Override
  public Counts counts() {
    return network.counts();
  }
}
