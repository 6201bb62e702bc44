package org.wsnsap.lifetime.internal;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wsnsap.evolution.RunSettings;
import org.wsnsap.evolution.StopReason;
import org.wsnsap.evolution.internal.Watchdog;
import org.wsnsap.evolution.internal.WorkerPool;
import org.wsnsap.lifetime.Period;
import org.wsnsap.lifetime.Progress;
import org.wsnsap.lifetime.Simulator;
import org.wsnsap.objectives.Problem;

/**
 * One search for the longest schedule, in three steps: rotate, optimise by column generation
 * (Gilmore and Gomory 1961), and round.
 */
public final class ScheduleSearch {
  /**
   * A rotation needs plans with different heads, and gains more by many plans than by good ones.
   */
  private static final PlanBatches.Kind ROTATING = new PlanBatches.Kind(4, 0.3, 0, 8);

  private static final PlanBatches.Kind OPTIMISING = new PlanBatches.Kind(4, 0.12, 1, 30);
  private static final PlanBatches.Kind ROUNDING = new PlanBatches.Kind(2, 0.05, 1, 15);

  /** Past this many sites a pivot takes so long that more rotation is the better use of time. */
  private static final int MOST_SITES_OPTIMISED = 1500;

  /** The plans of the rotation before the optimisation starts: at least, and for each site. */
  private static final int LEAST_ROTATED = 80;

  private static final double ROTATED_PER_SITE = 0.3;

  /** The master program keeps so many plans that have no rounds, in case they get some later. */
  private static final int IDLE_PLANS = 150;

  /** A schedule has at most this many plans for each site, so that it can be deployed. */
  public static final int MOST_PLANS_PER_SITE = 2;

  /** The most plans times sites that a rotation holds, at 8 bytes each. */
  private static final int MOST_ENTRIES = 40_000_000;

  /** With no time limit, searches times links are this many, within the two limits on searches. */
  private static final long SEARCHED_LINKS = 40_000_000;

  private static final int FEWEST_SEARCHES = 400;
  private static final int MOST_SEARCHES = 560;

  /** The optimisation ends when this many batches for each site together gain less than a share. */
  private static final int STALL_PER_SITE = 3;

  private static final double LEAST_GAIN = 2e-5;

  /**
   * The share that the latest dual solution has in the prices. The rest is that of the earlier
   * ones, which damps their swings (Wentges 1997).
   */
  private static final double LATEST_SHARE = 0.2;

  /** The shares of a time limit at which the three steps end. The rest is for the replay. */
  private static final double ROTATION_ENDS = 0.4;

  private static final double OPTIMISATION_ENDS = 0.8;
  private static final double ROUNDING_ENDS = 0.97;

  /** A rotation that is not optimised ends here, as its many plans take longer to replay. */
  private static final double LONG_ROTATION_ENDS = 0.85;

  /** A site limits the lifetime if its battery has at least this share of the highest price. */
  private static final double LIMITING_SHARE = 0.05;

  /** What a search found. The bound is +∞ if there is none. */
  public record Result(
      List<Period> periods,
      double upperBound,
      List<Integer> limitingSites,
      StopReason stopReason) {}

  private final Simulator simulator;
  private final Consumer<Progress> listener;
  private final int sites;
  private final int threads;
  private final double limitNanos;
  private final long mostSearches;
  private final Watchdog watchdog;
  private final BooleanSupplier stop;
  private final UpperBound bound;
  private final PlanBatches batches;
  private @Nullable StopReason interruption;

  /** What each site's battery is worth, as far as is known. */
  private double[] prices = {};

  private ScheduleSearch(
      Simulator simulator,
      Problem problem,
      RunSettings settings,
      Consumer<Progress> listener,
      Watchdog watchdog,
      WorkerPool pool) {
    this.simulator = simulator;
    this.listener = listener;
    this.watchdog = watchdog;
    sites = problem.field().size();
    threads = settings.threads();
    limitNanos =
        settings
            .limits()
            .time()
            .map(time -> (double) time.toNanos())
            .orElse(Double.POSITIVE_INFINITY);
    long affordable = SEARCHED_LINKS / (problem.field().neighbours().links() + sites);
    mostSearches =
        Double.isFinite(limitNanos)
            ? Long.MAX_VALUE
            : Math.min(MOST_SEARCHES, Math.max(FEWEST_SEARCHES, affordable));
    stop = () -> watchdog.fired() || pool.failed();
    bound = new UpperBound(simulator, problem);
    batches = new PlanBatches(new Pricing(simulator, problem), bound, pool, settings.seed(), stop);
  }

  /** Searches. No thread outlives the call. */
  public static Result run(
      Simulator simulator, Problem problem, RunSettings settings, Consumer<Progress> listener) {
    try (Watchdog watchdog = new Watchdog(settings);
        WorkerPool pool = new WorkerPool(settings.threads())) {
      return new ScheduleSearch(simulator, problem, settings, listener, watchdog, pool).search();
    }
  }

  private Result search() {
    boolean optimises = sites <= MOST_SITES_OPTIMISED;
    Mixture mixture =
        optimises
            ? optimise(
                rotate(Math.max(LEAST_ROTATED, (int) (ROTATED_PER_SITE * sites)), ROTATION_ENDS))
            : rotate(
                Math.min(MOST_PLANS_PER_SITE * sites, MOST_ENTRIES / sites), LONG_ROTATION_ENDS);
    Optional<Column> endless = batches.endless();
    if (endless.isPresent()) {
      Period forEver = new Period(Period.ENDLESS, endless.get().plan);
      return new Result(List.of(forEver), Double.POSITIVE_INFINITY, List.of(), StopReason.PROVEN);
    }
    StopReason own = batches.searches() >= mostSearches ? StopReason.EVALUATIONS : StopReason.STALL;
    WholeRounds whole = new WholeRounds(mixture, prices);
    if (optimises) {
      spendWhatIsLeft(whole, mixture);
    }
    whole.addInTurn(mixture.plans);
    return new Result(
        whole.periods(), bound.value(), limitingSites(), interruption == null ? own : interruption);
  }

  /** Returns up to so many plans that wear the batteries evenly if each runs equally long. */
  private Mixture rotate(int wanted, double end) {
    Rotation rotation = new Rotation(batches.first(threads));
    List<Column> plans = rotation.plans();
    while (plans.size() < wanted && batches.searches() < mostSearches && goesOn(end)) {
      List<Column> latest =
          plans.subList(Math.max(0, plans.size() - ROTATING.searches()), plans.size());
      batches
          .next(ROTATING, rotation.prices(), latest)
          .forEach(found -> rotation.add(found.get(0)));
      report(rotation.lifetime());
    }
    prices = normalised(rotation.prices());
    return Mixture.even(plans);
  }

  /** Shares the rounds among the plans by the master program, and adds plans at its prices. */
  private Mixture optimise(Mixture rotated) {
    if (batches.endless().isPresent()) {
      return rotated;
    }
    MasterProgram master =
        new MasterProgram(sites, rotated.lifetime(), Math.max(IDLE_PLANS, rotated.plans.size()));
    rotated.plans.forEach(master::add);
    master.solve(stop);
    Mixture best = master.solution();
    List<Double> lifetimes = new ArrayList<>(List.of(best.lifetime()));
    while (goesOn(OPTIMISATION_ENDS)
        && batches.searches() < mostSearches
        && !hasStalled(lifetimes)) {
      double[] latest = normalised(master.prices());
      Arrays.setAll(prices, site -> prices[site] + LATEST_SHARE * (latest[site] - prices[site]));
      batches.next(OPTIMISING, prices, best.plans).forEach(found -> found.forEach(master::add));
      master.solve(stop);
      best = master.solution();
      lifetimes.add(best.lifetime());
      report(lifetimes.get(lifetimes.size() - 1));
    }
    // Only a stop in the first pivots leaves the master program behind the rotation.
    return best.lifetime() * (1 + LEAST_GAIN) >= rotated.lifetime() ? best : rotated;
  }

  private boolean hasStalled(List<Double> lifetimes) {
    int last = lifetimes.size() - 1;
    int span = STALL_PER_SITE * sites + LEAST_ROTATED / OPTIMISING.searches();
    return lifetimes.get(last) * (1 + LEAST_GAIN) >= bound.value()
        || (last >= span && lifetimes.get(last) < lifetimes.get(last - span) * (1 + LEAST_GAIN));
  }

  /** Adds one round after another, each of a new plan or of a known one, whichever suits best. */
  private void spendWhatIsLeft(WholeRounds whole, Mixture mixture) {
    List<Column> known = new ArrayList<>(mixture.plans);
    for (boolean added = true; added && goesOn(ROUNDING_ENDS); ) {
      List<Column> offered = new ArrayList<>(known);
      if (whole.plans() < MOST_PLANS_PER_SITE * sites) {
        batches.next(ROUNDING, whole.prices(), known).forEach(offered::addAll);
      }
      Optional<Column> best = whole.addBest(offered);
      best.filter(plan -> !known.contains(plan)).ifPresent(known::add);
      added = best.isPresent();
    }
  }

  private double[] normalised(double[] raw) {
    double[] scaled = new double[sites];
    Arrays.setAll(scaled, site -> Double.isFinite(simulator.battery(site)) ? raw[site] : 0);
    double sum = Arrays.stream(scaled).sum();
    return Arrays.stream(scaled).map(price -> sum > 0 ? price / sum : 0).toArray();
  }

  /** Returns whether more plans are of use, and a share of the time limit has not yet passed. */
  private boolean goesOn(double end) {
    StopReason reason = watchdog.check();
    reason =
        reason == null && (double) watchdog.elapsedNanos() > end * limitNanos
            ? StopReason.TIME
            : reason;
    interruption = reason == null ? interruption : reason;
    return reason == null && batches.endless().isEmpty();
  }

  private void report(double rounds) {
    Duration elapsed = Duration.ofNanos(watchdog.elapsedNanos());
    listener.accept(new Progress(rounds, bound.value(), batches.searches(), elapsed));
  }

  private List<Integer> limitingSites() {
    double highest = Arrays.stream(prices).max().orElseThrow();
    return IntStream.range(0, sites)
        .filter(
            site ->
                Double.isFinite(simulator.battery(site))
                    && prices[site] >= LIMITING_SHARE * highest)
        .boxed()
        .sorted(Comparator.comparingDouble(site -> -prices[site] / simulator.battery(site)))
        .toList();
  }
}
