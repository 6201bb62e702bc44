package org.wsnsap.exact;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.Optional;
import java.util.stream.IntStream;
import org.wsnsap.evolution.Limits;
import org.wsnsap.memetic.Algorithm;
import org.wsnsap.memetic.Outcome;
import org.wsnsap.memetic.Search;
import org.wsnsap.memetic.internal.bound.LowerBound;
import org.wsnsap.memetic.internal.heads.SolverDesign;
import org.wsnsap.memetic.internal.run.MemeticRun;
import org.wsnsap.model.Allocation;
import org.wsnsap.model.Mode;
import org.wsnsap.objectives.Constraints;
import org.wsnsap.objectives.Problem;
import org.wsnsap.objectives.SiteRule;

/**
 * Finds the optimum and proves it, or proves that no plan is feasible. Stopped early, it gives its
 * best plan and a valid lower bound. With no limit it works on the proof however long it takes. On
 * a field too large for a proof it attempts none, and gives the memetic algorithm's plan.
 * Immutable.
 *
 * <pre>{@code
 * Plan plan = Solver.on(Field.grid(18, 18)).algorithm(new ExactAlgorithm()).solve();
 * }</pre>
 *
 * <p>It takes any weighted sum of the paper's five terms and of plain sums or means over sites. It
 * takes every constraint but a backbone, gateways, and limits on what is no such sum or mean. The
 * weights of OpCiE, SORE and NE may not be negative. OR-Tools' native library loads with the first
 * search.
 */
public final class ExactAlgorithm implements Algorithm {
  /** Past this no proof is in reach, and the native solvers are slow to stop. */
  private static final int MAX_LINKS = 1_000_000;

  /** The same limit where members are assigned to heads, with a variable and a row a state. */
  private static final int MAX_STATES = 250_000;

  /** The start need only be good: the proof finds whatever it missed. */
  private static final int START_STALL = 10;

  /** What the default solver's bound gets after the start, in array entries read. */
  private static final long BOUND_WORK = 1_000_000_000;

  private final boolean memeticStart;

  /** Makes the algorithm that starts from the memetic algorithm's plan. */
  public ExactAlgorithm() {
    this(true);
  }

  private ExactAlgorithm(boolean memeticStart) {
    this.memeticStart = memeticStart;
  }

  /** Returns the algorithm that finds its plans by integer programming alone, for comparisons. */
  public static ExactAlgorithm withoutMemeticStart() {
    return new ExactAlgorithm(false);
  }

  /** Returns {@code exact}, or {@code exact-from-no-plan}. */
  @Override
  public String name() {
    return memeticStart ? "exact" : "exact-from-no-plan";
  }

  /**
   * {@inheritDoc}
   *
   * @throws IllegalArgumentException if the model is not exact for this problem, or the native
   *     library cannot load on this machine
   */
  @Override
  public Outcome search(Search search) {
    Progress progress = new Progress(search);
    Scope scope = Scope.of(search.problem());
    Optional<String> excess;
    try {
      excess = scope.excess(MAX_LINKS, MAX_STATES, memeticStart ? progress::halfDue : progress);
    } catch (Stop.Abandoned e) {
      return memeticStart
          ? Algorithm.memetic().search(progress.rest(1))
          : unsolved(search, progress);
    }
    if (excess.isPresent()) {
      checkArgument(
          memeticStart,
          "the field is too large to solve without a memetic start: %s",
          excess.get());
      return Algorithm.memetic().search(progress.rest(1));
    }
    NativeLibrary.load();
    LowerBound bound = LowerBound.of(search.problem());
    if (memeticStart) {
      Search start = withStall(progress.rest(2));
      MemeticRun.Finding found =
          MemeticRun.search(
              bound, SolverDesign.DEFAULT, start.settings(), start.start(), start.listener());
      progress.beginWith(Outcome.of(found.history(), found.stopReason()));
      bound.advance(BOUND_WORK, progress.incumbent(), progress::due);
    } else {
      progress.offer(firstPlan(search));
    }
    Outcome outcome = new Proof(scope, progress, bound).run();
    if (bound.headsNeeded().isPresent()) {
      return outcome.withHeadsNeeded(bound.headsNeeded().getAsInt());
    }
    return bound.value() == Double.POSITIVE_INFINITY
        ? outcome.withLowerBound(bound.value())
        : outcome;
  }

  /** Returns the outcome of a run with no memetic start that was stopped before it had a model. */
  private static Outcome unsolved(Search search, Progress progress) {
    progress.offer(firstPlan(search));
    return progress.outcome(progress.stopReason().orElseThrow());
  }

  private static Search withStall(Search search) {
    Limits asked = search.settings().limits();
    return search.with(
        search.settings().withLimits(asked.withStall(asked.stall().orElse(START_STALL))));
  }

  private static Allocation firstPlan(Search search) {
    return search.start().orElseGet(() -> barePlan(search.problem()));
  }

  /** Returns a plan that keeps the site rules and does no more, to have one at any time. */
  private static Allocation barePlan(Problem problem) {
    Constraints rules = problem.constraints();
    int size = problem.field().size();
    int head =
        IntStream.concat(rules.sites(SiteRule.MUST_BE_HEAD), IntStream.range(0, size))
            .filter(site -> rules.allows(site, Mode.HEAD))
            .findFirst()
            .orElseThrow();
    return Allocation.of(
        size,
        site -> {
          if (site == head || !rules.allows(site, Mode.SHORT_RANGE)) {
            return Mode.HEAD;
          }
          return rules.allows(site, Mode.ASLEEP) ? Mode.ASLEEP : Mode.SHORT_RANGE;
        });
  }
}
