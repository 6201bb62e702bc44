package org.wsnsap.memetic.internal.cover;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;

/** A set of small numbers that adds, removes and draws one in constant time. */
final class IndexSet {
  private final int[] members;
  private final int[] place;
  private int size;

  IndexSet(int bound) {
    members = new int[bound];
    place = new int[bound];
  }

  /** Adds a number that is not in the set. */
  void add(int number) {
    place[number] = size;
    members[size++] = number;
  }

  /** Removes a number that is in the set. The last takes its place. */
  void remove(int number) {
    int last = members[--size];
    members[place[number]] = last;
    place[last] = place[number];
  }

  int size() {
    return size;
  }

  boolean isEmpty() {
    return size == 0;
  }

  int get(int index) {
    return members[index];
  }

  int any(UniformRandomProvider random) {
    return members[random.nextInt(size)];
  }

  int[] toArray() {
    return Arrays.copyOf(members, size);
  }
}
