package org.wsnsap.objectives.internal.kernel;

import java.util.function.ToDoubleFunction;
import org.wsnsap.model.Mode;
import org.wsnsap.model.NetworkView;
import org.wsnsap.objectives.IncrementalState;

/** The state of an objective that keeps none. */
public record Rescored(NetworkView network, ToDoubleFunction<NetworkView> inFull)
    implements IncrementalState {
  @Override
  public void changed(int site, Mode from, Mode to) {}

  @Override
  public double value() {
    return inFull.applyAsDouble(network);
  }
}
