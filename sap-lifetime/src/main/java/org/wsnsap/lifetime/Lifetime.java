package org.wsnsap.lifetime;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import org.wsnsap.evolution.RunSettings;
import org.wsnsap.memetic.internal.support.RunDefaults;
import org.wsnsap.model.Field;
import org.wsnsap.objectives.Constraints;
import org.wsnsap.objectives.catalog.RadioModel;

/**
 * Finds the schedule of rotating heads that lasts the most rounds, and runs the baselines to
 * compare it with. Immutable: each setting returns a new object.
 *
 * <pre>{@code
 * RadioModel radio = new RadioModel(field, new Point(50, 175), 4000);
 * Schedule schedule = Lifetime.of(field, radio).batteries(site -> 2.0).seed(1).solve();
 * }</pre>
 *
 * <p>Unless told otherwise, every site is served and has 2 J. The same seed gives the same schedule
 * on any number of threads, unless the time limit or a cancellation ends the run. What makes no
 * sense is refused with an {@link IllegalArgumentException}.
 */
public final class Lifetime {
  /** The charge of the LEACH papers' batteries. */
  private static final double DEFAULT_JOULES = 2;

  /** The default constraints, and the only ones that LEACH and the direct baseline know. */
  static final Constraints ALL_SERVED = Constraints.none().withMinCoverage(1);

  private final Simulator simulator;
  private final Constraints constraints;
  private final RunSettings settings;
  private final boolean seeded;
  private final Consumer<Progress> listener;

  private Lifetime(
      Simulator simulator,
      Constraints constraints,
      RunSettings settings,
      boolean seeded,
      Consumer<Progress> listener) {
    this.simulator = simulator;
    this.constraints = constraints;
    this.settings = settings;
    this.seeded = seeded;
    this.listener = listener;
  }

  /** Starts from a field whose distances are in metres, and the radio model made for it. */
  public static Lifetime of(Field field, RadioModel radio) {
    checkArgument(radio.field() == field, "the radio model was made for another field");
    checkArgument(
        field.kind() != Field.Kind.GRID,
        "a grid or a map has no distances in metres, which a lifetime needs: give positions");
    return new Lifetime(
        Simulator.of(radio, site -> DEFAULT_JOULES),
        ALL_SERVED,
        RunDefaults.settings(),
        false,
        progress -> {});
  }

  /** Sets each site's charge in joules: +∞ for mains power. */
  public Lifetime batteries(IntToDoubleFunction joules) {
    return new Lifetime(
        Simulator.of(simulator.radio(), joules), constraints, settings, seeded, listener);
  }

  /** Replaces all that each plan must meet, the full coverage included. A backbone is refused. */
  public Lifetime subjectTo(Constraints others) {
    checkArgument(
        !others.hasBackbone(),
        "a lifetime cannot have %s: the radio model sends from each head straight to the base"
            + " station, and does not price a backbone's relaying",
        others.connected() ? "connected heads" : "gateways");
    return new Lifetime(simulator, others, settings, seeded, listener);
  }

  /** Sets the share of the sites that each plan serves. Below 1, sleep rotates too. */
  public Lifetime minCoverage(double share) {
    return subjectTo(constraints.withMinCoverage(share));
  }

  /** Sets the seed. Without one, each run draws its own, which the schedule reports. */
  public Lifetime seed(long seed) {
    return new Lifetime(simulator, constraints, settings.withSeed(seed), true, listener);
  }

  /** Sets the most threads, the caller's among them. */
  public Lifetime threads(int threads) {
    return with(settings.withThreads(threads));
  }

  /** Limits the time of a run. With no limit, it ends by itself. */
  public Lifetime timeLimit(Duration time) {
    return with(settings.withLimits(settings.limits().withTime(time)));
  }

  /** Ends a run, with its best so far, as {@link RunSettings#withCancellation} does. */
  public Lifetime cancelWhen(BooleanSupplier cancelled) {
    return with(settings.withCancellation(cancelled));
  }

  /** Tells a listener how {@link #solve} is getting on, on the thread that calls it. */
  public Lifetime listener(Consumer<Progress> progress) {
    return new Lifetime(simulator, constraints, settings, seeded, requireNonNull(progress));
  }

  private Lifetime with(RunSettings other) {
    return new Lifetime(simulator, constraints, other, seeded, listener);
  }

  /** Returns the simulator of this radio and these batteries. */
  public Simulator simulator() {
    return simulator;
  }

  /** Returns what each plan must meet. */
  public Constraints constraints() {
    return constraints;
  }

  /**
   * Returns the longest schedule found. It has at most about two plans for each site.
   *
   * @throws IllegalArgumentException if a battery is too small for one round
   * @throws NoFeasiblePlanException if no plan is found that meets the constraints
   */
  public Schedule solve() {
    return run(constraints).search(listener);
  }

  /**
   * Returns the rounds that LEACH completes before a battery would run out, one period each. It
   * serves every site and knows no other constraint. Its elections cost no energy.
   *
   * @param headShare the share of the sites that it elects in a round; 0.05 is usual
   */
  public Schedule leach(double headShare) {
    checkShare(headShare);
    return run(ALL_SERVED).leach(headShare, Long.MAX_VALUE);
  }

  /**
   * Returns the single plan that lasts longest, as far as the default solver finds it.
   *
   * @throws NoFeasiblePlanException if no plan is found that meets the constraints
   */
  public Schedule staticPlan() {
    return run(constraints).staticPlan();
  }

  /** Returns the baseline in which every site sends straight to the base station, as a head. */
  public Schedule direct() {
    return run(ALL_SERVED).direct();
  }

  /**
   * Returns the schedule of {@link #solve} beside the three baselines, all with one seed and within
   * one time limit. The baselines get at most a fifth of it, so LEACH may be {@linkplain
   * Schedule#stopReason cut short}; with no limit, it is after 30,000 rounds. It throws what {@link
   * #solve} does.
   *
   * @param headShare that of {@link #leach}
   */
  public Comparison compare(double headShare) {
    checkShare(headShare);
    return new ComparisonRun(simulator, constraints, seededSettings()).run(headShare, listener);
  }

  private static void checkShare(double headShare) {
    checkArgument(
        headShare > 0 && headShare <= 1,
        "the share of heads must be above 0 and at most 1, not %s",
        headShare);
  }

  private LifetimeRun run(Constraints kept) {
    return new LifetimeRun(simulator, kept, seededSettings());
  }

  private RunSettings seededSettings() {
    return seeded ? settings : settings.withSeed(RunDefaults.freshSeed());
  }
}
