package org.wsnsap.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wsnsap.io.PlanFormat;
import org.wsnsap.io.internal.output.OutputFile;
import org.wsnsap.io.internal.output.PlanCsv;
import org.wsnsap.io.internal.output.PlanJson;
import org.wsnsap.io.internal.output.ScoredPlan;
import org.wsnsap.options.internal.Option;
import org.wsnsap.options.internal.Request;
import picocli.CommandLine;

/** Where a command's results go: standard output, and the files of {@code --out}. */
class Outputs {
  @CommandLine.Option(
      names = "--out",
      paramLabel = "FILE",
      description =
          "Saves a report (.html), a table (.csv) or .json; for a plan, also a picture (.svg) or a map layer (.geojson). May be repeated.")
  private List<Path> files = new ArrayList<>();

  @CommandLine.Option(names = "--json", description = "Prints one JSON object, not a summary.")
  private boolean json;

  /** Refuses a file that would replace the field's own, or a plugin. */
  static void checkNoInput(Path file, Request request) throws IOException {
    for (Option option : request.options()) {
      for (Path input : request.files(option)) {
        if (option != Option.START
            && Files.exists(file)
            && Files.exists(input)
            && Files.isSameFile(file, input)) {
          throw new IllegalArgumentException(
              file + ": --out would overwrite the file of " + option.flag());
        }
      }
    }
  }

  boolean json() {
    return json;
  }

  boolean saves(PlanFormat format) {
    return files.stream().map(PlanFormat::of).anyMatch(format::equals);
  }

  /** Returns the words of a command line that saves the same files. */
  String[] arguments() {
    return files.stream()
        .flatMap(file -> Stream.of("--out", file.toString()))
        .toArray(String[]::new);
  }

  /** Finds out, before the search, whether every file can be written. */
  void check(Request request, Consumer<Path> check) throws IOException {
    for (Path file : files) {
      checkNoInput(file, request);
      check.accept(file);
    }
  }

  /** Returns whether any file takes checkpoints. */
  boolean takesCheckpoints() {
    return files.stream().anyMatch(Outputs::takesCheckpoints);
  }

  /** A pipe would get one result after another, and a picture cannot be read back. */
  private static boolean takesCheckpoints(Path file) {
    PlanFormat format = PlanFormat.of(file);
    return (format == PlanFormat.JSON || format == PlanFormat.CSV) && !OutputFile.isStream(file);
  }

  /** Saves the best plan so far, marked as unfinished. */
  void checkpoint(ScoredPlan scored) {
    OutputFile.Content asJson = out -> PlanJson.saveUnfinished(scored, out);
    OutputFile.Content asCsv = out -> PlanCsv.writeUnfinished(scored.evaluation(), out);
    saveEach(
        file -> {
          if (takesCheckpoints(file)) {
            OutputFile.write(file, PlanFormat.of(file) == PlanFormat.JSON ? asJson : asCsv);
          }
        });
  }

  /**
   * Saves first, since a reader of the output may keep it waiting. A file that fails costs neither
   * the other files nor the output.
   */
  void deliver(Console console, OutputFile.Content result, Consumer<Path> save) throws IOException {
    try {
      saveEach(save);
    } finally {
      result.writeTo(console.out());
      console.out().flush();
    }
  }

  private void saveEach(Consumer<Path> save) {
    List<UncheckedIOException> failures = new ArrayList<>();
    for (Path file : files) {
      try {
        save.accept(file);
      } catch (UncheckedIOException e) {
        failures.add(e);
      }
    }
    if (!failures.isEmpty()) {
      String all = failures.stream().map(Throwable::getMessage).collect(Collectors.joining("; "));
      throw new UncheckedIOException(all, failures.get(0).getCause());
    }
  }
}
