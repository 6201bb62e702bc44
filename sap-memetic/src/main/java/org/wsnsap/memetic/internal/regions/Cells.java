package org.wsnsap.memetic.internal.regions;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.wsnsap.memetic.internal.support.Patches;
import org.wsnsap.model.Field;
import org.wsnsap.model.Neighbours;
import org.wsnsap.objectives.internal.table.StopCheck;

/**
 * A field coarsened to a graph of cells, which are compact patches of equally many sites.
 * Partitioning this graph is far quicker than partitioning the field, and needs no positions. For
 * one thread.
 */
final class Cells {
  /** For each site, its cell. */
  final int[] cellOf;

  final int count;

  /** Cell c touches the cells adjacent[first[c]] to adjacent[first[c + 1]], exclusive. */
  private final int[] first;

  private final int[] adjacent;
  private final int[] hops;

  Cells(Field field, int wanted, StopCheck stop) {
    Neighbours neighbours = field.neighbours();
    int size = Math.max(1, field.size() / wanted);
    int[] order = Patches.order(field, size, stop);
    count = (order.length + size - 1) / size;
    cellOf = new int[order.length];
    for (int place = 0; place < order.length; place++) {
      cellOf[order[place]] = place / size;
    }
    hops = new int[count];
    first = new int[count + 1];
    IntStream.Builder touching = IntStream.builder();
    int[] lastSeenFrom = new int[count];
    Arrays.fill(lastSeenFrom, -1);
    for (int place = 0, pairs = 0; place < order.length; place++) {
      stop.poll(place);
      int site = order[place];
      for (int link = neighbours.first(site); link < neighbours.end(site); link++) {
        int other = cellOf[neighbours.site(link)];
        if (lastSeenFrom[other] != place / size) {
          lastSeenFrom[other] = place / size;
          touching.add(other);
          pairs++;
        }
      }
      first[place / size + 1] = pairs;
    }
    adjacent = touching.build().toArray();
  }

  /**
   * Returns each cell's region, from recursive bisection. Each cut runs halfway between a random
   * cell and the one farthest from it, so the borders lie elsewhere every time.
   *
   * @param regions a power of two
   */
  int[] partition(int regions, UniformRandomProvider random) {
    int[] order = IntStream.range(0, count).toArray();
    int[] regionOf = new int[count];
    for (int parts = 1; parts < regions; parts *= 2) {
      for (int part = 0; part < parts; part++) {
        sortAlongAnAxis(order, start(part, parts), start(part + 1, parts), regionOf, random);
      }
      if (parts == 1) {
        // A long, thin field is always cut across the same axis, so without this random shift its
        // borders would never move.
        Ints.rotate(order, random.nextInt(count / regions + 1));
      }
      for (int part = 0; part < 2 * parts; part++) {
        for (int place = start(part, 2 * parts); place < start(part + 1, 2 * parts); place++) {
          regionOf[order[place]] = part;
        }
      }
    }
    return regionOf;
  }

  private int start(int part, int parts) {
    return (int) ((long) count * part / parts);
  }

  private void sortAlongAnAxis(
      int[] order, int from, int to, int[] regionOf, UniformRandomProvider random) {
    int[] part = Arrays.copyOfRange(order, from, to);
    int farthest = measureHops(part[random.nextInt(part.length)], part, regionOf);
    // Cells that the search did not reach keep their order, and go last.
    int[] fromOne = IntStream.of(part).map(cell -> hops[cell] < 0 ? count : hops[cell]).toArray();
    measureHops(farthest, part, regionOf);
    long[] keys = new long[part.length];
    Arrays.setAll(keys, i -> (long) (fromOne[i] - hops[part[i]]) << 32 | i);
    Arrays.sort(keys);
    for (int i = 0; i < part.length; i++) {
      order[from + i] = part[(int) keys[i]];
    }
  }

  /** Finds the hops from a cell to the others of its part, -1 if none, and returns the farthest. */
  private int measureHops(int origin, int[] part, int[] regionOf) {
    for (int cell : part) {
      hops[cell] = -1;
    }
    int[] queue = new int[part.length];
    int end = 0;
    queue[end++] = origin;
    hops[origin] = 0;
    for (int next = 0; next < end; next++) {
      for (int at = first[queue[next]]; at < first[queue[next] + 1]; at++) {
        if (regionOf[adjacent[at]] == regionOf[origin] && hops[adjacent[at]] < 0) {
          hops[adjacent[at]] = hops[queue[next]] + 1;
          queue[end++] = adjacent[at];
        }
      }
    }
    return queue[end - 1];
  }
}
