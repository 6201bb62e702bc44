package org.wsnsap.io.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;

/** Writes specs, and reads what a study leaves. */
final class Studies {
  /** 24 runs. */
  static final String SMALL =
      """
      {'format': 1, 'runs': 4, 'seed': 3,
       'instances': [{'grid': '5', 'bestKnown': -15}, {'grid': '3x4'}],
       'settings': [{'algorithm': 'paper-ga', 'generations': 5, 'population': [8, 12]},
                    {'algorithm': 'paper-ma', 'generations': 3, 'population': 6}]}
      """;

  private Studies() {}

  /** Saves a spec in which single quotes stand for double ones. */
  static Path spec(Path directory, String json) throws IOException {
    return Files.writeString(directory.resolve("spec.json"), json.replace('\'', '"'));
  }

  static List<Map<String, String>> rows(Path file) throws IOException {
    try (Reader reader = Files.newBufferedReader(file)) {
      return CSVFormat.RFC4180.builder().setHeader().get().parse(reader).stream()
          .map(CSVRecord::toMap)
          .toList();
    }
  }

  static List<Map<String, String>> timeless(Path file) throws IOException {
    List<Map<String, String>> rows = rows(file);
    rows.forEach(
        row ->
            row.keySet().removeIf(column -> column.toLowerCase(Locale.ROOT).contains("seconds")));
    return rows;
  }

  static void assertSameResults(Path folder, Path other) throws IOException {
    for (String name : List.of("runs.csv", "traces.csv", "summary.csv", "comparisons.csv")) {
      assertThat(timeless(folder.resolve(name)))
          .as(name)
          .isNotEmpty()
          .isEqualTo(timeless(other.resolve(name)));
    }
  }

  /** Returns each file's time and text. The lock is left unopened, as closing it would free it. */
  static Map<Path, String> contents(Path folder) throws IOException {
    Map<Path, String> contents = new TreeMap<>();
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.toList()) {
        contents.put(
            file,
            Files.getLastModifiedTime(file)
                + (Files.size(file) == 0 ? "" : Files.readString(file)));
      }
    }
    return contents;
  }
}
