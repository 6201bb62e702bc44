package org.wsnsap.cli;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.wsnsap.options.internal.Option;
import org.wsnsap.options.internal.Request;
import picocli.CommandLine.Model.ArgGroupSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** Offers {@link Option}s as flags. Their values stay text: the library says what they mean. */
final class Flags {
  private record Help(String label, String text) {}

  private Flags() {}

  /**
   * Adds some of the options to a command, under a heading for each group.
   *
   * @param refused those that are parsed only to be refused with a reason, and so are not in the
   *     help
   */
  static void addTo(CommandSpec command, Predicate<Option> taken, Predicate<Option> refused) {
    boolean lifetime = taken.test(Option.BASE_STATION);
    command.usageMessage().sortOptions(false);
    for (Option.Group group : Option.Group.values()) {
      List<OptionSpec> flags =
          Stream.of(Option.values())
              .filter(option -> option.group() == group)
              .filter(taken.or(refused))
              .flatMap(
                  option ->
                      option.flags().stream()
                          .map(
                              name ->
                                  flag(option, name, help(option, lifetime), refused.test(option))))
              .toList();
      if (flags.stream().allMatch(OptionSpec::hidden)) {
        flags.forEach(command::addOption);
      } else {
        ArgGroupSpec.Builder section =
            ArgGroupSpec.builder()
                .validate(false)
                .heading("%n" + heading(group, lifetime, taken) + "%n");
        flags.forEach(section::addArg);
        command.addArgGroup(section.build());
      }
    }
  }

  /** Returns what was typed. */
  static Request request(ParseResult parsed) {
    Request request = Request.empty();
    for (Option option : Option.values()) {
      for (String value : values(parsed, option)) {
        if (request.has(option) && !option.repeatable()) {
          throw new IllegalArgumentException(option.flag() + " is given twice");
        }
        request = request.with(option, value);
      }
    }
    return request;
  }

  private static List<String> values(ParseResult parsed, Option option) {
    if (option.isSwitch() && parsed.hasMatchedOption(option.flag())) {
      return List.of(parsed.matchedOptionValue(option.flag(), true).toString());
    }
    return option.flags().stream()
        .filter(parsed::hasMatchedOption)
        .flatMap(name -> parsed.matchedOption(name).originalStringValues().stream())
        .toList();
  }

  /** An earlier name of an option is taken, but left out of the help. */
  private static OptionSpec flag(Option option, String name, Help help, boolean hidden) {
    if (option.isSwitch()) {
      return OptionSpec.builder(name)
          .type(boolean.class)
          .hidden(hidden)
          .description(help.text)
          .build();
    }
    String[] names =
        option == Option.MINIMISE ? new String[] {name, "--minimize"} : new String[] {name};
    return OptionSpec.builder(names)
        .type(String[].class)
        .hidden(hidden || !name.equals(option.flag()))
        .arity("1")
        .paramLabel(help.label)
        .description(help.text + (option.repeatable() ? " May be repeated." : ""))
        .build();
  }

  private static String heading(Option.Group group, boolean lifetime, Predicate<Option> taken) {
    return switch (group) {
      case FIELD ->
          "FIELD, where the sites are"
              + (lifetime ? ":" : ". Give one of --sites, --grid, --map and --links:");
      case GOAL ->
          lifetime || !taken.test(Option.MINIMISE)
              ? "GOAL:"
              : "GOAL, what makes a plan good. Its score, F, is a weighted sum of objectives; lower is"
                  + " better.%nThe default score favours full clusters, and may leave sites asleep:"
                  + " see --min-coverage.";
      case LIFETIME -> "RADIO:";
      case SEARCH ->
          taken.test(Option.GENERATIONS)
              ? "SEARCH, which improves a population of plans in steps called generations."
                  + "%nIt ends at the first limit reached:"
              : "SEARCH:";
      case PAPER ->
          "Settings of paper-ga (GA) and paper-ma (MA), the genetic and memetic algorithms of the"
              + "%npaper in docs/paper.md. Defaults are in brackets:";
    };
  }

  private static Help help(Option option, boolean lifetime) {
    return switch (option.group()) {
      case FIELD -> fieldHelp(option, lifetime);
      case GOAL, LIFETIME -> goalHelp(option);
      case SEARCH, PAPER -> searchHelp(option, lifetime);
    };
  }

  private static Help fieldHelp(Option option, boolean lifetime) {
    return switch (option) {
      case GRID -> new Help("L|RxC", "A grid of L by L sites, or of R rows by C columns.");
      case MAP -> new Help("FILE", "A grid with gaps: '.' is a site and '#' is none.");
      case LINKS ->
          new Help(
              "FILE",
              "Which sites hear each other: a list, a matrix, or a graph file (PACE, DIMACS, GraphML).");
      case SITES ->
          new Help(
              "FILE",
              "The sites' positions: CSV, xlsx, JSON, GeoJSON, KML, GPX, TSPLIB, Cooja or ns-2. Needs --range.");
      case RANGE ->
          new Help(
              "R",
              lifetime
                  ? "How far a member reaches its head: in metres, or the file's unit; inf for no limit."
                  : "How far a member reaches its head at long range: in metres for latitude and longitude, in hops for --links (default 2), else in the file's unit; inf for no limit.");
      case SHORT_RANGE ->
          new Help(
              "R", "The reach at short range, which uses less energy (default: half of --range).");
      case COLUMNS ->
          new Help("KEY=COLUMN,...", "Which column holds what, as in id=1,lat=2,lon=3,demand=4.");
      case MIN_QUALITY ->
          new Help("Q", "With --links and --columns quality=NAME: the least that makes a link.");
      case SKIP_BAD_ROWS -> new Help("", "With --sites: leaves out rows with no usable position.");
      default -> throw new AssertionError(option);
    };
  }

  private static Help goalHelp(Option option) {
    return switch (option) {
      case WEIGHTS ->
          new Help(
              "W,W,W,W,W",
              "The weights in the default score of coverage (FC), overlaps (OpCiE), sites out of range (SORE), members per head (SpCi) and energy (NE): -4,0,10,-1,1.");
      case MINIMISE ->
          new Help(
              "NAME",
              "What to minimise in place of the default score, such as heads, head-cost or missed-demand; sap objectives lists all. A weight and options may follow, as in distance,weight=2.");
      case OBJECTIVE -> new Help("NAME", "As --minimise, but adds to the default score.");
      case PLUGIN -> new Help("JAR", "A jar of your own objectives or algorithms.");
      case MIN_COVERAGE ->
          new Help("0..1", "The share of the sites that must be served: 1 for all.");
      case MAX_HEADS -> new Help("K", "At most so many heads.");
      case HEADS -> new Help("K", "Exactly so many heads.");
      case BUDGET -> new Help("B", "The most that the heads may cost: --at-most head-cost=B.");
      case AT_MOST ->
          new Help(
              "NAME=VALUE",
              "An upper limit on any objective, as in distance=500. Its options may follow, each after a comma.");
      case AT_LEAST -> new Help("NAME=VALUE", "As --at-most, but a lower limit.");
      case MAX_CLUSTER_SIZE -> new Help("K", "At most so many members for each head.");
      case MUST_BE_HEAD ->
          new Help(
              "ID,...", "Sites that must be heads, by their ids or else their numbers from 0.");
      case NEVER_HEAD -> new Help("ID,...", "Sites that may not be heads.");
      case MUST_BE_AWAKE -> new Help("ID,...", "Sites that may not sleep.");
      case CONNECTED -> new Help("", "The heads must all reach each other, through other heads.");
      case GATEWAY ->
          new Help(
              "ID,...",
              "Heads with a link to the outside. Every head must reach one, through other heads.");
      case HEAD_RANGE ->
          new Help(
              "R",
              "With --connected or --gateway: how far a head reaches another (default: --range).");
      case REDUNDANCY ->
          new Help("K", "Every member must have so many heads in its range: 2 gives it a spare.");
      case BASE_STATION ->
          new Help("X,Y[,Z]", "Where the heads send to; LAT,LON if the sites have those.");
      case BATTERY ->
          new Help("JOULES", "Every site's charge (default: the column 'battery', or else 2).");
      case BITS -> new Help("N", "The size of a packet (default 4000).");
      case HEAD_SHARE ->
          new Help("0..1", "The share of the sites that leach elects as heads (default 0.05).");
      default -> throw new AssertionError(option);
    };
  }

  private static Help searchHelp(Option option, boolean lifetime) {
    return switch (option) {
      case ALGORITHM ->
          new Help(
              "NAME",
              lifetime
                  ? "schedule (the default), leach, static or direct."
                  : "memetic (the default); exact, which is slower but proves more; paper-ga or paper-ma.");
      case SEED ->
          new Help("N", "The same seed repeats a run. Without it, one is drawn and shown.");
      case THREADS -> new Help("N", "At most so many threads (default: one for each processor).");
      case TIME_LIMIT -> new Help("TIME", "From the start of the search: 500ms, 5s, 2m, 1h30m.");
      case GENERATIONS -> new Help("N", "At most so many generations.");
      case EVALUATIONS -> new Help("N", "At most so many plans, or changes to a plan, are scored.");
      case STALL_LIMIT ->
          new Help("N", "Ends after so many generations in a row without a better plan.");
      case TARGET ->
          new Help(
              "F", "Ends at a plan that meets the constraints and scores this well, within 1e-6.");
      case START ->
          new Help("PLAN", "A saved plan, or its digits, to begin from. The result is no worse.");
      case POPULATION -> new Help("N", "The size of the population (GA 1500, MA 1000).");
      case MUTATION_RATE ->
          new Help(
              "0..1", "The chance that a child is mutated, and then each gene (GA 0.06, MA 0.09).");
      case CROSSOVER_RATE ->
          new Help("0..1", "Children as a share of the population (GA 0.25, MA 0.45).");
      case RESET_AFTER ->
          new Help("N", "Generations without a new best before a fresh population (5000).");
      case RESTARTS -> new Help("N", "Further starts, each with all the generations (0).");
      case LOCAL_SEARCH_AFTER ->
          new Help("N", "Generations without a new best before the MA's local search (100).");
      case ROULETTE ->
          new Help("window|inverse", "How F becomes the chance to be a parent (window).");
      case INITIAL_RATES ->
          new Help(
              "X,Y,Z,W",
              "In the first plans, the chances of head, long range, short range and asleep (0.05,0.5,0.3,0.15).");
      default -> throw new AssertionError(option);
    };
  }
}
