package org.wsnsap.memetic.internal.table;

import org.wsnsap.memetic.internal.StopCheck;
import org.wsnsap.model.Mode;
import org.wsnsap.objectives.internal.term.SiteCosts;

/**
 * The cost of every state of every site under one sum over sites, computed once. A state that
 * cannot occur costs +∞. Immutable.
 */
final class ModeCosts {
  /** For each entry of {@link NearestFirst}; the last of a row is the cost as a stray. */
  final double[] atLongRange;

  final double[] atShortRange;

  /** For each site. */
  final double[] asHead;

  final double[] asleep;

  ModeCosts(NearestFirst rows, SiteCosts costs, StopCheck stop) {
    atLongRange = new double[rows.head.length];
    atShortRange = new double[rows.head.length];
    asHead = new double[rows.size];
    asleep = new double[rows.size];
    for (int site = 0; site < rows.size; site++) {
      stop.poll(site);
      int last = rows.first[site + 1] - 1;
      for (int entry = rows.first[site]; entry < last; entry++) {
        if (rows.head[entry] == site) {
          asHead[site] = costs.asHead(site);
        } else {
          atLongRange[entry] = costs.asMember(site, rows.link[entry], Mode.LONG_RANGE);
          atShortRange[entry] = costs.asMember(site, rows.link[entry], Mode.SHORT_RANGE);
        }
      }
      atLongRange[last] = costs.unserved(site, Mode.LONG_RANGE);
      atShortRange[last] = costs.unserved(site, Mode.SHORT_RANGE);
      asleep[site] = costs.unserved(site, Mode.ASLEEP);
    }
  }
}
