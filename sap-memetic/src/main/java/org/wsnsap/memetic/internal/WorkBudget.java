package org.wsnsap.memetic.internal;

import org.wsnsap.memetic.Search;

/**
 * The work after which a run with no limit ends. Work is counted in array entries read, of which a
 * core manages about a billion a second, so the plan does not depend on the machine's speed.
 */
public final class WorkBudget {
  /** A few seconds: about as long as someone waits for a command. */
  private static final long LEAST = 3_000_000_000L;

  /** Enough to come within a percent or so of what a much longer run gives on a large field. */
  private static final long PER_SITE = 50_000;

  private WorkBudget() {}

  /** Returns the budget of a search, which is unlimited if the search has a limit of its own. */
  public static long of(Search search) {
    return search.settings().limits().bounded()
        ? Long.MAX_VALUE
        : Math.max(LEAST, PER_SITE * search.problem().field().size());
  }
}
