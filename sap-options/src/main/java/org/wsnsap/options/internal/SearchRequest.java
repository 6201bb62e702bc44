package org.wsnsap.options.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.wsnsap.evolution.Limits;
import org.wsnsap.io.InputException;
import org.wsnsap.io.PlanReader;
import org.wsnsap.io.StartingPlan;
import org.wsnsap.memetic.Algorithm;
import org.wsnsap.memetic.Solver;
import org.wsnsap.memetic.Tradeoff;
import org.wsnsap.model.Allocation;
import org.wsnsap.model.Field;
import org.wsnsap.objectives.Problem;

/**
 * The search that the options of {@link Option.Group#SEARCH} and {@link Option.Group#PAPER} ask
 * for. It is checked without a field, and then serves any number of problems. Immutable.
 */
public final class SearchRequest {
  private final Request request;
  private final Algorithm algorithm;
  private final Limits limits;

  private SearchRequest(Request request, Algorithm algorithm, Limits limits) {
    this.request = request;
    this.algorithm = algorithm;
    this.limits = limits;
  }

  /**
   * Checks every option but the plan to start from, which needs its field.
   *
   * @param loader where algorithms that are not built in are looked up: see {@link Plugins}
   * @throws org.wsnsap.io.InputException for a value that makes no sense, or that the algorithm has
   *     no use for
   */
  public static SearchRequest of(Request request, ClassLoader loader) {
    for (Option option : request.options()) {
      if (option.group() == Option.Group.LIFETIME) {
        throw new InputException(
            option.flag() + " applies only to a lifetime, which needs --base-station");
      }
    }
    Limits limits = Limits.none();
    limits = request.apply(Option.TIME_LIMIT, limits, (l, t) -> l.withTime(Values.duration(t)));
    limits =
        request.apply(Option.GENERATIONS, limits, (l, t) -> l.withGenerations(Values.whole(t)));
    limits =
        request.apply(Option.EVALUATIONS, limits, (l, t) -> l.withEvaluations(Values.whole(t)));
    limits = request.apply(Option.STALL_LIMIT, limits, (l, t) -> l.withStall(Values.whole(t)));
    limits = request.apply(Option.TARGET, limits, (l, t) -> l.withTarget(Values.number(t)));
    SearchRequest search = new SearchRequest(request, Algorithms.of(request, loader), limits);
    // A solver is the judge of seeds and threads, and any field will do for that.
    search.configure(Solver.on(Field.grid(1, 1)));
    return search;
  }

  /** Returns the limits. */
  Limits limits() {
    return limits;
  }

  /**
   * Returns a solver for a problem. The plan to start from must have exactly the field's sites.
   *
   * @throws org.wsnsap.io.InputException if the plan to start from cannot be read, or is for
   *     another field
   */
  public Solver solver(Problem problem) {
    return request.apply(
        Option.START,
        configure(Solver.on(problem)),
        (solver, text) -> solver.start(allocation(text, problem.field())));
  }

  /** Returns a solver for a problem, from what {@link #start} gave. */
  public Solver solver(Problem problem, Optional<StartingPlan> start) {
    return request.apply(
        Option.START,
        configure(Solver.on(problem)),
        (solver, unused) -> solver.start(start.orElseThrow().allocation()));
  }

  /** Returns the plan to start from, if there is one, on a field whose sites may have changed. */
  public Optional<StartingPlan> start(Field field) {
    return request.parse(
        Option.START,
        text ->
            namesFile(text)
                ? PlanReader.readAsStart(file(text), field)
                : new StartingPlan(Allocation.parse(text), List.of()));
  }

  /** Returns the solver of a problem's curve, with this search's seed, threads and time limit. */
  public Tradeoff tradeoff(Problem problem) {
    Tradeoff curve = Tradeoff.on(problem);
    curve = request.parse(Option.SEED, Values::whole).map(curve::seed).orElse(curve);
    curve = request.parse(Option.THREADS, Values::count).map(curve::threads).orElse(curve);
    return limits.time().map(curve::timeLimit).orElse(curve);
  }

  /** Reads bare digits, or the plan in a file, whose name may follow an {@code @}. */
  public static Allocation allocation(String text, Field field) {
    return namesFile(text) ? PlanReader.read(file(text), field) : Allocation.parse(text);
  }

  private static boolean namesFile(String text) {
    return !Values.isDigits(text) && !text.isEmpty() && !isMistyped(text);
  }

  private static Path file(String text) {
    return Values.path(text.startsWith("@") ? text.substring(1) : text);
  }

  /** Digits with a slip among them are better told of the slip than of a missing file. */
  private static boolean isMistyped(String text) {
    return text.matches("[\\[(]?\\d[^./\\\\]*+") && !Files.exists(Values.path(text));
  }

  private Solver configure(Solver fresh) {
    Solver solver = fresh.algorithm(algorithm).limits(limits);
    solver = request.apply(Option.SEED, solver, (s, text) -> s.seed(Values.whole(text)));
    return request.apply(Option.THREADS, solver, (s, text) -> s.threads(Values.count(text)));
  }
}
