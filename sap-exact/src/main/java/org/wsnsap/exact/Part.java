package org.wsnsap.exact;

import java.util.List;

/** The plans whose number of heads, and whose number of sites awake, lie between two limits. */
record Part(int fewestHeads, int mostHeads, int fewestAwake, int mostAwake) {
  /** Returns the plans with a number of heads between two limits, on a field of so many sites. */
  static Part withHeads(int fewest, int most, int sites) {
    return new Part(fewest, most, fewest, sites);
  }

  List<Part> halvesByHeads() {
    int middle = (fewestHeads + mostHeads) / 2;
    return List.of(
        new Part(fewestHeads, middle, fewestAwake, mostAwake),
        new Part(middle + 1, mostHeads, fewestAwake, mostAwake));
  }

  List<Part> halvesByAwake() {
    int middle = (fewestAwake + mostAwake) / 2;
    return List.of(
        new Part(fewestHeads, mostHeads, fewestAwake, middle),
        new Part(fewestHeads, mostHeads, middle + 1, mostAwake));
  }

  /** Returns the least that a weight divided by the number of heads can be. */
  double leastPerHead(double weight) {
    return weight / (weight < 0 ? fewestHeads : mostHeads);
  }
}
