package org.wsnsap.benchmarks.experiment;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import picocli.CommandLine.Option;

/** The folder of the tables of problems, and of the fields that they name. */
final class FieldFolder {
  private static final CSVFormat WITH_HEADER = CSVFormat.DEFAULT.builder().setHeader().get();

  @Option(
      names = "--fields",
      description = "The folder of optima.csv, costs.csv, records.csv and the files they name.")
  private Path folder = Path.of("sap-benchmarks", "fields");

  List<CSVRecord> table(String name) {
    try (CSVParser rows =
        CSVParser.parse(folder.resolve(name), StandardCharsets.UTF_8, WITH_HEADER)) {
      return rows.getRecords();
    } catch (IOException e) {
      throw new IllegalArgumentException(
          "cannot read " + name + " in " + folder + ": see --fields", e);
    }
  }

  /** Returns the file that a row names. If there is none, it says that the row is passed over. */
  Optional<Path> file(CSVRecord row, String rowName) {
    Path file = folder.resolve(row.get("field"));
    if (Files.exists(file)) {
      return Optional.of(file);
    }
    System.err.println("passing over " + rowName + ": there is no " + file);
    return Optional.empty();
  }

  @Override
  public String toString() {
    return folder.toString();
  }
}
