package org.wsnsap.objectives.internal.constraint;

import java.util.List;
import java.util.function.Consumer;
import org.wsnsap.model.NetworkView;
import org.wsnsap.objectives.Constraints;
import org.wsnsap.objectives.Violation;
import org.wsnsap.objectives.internal.term.Term;

/**
 * A term whose value must not be above 0: the excess of a network over what is allowed. One is made
 * for one problem, and is immutable.
 *
 * <p>{@link #name} and {@link #inFull} define it, and the scorers and the default solver need no
 * more. The other methods are optional. They make it faster to solve for, or tell the lower bound
 * and the exact solver about it.
 */
public interface Constraint extends Term {
  /** Returns the units of violation of a positive excess: at least 1. */
  default long units(double excess) {
    return (long) Math.ceil(excess);
  }

  /** Returns the most units that a network can have, divided by the number of sites. */
  default int mostUnitsPerSite() {
    return 1;
  }

  /** Returns whether one unit of this outranks all units of the constraints that are not hard. */
  default boolean isHard() {
    return false;
  }

  /** Returns what is wrong with a network that breaks this constraint. */
  default List<Violation> violations(NetworkView network) {
    return List.of(new Violation(name(), name() + " is broken", List.of()));
  }

  /** Returns false if no plan can break it. The kernel and the search then leave it out. */
  default boolean canBind() {
    return true;
  }

  /**
   * Adds this constraint to the requirements of a facility location problem, and returns whether
   * they now state it in full. The exact solver refuses a constraint that returns false.
   */
  default boolean stateIn(Requirements.Builder requirements) {
    return false;
  }

  /**
   * Offers inequalities that hold for every plan that meets this constraint, and that a solution of
   * the linear relaxation may break. The lower bound keeps those that it does break.
   */
  default void separate(Fractional solution, Consumer<Cut> cuts) {}

  /** Returns whether a field's regions can each meet a part of this constraint on their own. */
  default boolean splits() {
    return false;
  }

  /**
   * Adds a region's part of this constraint to others, if it {@link #splits}.
   *
   * @param excess this constraint's value for the plan of the whole field
   */
  default Constraints within(Subfield region, double excess, Constraints others) {
    return others;
  }
}
