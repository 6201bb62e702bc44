package org.wsnsap.lifetime;

import java.util.function.IntToDoubleFunction;
import org.wsnsap.model.Allocation;

/** A rule that chooses the plan of each round, as LEACH does. */
@FunctionalInterface
public interface Protocol {
  /**
   * Returns the plan of a round. It must have a head.
   *
   * @param round from 0, in order
   * @param joulesLeft each site's charge before the round: +∞ on mains. Valid only during the call.
   */
  Allocation plan(long round, IntToDoubleFunction joulesLeft);
}
