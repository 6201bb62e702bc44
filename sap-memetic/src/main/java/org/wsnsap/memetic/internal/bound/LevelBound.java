package org.wsnsap.memetic.internal.bound;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.wsnsap.evolution.Individual;
import org.wsnsap.model.Allocation;
import org.wsnsap.objectives.Objective;
import org.wsnsap.objectives.Problem;
import org.wsnsap.objectives.WeightedSum;
import org.wsnsap.objectives.internal.term.FunctionTerm;
import org.wsnsap.objectives.internal.term.LargestSiteTerm;
import org.wsnsap.objectives.internal.term.Term;
import org.wsnsap.objectives.internal.term.TermSum;

/**
 * The bound of a largest cost of a site, or of a ratio of plain sums. Neither is a table of costs,
 * but "F is below a level" is a statement about one: no site costs that much, or the numerator
 * less the level times the denominator is negative. A {@link LowerBound} on that table refutes it.
 * The level is first the incumbent's F, is then found by bisection with the linear relaxation, and
 * is last the incumbent's again, with branching. For one thread at a time.
 */
final class LevelBound {
  /** The first step down from a level that could not be refuted, as a share of that level. */
  private static final double FIRST_STEP = 0.02;

  /** The bisection ends when it has the level to within this share. */
  private static final double PRECISION = 0.002;

  /** The work of setting a bound up, for each link and each site. */
  private static final int SET_UP = 30;

  private final Problem problem;
  private final long bytes;
  private final WeightedSum.Entry term;
  private double value;

  /** The lowest level that the linear relaxation could not refute. */
  private double open = Double.POSITIVE_INFINITY;

  private double step = FIRST_STEP;
  private double level;
  private boolean branches;
  private @Nullable LowerBound trial;

  private LevelBound(Problem problem, long bytes, WeightedSum.Entry term) {
    this.problem = problem;
    this.bytes = bytes;
    this.term = term;
    value = Double.NEGATIVE_INFINITY;
  }

  static Optional<LevelBound> of(Problem problem, long bytes) {
    List<WeightedSum.Entry> terms = TermSum.weighted(problem.terms());
    return terms.stream()
        .filter(
            only ->
                terms.size() == 1
                    && (only.objective() instanceof FunctionTerm ratio
                        ? ratio.isRatioOfTables(problem.field())
                        : only.objective() instanceof LargestSiteTerm && only.weight() > 0))
        .map(only -> new LevelBound(problem, bytes, only))
        .findFirst();
  }

  double value() {
    return value;
  }

  /** Returns whether more work could raise the bound, beside a feasible plan with some F. */
  boolean canAdvance(double incumbent) {
    return trial == null || !branches || level > incumbent || trial.canAdvance();
  }

  /**
   * Does about so much work, and returns how much it was.
   *
   * @param suggest is given the heads of each relaxation that is solved
   */
  long advance(
      long work, Individual<Allocation> incumbent, BooleanSupplier stop, Consumer<int[]> suggest) {
    long setUp = 0;
    if (trial == null || level > incumbent.cost()) {
      chooseLevel(incumbent.cost());
      trial = new LowerBound(new Problem(problem.field(), table(), problem.constraints()), bytes);
      setUp = SET_UP * ((long) problem.field().neighbours().links() + problem.field().size());
    }
    // No plan need have this cost. It is the cutoff, above which the level is refuted.
    double refuting = term.objective() instanceof LargestSiteTerm ? 1 : 0;
    Individual<Allocation> cutoff = new Individual<>(incumbent.genome(), refuting);
    LowerBound bound = trial;
    bound.advance(
        work,
        cutoff,
        stop,
        heads -> {
          suggest.accept(heads);
          return new Individual<>(cutoff.genome(), refuting + 1);
        });
    if (bound.value() > 0 || bound.proves(cutoff)) {
      value = Math.max(value, level - margin());
      trial = null;
    } else if (!branches && (bound.hasSolvedRoot() || !bound.canAdvance())) {
      open = level;
      trial = null;
    }
    return setUp + work;
  }

  private void chooseLevel(double incumbent) {
    double high = Math.min(open, incumbent);
    branches = open <= incumbent && (high - value <= PRECISION * Math.abs(incumbent) || step > 1e3);
    if (branches || open > incumbent) {
      level = incumbent;
    } else {
      level = Math.max(high - step * Math.abs(incumbent), (high + value) / 2);
      step *= 2;
    }
  }

  /** Rounding must not keep a plan at the level from refuting it. */
  private double margin() {
    return term.objective() instanceof LargestSiteTerm ? 0 : CountBound.slack(level) / 2;
  }

  private Objective table() {
    double own = (level - margin()) / term.weight();
    return term.objective() instanceof LargestSiteTerm largest
        ? largest.countFrom(term.weight(), level)
        : ((Term) term.objective()).excessBeyond(own, term.weight() > 0, problem.field()).orElseThrow();
  }
}
