package org.wsnsap.lifetime;

import java.util.stream.Collectors;
import org.wsnsap.memetic.Plan;
import org.wsnsap.objectives.Violation;

/** No plan was found that meets the constraints, so there is nothing to schedule. */
public final class NoFeasiblePlanException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  /** Says what the plan that came nearest breaks. */
  public NoFeasiblePlanException(Plan nearest) {
    super(
        "no plan was found that meets the constraints: "
            + nearest
                .whyInfeasible()
                .orElseGet(
                    () ->
                        nearest.evaluation().violations().stream()
                            .map(Violation::message)
                            .collect(Collectors.joining("; "))));
  }
}
