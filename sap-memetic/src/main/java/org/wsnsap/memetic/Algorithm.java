package org.wsnsap.memetic;

/** A way to search for a plan. Implement it to add your own. One may serve many runs at once. */
public interface Algorithm {
  /** Returns the name under which plans report this algorithm. */
  String name();

  /**
   * Searches until a limit or a cancellation, and returns the best allocation met, which has a
   * head. The {@link Solver} scores it again, so an algorithm cannot misreport its quality, nor
   * claim a target or a bound that it misses. Report F as its cost: any other cost is taken for a
   * fault of the objective's incremental state, if it has one.
   *
   * @throws IllegalArgumentException if this algorithm cannot solve such a problem
   */
  Outcome search(Search search);

  /** Returns the default: a memetic algorithm that searches over the heads. */
  static Algorithm memetic() {
    return new Memetic();
  }
}
