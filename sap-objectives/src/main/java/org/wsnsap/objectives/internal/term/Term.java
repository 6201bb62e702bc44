package org.wsnsap.objectives.internal.term;

import java.util.function.Supplier;
import org.wsnsap.model.NetworkView;
import org.wsnsap.objectives.IncrementalState;
import org.wsnsap.objectives.Objective;
import org.wsnsap.objectives.ObjectiveException;
import org.wsnsap.objectives.internal.kernel.Clusters;

/** An objective that is not a sum of others. Each kind has a plain and an incremental form. */
public sealed interface Term extends Objective
    permits CountTerm, SiteTerm, ClusterTerm, NetworkTerm {
  /** Returns the value from the definition. */
  double inFull(NetworkView network);

  /** Returns a state that follows a network. Asking for the clusters makes the kernel keep them. */
  IncrementalState follow(NetworkView network, Supplier<Clusters> clusters);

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
