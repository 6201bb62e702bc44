package org.wsnsap.objectives;

import java.util.List;
import org.wsnsap.objectives.internal.term.PaperFormulas;

/** The five terms of the paper's objective, as ordinary objectives of the counts. */
public final class PaperTerms {
  /** FC = (x + y + z - w - OR) / n. Higher is better. */
  public static final Objective FIELD_COVERAGE = Objective.ofCounts("FC", PaperFormulas::fc);

  /** OpCiE = overlaps / x. Lower is better. */
  public static final Objective OVERLAPS_PER_HEAD =
      Objective.ofCounts("OpCiE", PaperFormulas::opCiE);

  /** SORE = OR / (n - w). Lower is better. */
  public static final Objective OUT_OF_RANGE_RATE = Objective.ofCounts("SORE", PaperFormulas::sore);

  /** SpCi = (y + z - OR) / x. Higher is better. */
  public static final Objective SENSORS_PER_HEAD = Objective.ofCounts("SpCi", PaperFormulas::spCi);

  /** NE = (4x + 2y + z) / n. Lower is better. */
  public static final Objective NETWORK_ENERGY = Objective.ofCounts("NE", PaperFormulas::ne);

  /** The five terms, in the paper's order. */
  public static final List<Objective> ALL =
      List.of(
          FIELD_COVERAGE, OVERLAPS_PER_HEAD, OUT_OF_RANGE_RATE, SENSORS_PER_HEAD, NETWORK_ENERGY);

  private PaperTerms() {}
}
