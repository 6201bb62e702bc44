package org.wsnsap.experiments;

import picocli.CommandLine;
import picocli.CommandLine.Command;

/** Times whole solvers, which JMH does not suit. Each experiment prints Markdown tables. */
@Command(
    name = "Experiments",
    mixinStandardHelpOptions = true,
    scope = CommandLine.ScopeType.INHERIT,
    showDefaultValues = true,
    subcommands = {
      Optima.class,
      Costs.class,
      Proofs.class,
      Records.class,
      BackEnds.class,
      Race.class,
      Shapes.class,
      Ablation.class,
      Growth.class,
      Scaling.class,
      SearchPaths.class,
      Lifetimes.class,
      MasterPrograms.class,
      Throughput.class,
      PaperTimes.class
    })
public final class Experiments {
  private Experiments() {}

  /** Runs the experiment that the first argument names. */
  public static void main(String[] args) {
    CommandLine command = new CommandLine(new Experiments());
    command.setExecutionExceptionHandler(
        (failure, line, parsed) -> {
          if (!(failure instanceof IllegalArgumentException)) {
            throw failure;
          }
          System.err.println(failure.getMessage());
          return CommandLine.ExitCode.USAGE;
        });
    System.exit(command.execute(args));
  }
}
