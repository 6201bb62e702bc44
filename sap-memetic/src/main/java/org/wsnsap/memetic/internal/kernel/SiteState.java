package org.wsnsap.memetic.internal.kernel;

import org.wsnsap.model.Mode;
import org.wsnsap.objectives.internal.table.ModeRule;

/**
 * One site of an {@link Assignment}: its mode, its nearest head, and the two choices that it has.
 */
final class SiteState {
  Mode mode = Mode.ASLEEP;

  /** The nearest head in the long range, joined or not, and the link and the distance to it. */
  int head;

  int link;
  double distance;

  /** The shortest range that has a head, and the one that has enough; ASLEEP if neither does. */
  Mode reaching = Mode.ASLEEP;

  Mode enough = Mode.ASLEEP;

  /** The best mode in that head's cluster, and the best in none, with their costs. */
  Mode joining = Mode.ASLEEP;

  Mode declining = Mode.ASLEEP;
  double joiningCost;
  double decliningCost;

  /** Whether the site's mode puts it in the cluster, and what that mode costs. */
  boolean joined;

  double cost;

  /** Returns how much more the site costs in the cluster: +∞ if it cannot join, -∞ if it must. */
  double margin() {
    return joiningCost == ModeRule.NEVER ? joiningCost : joiningCost - decliningCost;
  }

  boolean isServed() {
    return joined || mode == Mode.HEAD;
  }

  /** Returns whether the site could join its nearest head, and does not. */
  boolean isWaiting() {
    return !isServed() && joiningCost != ModeRule.NEVER;
  }

  void copy(SiteState other) {
    mode = other.mode;
    head = other.head;
    link = other.link;
    distance = other.distance;
    reaching = other.reaching;
    enough = other.enough;
    joining = other.joining;
    declining = other.declining;
    joiningCost = other.joiningCost;
    decliningCost = other.decliningCost;
    joined = other.joined;
    cost = other.cost;
  }
}
