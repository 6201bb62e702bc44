package org.wsnsap.lifetime;

import java.time.Duration;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.wsnsap.evolution.Limits;
import org.wsnsap.evolution.RunSettings;
import org.wsnsap.lifetime.internal.ScheduleSearch;
import org.wsnsap.objectives.Constraints;

/**
 * Shares one time limit among a search and its baselines. The baselines run first, so that the
 * search gets all the time that they leave, and a cancelled search still has them.
 */
final class ComparisonRun {
  /** The most of a time limit that each may take. */
  private static final double LEACH_SHARE = 0.15;

  private static final double STATIC_SHARE = 0.05;

  /** With no time limit, LEACH is cut short here: after about a second on a hundred sites. */
  private static final long MOST_LEACH_ROUNDS = 30_000;

  /** The work of the search for a single plan: about a quarter of a second on a hundred sites. */
  private static final long STATIC_EVALUATIONS = 100_000;

  private final long began = System.nanoTime();
  private final Simulator simulator;
  private final Constraints constraints;
  private final RunSettings settings;
  private final Optional<Duration> limit;

  ComparisonRun(Simulator simulator, Constraints constraints, RunSettings settings) {
    this.simulator = simulator;
    this.constraints = constraints;
    this.settings = settings;
    limit = settings.limits().time();
  }

  Comparison run(double headShare, Consumer<Progress> listener) {
    Schedule direct = baseline(Lifetime.ALL_SERVED, Limits.none()).direct();
    Schedule leach =
        baseline(Lifetime.ALL_SERVED, share(LEACH_SHARE))
            .leach(headShare, limit.isPresent() ? Long.MAX_VALUE : MOST_LEACH_ROUNDS);
    Optional<Schedule> single = staticPlan();
    Limits rest =
        limit
            .map(time -> within(time.toNanos() - (System.nanoTime() - began)))
            .orElse(Limits.none());
    Schedule schedule =
        new LifetimeRun(simulator, constraints, settings.withLimits(rest)).search(listener);
    // A search that is stopped early may not have caught up with the baselines.
    boolean leachWillDo =
        constraints.equals(Lifetime.ALL_SERVED)
            && leach.periods().size()
                <= ScheduleSearch.MOST_PLANS_PER_SITE * simulator.radio().field().size();
    Schedule best =
        Stream.concat(single.stream(), Stream.of(leach).filter(any -> leachWillDo))
            .filter(baseline -> baseline.rounds() > schedule.rounds())
            .max(Comparator.comparingLong(Schedule::rounds))
            .map(schedule::withPlansOf)
            .orElse(schedule);
    return new Comparison(best, leach, single, direct);
  }

  private Optional<Schedule> staticPlan() {
    try {
      Limits limits = share(STATIC_SHARE).withEvaluations(STATIC_EVALUATIONS);
      return Optional.of(baseline(constraints, limits).staticPlan());
    } catch (NoFeasiblePlanException e) {
      // The search for the schedule has more time, and throws this itself if it finds none either.
      return Optional.empty();
    }
  }

  private LifetimeRun baseline(Constraints kept, Limits limits) {
    return new LifetimeRun(simulator, kept, settings.withLimits(limits)).withRoughBound();
  }

  private Limits share(double share) {
    return limit
        .map(time -> within((long) (share * (double) time.toNanos())))
        .orElse(Limits.none());
  }

  private static Limits within(long nanos) {
    return Limits.none().withTime(Duration.ofNanos(Math.max(1, nanos)));
  }
}
