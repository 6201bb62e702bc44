package org.wsnsap.objectives.internal.table;

import org.wsnsap.model.Mode;

/**
 * The rule for the mode of a site that is no head: it takes the cheapest. On a tie, a site in a
 * cluster sends at short range, and a site in none sleeps.
 */
public final class ModeRule {
  /** The cost of a mode that is not possible. */
  public static final double NEVER = Double.POSITIVE_INFINITY;

  private ModeRule() {}

  /** Returns the mode of a site that joins a cluster, given the cost of each. */
  public static Mode joining(double atShortRange, double atLongRange) {
    return atShortRange <= atLongRange ? Mode.SHORT_RANGE : Mode.LONG_RANGE;
  }

  /** Returns the mode of a site that joins none. A stray is a member that reaches no head. */
  public static Mode unserved(double asleep, double shortStray, double longStray) {
    return asleep <= shortStray && asleep <= longStray
        ? Mode.ASLEEP
        : joining(shortStray, longStray);
  }

  /**
   * Returns the mode where all cost the same, so that a site joins a cluster if it can.
   *
   * @param near the heads in the site's short range
   * @param inReach those in its long range
   * @param needed those that a member must reach
   */
  public static Mode atEqualCosts(int near, int inReach, int needed, boolean maySleep) {
    return inReach >= (maySleep ? needed : 1)
        ? joining(near >= needed ? 0 : NEVER, 0)
        : unserved(maySleep ? 0 : NEVER, 0, 0);
  }
}
