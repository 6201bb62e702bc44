package org.wsnsap.options.internal;

import java.util.Set;
import org.wsnsap.objectives.Problem;
import org.wsnsap.objectives.WeightedSum;

/**
 * A problem as the user asked for it.
 *
 * @param shipped the names of terms and limits that stand for the library's own objectives
 */
public record Goal(Problem problem, Set<String> shipped) {
  /** Returns the weight of a shipped objective: 0 if it was not asked for, or is a plugin's. */
  double weightOf(String name) {
    return problem.terms().entries().stream()
        .filter(entry -> shipped.contains(name) && entry.objective().name().equals(name))
        .mapToDouble(WeightedSum.Entry::weight)
        .sum();
  }
}
