package org.wsnsap.objectives.internal.term;

import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.wsnsap.model.NetworkView;
import org.wsnsap.objectives.IncrementalState;
import org.wsnsap.objectives.internal.kernel.LiveNetwork;
import org.wsnsap.objectives.internal.kernel.Rescored;

/**
 * A function of the whole network.
 *
 * @param start makes the state that the term's author keeps; null if there is none
 */
public record NetworkTerm(
    String name,
    ToDoubleFunction<NetworkView> definition,
    @Nullable Function<NetworkView, IncrementalState> start)
    implements Term {
  @Override
  public double inFull(NetworkView network) {
    return definition.applyAsDouble(network);
  }

  @Override
  public IncrementalState follow(LiveNetwork network) {
    return start == null
        ? new Rescored(network.clusters(), definition)
        : new OwnState(this, network.clusters(), start);
  }
}
