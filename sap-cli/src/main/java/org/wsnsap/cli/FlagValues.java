package org.wsnsap.cli;

import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;

/**
 * Tells a flag's value from the next flag. Left to itself, picocli takes an id such as {@code -h1}
 * or {@code -V2} for a short flag, even after {@code =}.
 */
final class FlagValues {
  private FlagValues() {}

  /** Parses a line in which any word may be a value, but for a long flag that stands alone. */
  static CommandLine.ParseResult parse(CommandLine sap, String... args) {
    CommandLine command = args.length == 0 ? null : sap.getSubcommands().get(args[0]);
    if (command != null) {
      for (int i = 1; i + 1 < args.length; i++) {
        checkHasValue(command, args[i], args[i + 1]);
      }
    }
    return sap.setAllowOptionsAsOptionParameters(true).parseArgs(args);
  }

  private static void checkHasValue(CommandLine command, String word, String next) {
    OptionSpec flag = command.getCommandSpec().optionsMap().get(word);
    if (flag != null
        && flag.arity().min() > 0
        && next.startsWith("--")
        && command.getCommandSpec().optionsMap().containsKey(next.split("=", 2)[0])) {
      throw new ParameterException(
          command, "Expected parameter for option '" + word + "' but found '" + next + "'");
    }
  }
}
