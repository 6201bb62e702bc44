package org.wsnsap.objectives.internal.term;

import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.wsnsap.model.NetworkView;
import org.wsnsap.objectives.IncrementalState;
import org.wsnsap.objectives.internal.kernel.Clusters;

/** A function of the whole network, with whatever state its author keeps. */
public record NetworkTerm(
    String name,
    ToDoubleFunction<NetworkView> definition,
    Function<NetworkView, IncrementalState> start)
    implements Term {
  @Override
  public double inFull(NetworkView network) {
    return definition.applyAsDouble(network);
  }

  @Override
  public IncrementalState follow(NetworkView network, Supplier<Clusters> clusters) {
    return start.apply(network);
  }
}
