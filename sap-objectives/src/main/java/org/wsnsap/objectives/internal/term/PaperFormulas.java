package org.wsnsap.objectives.internal.term;

import org.wsnsap.model.Counts;

/** The formulas that {@link org.wsnsap.objectives.PaperTerms} states, as static methods. */
public final class PaperFormulas {
  private PaperFormulas() {}

  /** Returns FC. */
  public static double fc(Counts c) {
    return (double) (c.served() - c.asleep()) / c.sites();
  }

  /** Returns OpCiE. */
  public static double opCiE(Counts c) {
    return (double) c.overlaps() / c.heads();
  }

  /** Returns SORE. */
  public static double sore(Counts c) {
    return (double) c.outOfRange() / (c.sites() - c.asleep());
  }

  /** Returns SpCi. */
  public static double spCi(Counts c) {
    return (double) c.clustered() / c.heads();
  }

  /** Returns NE. */
  public static double ne(Counts c) {
    return (double) (4 * c.heads() + 2 * c.longRange() + c.shortRange()) / c.sites();
  }
}
