package org.wsnsap.benchmarks;

import org.wsnsap.benchmarks.experiment.Ablation;
import org.wsnsap.benchmarks.experiment.BackEnds;
import org.wsnsap.benchmarks.experiment.Costs;
import org.wsnsap.benchmarks.experiment.Growth;
import org.wsnsap.benchmarks.experiment.Lifetimes;
import org.wsnsap.benchmarks.experiment.MasterPrograms;
import org.wsnsap.benchmarks.experiment.Optima;
import org.wsnsap.benchmarks.experiment.PaperTimes;
import org.wsnsap.benchmarks.experiment.Proofs;
import org.wsnsap.benchmarks.experiment.Race;
import org.wsnsap.benchmarks.experiment.Records;
import org.wsnsap.benchmarks.experiment.Scaling;
import org.wsnsap.benchmarks.experiment.SearchPaths;
import org.wsnsap.benchmarks.experiment.Throughput;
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
