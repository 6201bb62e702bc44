package org.wsnsap.objectives.internal.term;

import java.util.function.Supplier;
import org.wsnsap.model.Network;
import org.wsnsap.model.NetworkView;
import org.wsnsap.objectives.IncrementalState;
import org.wsnsap.objectives.Objective;
import org.wsnsap.objectives.ObjectiveException;
import org.wsnsap.objectives.internal.kernel.Clusters;
import org.wsnsap.objectives.internal.kernel.Rescored;

/**
 * A number that a network has: an objective that is not a sum of others, or a constraint. It is
 * correct by {@link #inFull} alone, and fast by {@link #follow}.
 */
public non-sealed interface Term extends Objective {
  /** Returns the value from the definition. */
  double inFull(NetworkView network);

  /** Returns a state that follows a network. Asking for the clusters makes the kernel keep them. */
  default IncrementalState follow(Network network, Supplier<Clusters> clusters) {
    return new Rescored(clusters.get(), this::inFull);
  }

  /**
   * Returns a value of an objective if it is within 1e290 of zero, which leaves room to add up a
   * cost for every site.
   */
  static double check(Objective objective, double value) {
    if (Math.abs(value) <= 1e290) {
      return value;
    }
    throw new ObjectiveException(
        "the objective '"
            + objective.name()
            + "' gave "
            + value
            + ": its costs and its weighted value must be numbers within 1e290 of zero");
  }

  /** Returns a name, unless it is blank. */
  static String named(String name) {
    if (name.isBlank()) {
      throw new IllegalArgumentException("an objective needs a name");
    }
    return name;
  }
}
