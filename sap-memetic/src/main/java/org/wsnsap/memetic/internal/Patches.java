package org.wsnsap.memetic.internal;

import org.wsnsap.model.Field;
import org.wsnsap.model.Neighbours;

/** Orders a field's sites so that each run of so many is a compact patch. */
public final class Patches {
  private static final byte UNSEEN = 0;
  private static final byte ON_RIM = 1;
  private static final byte PLACED = 2;

  private Patches() {}

  /** Grows each patch breadth first, from the oldest site met on the rim of earlier patches. */
  public static int[] order(Field field, int patchSize, StopCheck stop) {
    Neighbours neighbours = field.neighbours();
    int[] order = new int[field.size()];
    byte[] state = new byte[field.size()];
    int[] rim = new int[field.size()];
    int rimStart = 0;
    int rimEnd = 0;
    int unconnected = 0;
    int count = 0;
    int patchEnd = 0;
    for (int next = 0; next < order.length; next++) {
      stop.poll(next);
      while (next == count) {
        int seed = rimStart < rimEnd ? rim[rimStart++] : unconnected++;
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
          state[other] = ON_RIM;
          rim[rimEnd++] = other;
        }
      }
    }
    return order;
  }
}
