package org.wsnsap.objectives.internal.table;

import org.wsnsap.model.Field;
import org.wsnsap.model.Mode;
import org.wsnsap.model.Neighbours;
import org.wsnsap.objectives.internal.term.SiteCosts;

/** One term of a table of costs: a cost for each state of each site. */
public interface StateSum {
  /** The link of a site that is in no other site's cluster. */
  int NO_LINK = -1;

  /**
   * Returns the cost of a site in a mode: +∞ if no network has that state.
   *
   * @param link the link to the site's head, which the mode must reach, or {@link #NO_LINK}
   */
  double cost(int site, int link, Mode mode);

  /** Returns a plain sum over sites, which is asked for each cost. For one thread. */
  static StateSum of(SiteCosts costs) {
    return (site, link, mode) ->
        mode == Mode.HEAD
            ? costs.asHead(site)
            : link == NO_LINK ? costs.unserved(site, mode) : costs.asMember(site, link, mode);
  }

  /** Asks for every cost once, and returns them from arrays. Threads can share the result. */
  default StateSum stored(Field field, StopCheck stop) {
    Neighbours neighbours = field.neighbours();
    Mode[] modes = Mode.values();
    double[][] alone = new double[modes.length][field.size()];
    double[] atLongRange = new double[neighbours.links()];
    double[] atShortRange = new double[neighbours.links()];
    for (int site = 0; site < field.size(); site++) {
      stop.poll(site);
      for (Mode mode : modes) {
        alone[mode.digit()][site] = cost(site, NO_LINK, mode);
      }
      for (int link = neighbours.first(site); link < neighbours.end(site); link++) {
        atLongRange[link] = cost(site, link, Mode.LONG_RANGE);
        atShortRange[link] =
            link < neighbours.shortEnd(site) ? cost(site, link, Mode.SHORT_RANGE) : 0;
      }
    }
    return (site, link, mode) ->
        link == NO_LINK
            ? alone[mode.digit()][site]
            : mode == Mode.LONG_RANGE ? atLongRange[link] : atShortRange[link];
  }
}
