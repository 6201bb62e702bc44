package org.wsnsap.exact;

import org.wsnsap.exact.Program.Sum;
import org.wsnsap.model.Mode;

/**
 * The variables that give each site that is no head its mode, with the rows that tie them to the
 * heads. They carry the costs that need no division: FC, NE and the sums over sites.
 */
sealed interface ModeVariables permits NestedVariables, StateVariables {
  /** Adds a factor to a sum if a site is served. */
  void addServed(Sum sum, int factor, int site);

  /** Adds a factor if a site is a member in range that sends at least as far as a mode does. */
  void addMember(Sum sum, int factor, int site, Mode range);

  /** Adds a factor if a site is a stray: a member out of range. */
  void addStray(Sum sum, int factor, int site);

  /** Returns the mode that a solution gives a site that is no head. */
  Mode mode(int site, long[] values);
}
