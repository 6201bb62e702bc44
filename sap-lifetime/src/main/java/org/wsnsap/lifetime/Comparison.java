package org.wsnsap.lifetime;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A schedule and its baselines, as {@link Lifetime#compare} gives them.
 *
 * @param staticPlan the best single plan of a short search, if that found a feasible one. {@link
 *     Lifetime#staticPlan} may find a better one.
 */
public record Comparison(
    Schedule schedule, Schedule leach, Optional<Schedule> staticPlan, Schedule direct) {
  /** Returns LEACH, the single plan if there is one, and the direct baseline. */
  public List<Schedule> baselines() {
    return Stream.of(Optional.of(leach), staticPlan, Optional.of(direct))
        .flatMap(Optional::stream)
        .toList();
  }
}
