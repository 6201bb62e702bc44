package org.wsnsap.objectives.internal.term;

import org.wsnsap.model.Mode;
import org.wsnsap.model.NetworkView;
import org.wsnsap.objectives.Site;

/** A view that is pointed at one site after another. */
final class SiteCursor implements Site {
  private final NetworkView network;
  private int index;

  SiteCursor(NetworkView network) {
    this.network = network;
  }

  Site at(int site) {
    index = site;
    return this;
  }

  @Override
  public int index() {
    return index;
  }

  @Override
  public Mode mode() {
    return network.mode(index);
  }

  @Override
  public int head() {
    return network.headOf(index);
  }

  @Override
  public double distanceToHead() {
    return network.distanceToHead(index);
  }
}
