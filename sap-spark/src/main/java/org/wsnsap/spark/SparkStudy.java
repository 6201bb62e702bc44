package org.wsnsap.spark;

import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.wsnsap.io.study.internal.report.StudyConsole;
import org.wsnsap.io.study.internal.run.StudyExecution;
import org.wsnsap.io.study.internal.spec.Spec;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/**
 * {@code sap study} for {@code spark-submit}: the same spec, folder and results, with a task for
 * each run. Only the driver needs the spec, its files and the folder.
 */
@Command(
    name = "spark-submit sap-spark.jar",
    description = "Runs a study, or what its folder still misses, on a Spark cluster.")
public final class SparkStudy {
  private static final int REFUSED = 2;

  @Parameters(paramLabel = "SPEC.json", description = "The study.")
  private Path spec = Path.of("");

  @CommandLine.Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "The folder for the results, on the driver.")
  private Path folder = Path.of("");

  @CommandLine.Option(names = "--help", usageHelp = true, description = "Shows this help.")
  private boolean help;

  private SparkStudy() {}

  /** Runs a study, and exits with 0; with 1 if a run failed; with 2 if it could not finish. */
  public static void main(String[] args) {
    int status =
        run(
            new PrintWriter(System.out, true, StandardCharsets.UTF_8),
            new PrintWriter(System.err, true, StandardCharsets.UTF_8),
            args);
    // Some cluster managers take any call of exit for a failure.
    if (status != 0) {
      System.exit(status);
    }
  }

  static int run(PrintWriter out, PrintWriter err, String... args) {
    SparkStudy study = new SparkStudy();
    CommandLine line = new CommandLine(study).setExpandAtFiles(false);
    try {
      line.parseArgs(args);
      if (study.help) {
        line.usage(out);
        return 0;
      }
      return study.submit(out, err);
    } catch (CommandLine.ParameterException e) {
      err.println("sap: " + e.getMessage());
      line.usage(err);
    } catch (IllegalArgumentException | UncheckedIOException | Cluster.Failure e) {
      err.println("sap: " + e.getMessage());
    } catch (RuntimeException | OutOfMemoryError e) {
      err.println("sap: the driver failed: " + e);
    }
    return REFUSED;
  }

  private int submit(PrintWriter out, PrintWriter err) {
    if (folder.toString().isEmpty()) {
      throw new IllegalArgumentException("--out: the name is empty");
    }
    Spec study = Spec.read(spec);
    StudyConsole console = new StudyConsole(err, System::nanoTime);
    try (Cluster cluster = new Cluster(study)) {
      return console.finish(
          StudyExecution.run(
              study,
              folder,
              runner -> cluster,
              console,
              warning -> err.println("sap: warning: " + warning)),
          out);
    }
  }
}
