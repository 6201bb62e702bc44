package org.wsnsap.objectives.internal.kernel;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wsnsap.model.Counts;
import org.wsnsap.objectives.PaperTerms;
import org.wsnsap.objectives.WeightedSum;
import org.wsnsap.objectives.internal.term.PaperFormulas;

/**
 * A weighted sum of the paper's terms, written without a loop so that the processor can work on all
 * the divisions at once. It adds in the paper's order, so it equals the term-by-term sum to the
 * last bit.
 */
public record PaperSum(double fc, double opCiE, double sore, double spCi, double ne) {
  /** Under such weights no term can come near being unusable, so none needs a check. */
  private static final double LARGEST_WEIGHT = 1e200;

  /** Returns the sum, or null unless the entries are terms of the paper, in its order. */
  public static @Nullable PaperSum of(List<WeightedSum.Entry> entries) {
    double[] weights = new double[PaperTerms.ALL.size()];
    int previous = -1;
    for (WeightedSum.Entry entry : entries) {
      int term = PaperTerms.ALL.indexOf(entry.objective());
      if (term <= previous || Math.abs(entry.weight()) > LARGEST_WEIGHT) {
        return null;
      }
      weights[term] = entry.weight();
      previous = term;
    }
    return new PaperSum(weights[0], weights[1], weights[2], weights[3], weights[4]);
  }

  /** Returns the sum for counts that include a head. */
  public double value(Counts counts) {
    return 0.0
        + fc * PaperFormulas.fc(counts)
        + (opCiE == 0 ? 0 : opCiE * PaperFormulas.opCiE(counts))
        + sore * PaperFormulas.sore(counts)
        + spCi * PaperFormulas.spCi(counts)
        + ne * PaperFormulas.ne(counts);
  }
}
