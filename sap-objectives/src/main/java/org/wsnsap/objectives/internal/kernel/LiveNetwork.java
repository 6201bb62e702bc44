package org.wsnsap.objectives.internal.kernel;

import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.wsnsap.model.Allocation;
import org.wsnsap.model.Counts;
import org.wsnsap.model.Field;
import org.wsnsap.model.Mode;
import org.wsnsap.model.Network;
import org.wsnsap.model.NetworkView;
import org.wsnsap.objectives.Kernel;

/**
 * The kernel's network. It keeps only what its terms ask for. A {@link Network} counts the heads in
 * each site's reach, and so visits every neighbour of a head that moves. Where there are {@link
 * Clusters}, it therefore catches up only when those counts are wanted. For one thread.
 */
public final class LiveNetwork implements NetworkView {
  private final Network network;
  private @Nullable Clusters clusters;

  /** The sites whose mode the network may not have yet. */
  private SiteSet lagging = new SiteSet(0);

  private long version;

  /** Makes a network that keeps no clusters yet. */
  public LiveNetwork(Network network) {
    this.network = network;
  }

  /**
   * Returns what stands behind the view of a kernel. Only that kernel may change it, or ask it to
   * keep clusters.
   */
  public static LiveNetwork of(Kernel kernel) {
    return kernel.network() instanceof Clusters kept
        ? kept.owner
        : new LiveNetwork((Network) kernel.network());
  }

  /** Returns the quickest view of the network. */
  public NetworkView view() {
    return clusters == null ? network : clusters;
  }

  /** Returns the clusters, which are kept from now on. */
  public Clusters clusters() {
    if (clusters == null) {
      clusters = new Clusters(this);
      lagging = new SiteSet(field().size());
    }
    return clusters;
  }

  public boolean keepsClusters() {
    return clusters != null;
  }

  /** Returns the heads in each site's reach. They are right until the next change. */
  public Network counted() {
    while (!lagging.isEmpty()) {
      int site = lagging.last();
      lagging.removeLast();
      if (network.mode(site) != mode(site)) {
        network.set(site, mode(site));
      }
    }
    return network;
  }

  /** Returns the modes as they stand. */
  public Allocation allocation() {
    return clusters == null ? network.allocation() : Allocation.of(field().size(), clusters::mode);
  }

  /** Visits, in order, the sites whose mode is another in an allocation. The visit may set them. */
  public void forEachDifference(Allocation allocation, IntConsumer visit) {
    if (clusters == null) {
      network.forEachDifference(allocation, visit);
      return;
    }
    field().checkFits(allocation);
    for (int site = 0; site < allocation.size(); site++) {
      if (allocation.mode(site) != clusters.mode(site)) {
        visit.accept(site);
      }
    }
  }

  /** Gives a site another mode. */
  public void set(int site, Mode mode) {
    version++;
    if (clusters == null) {
      network.set(site, mode);
    } else {
      lagging.add(site);
      clusters.set(site, mode);
    }
  }

  /**
   * Gives a site back the mode that it had before the latest change.
   *
   * @param toCommit whether all earlier changes since the last commit are about to be undone too
   */
  public void undo(int site, Mode mode, boolean toCommit) {
    if (clusters == null) {
      set(site, mode);
    } else {
      version++;
      lagging.add(site);
      clusters.undo(site, mode, toCommit);
    }
  }

  /** Follows an undoing, once the terms have been told of it. */
  public void undone() {
    if (clusters != null) {
      clusters.restoreCosts();
    }
  }

  /** Keeps the changes so far. */
  public void commit() {
    if (clusters != null) {
      clusters.commit();
    }
  }

  /** Returns a number that changes whenever a term's value may. */
  public long version() {
    return version;
  }

  /** Returns how often a change has made a site find its head again: a measure of the work. */
  public long moved() {
    return clusters == null ? 0 : clusters.moved();
  }

  /**
   * Prepares each largest value to be read as a p-norm, near the network as it stands.
   *
   * @param squarings p is 2 to this power; 0 ends the smoothing
   * @return whether any term takes a largest value
   */
  public boolean smooth(int squarings) {
    boolean any = false;
    for (LocalCosts costs : clusters == null ? new LocalCosts[0] : clusters.allCosts()) {
      any |= costs.smooth(squarings);
    }
    return any;
  }

  /** Makes the terms read each largest value as that p-norm, or as it is. */
  public void readSmoothed(boolean smoothed) {
    version++;
    for (LocalCosts costs : clusters().allCosts()) {
      costs.readSmoothed = smoothed;
    }
  }

  @Override
  public Field field() {
    return network.field();
  }

  @Override
  public Mode mode(int site) {
    return clusters == null ? network.mode(site) : clusters.mode(site);
  }

  @Override
  public Counts counts() {
    return clusters == null ? network.counts() : clusters.counts();
  }

  @Override
  public int headOf(int site) {
    return view().headOf(site);
  }

  @Override
  public double distanceToHead(int site) {
    return view().distanceToHead(site);
  }

  @Override
  public int clusterSize(int head) {
    return view().clusterSize(head);
  }
}
