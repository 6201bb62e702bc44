package org.wsnsap.memetic;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Queue;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.wsnsap.evolution.Generation;
import org.wsnsap.evolution.Individual;
import org.wsnsap.evolution.Limits;
import org.wsnsap.evolution.StopReason;
import org.wsnsap.memetic.internal.backbone.BackboneBuilder;
import org.wsnsap.memetic.internal.bound.CountBound;
import org.wsnsap.model.Allocation;
import org.wsnsap.model.Counts;
import org.wsnsap.model.Mode;
import org.wsnsap.objectives.Constraints;
import org.wsnsap.objectives.Evaluation;
import org.wsnsap.objectives.Objective;
import org.wsnsap.objectives.PlainScorer;
import org.wsnsap.objectives.Problem;
import org.wsnsap.objectives.WeightedSum;

/**
 * One run of a {@link Tradeoff}. It finds the curve's last plan, which serves the most sites. It
 * then makes a greedy plan for each smaller head count, and shares the time that is left among
 * searches from those plans.
 */
final class TradeoffSweep {
  /** The most sites times plans in a curve, which bounds its memory. */
  private static final int MOST_MODES = 5_000_000;

  /** A curve is thinned to no fewer plans, whether for memory or for time. */
  private static final int FEWEST_PLANS = 5;

  /** Greedy plans get this long under any limit, and after a cancellation. */
  private static final long GRACE_NANOS = 100_000_000;

  /** Adding heads to a plan takes about this many times as long as making a greedy plan. */
  private static final int GROWING_COST = 2;

  /**
   * Every other plan starts from the heads of the last, so its search gets the time left divided by
   * this. The other searches share the rest.
   */
  private static final int LAST_PLAN_TIME_DIVISOR = 3;

  /** For the same reason, that search has this many times the patience of the others. */
  private static final int LAST_PLAN_PATIENCE_FACTOR = 3;

  /** Two steps along the curve that have plans, with none between them. */
  private record Gap(int from, int to) {}

  private final long began = System.nanoTime();
  private final Solver solver;
  private final Problem problem;
  private final Limits limits;
  private final BooleanSupplier cancelled;
  private final PlainScorer scorer;
  private final GreedyPlans greedyPlans;

  /** Each unserved site is a violation here, so coverage ranks plans before F does. */
  private final Constraints covering;

  private final long limitNanos;

  /** The time from the start at which the making of plans ends. */
  private long deadlineNanos;

  private long nanosPerGreedyPlan;
  private List<String> warnings = List.of();

  /** Takes the problem, the seed and the threads from a solver. */
  TradeoffSweep(Solver solver, Limits limits, BooleanSupplier cancelled) {
    this.solver = solver.seeded().cancelWhen(cancelled);
    this.limits = limits;
    this.cancelled = cancelled;
    problem = solver.problem();
    scorer = new PlainScorer(problem);
    greedyPlans = new GreedyPlans(problem);
    covering = problem.constraints().withMinCoverage(1);
    limitNanos = limits.time().map(Duration::toNanos).orElse(Long.MAX_VALUE);
    deadlineNanos = Math.max(limitNanos, GRACE_NANOS);
  }

  List<Plan> run(Consumer<Plan> listener) {
    NavigableMap<Integer, Evaluation> greedy = startingPlans(lastPlan());
    List<Plan> curve = new ArrayList<>();
    Evaluation previous = greedy.firstEntry().getValue();
    boolean ahead = false;
    while (!greedy.isEmpty() && (curve.isEmpty() || previous.coverage() < 1)) {
      Evaluation start = greedy.pollFirstEntry().getValue();
      int servedGreedily = start.counts().served();
      // A plan that beat the greedy order is built on, so that coverage never falls.
      boolean falls = servedGreedily <= previous.counts().served();
      if (ahead && (!pastDeadline() || (falls && greedy.isEmpty()))) {
        start = better(start, greedyPlans.grow(previous.allocation(), start.counts().heads()));
      } else if (ahead && falls) {
        continue;
      }
      Plan plan = improve(start, greedy.size());
      previous = plan.evaluation();
      ahead = previous.counts().served() > servedGreedily;
      curve.add(plan);
      listener.accept(plan);
    }
    return List.copyOf(curve);
  }

  /** Returns the plan that serves the most sites, with the fewest heads. */
  private Evaluation lastPlan() {
    Evaluation greedy = scorer.evaluate(greedyPlans.cover(this::pastDeadline));
    long share = (limitNanos - elapsedNanos()) / LAST_PLAN_TIME_DIVISOR;
    if (noticeCancellation() || share <= 0) {
      return greedy;
    }
    Plan found =
        solver
            .minimise(WeightedSum.paper())
            .subjectTo(covering)
            .limits(
                within(share).withStall(LAST_PLAN_PATIENCE_FACTOR * limits.stall().orElseThrow()))
            .solve();
    return Collections.min(
        List.of(scorer.evaluate(greedyPlans.repaired(found.allocation())), greedy),
        Comparator.comparingLong(this::coveringViolation)
            .thenComparingInt(plan -> plan.counts().heads()));
  }

  /**
   * Returns plans by head count, each with the most useful of the last plan's heads. The widest gap
   * is halved first, so that the counts are evenly spread whenever the time runs out.
   */
  private NavigableMap<Integer, Evaluation> startingPlans(Evaluation end) {
    GreedyPlans.Order order = greedyPlans.headsByUsefulness(end.allocation());
    long since = elapsedNanos();
    int last = end.counts().heads();
    int first = Math.min(last, Math.max(1, order.fewest()));
    int most = Math.max(FEWEST_PLANS, MOST_MODES / problem.field().size());
    int steps = Math.min(last - first, most - 1);
    NavigableMap<Integer, Evaluation> plans = new TreeMap<>(Map.of(last, end));
    IntConsumer make =
        step ->
            plans.computeIfAbsent(
                first + (int) ((long) (last - first) * step / Math.max(1, steps)),
                heads -> scorer.evaluate(greedyPlans.around(Arrays.copyOf(order.heads(), heads))));
    make.accept(0);
    Queue<Gap> gaps = new ArrayDeque<>(List.of(new Gap(0, steps)));
    while (!gaps.isEmpty() && (plans.size() < FEWEST_PLANS || !pastDeadline())) {
      Gap gap = gaps.remove();
      int middle = (gap.from + gap.to) / 2;
      if (middle > gap.from) {
        make.accept(middle);
        gaps.add(new Gap(gap.from, middle));
        gaps.add(new Gap(middle, gap.to));
      }
    }
    nanosPerGreedyPlan = (elapsedNanos() - since) / plans.size();
    return plans;
  }

  /**
   * Searches among plans with at most as many heads as the start. If the result has fewer, heads
   * are added greedily.
   */
  private Plan improve(Evaluation start, int plansToCome) {
    long reserved = GROWING_COST * nanosPerGreedyPlan * (plansToCome + 1);
    long share = (limitNanos - elapsedNanos() - reserved) / (plansToCome + 1);
    boolean stopped = noticeCancellation();
    if (stopped || share <= 0) {
      return plan(start, 0, 0, Duration.ZERO, stopped ? StopReason.CANCELLED : StopReason.TIME);
    }
    if (isUnbeatable(start)) {
      return plan(start, 0, 0, Duration.ZERO, StopReason.PROVEN);
    }
    int heads = start.counts().heads();
    Plan found = servingMost(heads).start(start.allocation()).limits(within(share)).solve();
    Evaluation best = better(start, greedyPlans.grow(found.allocation(), heads));
    warnings = found.warnings();
    return plan(
        best, found.generations(), found.evaluations(), found.elapsed(), found.stopReason());
  }

  private Solver servingMost(int heads) {
    if (!BackboneBuilder.appliesTo(problem) && covering.limits().isEmpty()) {
      return solver.subjectTo(covering.withMaxHeads(heads));
    }
    // As violations, unserved sites would be traded against a broken backbone, redundancy or limit.
    Constraints kept = covering.withMinCoverage(0);
    return solver
        .minimise(Objective.sumOverSites("unserved", site -> site.served() ? 0 : 1))
        // Heads that are added afterwards could break a limit.
        .subjectTo(kept.limits().isEmpty() ? kept.withMaxHeads(heads) : kept.withHeads(heads));
  }

  /**
   * Returns whether the bound from neighbour counts proves that no plan with as many heads serves
   * more sites, or serves as many at a lower F.
   */
  private boolean isUnbeatable(Evaluation start) {
    Counts counts = start.counts();
    int unserved = counts.sites() - counts.served();
    return coveringViolation(start) == unserved
        && CountBound.meets(start.objective(), bound(counts.heads(), counts.served()))
        && (unserved == 0
            || bound(counts.heads(), counts.served() + 1) == Double.POSITIVE_INFINITY);
  }

  private double bound(int heads, int served) {
    Constraints serving = covering.withMinCoverage((double) served / problem.field().size());
    return CountBound.of(new Problem(problem.field(), problem.objective(), serving))
        .map(bound -> bound.withHeads(heads))
        .orElse(Double.NEGATIVE_INFINITY);
  }

  /** Returns the rival if it has as many heads, and is better. */
  private Evaluation better(Evaluation holder, Allocation rival) {
    if (rival.count(Mode.HEAD) != holder.counts().heads() || rival.equals(holder.allocation())) {
      return holder;
    }
    Evaluation scored = scorer.evaluate(rival);
    boolean wins =
        Individual.beats(
            (double) coveringViolation(scored),
            scored.objective(),
            (double) coveringViolation(holder),
            holder.objective());
    return wins ? scored : holder;
  }

  /** Returns the violation that a plan would have if every site had to be served. */
  private long coveringViolation(Evaluation plan) {
    int counted = Math.max(problem.minServed(), plan.counts().served());
    int shortfall = counted - plan.counts().served();
    // A plan that keeps the limits beats one that serves more.
    boolean breaksLimit = !covering.limits().isEmpty() && plan.violation() > shortfall;
    return plan.violation() + (breaksLimit ? 2L : 1L) * problem.field().size() - counted;
  }

  private Plan plan(
      Evaluation best, long generations, long evaluations, Duration elapsed, StopReason reason) {
    Individual<Allocation> answer =
        new Individual<>(best.allocation(), best.objective(), (double) best.violation());
    Generation<Allocation> totals =
        new Generation<>(generations, answer, answer.cost(), 0, evaluations, elapsed);
    Outcome outcome = Outcome.of(List.of(totals), reason);
    for (String warning : warnings) {
      outcome = outcome.withWarning(warning);
    }
    return solver.plan(best, outcome, elapsed);
  }

  /** Returns the limits of one search. It has a time limit only if the curve has. */
  private Limits within(long nanos) {
    return limits.time().isEmpty() ? limits : limits.withTime(Duration.ofNanos(nanos));
  }

  /** Returns whether the run is cancelled. The first time that it is, the deadline moves up. */
  private boolean noticeCancellation() {
    boolean stopped = cancelled.getAsBoolean() || Thread.currentThread().isInterrupted();
    if (stopped) {
      deadlineNanos = Math.min(deadlineNanos, elapsedNanos() + GRACE_NANOS);
    }
    return stopped;
  }

  private boolean pastDeadline() {
    noticeCancellation();
    return elapsedNanos() >= deadlineNanos;
  }

  private long elapsedNanos() {
    return System.nanoTime() - began;
  }
}
