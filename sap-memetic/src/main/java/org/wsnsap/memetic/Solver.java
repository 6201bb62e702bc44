package org.wsnsap.memetic;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.wsnsap.evolution.Generation;
import org.wsnsap.evolution.Individual;
import org.wsnsap.evolution.Limits;
import org.wsnsap.evolution.RunSettings;
import org.wsnsap.memetic.internal.support.RunDefaults;
import org.wsnsap.model.Allocation;
import org.wsnsap.model.Field;
import org.wsnsap.model.Mode;
import org.wsnsap.objectives.Constraints;
import org.wsnsap.objectives.Evaluation;
import org.wsnsap.objectives.Objective;
import org.wsnsap.objectives.PlainScorer;
import org.wsnsap.objectives.Problem;
import org.wsnsap.objectives.SiteRule;

/**
 * Plans a field. Immutable: each setting returns a new solver, and one may solve many times, on
 * many threads.
 *
 * <pre>{@code
 * Plan plan = Solver.on(Field.grid(20, 20)).minCoverage(1).seed(1).solve();
 * }</pre>
 *
 * <p>The first limit reached ends a run; with none, it ends by itself. The same seed gives the same
 * plan on any number of threads, unless the time limit or a cancellation ends the run. Under an
 * objective of clusters, of pairs or of the whole network, a time limit also paces the search. A
 * setting that makes no sense is refused at once with an {@link IllegalArgumentException}.
 */
public final class Solver {
  /** How to search, apart from the settings of the run. */
  private record Approach(
      Algorithm algorithm,
      boolean seeded,
      @Nullable Allocation start,
      Consumer<Generation<Allocation>> listener) {}

  private final Problem problem;
  private final RunSettings settings;
  private final Approach approach;

  private Solver(Problem problem, RunSettings settings, Approach approach) {
    this.problem = problem;
    this.settings = settings;
    this.approach = approach;
  }

  /** Returns a solver for the paper's objective on a field, with no constraints. */
  public static Solver on(Field field) {
    return on(Problem.paper(field));
  }

  /** Returns a solver for a problem. It uses the default algorithm, and every processor. */
  public static Solver on(Problem problem) {
    return new Solver(
        requireNonNull(problem),
        RunDefaults.settings(),
        new Approach(Algorithm.memetic(), false, null, generation -> {}));
  }

  /** Sets the objective. */
  public Solver minimise(Objective objective) {
    return with(new Problem(problem.field(), objective, problem.constraints()));
  }

  /** Replaces all the constraints. */
  public Solver subjectTo(Constraints constraints) {
    return with(new Problem(problem.field(), problem.objective(), constraints));
  }

  /** Requires that a share of the sites, from 0 to 1, be a head or in a cluster. */
  public Solver minCoverage(double share) {
    return subjectTo(problem.constraints().withMinCoverage(share));
  }

  /** Limits the number of heads. */
  public Solver maxHeads(int heads) {
    return subjectTo(problem.constraints().withMaxHeads(heads));
  }

  /** Requires exactly so many heads. */
  public Solver heads(int heads) {
    return subjectTo(problem.constraints().withHeads(heads));
  }

  /**
   * Adds the limit that an objective be at most a value, within a relative 1e-9. A constraint of
   * your own is a limit of 0 on a count of what is wrong.
   */
  public Solver atMost(Objective objective, double value) {
    return subjectTo(problem.constraints().withAtMost(objective, value));
  }

  /** Adds the limit that an objective be at least a value, within a relative 1e-9. */
  public Solver atLeast(Objective objective, double value) {
    return subjectTo(problem.constraints().withAtLeast(objective, value));
  }

  /** Limits the members of a cluster, its head not counted. */
  public Solver maxClusterSize(int members) {
    return subjectTo(problem.constraints().withMaxClusterSize(members));
  }

  /** Puts more sites under a rule. */
  public Solver rule(SiteRule rule, int... sites) {
    return subjectTo(problem.constraints().with(rule, sites));
  }

  /**
   * Requires that the heads form one component, in which heads within the head range are linked.
   */
  public Solver connected() {
    return subjectTo(problem.constraints().withConnected());
  }

  /** Adds gateways: sites that must be heads, to one of which every head needs a route. */
  public Solver gateway(int... sites) {
    return subjectTo(problem.constraints().withGateways(sites));
  }

  /**
   * Sets the distance within which two heads of a backbone are linked, in place of the long range.
   */
  public Solver headRange(double range) {
    return subjectTo(problem.constraints().withHeadRange(range));
  }

  /** Requires that every member reach at least so many heads in its own mode. */
  public Solver redundancy(int heads) {
    return subjectTo(problem.constraints().withRedundancy(heads));
  }

  /** Sets the algorithm. */
  public Solver algorithm(Algorithm algorithm) {
    requireNonNull(algorithm);
    return with(new Approach(algorithm, approach.seeded, approach.start, approach.listener));
  }

  /** Sets the seed. Without one, each run draws its own, which the plan reports. */
  public Solver seed(long seed) {
    return with(settings.withSeed(seed))
        .with(new Approach(approach.algorithm, true, approach.start, approach.listener));
  }

  /** Begins from an allocation, which must have a head. The plan is never worse than it. */
  public Solver start(Allocation start) {
    problem.field().checkFits(start);
    checkArgument(start.count(Mode.HEAD) > 0, "the plan to start from has no head");
    return with(new Approach(approach.algorithm, approach.seeded, start, approach.listener));
  }

  /** Tells a listener of each generation, on the thread that calls {@link #solve()}. */
  public Solver listener(Consumer<Generation<Allocation>> listener) {
    requireNonNull(listener);
    return with(new Approach(approach.algorithm, approach.seeded, approach.start, listener));
  }

  /** Sets the most threads, the caller's among them. */
  public Solver threads(int threads) {
    return with(settings.withThreads(threads));
  }

  /** Ends a run, with its best so far, as {@link RunSettings#withCancellation} does. */
  public Solver cancelWhen(BooleanSupplier cancelled) {
    return with(settings.withCancellation(cancelled));
  }

  /** Replaces all the limits. */
  public Solver limits(Limits limits) {
    return with(settings.withLimits(limits));
  }

  /** Limits the time from the start of the search. */
  public Solver timeLimit(Duration time) {
    return limits(settings.limits().withTime(time));
  }

  /** Limits the generations after the first population. */
  public Solver generations(long generations) {
    return limits(settings.limits().withGenerations(generations));
  }

  /** Ends a run at a feasible plan whose F is at most this, within 1e-6. */
  public Solver target(double objective) {
    return limits(settings.limits().withTarget(objective));
  }

  /** Returns what this solver solves. */
  public Problem problem() {
    return problem;
  }

  /**
   * Searches, and returns the best plan found. Ask it whether it is {@linkplain Plan#feasible()
   * feasible}. No thread outlives the call.
   *
   * @throws IllegalArgumentException if the algorithm cannot solve such a problem, or it has a head
   *     range and no backbone
   * @throws org.wsnsap.objectives.ObjectiveException if an objective gives a value that is no
   *     usable number, or the search's value of it is not that of its definition
   */
  public Plan solve() {
    return seeded().run();
  }

  /** Returns this solver with a seed: its own, or else one drawn now. */
  Solver seeded() {
    return approach.seeded ? this : seed(RunDefaults.freshSeed());
  }

  /** Returns a plan under this solver's algorithm and seed. */
  Plan plan(Evaluation found, Outcome outcome, Duration elapsed) {
    return new Plan(found, approach.algorithm.name(), settings.seed(), outcome, elapsed);
  }

  private Plan run() {
    Constraints constraints = problem.constraints();
    checkArgument(
        constraints.hasBackbone() || constraints.headRange().isEmpty(),
        "a head range has no effect unless the heads must be connected or reach a gateway");
    long began = System.nanoTime();
    Outcome outcome =
        approach.algorithm.search(new Search(problem, settings, approach.start, approach.listener));
    Duration elapsed = Duration.ofNanos(System.nanoTime() - began);
    PlainScorer scorer = new PlainScorer(problem);
    Evaluation found = scorer.evaluate(outcome.last().best().genome());
    FinalCheck check = new FinalCheck(outcome, found);
    if (approach.start != null) {
      Evaluation start = scorer.evaluate(approach.start);
      found = beats(start, found) ? start : found;
    }
    return plan(found, check.confirmed(found, settings.limits()), elapsed);
  }

  /** Returns whether a plan is strictly better than another, as {@link Individual} ranks them. */
  private static boolean beats(Evaluation rival, Evaluation holder) {
    return Individual.beats(
        (double) rival.violation(),
        rival.objective(),
        (double) holder.violation(),
        holder.objective());
  }

  private Solver with(Problem other) {
    return new Solver(other, settings, approach);
  }

  private Solver with(RunSettings other) {
    return new Solver(problem, other, approach);
  }

  private Solver with(Approach other) {
    return new Solver(problem, settings, other);
  }
}
