package org.wsnsap.memetic.internal.bound;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;
import org.wsnsap.evolution.Individual;
import org.wsnsap.model.Allocation;
import org.wsnsap.objectives.Objective;
import org.wsnsap.objectives.Problem;
import org.wsnsap.objectives.WeightedSum;
import org.wsnsap.objectives.internal.term.FunctionTerm;
import org.wsnsap.objectives.internal.term.LargestSiteTerm;
import org.wsnsap.objectives.internal.term.TermSum;

/**
 * The bound of a largest cost of a site, or of a ratio of plain sums. Neither is a table of costs,
 * but "F is below a level" is a statement about one: no site costs that much, or the numerator less
 * the level times the denominator is negative. A {@link LowerBound} on that table refutes it. The
 * highest level that its linear relaxation refutes is found by bisection. Then it branches, to
 * refute the incumbent's own F. For one thread at a time.
 */
final class LevelBound {
  /** The first step down from a level that could not be refuted, as a share of that level. */
  private static final double FIRST_STEP = 0.04;

  /** The steps double until a level is refuted, or they pass this. */
  private static final double LAST_STEP = 1000;

  /** The bisection ends when it has the level to within this share. */
  private static final double PRECISION = 0.002;

  /** The work of setting a bound up, for each link and each site. */
  private static final int SET_UP = 30;

  private final Problem problem;
  private final long bytes;

  /**
   * For a level, the table whose total is at least the cutoff in each plan whose F is not below.
   */
  private final DoubleFunction<Objective> table;

  private final double cutoff;

  /** The share by which a level is lowered, so that rounding cannot keep it from being refuted. */
  private final double margin;

  private double value = Double.NEGATIVE_INFINITY;

  /** The lowest level that the linear relaxation could not refute. */
  private double unrefuted = Double.POSITIVE_INFINITY;

  private double step = FIRST_STEP;
  private double level;
  private boolean branches;
  private @Nullable LowerBound atLevel;

  private LevelBound(
      Problem problem, long bytes, DoubleFunction<Objective> table, double cutoff, double margin) {
    this.problem = problem;
    this.bytes = bytes;
    this.table = table;
    this.cutoff = cutoff;
    this.margin = margin;
  }

  static Optional<LevelBound> of(Problem problem, long bytes) {
    List<WeightedSum.Entry> terms = TermSum.weighted(problem.terms());
    if (terms.size() == 1
        && terms.get(0).objective() instanceof FunctionTerm ratio
        && ratio.isRatioOfTables(problem.field())) {
      double weight = terms.get(0).weight();
      DoubleFunction<Objective> table = level -> ratio.difference(level / weight, weight > 0);
      return Optional.of(new LevelBound(problem, bytes, table, 0, CountBound.slack(0.5)));
    }
    return LargestSiteTerm.alone(problem)
        .map(
            largest ->
                new LevelBound(problem, bytes, level -> largest.countFrom(level, false), 1, 0));
  }

  double value() {
    return value;
  }

  /** Returns whether more work could raise the bound, beside a feasible plan with some F. */
  boolean canAdvance(double incumbent) {
    return atLevel == null || !branches || level > incumbent || atLevel.canAdvance();
  }

  /**
   * Does about so much work, and returns how much it was.
   *
   * @param suggest is given the heads of each relaxation that is solved
   */
  long advance(
      long work, Individual<Allocation> incumbent, BooleanSupplier stop, Consumer<int[]> suggest) {
    long setUp = 0;
    if (atLevel == null || level > incumbent.cost()) {
      chooseLevel(incumbent.cost());
      atLevel =
          new LowerBound(
              new Problem(problem.field(), table.apply(lowered()), problem.constraints()), bytes);
      setUp = SET_UP * ((long) problem.field().neighbours().links() + problem.field().size());
    }
    // No plan need have this cost: the bound takes it as its cutoff.
    Individual<Allocation> refuting = new Individual<>(incumbent.genome(), cutoff);
    LowerBound bound = atLevel;
    bound.advance(
        work,
        refuting,
        stop,
        heads -> {
          suggest.accept(heads);
          return new Individual<>(refuting.genome(), cutoff + 1);
        });
    if (bound.value() > 0 || bound.proves(refuting)) {
      value = Math.max(value, lowered());
      atLevel = null;
    } else if (!branches && (bound.hasSolvedRoot() || !bound.canAdvance())) {
      unrefuted = level;
      atLevel = null;
    }
    return setUp + work;
  }

  private void chooseLevel(double incumbent) {
    double high = Math.min(unrefuted, incumbent);
    double scale = Math.max(Math.abs(incumbent), Double.isFinite(value) ? Math.abs(value) : 0);
    boolean isNarrow = high - value <= PRECISION * scale || step > LAST_STEP;
    branches = isNarrow && unrefuted <= incumbent;
    level = isNarrow ? incumbent : Math.max(high - step * scale, (high + value) / 2);
    step *= value == Double.NEGATIVE_INFINITY ? 2 : 1;
  }

  private double lowered() {
    return level - margin * Math.abs(level);
  }
}
