package org.wsnsap.objectives.internal.term;

import java.util.Optional;
import org.wsnsap.model.Field;
import org.wsnsap.model.NetworkView;
import org.wsnsap.objectives.IncrementalState;
import org.wsnsap.objectives.Objective;
import org.wsnsap.objectives.ObjectiveException;
import org.wsnsap.objectives.internal.kernel.LiveNetwork;
import org.wsnsap.objectives.internal.kernel.Rescored;

/**
 * A number that a network has: an objective that is not a sum of others, or a constraint. It is
 * correct by {@link #inFull} alone, and fast by {@link #follow}.
 */
public non-sealed interface Term extends Objective {
  /** Returns the value from the definition. */
  double inFull(NetworkView network);

  /** Returns a state that follows a network. Asking for the clusters makes the kernel keep them. */
  default IncrementalState follow(LiveNetwork network) {
    return new Rescored(network.clusters(), this::inFull);
  }

  /**
   * Returns a sum that is above 0 exactly when this term is beyond a level, if there is one. Unlike
   * a largest value, a sum shows each step towards the level, and may be a table of costs.
   *
   * @param isUpper whether beyond means above, and not below
   */
  default Optional<Objective> excessBeyond(double level, boolean isUpper, Field field) {
    return Optional.empty();
  }

  /**
   * Returns how far a cost is above a level, or 0. Any excess counts a twentieth of the level more,
   * so that a price on it need not be huge.
   */
  static double excess(double cost, double level) {
    return cost <= level ? 0 : cost - level + (level == 0 ? 1 : Math.abs(level) / 20);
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
