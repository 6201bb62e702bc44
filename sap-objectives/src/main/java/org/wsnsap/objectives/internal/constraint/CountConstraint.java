package org.wsnsap.objectives.internal.constraint;

import org.wsnsap.model.Counts;
import org.wsnsap.model.NetworkView;
import org.wsnsap.objectives.IncrementalState;
import org.wsnsap.objectives.internal.kernel.LiveNetwork;
import org.wsnsap.objectives.internal.kernel.Rescored;

/** A constraint that the counts decide, so that a change can be priced without making it. */
public interface CountConstraint extends Constraint {
  /** Returns the excess of a network with these counts. */
  int excess(Counts counts);

  @Override
  default double inFull(NetworkView network) {
    return excess(network.counts());
  }

  @Override
  default IncrementalState follow(LiveNetwork network) {
    return new Rescored(network, this::inFull);
  }
}
