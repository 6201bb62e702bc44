package org.wsnsap.memetic.internal.support;

import org.wsnsap.model.Field;
import org.wsnsap.model.Neighbours;
import org.wsnsap.objectives.internal.table.StopCheck;

/**
 * Orders a field's sites so that each block of consecutive sites is a compact patch of the field.
 */
public final class Patches {
  private static final byte UNSEEN = 0;
  private static final byte ON_BOUNDARY = 1;
  private static final byte PLACED = 2;

  private Patches() {}

  /**
   * Returns the sites in that order. Each patch is grown breadth first, from the earliest site
   * found on the boundary of the patches before it.
   */
  public static int[] order(Field field, int patchSize, StopCheck stop) {
    Neighbours neighbours = field.neighbours();
    int[] order = new int[field.size()];
    byte[] state = new byte[field.size()];
    int[] boundary = new int[field.size()];
    int boundaryStart = 0;
    int boundaryEnd = 0;
    int unconnected = 0;
    int count = 0;
    int patchEnd = 0;
    for (int next = 0; next < order.length; next++) {
      stop.poll(next);
      while (next == count) {
        int seed = boundaryStart < boundaryEnd ? boundary[boundaryStart++] : unconnected++;
        if (state[seed] != PLACED) {
          patchEnd = (count / patchSize + 1) * patchSize;
          state[seed] = PLACED;
          order[count++] = seed;
        }
      }
      int site = order[next];
      for (int link = neighbours.first(site), end = neighbours.end(site); link < end; link++) {
        int other = neighbours.site(link);
        if (state[other] != PLACED && count < patchEnd) {
          state[other] = PLACED;
          order[count++] = other;
        } else if (state[other] == UNSEEN) {
          state[other] = ON_BOUNDARY;
          boundary[boundaryEnd++] = other;
        }
      }
    }
    return order;
  }
}
