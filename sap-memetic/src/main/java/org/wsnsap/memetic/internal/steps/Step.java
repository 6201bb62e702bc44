package org.wsnsap.memetic.internal.steps;

/** The ways to improve a child, in the order in which they are taken. */
public enum Step {
  /** Iterated local search over the heads, under the table of costs. */
  TABLE_SEARCH("iterated local search on the table"),

  /** For a largest cost of a site: the search for a set cover at a lower threshold. */
  THRESHOLD_COVER("set covers at falling thresholds"),

  /** The same under other constraints, which make each threshold a maximal covering problem. */
  THRESHOLD_TABLE("maximal covers at falling thresholds"),

  /** The search for a backbone, or a cover with spare heads, that has a head fewer. */
  VERTEX_WEIGHTING("vertex weighting"),

  /** Simulated annealing under the real objective, with a penalty for each constraint. */
  KERNEL_ANNEALING("annealing on the kernel"),

  /** The choice of each member's mode by the real objective. */
  MODE_DESCENT("descent over modes");

  final String description;

  Step(String description) {
    this.description = description;
  }
}
