package org.wsnsap.options.internal;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.wsnsap.io.InputException;
import org.wsnsap.io.LoadedField;
import org.wsnsap.lifetime.Lifetime;
import org.wsnsap.lifetime.Schedule;
import org.wsnsap.model.DataColumn;
import org.wsnsap.model.Field;
import org.wsnsap.model.GeoPoint;
import org.wsnsap.model.Point;
import org.wsnsap.model.Position;
import org.wsnsap.model.SiteData;
import org.wsnsap.objectives.Constraints;
import org.wsnsap.objectives.Problem;
import org.wsnsap.objectives.catalog.RadioModel;

/** The lifetime run that a request asks for. Each option works in it, or is refused. Immutable. */
public final class LifetimeRequest {
  /** The names that {@link Option#ALGORITHM} takes in a lifetime run. The first is the default. */
  public static final List<String> ALGORITHMS = List.of("schedule", "leach", "static", "direct");

  /** The packet size and the share of heads of the LEACH papers. */
  private static final int USUAL_BITS = 4000;

  private static final double USUAL_HEAD_SHARE = 0.05;

  private static final Pattern MAINS = Pattern.compile("(?i)mains|inf|infinity|∞");

  private final Request request;
  private final Lifetime lifetime;

  /** Has the constraints. Its objective plays no part. */
  private final Goal goal;

  private LifetimeRequest(Request request, Lifetime lifetime, Goal goal) {
    this.goal = goal;
    this.request = request;
    this.lifetime = lifetime;
  }

  /**
   * Checks all that can be checked before the field is read.
   *
   * @throws InputException naming an option that is missing, has no use here, or makes no sense
   */
  public static void check(Request request) {
    boolean mayNamePlugin = request.has(Option.AT_MOST) || request.has(Option.AT_LEAST);
    for (Option option : (mayNamePlugin ? request.without(Option.PLUGIN) : request).options()) {
      if (!option.isSwitch() || request.parse(option, Values::isOn).orElseThrow()) {
        Optional<String> reason = whyRefused(option);
        if (reason.isPresent()) {
          throw new InputException(
              option.flag() + " does not apply to a lifetime: " + reason.get());
        }
      }
    }
    if (!request.has(Option.BASE_STATION)) {
      throw new InputException(
          "a lifetime needs --base-station: where the heads send to, as X,Y[,Z] or LAT,LON");
    }
    String algorithm = algorithm(request);
    if (request.has(Option.HEAD_SHARE) && List.of("static", "direct").contains(algorithm)) {
      throw new InputException("--head-share is a setting of leach, not of " + algorithm);
    }
    headShare(request);
  }

  /**
   * Sets a run up on its field, after a {@link #check}.
   *
   * @param loader where the objectives of limits are looked up
   * @throws IllegalArgumentException for a value that makes no sense, or a bad battery in the file
   */
  public static LifetimeRequest of(Request request, LoadedField loaded, ClassLoader loader) {
    check(request);
    Field field = loaded.field();
    Goal goal = GoalRequest.goal(request, loaded, loader);
    Constraints constraints = goal.problem().constraints();
    if (constraints.hasBackbone()) {
      throw new InputException(
          "--columns gateway=... does not apply to a lifetime: "
              + whyRefused(Option.GATEWAY).orElseThrow());
    }
    Position base = request.parse(Option.BASE_STATION, text -> position(text, field)).orElseThrow();
    int bits = request.parse(Option.BITS, LifetimeRequest::bits).orElse(USUAL_BITS);
    Lifetime run =
        Lifetime.of(field, new RadioModel(field, base, bits))
            .subjectTo(
                request.has(Option.MIN_COVERAGE) ? constraints : constraints.withMinCoverage(1));
    if (!request.has(Option.BATTERY) && field.hasData(SiteData.BATTERY)) {
      run = run.batteries(field.data(SiteData.BATTERY)::at);
    }
    run = request.apply(Option.BATTERY, run, LifetimeRequest::withBatteries);
    run = request.apply(Option.SEED, run, (r, text) -> r.seed(Values.whole(text)));
    run = request.apply(Option.THREADS, run, (r, text) -> r.threads(Values.count(text)));
    run = request.apply(Option.TIME_LIMIT, run, (r, text) -> r.timeLimit(Values.duration(text)));
    return new LifetimeRequest(request, run, goal);
  }

  /** Returns the lifetime with all its settings. */
  public Lifetime lifetime() {
    return lifetime;
  }

  /** Returns the field and the constraints, with the energy of a round as the objective. */
  public Problem problem() {
    RadioModel radio = lifetime.simulator().radio();
    return new Problem(radio.field(), radio.energyPerRound(), lifetime.constraints());
  }

  /** Returns one of the {@link #ALGORITHMS}. */
  public String algorithm() {
    return algorithm(request);
  }

  private static String algorithm(Request request) {
    String name = request.value(Option.ALGORITHM).orElse(ALGORITHMS.get(0));
    if (!ALGORITHMS.contains(name)) {
      String wanted = "an algorithm for a lifetime; on offer: " + String.join(", ", ALGORITHMS);
      throw new InputException("--algorithm: " + Values.refusal(name, wanted).getMessage());
    }
    return name;
  }

  /** Returns the share of the sites that LEACH elects in a round. */
  public double headShare() {
    return headShare(request);
  }

  private static double headShare(Request request) {
    return request.parse(Option.HEAD_SHARE, LifetimeRequest::share).orElse(USUAL_HEAD_SHARE);
  }

  /**
   * Runs the chosen algorithm, and no other.
   *
   * @throws org.wsnsap.lifetime.NoFeasiblePlanException if no plan found meets the constraints
   */
  public Schedule run(BooleanSupplier cancelled) {
    Lifetime run = lifetime.cancelWhen(cancelled);
    return switch (algorithm()) {
      case "leach" -> run.leach(headShare());
      case "static" -> run.staticPlan();
      case "direct" -> run.direct();
      default -> run.solve();
    };
  }

  /** Returns lines that say whether a column of batteries is used, and what the limits use. */
  public List<String> notes() {
    Set<SiteData> told = new HashSet<>();
    DataAdvice.used(goal.problem().field(), SiteData.BATTERY).ifPresent(told::add);
    List<String> ofLimits =
        lifetime.constraints().limits().isEmpty() ? List.of() : DataAdvice.notes(goal, told);
    return Stream.concat(batteryNote().stream(), ofLimits.stream()).toList();
  }

  private Optional<String> batteryNote() {
    return problem().field().dataColumns().stream()
        .filter(column -> column.name().equals(SiteData.BATTERY))
        .findFirst()
        .map(
            column ->
                request.has(Option.BATTERY)
                    ? "--battery sets every battery, so " + column.source() + " is not used"
                    : "the batteries are from " + column.source() + ", in joules");
  }

  /** Returns a warning for each thing that was given and has no effect on the chosen algorithm. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    for (DataColumn column : problem().field().dataColumns()) {
      if (column.assigned()
          && !column.name().equals(SiteData.BATTERY)
          && DataAdvice.used(problem().field(), column.name()).isEmpty()) {
        warnings.add(
            ("--columns takes " + column.name() + " from " + column.source())
                + ", but a lifetime does not use it");
      }
    }
    if (!keepsConstraints()
        && !lifetime.constraints().equals(Constraints.none().withMinCoverage(1))) {
      warnings.add(
          algorithm()
              + " serves every site and knows no other constraint, so those given do not bind it");
    }
    return warnings;
  }

  /** Returns whether the chosen algorithm keeps to the constraints: LEACH and direct do not. */
  public boolean keepsConstraints() {
    return !List.of("leach", "direct").contains(algorithm());
  }

  /** Returns whether an option has no use in any lifetime run. */
  public static boolean refuses(Option option) {
    return whyRefused(option).isPresent();
  }

  private static Optional<String> whyRefused(Option option) {
    return Optional.ofNullable(
        switch (option) {
          case GRID, MAP -> "its cells have no distances in metres; give positions with --sites";
          case LINKS, MIN_QUALITY ->
              "a graph has no distances in metres to a base station; give positions with --sites";
          case WEIGHTS, MINIMISE, OBJECTIVE -> "its one objective is the number of rounds";
          case PLUGIN -> "it uses a jar only for the objective of --at-most or --at-least";
          case CONNECTED, GATEWAY, HEAD_RANGE ->
              "each head sends straight to the base station, and the radio model does not price"
                  + " a backbone's relaying";
          case GENERATIONS, EVALUATIONS, STALL_LIMIT, TARGET -> "its one limit is --time-limit";
          case START -> "it does not start from a plan";
          default ->
              option.group() == Option.Group.PAPER
                  ? "it is a setting of the paper's algorithms"
                  : null;
        });
  }

  private static Position position(String text, Field field) {
    if (field.kind() == Field.Kind.GLOBE) {
      double[] degrees = Values.numbers(text, "LAT,LON");
      return new GeoPoint(degrees[0], degrees[1]);
    }
    double[] xyz = Values.numbers(text, Values.list(text).size() > 2 ? "X,Y,Z" : "X,Y");
    return new Point(xyz[0], xyz[1], xyz.length > 2 ? xyz[2] : 0);
  }

  private static Lifetime withBatteries(Lifetime run, String text) {
    double joules =
        MAINS.matcher(text.strip()).matches() ? Double.POSITIVE_INFINITY : Values.number(text);
    return run.batteries(site -> joules);
  }

  private static int bits(String text) {
    int bits = Values.count(text);
    checkArgument(bits > 0, "a packet must have at least 1 bit, not %s", bits);
    return bits;
  }

  private static double share(String text) {
    double share = Values.number(text);
    if (share <= 0 || share > 1) {
      throw Values.refusal(text, "a share above 0 and at most 1, such as 0.05");
    }
    return share;
  }
}
