package org.wsnsap.objectives.internal.constraint;

import org.wsnsap.objectives.Problem;

/** Turns the excess of each constraint into its part of a plan's violation. Immutable. */
public final class ViolationScale {
  /** More than all the constraints that are not hard can come to. */
  private final long hardUnit;

  /** Makes the scale of a problem. */
  public ViolationScale(Problem problem) {
    long perSite =
        ConstraintList.of(problem).stream()
            .filter(constraint -> !constraint.isHard())
            .mapToLong(Constraint::mostUnitsPerSite)
            .sum();
    hardUnit = perSite * problem.field().size() + 1;
  }

  /** Returns what a constraint adds to the violation: 0 unless its excess is positive. */
  public long of(Constraint constraint, double excess) {
    return excess > 0 ? constraint.units(excess) * (constraint.isHard() ? hardUnit : 1) : 0;
  }
}
