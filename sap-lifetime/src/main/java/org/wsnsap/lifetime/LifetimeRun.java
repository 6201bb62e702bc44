package org.wsnsap.lifetime;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkState;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.wsnsap.evolution.Limits;
import org.wsnsap.evolution.RunSettings;
import org.wsnsap.evolution.StopReason;
import org.wsnsap.evolution.internal.Watchdog;
import org.wsnsap.lifetime.internal.ScheduleSearch;
import org.wsnsap.lifetime.internal.UpperBound;
import org.wsnsap.memetic.Plan;
import org.wsnsap.memetic.Solver;
import org.wsnsap.model.Allocation;
import org.wsnsap.model.Field;
import org.wsnsap.model.Mode;
import org.wsnsap.model.Neighbours;
import org.wsnsap.objectives.Constraints;
import org.wsnsap.objectives.Evaluation;
import org.wsnsap.objectives.Objective;
import org.wsnsap.objectives.PlainScorer;
import org.wsnsap.objectives.Problem;
import org.wsnsap.objectives.WeightedSum;
import org.wsnsap.objectives.catalog.RadioModel;

/** One run of one of the four algorithms. Each ends with a replay by the simulator, and a bound. */
final class LifetimeRun {
  /** The most rounds times sites that LEACH is simulated for. Its plans then take about 100 MB. */
  private static final long MOST_LEACH_MODES = 200_000_000;

  /** The memory of a period beside its modes, counted as so many sites. */
  private static final int PERIOD_OVERHEAD_SITES = 200;

  /** A baseline's bound gets this many steps times links: about a fifth of a second. */
  private static final long BASELINE_BOUND_WORK = 15_000_000;

  /** With no limit, a single plan gets this much search: about three seconds on a hundred sites. */
  private static final Limits STATIC_WORK = Limits.none().withEvaluations(4_000_000).withStall(40);

  /** Past this many rounds, a double no longer counts them one by one with room for rounding. */
  private static final double MOST_ROUNDS = 1e14;

  private final long began = System.nanoTime();
  private final Simulator simulator;
  private final RadioModel radio;
  private final Field field;
  private final Problem problem;
  private final RunSettings settings;
  private long boundWork = BASELINE_BOUND_WORK;
  private OptionalDouble leachShare = OptionalDouble.empty();

  LifetimeRun(Simulator simulator, Constraints constraints, RunSettings settings) {
    this.simulator = simulator;
    this.settings = settings;
    radio = simulator.radio();
    field = radio.field();
    problem = new Problem(field, radio.energyPerRound(), constraints);
    IntStream.range(0, field.size()).forEach(this::checkBattery);
  }

  /** Spends no time on tightening a baseline's bound, as when a search will give a better one. */
  LifetimeRun withRoughBound() {
    boundWork = 0;
    return this;
  }

  private void checkBattery(int site) {
    Neighbours neighbours = field.neighbours();
    double least = radio.headJoules(site, 0);
    for (int link = neighbours.first(site); link < neighbours.end(site); link++) {
      least = Math.min(least, radio.memberJoules(neighbours.distance(site, link)));
    }
    double battery = simulator.battery(site);
    checkArgument(
        battery >= least,
        "the battery of site %s is too small for one round: it holds %s J, and a round takes at least %s J",
        field.id(site),
        battery,
        (float) least);
    checkArgument(
        battery / least < MOST_ROUNDS || Double.isInfinite(battery),
        "the battery of site %s, of %s J, is too large to count its rounds: put it on mains",
        field.id(site),
        battery);
  }

  Schedule search(Consumer<Progress> listener) {
    ScheduleSearch.Result found = ScheduleSearch.run(simulator, problem, settings, listener);
    Replay replay = simulator.replay(found.periods());
    checkState(replay.exhausted().isEmpty(), "the simulator refuses the schedule: %s", replay);
    PlainScorer scorer = new PlainScorer(problem);
    checkState(
        replay.periods().stream()
            .allMatch(period -> scorer.evaluate(period.allocation()).feasible()),
        "a plan of the schedule breaks a constraint");
    if (replay.rounds() == 0) {
      throw new IllegalArgumentException(
          "the battery of site "
              + field.id(found.limitingSites().get(0))
              + " is too small for one round of any plan that was found");
    }
    return schedule(
        "schedule", replay, found.upperBound(), found.limitingSites(), found.stopReason());
  }

  Schedule leach(double headShare, long mostRounds) {
    leachShare = OptionalDouble.of(headShare);
    Leach leach = new Leach(field, headShare, settings.seed());
    if (isAllMains()) {
      return forEver("leach", leach.plan(0, simulator::battery), StopReason.PROVEN);
    }
    try (Watchdog watchdog = new Watchdog(settings)) {
      long fitInMemory = MOST_LEACH_MODES / (field.size() + PERIOD_OVERHEAD_SITES);
      Replay replay = simulator.run(leach, Math.min(mostRounds, fitInMemory), watchdog::fired);
      StopReason cutShort = Objects.requireNonNullElse(watchdog.check(), StopReason.EVALUATIONS);
      return baseline("leach", replay, replay.exhausted().isEmpty() ? cutShort : StopReason.STALL);
    }
  }

  Schedule direct() {
    return forEver("direct", Allocation.of(field.size(), site -> Mode.HEAD), StopReason.STALL);
  }

  Schedule staticPlan() {
    Objective goal = radio.energyPerRound();
    if (!isAllMains()) {
      double[] joules = IntStream.range(0, field.size()).mapToDouble(simulator::battery).toArray();
      goal =
          WeightedSum.of(
              -1, radio.roundsUntilFirstEmpty(field.withData("battery", joules).data("battery")));
    }
    Plan plan =
        Solver.on(problem)
            .minimise(goal)
            .seed(settings.seed())
            .threads(settings.threads())
            .limits(staticLimits())
            .cancelWhen(settings::cancelled)
            .solve();
    // On a large field, a short search may not reach what sending directly gives.
    Evaluation allHeads =
        new PlainScorer(plan.evaluation().problem())
            .evaluate(Allocation.of(field.size(), site -> Mode.HEAD));
    if (allHeads.feasible() && (!plan.feasible() || allHeads.objective() < plan.objective())) {
      return forEver("static", allHeads.allocation(), plan.stopReason());
    }
    if (!plan.feasible()) {
      throw new NoFeasiblePlanException(plan);
    }
    return forEver("static", plan.allocation(), plan.stopReason());
  }

  private Limits staticLimits() {
    Limits given = settings.limits();
    if (!given.bounded()) {
      return STATIC_WORK;
    }
    // A tenth of the time is kept for the bound.
    return given.time().map(time -> given.withTime(time.minus(time.dividedBy(10)))).orElse(given);
  }

  private boolean isOutOfTime() {
    Duration elapsed = Duration.ofNanos(System.nanoTime() - began);
    return settings.limits().time().filter(time -> elapsed.compareTo(time) > 0).isPresent();
  }

  private boolean isAllMains() {
    return IntStream.range(0, field.size())
        .allMatch(site -> Double.isInfinite(simulator.battery(site)));
  }

  /** Runs one plan for as long as the batteries let it. */
  private Schedule forEver(String algorithm, Allocation plan, StopReason reason) {
    return baseline(algorithm, simulator.replay(List.of(new Period(Period.ENDLESS, plan))), reason);
  }

  private Schedule baseline(String algorithm, Replay replay, StopReason reason) {
    UpperBound bound = new UpperBound(simulator, problem);
    bound.advance(
        boundWork / (field.neighbours().links() + field.size()),
        () -> settings.cancelled() || isOutOfTime());
    return schedule(algorithm, replay, bound.value(), replay.exhausted(), reason);
  }

  private Schedule schedule(
      String algorithm, Replay replay, double bound, List<Integer> limiting, StopReason reason) {
    Duration elapsed = Duration.ofNanos(System.nanoTime() - began);
    Schedule.Origin origin =
        new Schedule.Origin(algorithm, settings.seed(), elapsed, reason, leachShare);
    return new Schedule(simulator, problem.constraints(), replay, bound, limiting, origin);
  }
}
