package org.wsnsap.options.internal;

import com.google.common.base.CaseFormat;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** An option of a run: a flag on the command line, and a key in a study's spec. */
public enum Option {
  GRID(Group.FIELD, Form.ONE),
  MAP(Group.FIELD, Form.PATH),
  LINKS(Group.FIELD, Form.PATH),
  SITES(Group.FIELD, Form.PATH),
  SKIP_BAD_ROWS(Group.FIELD, Form.SWITCH),
  RANGE(Group.FIELD, Form.ONE),
  SHORT_RANGE(Group.FIELD, Form.ONE),
  COLUMNS(Group.FIELD, Form.ONE),
  MIN_QUALITY(Group.FIELD, Form.ONE),

  WEIGHTS(Group.GOAL, Form.ONE),
  MINIMISE(Group.GOAL, Form.MANY),
  OBJECTIVE(Group.GOAL, Form.MANY),
  PLUGIN(Group.GOAL, Form.PATHS),
  MIN_COVERAGE(Group.GOAL, Form.ONE),
  MAX_HEADS(Group.GOAL, Form.ONE),
  HEADS(Group.GOAL, Form.ONE),
  BUDGET(Group.GOAL, Form.ONE),
  AT_MOST(Group.GOAL, Form.MANY),
  AT_LEAST(Group.GOAL, Form.MANY),
  MAX_CLUSTER_SIZE(Group.GOAL, Form.ONE),
  MUST_BE_HEAD(Group.GOAL, Form.MANY),
  NEVER_HEAD(Group.GOAL, Form.MANY),
  MUST_BE_AWAKE(Group.GOAL, Form.MANY),
  CONNECTED(Group.GOAL, Form.SWITCH),
  GATEWAY(Group.GOAL, Form.MANY),
  HEAD_RANGE(Group.GOAL, Form.ONE),
  REDUNDANCY(Group.GOAL, Form.ONE),

  BASE_STATION(Group.LIFETIME, Form.ONE),
  BATTERY(Group.LIFETIME, Form.ONE),
  BITS(Group.LIFETIME, Form.ONE),
  HEAD_SHARE(Group.LIFETIME, Form.ONE),

  ALGORITHM(Group.SEARCH, Form.ONE),
  SEED(Group.SEARCH, Form.ONE),
  THREADS(Group.SEARCH, Form.ONE),
  TIME_LIMIT(Group.SEARCH, Form.ONE),
  GENERATIONS(Group.SEARCH, Form.ONE),
  EVALUATIONS(Group.SEARCH, Form.ONE),
  STALL_LIMIT(Group.SEARCH, Form.ONE),
  TARGET(Group.SEARCH, Form.ONE),
  START(Group.SEARCH, Form.PATH),

  POPULATION(Group.PAPER, Form.ONE),
  MUTATION_RATE(Group.PAPER, Form.ONE),
  CROSSOVER_RATE(Group.PAPER, Form.ONE),
  RESET_AFTER(Group.PAPER, Form.ONE),
  RESTARTS(Group.PAPER, Form.ONE),
  LOCAL_SEARCH_AFTER(Group.PAPER, Form.ONE),
  ROULETTE(Group.PAPER, Form.ONE),
  INITIAL_RATES(Group.PAPER, Form.ONE);

  /** What an option is about. */
  public enum Group {
    /** The sites. {@link FieldRequest} reads these. */
    FIELD,
    /** The objective and the constraints. {@link GoalRequest} reads these. */
    GOAL,
    /** The radio, the batteries and LEACH. {@link LifetimeRequest} reads these. */
    LIFETIME,
    /** The algorithm, the seed and the limits. {@link SearchRequest} reads these. */
    SEARCH,
    /** The settings of the paper's algorithms. {@link SearchRequest} reads these too. */
    PAPER
  }

  private enum Form {
    SWITCH,
    ONE,
    MANY,
    PATH,
    PATHS
  }

  private final Group group;
  private final Form form;

  Option(Group group, Form form) {
    this.group = group;
    this.form = form;
  }

  /** Returns the option that has a key among its {@link #keys()}, if one has. */
  public static Optional<Option> ofKey(String key) {
    return Stream.of(values()).filter(option -> option.keys().contains(key)).findFirst();
  }

  /** Returns the name on the command line, such as {@code --min-coverage}. */
  public String flag() {
    return flagOf(key());
  }

  /** Returns the {@link #flag()}, and then any earlier name of it that still works. */
  public List<String> flags() {
    return keys().stream().map(Option::flagOf).toList();
  }

  private static String flagOf(String key) {
    return "--" + CaseFormat.LOWER_CAMEL.to(CaseFormat.LOWER_HYPHEN, key);
  }

  /** Returns the name in a spec, such as {@code minCoverage}. */
  public String key() {
    return CaseFormat.UPPER_UNDERSCORE.to(CaseFormat.LOWER_CAMEL, name());
  }

  /** Returns the {@link #key()}, and then any earlier name of it that still works. */
  public List<String> keys() {
    return this == LOCAL_SEARCH_AFTER ? List.of(key(), "stall") : List.of(key());
  }

  /** Returns what the option is about. */
  public Group group() {
    return group;
  }

  /** Returns whether one run may have several values of this option. */
  public boolean repeatable() {
    return form == Form.MANY || form == Form.PATHS;
  }

  /** Returns whether the flag stands alone. Its value is {@code true} or {@code false}. */
  public boolean isSwitch() {
    return form == Form.SWITCH;
  }

  /** Returns whether a value names a file. {@link #START} may be bare digits instead. */
  public boolean isPath() {
    return form == Form.PATH || form == Form.PATHS;
  }
}
