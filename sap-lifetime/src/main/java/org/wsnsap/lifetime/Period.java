package org.wsnsap.lifetime;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import org.wsnsap.model.Allocation;

/**
 * One plan, and the number of rounds for which it runs.
 *
 * @param rounds at least 1, or {@link #ENDLESS}
 */
public record Period(long rounds, Allocation allocation) {
  /** The rounds of a plan that draws on no battery, and so can run for ever. */
  public static final long ENDLESS = Long.MAX_VALUE;

  /** Refuses a period without rounds. */
  public Period {
    checkArgument(rounds >= 1, "a period needs at least 1 round, not %s", rounds);
    requireNonNull(allocation);
  }
}
