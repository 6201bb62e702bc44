package org.wsnsap.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.wsnsap.draw.internal.text.Phrases;
import org.wsnsap.io.internal.output.LibraryVersion;
import org.wsnsap.objectives.ObjectiveException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.HelpCommand;
import picocli.CommandLine.Model.UsageMessageSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** The entry point. Every failure ends here, as one message and exit status 2. */
@Command(
    name = "sap",
    headerHeading = Sap.EXAMPLE,
    header = {
      "  bin/sap solve --sites samples/orchard.csv --range 30 --min-coverage 1 --out plan.html"
    },
    synopsisHeading = "%nUsage: ",
    customSynopsis = "sap COMMAND [FLAG]...",
    descriptionHeading = "%n",
    description = {
      "Plans a wireless sensor network. The example serves every tree of an orchard, with radios that",
      "reach 30 m, and saves a report to open in a browser.",
      "",
      Sap.WORDS
    },
    optionListHeading = "%n",
    commandListHeading = "%nCommands, each with its own --help:%n",
    footer = "%nExit status: 0 done; 1 the plan breaks a constraint; 2 bad flags or input.")
public final class Sap {
  static final int DONE = 0;
  static final int INFEASIBLE = 1;
  static final int REFUSED = 2;

  static final String EXAMPLE = "Example, to paste in the project's root directory:%n";
  static final String EXAMPLES = "Examples, to paste in the project's root directory:%n";

  /** The words that the help of every flag relies on. */
  static final String WORDS =
      "A site is a place with a sensor, and the field is all the sites. A plan makes each site a"
          + " head, which collects data; a member, which sends to a head at long or short range; or"
          + " asleep. A head and its members are a cluster, and their sites are served.";

  private Sap() {}

  /** Runs the command, and exits with its status. */
  public static void main(String[] args) {
    Interruption interruption = Interruption.onShutdown();
    Console console =
        new Console(
            writer(FileDescriptor.out),
            writer(FileDescriptor.err),
            Console.errorIsTerminal(),
            interruption);
    // With the heap full there is no room even to look this class up. The main thread reports it.
    Predicate<Throwable> heapIsFull = OutOfMemoryError.class::isInstance;
    Thread.setDefaultUncaughtExceptionHandler(
        (thread, failure) -> {
          if (!heapIsFull.test(failure)) {
            console.say(explain(failure));
          }
        });
    int status;
    try {
      status = run(console, args);
    } finally {
      interruption.finish();
    }
    // After a signal the JVM is already on its way out, with the status that tells of it.
    if (!interruption.requested()) {
      System.exit(status);
    }
  }

  static int run(Console console, String... args) {
    int status;
    try {
      status = dispatch(commands(console), args);
    } catch (Throwable failure) {
      console.say(explain(failure));
      status = REFUSED;
    }
    if (console.out().checkError()) {
      console.say("standard output cannot be written");
      status = REFUSED;
    }
    return status;
  }

  private static CommandLine commands(Console console) {
    CommandLine sap =
        new CommandLine(new Sap())
            .addSubcommand(new SolveCommand(console, Checkpoints.INTERVAL).commandLine())
            .addSubcommand(new EvaluateCommand(console).commandLine())
            .addSubcommand(new TradeoffCommand(console).commandLine())
            .addSubcommand(new LifetimeCommand(console).commandLine())
            .addSubcommand(new CommandLine(new StudyCommand(console)))
            .addSubcommand(new ExportCommand(console).commandLine())
            .addSubcommand(new ObjectivesCommand(console).commandLine())
            .addSubcommand(helpCommand());
    // The list of commands would otherwise show each one's header, which is its example.
    sap.getHelpSectionMap().put(UsageMessageSpec.SECTION_KEY_COMMAND_LIST, Sap::commandList);
    Stream.concat(Stream.of(sap), sap.getSubcommands().values().stream())
        .filter(command -> !command.getCommandSpec().helpCommand())
        .forEach(
            command ->
                command
                    .getCommandSpec()
                    .mixinStandardHelpOptions(true)
                    .version("sap " + LibraryVersion.read()));
    return sap.registerConverter(Path.class, Sap::path)
        .setExpandAtFiles(false)
        .setSeparator("=")
        .setUsageHelpWidth(100)
        .setUsageHelpLongOptionsMaxWidth(26)
        .setColorScheme(CommandLine.Help.defaultColorScheme(CommandLine.Help.Ansi.OFF))
        .setOut(console.out())
        .setErr(console.err());
  }

  private static CommandLine helpCommand() {
    CommandLine help = new CommandLine(new HelpCommand());
    help.getCommandSpec()
        .usageMessage()
        .headerHeading(EXAMPLE)
        .header("  bin/sap help solve")
        .description("Shows the help of a command.");
    return help;
  }

  private static String commandList(CommandLine.Help help) {
    Map<String, String> purposes = new LinkedHashMap<>();
    help.subcommands()
        .forEach(
            (name, command) ->
                purposes.put(name, command.commandSpec().usageMessage().description()[0]));
    return help.createTextTable(purposes).toString();
  }

  /** An empty name is most often a shell variable that is not set, so it is not taken for ".". */
  private static Path path(String name) {
    if (name.isEmpty()) {
      throw new CommandLine.TypeConversionException("the name is empty");
    }
    return Path.of(name);
  }

  private static int dispatch(CommandLine sap, String... args) {
    ParseResult parsed = FlagValues.parse(sap, args);
    if (!parsed.hasSubcommand()
        && !parsed.isUsageHelpRequested()
        && !parsed.isVersionHelpRequested()) {
      throw new ParameterException(
          sap, "a command is needed: " + String.join(", ", sap.getSubcommands().keySet()));
    }
    return new CommandLine.RunLast().execute(parsed);
  }

  private static String explain(Throwable failure) {
    if (failure instanceof CommandLine.ExecutionException && failure.getCause() != null) {
      return explain(failure.getCause());
    }
    if (failure instanceof ParameterException misuse) {
      return explainMisuse(misuse);
    }
    if (failure instanceof OutOfMemoryError) {
      return "out of memory in a heap of "
          + (Runtime.getRuntime().maxMemory() >> 20)
          + " MB: raise it, as with JAVA_OPTS=-Xmx8g, or ask for a smaller field or population";
    }
    boolean forUsers =
        failure instanceof IllegalArgumentException
            || failure instanceof UncheckedIOException
            || failure instanceof ObjectiveException;
    if (forUsers && failure.getMessage() != null) {
      return failure.getMessage();
    }
    // A fault of a plugin's or of ours. Its place is what its author needs.
    return "the run failed: "
        + failure
        + Stream.of(failure.getStackTrace())
            .filter(frame -> !frame.getClassName().startsWith("java"))
            .findFirst()
            .map(frame -> " (" + frame.getFileName() + ", line " + frame.getLineNumber() + ")")
            .orElse("");
  }

  private static String explainMisuse(ParameterException misuse) {
    return cause(misuse)
        + (" (see " + misuse.getCommandLine().getCommandSpec().qualifiedName() + " --help)");
  }

  private static String cause(ParameterException misuse) {
    if (misuse instanceof UnmatchedArgumentException unmatched
        && misuse.getCommandLine().getCommandSpec().findOption("--sites") != null) {
      String word = unmatched.getUnmatched().get(0);
      if (word.matches("--maximi[sz]e(=.*)?")) {
        return "to maximise, give a negative weight: --minimise NAME,weight=-1";
      }
      if (!unmatched.isUnknownOption()) {
        return (Phrases.quote(word) + " belongs to no flag: a file follows one such as --sites,")
            + " and a value that has spaces needs quotes";
      }
    }
    List<String> near =
        misuse instanceof UnmatchedArgumentException unmatched
            ? unmatched.getSuggestions()
            : List.of();
    return misuse.getMessage()
        + (near.isEmpty() ? "" : "; did you mean " + String.join(" or ", near) + "?");
  }

  private static PrintWriter writer(FileDescriptor stream) {
    return new PrintWriter(new FileOutputStream(stream), false, StandardCharsets.UTF_8);
  }
}
