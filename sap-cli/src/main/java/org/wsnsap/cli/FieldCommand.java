package org.wsnsap.cli;

import java.io.IOException;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wsnsap.io.LoadedField;
import org.wsnsap.objectives.Evaluation;
import org.wsnsap.options.internal.DataAdvice;
import org.wsnsap.options.internal.Goal;
import org.wsnsap.options.internal.GoalAdvice;
import org.wsnsap.options.internal.Option;
import org.wsnsap.options.internal.Plugins;
import org.wsnsap.options.internal.Request;
import org.wsnsap.options.internal.SharedPositions;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** A subcommand that works on a FIELD and a GOAL. */
abstract class FieldCommand implements Callable<Integer> {
  private static final Pattern NEEDS_NO_QUOTES = Pattern.compile("[-\\w@%+=:,./]+");

  final Console console;
  @Spec private CommandSpec spec;

  FieldCommand(Console console) {
    this.console = console;
  }

  /** Returns whether the command takes an option besides those of the field and the goal. */
  boolean takes(Option option) {
    return false;
  }

  /** Returns whether the command always refuses an option, with a reason of its own. */
  boolean refuses(Option option) {
    return false;
  }

  /** Does the work, and returns the exit status. */
  abstract int run(Request request, ClassLoader loader) throws IOException;

  final CommandLine commandLine() {
    CommandLine line = new CommandLine(this);
    Set<Option.Group> common = EnumSet.of(Option.Group.FIELD, Option.Group.GOAL);
    Flags.addTo(spec, option -> common.contains(option.group()) || takes(option), this::refuses);
    return line;
  }

  @Override
  public final Integer call() throws IOException {
    Request request = Flags.request(spec.commandLine().getParseResult());
    try (Plugins plugins = Plugins.open(request, getClass().getClassLoader())) {
      return run(request, plugins.loader());
    }
  }

  /** Returns the ways in which a goal is pointless for this command. */
  List<String> doubts(Goal goal) {
    return GoalAdvice.forSearch(goal);
  }

  /**
   * Says what was read and used. Call it after the last check, so that a refusal is the only
   * message.
   */
  final void announce(Request request, LoadedField loaded, Goal goal) {
    if (!request.has(Option.GRID)) {
      console.say("read " + loaded.description());
    }
    DataAdvice.notes(goal).forEach(console::say);
    loaded.warnings().forEach(console::warn);
    DataAdvice.warnings(loaded.field()).forEach(console::warn);
    SharedPositions.warning(goal.problem()).ifPresent(console::warn);
    doubts(goal).forEach(console::warn);
  }

  /** Says which constraints a plan breaks, and returns the exit status. */
  final int verdict(Evaluation evaluation) {
    evaluation
        .violations()
        .forEach(fault -> console.say("the plan is infeasible: " + fault.message()));
    return evaluation.feasible() ? Sap.DONE : Sap.INFEASIBLE;
  }

  /** Returns the line to type in a POSIX shell for this command with a request and more words. */
  final String commandFor(Request request, String... more) {
    return "sap " + words(request, more);
  }

  /** Returns that line with the program as the user named it, which {@code bin/sap} passes on. */
  final String lineToPaste(Request request, String... more) {
    return quoted(System.getProperty("sap.command", "sap")) + " " + words(request, more);
  }

  private String words(Request request, String... more) {
    return Stream.concat(request.arguments().stream(), Stream.of(more))
        .map(FieldCommand::quoted)
        .collect(Collectors.joining(" ", spec.name() + " ", ""));
  }

  private static String quoted(String word) {
    return NEEDS_NO_QUOTES.matcher(word).matches() ? word : "'" + word.replace("'", "'\\''") + "'";
  }
}
