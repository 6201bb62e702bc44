package org.wsnsap.objectives.internal.term;

import java.util.function.ToDoubleFunction;
import org.wsnsap.model.Counts;
import org.wsnsap.model.NetworkView;
import org.wsnsap.objectives.IncrementalState;
import org.wsnsap.objectives.internal.kernel.LiveNetwork;
import org.wsnsap.objectives.internal.kernel.Rescored;

/** A function of the counts. */
public record CountTerm(String name, ToDoubleFunction<Counts> value) implements Term {
  @Override
  public double inFull(NetworkView network) {
    return value.applyAsDouble(network.counts());
  }

  @Override
  public IncrementalState follow(LiveNetwork network) {
    return new Rescored(network, this::inFull);
  }
}
