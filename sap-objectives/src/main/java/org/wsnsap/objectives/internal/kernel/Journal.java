package org.wsnsap.objectives.internal.kernel;

import java.util.Arrays;

/** A stack of the states that sites had before some changes: each a site, a number and a real. */
final class Journal {
  private int[] sites = new int[64];
  private int[] numbers = new int[64];
  private double[] reals = new double[64];
  private int size;

  void push(int site, int number, double real) {
    if (size == sites.length) {
      sites = Arrays.copyOf(sites, 2 * size);
      numbers = Arrays.copyOf(numbers, 2 * size);
      reals = Arrays.copyOf(reals, 2 * size);
    }
    sites[size] = site;
    numbers[size] = number;
    reals[size++] = real;
  }

  /** Takes the latest entry off, and returns its site. Its values can then be read. */
  int pop() {
    return sites[--size];
  }

  int poppedNumber() {
    return numbers[size];
  }

  double poppedReal() {
    return reals[size];
  }

  int site(int index) {
    return sites[index];
  }

  int number(int index) {
    return numbers[index];
  }

  int size() {
    return size;
  }

  void clear() {
    size = 0;
  }
}
