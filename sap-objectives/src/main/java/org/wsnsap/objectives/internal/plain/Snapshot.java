package org.wsnsap.objectives.internal.plain;

import org.wsnsap.model.Counts;
import org.wsnsap.model.Field;
import org.wsnsap.model.Mode;
import org.wsnsap.model.Neighbours;
import org.wsnsap.objectives.internal.kernel.ClusterTable;

/** A network worked out once from the definitions, with nothing taken from the kernel. */
public final class Snapshot extends ClusterTable {
  private final Mode[] modes;
  private final Counts counts;

  /** Takes over the array. */
  public Snapshot(Field field, Mode[] modes) {
    super(field);
    this.modes = modes;
    counts = count(field, modes);
    for (int site = 0; site < modes.length; site++) {
      if (modes[site] == Mode.HEAD) {
        record(site, site, 0);
      } else {
        joinNearestHead(site);
      }
    }
  }

  /** Counts the modes, and the heads that each member reaches (Eq. 11-18). */
  public static Counts count(Field field, Mode[] modes) {
    Neighbours neighbours = field.neighbours();
    int[] sites = new int[4];
    int outOfRange = 0;
    int overlaps = 0;
    for (int site = 0; site < modes.length; site++) {
      Mode mode = modes[site];
      sites[mode.digit()]++;
      if (mode.isMember()) {
        int heads = 0;
        for (int link = neighbours.first(site); link < neighbours.end(site, mode); link++) {
          heads += modes[neighbours.site(link)] == Mode.HEAD ? 1 : 0;
        }
        if (heads == 0) {
          outOfRange++;
        } else {
          overlaps += heads - 1;
        }
      }
    }
    return Counts.of(sites[1], sites[2], sites[3], sites[0], outOfRange, overlaps);
  }

  private void joinNearestHead(int site) {
    Neighbours neighbours = field().neighbours();
    int end = neighbours.end(site, modes[site]);
    double nearest = Double.POSITIVE_INFINITY;
    for (int link = neighbours.first(site); link < end; link++) {
      if (modes[neighbours.site(link)] == Mode.HEAD) {
        nearest = Math.min(nearest, neighbours.distance(site, link));
      }
    }
    for (int link = neighbours.first(site); link < end; link++) {
      int other = neighbours.site(link);
      if (modes[other] == Mode.HEAD
          && neighbours.distance(site, link) <= nearest * (1 + Field.TOLERANCE)
          && (headOf(site) == NO_HEAD || other < headOf(site))) {
        record(site, other, neighbours.distance(site, link));
      }
    }
  }

  @Override
  public Mode mode(int site) {
    return modes[site];
  }

  @Override
  public Counts counts() {
    return counts;
  }
}
