package org.wsnsap.experiments;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import picocli.CommandLine.Option;

/** The folder of the tables of problems, and of the fields that they name. */
final class FieldFolder {
  private static final CSVFormat WITH_HEADER = CSVFormat.DEFAULT.builder().setHeader().get();
  private static final Pattern SCATTER =
      Pattern.compile("scatter\\.py (?<sites>\\d+) (?<seed>\\d+)");
  private static final Pattern ARCHIVE_SUFFIX = Pattern.compile("\\.tar\\.xz$");

  @Option(
      names = "--fields",
      description = "The folder of the tables, such as optima.csv, and of the files they name.")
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
    Path file = folder.resolve(fileName(row));
    if (Files.exists(file)) {
      return Optional.of(file);
    }
    System.err.println("passing over " + rowName + ": there is no " + file);
    return Optional.empty();
  }

  /** A row may name an archive, or a scatter to generate. The user makes the plain file. */
  static String fileName(CSVRecord row) {
    String field = row.get("field");
    Matcher scatter = SCATTER.matcher(field);
    return scatter.matches()
        ? "benchmarks/scatter-" + scatter.group("sites") + "-" + scatter.group("seed") + ".csv"
        : ARCHIVE_SUFFIX.matcher(field).replaceFirst("");
  }

  @Override
  public String toString() {
    return folder.toString();
  }
}
