package org.wsnsap.memetic;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.wsnsap.evolution.Limits;
import org.wsnsap.model.Field;
import org.wsnsap.objectives.ObjectiveException;
import org.wsnsap.objectives.Problem;

/**
 * Finds the best plan for each number of heads, from one to full coverage. Immutable.
 *
 * <pre>{@code
 * List<Plan> curve = Tradeoff.on(Field.grid(12, 12)).timeLimit(Duration.ofSeconds(5)).solve();
 * }</pre>
 *
 * <p>Of the plans with exactly so many heads, the best serves the most sites, and then has the
 * lowest F. The curve starts at the heads that the rules demand, and ends at the most heads allowed
 * if that comes first. A minimum coverage changes no plan: those short of it are not {@linkplain
 * Plan#feasible() feasible}. The head counts are evenly thinned where sites times plans would pass
 * 5 million, or where {@linkplain #timeLimit time} is short.
 *
 * <p>The same seed gives the same curve, unless the time limit or a cancellation cuts it short.
 */
public final class Tradeoff {
  /** Ends the search for one head count, so that a curve of a large field ends in good time. */
  private static final long MOST_MOVES_PER_SEARCH = 50_000_000;

  /**
   * A search ends after some generations without a new best: its patience. That grows with the
   * field, between these limits. More patience gives better plans and a slower curve.
   */
  private static final int LEAST_PATIENCE = 8;

  private static final int MOST_PATIENCE = 30;

  private static final int SITES_PER_GENERATION_OF_PATIENCE = 10;

  /** A search that keeps improving ends after this many times its patience. */
  private static final long MOST_GENERATIONS_PER_PATIENCE = 10;

  /** Holds the problem, the seed and the threads. */
  private final Solver solver;

  private final Limits limits;
  private final BooleanSupplier cancelled;
  private final Consumer<Plan> listener;

  private Tradeoff(
      Solver solver, Limits limits, BooleanSupplier cancelled, Consumer<Plan> listener) {
    this.solver = solver;
    this.limits = limits;
    this.cancelled = requireNonNull(cancelled);
    this.listener = requireNonNull(listener);
  }

  /** Returns the curve's solver for the paper's objective on a field, with no constraints. */
  public static Tradeoff on(Field field) {
    return on(Problem.paper(field));
  }

  /** Returns the curve's solver for a problem. With no time limit, it ends by itself. */
  public static Tradeoff on(Problem problem) {
    checkArgument(
        problem.constraints().heads().isEmpty(),
        "a curve over the number of heads cannot have an exact number of heads");
    int patience =
        Math.max(
            LEAST_PATIENCE,
            Math.min(MOST_PATIENCE, problem.field().size() / SITES_PER_GENERATION_OF_PATIENCE));
    Limits eachSearch =
        Limits.none()
            .withStall(patience)
            .withGenerations(MOST_GENERATIONS_PER_PATIENCE * patience)
            .withEvaluations(MOST_MOVES_PER_SEARCH);
    return new Tradeoff(Solver.on(problem), eachSearch, () -> false, plan -> {});
  }

  /** Sets the seed. Without one, each curve draws its own, which every plan reports. */
  public Tradeoff seed(long seed) {
    return new Tradeoff(solver.seed(seed), limits, cancelled, listener);
  }

  /** Sets the most threads, the caller's among them. */
  public Tradeoff threads(int threads) {
    return new Tradeoff(solver.threads(threads), limits, cancelled, listener);
  }

  /**
   * Limits the time for the whole curve. A head count that gets no search has a greedy plan. Where
   * even those would outlast the limit, or a tenth of a second if that is more, the counts are
   * thinned, down to five.
   */
  public Tradeoff timeLimit(Duration time) {
    return new Tradeoff(solver, limits.withTime(time), cancelled, listener);
  }

  /** Once a condition holds, ends the searching, and gives greedy plans a tenth of a second. */
  public Tradeoff cancelWhen(BooleanSupplier cancelled) {
    return new Tradeoff(solver, limits, cancelled, listener);
  }

  /** Tells a listener of each plan in turn, on the thread that calls {@link #solve()}. */
  public Tradeoff listener(Consumer<Plan> listener) {
    return new Tradeoff(solver, limits, cancelled, listener);
  }

  /**
   * Returns the plans in order of head count, at least one.
   *
   * @throws ObjectiveException if an objective gives a value that is no usable number
   */
  public List<Plan> solve() {
    return new TradeoffSweep(solver, limits, cancelled).run(listener);
  }
}
