package org.wsnsap.memetic.internal.heads;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * A max-heap of sites for the lazy greedy method (Minoux 1978). Ties are broken by the site's
 * number XOR a random salt.
 */
final class SiteHeap {
  private double[] keys = new double[256];
  private int[] salted = new int[256];
  private int size;
  private int salt;

  /** Empties the heap, and sets how ties are broken from now on. */
  void clear(int newSalt) {
    size = 0;
    salt = newSalt;
  }

  void add(int site, double key) {
    if (size == keys.length) {
      keys = Arrays.copyOf(keys, 2 * size);
      salted = Arrays.copyOf(salted, 2 * size);
    }
    int place = size++;
    for (; place > 0 && beats(key, site ^ salt, (place - 1) / 2); place = (place - 1) / 2) {
      set(place, keys[(place - 1) / 2], salted[(place - 1) / 2]);
    }
    set(place, key, site ^ salt);
  }

  /**
   * Takes out the site whose present key is largest, or returns {@link HeadSet#NONE}. Keys may have
   * fallen since they were added, so each is asked for again when it comes to the top.
   */
  int takeBest(IntToDoubleFunction presentKey) {
    while (size > 0) {
      int site = takeTop();
      double key = presentKey.applyAsDouble(site);
      if (size == 0 || keys[0] <= key) {
        return site;
      }
      add(site, key);
    }
    return HeadSet.NONE;
  }

  private int takeTop() {
    int site = salted[0] ^ salt;
    size--;
    int place = 0;
    for (int child = 1; child < size; child = 2 * place + 1) {
      child += child + 1 < size && beats(keys[child + 1], salted[child + 1], child) ? 1 : 0;
      if (!beats(keys[child], salted[child], size)) {
        break;
      }
      set(place, keys[child], salted[child]);
      place = child;
    }
    set(place, keys[size], salted[size]);
    return site;
  }

  private boolean beats(double key, int saltedSite, int place) {
    return key == keys[place] ? saltedSite > salted[place] : key > keys[place];
  }

  private void set(int place, double key, int saltedSite) {
    keys[place] = key;
    salted[place] = saltedSite;
  }
}
