package org.wsnsap.memetic.internal.cover;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;

/** A set of small numbers that adds, removes and draws one in constant time. */
public final class IndexSet {
  private final int[] members;
  private final int[] place;
  private int size;

  public IndexSet(int bound) {
    members = new int[bound];
    place = new int[bound];
  }

  /** Adds a number that is not in the set. */
  public void add(int number) {
    place[number] = size;
    members[size++] = number;
  }

  /** Removes a number that is in the set. The last takes its place. */
  public void remove(int number) {
    int last = members[--size];
    members[place[number]] = last;
    place[last] = place[number];
  }

  public boolean contains(int number) {
    return place[number] < size && members[place[number]] == number;
  }

  public void clear() {
    size = 0;
  }

  public int size() {
    return size;
  }

  public boolean isEmpty() {
    return size == 0;
  }

  public int get(int index) {
    return members[index];
  }

  public int any(UniformRandomProvider random) {
    return members[random.nextInt(size)];
  }

  public int[] toArray() {
    return Arrays.copyOf(members, size);
  }
}
