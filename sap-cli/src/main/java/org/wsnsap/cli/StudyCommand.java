package org.wsnsap.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.wsnsap.io.study.StudyRunner;
import org.wsnsap.io.study.internal.report.StudyConsole;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code sap study}. Ctrl-C ends it at once, since every finished run is already saved. */
@Command(
    name = "study",
    headerHeading = Sap.EXAMPLE,
    header = {"  bin/sap study studies/quick.json --out results/quick"},
    synopsisHeading = "%nUsage: ",
    customSynopsis = "sap study SPEC.json --out DIR [--threads N]",
    descriptionHeading = "%n",
    description = {
      "Compares algorithms or their settings over many runs, with statistics and a report.",
      "A study that was stopped does only what is missing when it is started again."
    },
    parameterListHeading = "%n",
    footer = "%nExit status: 0 done; 1 done, but a run failed; 2 bad flags or input.")
final class StudyCommand implements Callable<Integer> {
  private final Console console;

  @Parameters(
      paramLabel = "SPEC.json",
      description = "What to run, and how often: see docs/studies.md.")
  private Path spec = Path.of("");

  @CommandLine.Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "The folder for runs.csv, summary.csv and report.html.")
  private Path folder = Path.of("");

  @CommandLine.Option(
      names = "--threads",
      paramLabel = "N",
      description = "How many runs to make at once. Default: one for each processor.")
  private @Nullable Integer threads;

  StudyCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    StudyConsole progress = new StudyConsole(console.err(), System::nanoTime);
    StudyRunner runner = StudyRunner.of(spec).listener(progress).warnings(console::warn);
    return progress.finish(
        (threads == null ? runner : runner.threads(threads)).run(folder), console.out());
  }
}
