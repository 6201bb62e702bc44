package org.wsnsap.spark;

import static com.google.common.base.Preconditions.checkState;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wsnsap.io.study.StudyRunner;

/** Spark runs in local mode, as the build's properties say. */
@Tag("slow")
class SparkStudyTest {
  private static final String PLUGIN = "src/test/resources/plugin";

  @TempDir Path directory;
  private final StringWriter err = new StringWriter();

  private int submit(Object... args) {
    return SparkStudy.run(
        new PrintWriter(new StringWriter()),
        new PrintWriter(err, true),
        Stream.of(args).map(String::valueOf).toArray(String[]::new));
  }

  private static void tool(String name, String... args) {
    assertThat(ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, args))
        .isZero();
  }

  private static List<Map<String, String>> timeless(Path file) throws IOException {
    try (Reader reader = Files.newBufferedReader(file)) {
      List<Map<String, String>> rows =
          CSVFormat.RFC4180.builder().setHeader().get().parse(reader).stream()
              .map(CSVRecord::toMap)
              .toList();
      rows.forEach(
          row ->
              row.keySet().removeIf(column -> column.toLowerCase(Locale.ROOT).contains("seconds")));
      return rows;
    }
  }

  @Test
  void resumesAStudyWithAFieldAndAPluginToTheSameResults() throws IOException {
    String classes = directory.resolve("classes").toString();
    tool("javac", "-proc:none", "-d", classes, PLUGIN + "/Sleepers.java");
    tool(
        "jar",
        "cf",
        directory.resolve("mine.jar").toString(),
        "-C",
        classes,
        ".",
        "-C",
        PLUGIN,
        "META-INF");
    Files.writeString(
        Files.createDirectory(directory.resolve("fields")).resolve("pond.txt"),
        ".....\n..#..\n.....\n");
    Path spec =
        Files.writeString(
            directory.resolve("spec.json"),
            """
        {"runs": 3, "plugin": "mine.jar",
         "instances": [{"map": "fields/pond.txt", "objective": "sleepers,weight=-3", "bestKnown": -20}],
         "phases": [
           {"settings": [{"algorithm": "paper-ga", "generations": 9, "population": [8, 12], "roulette": ["window", "inverse"]}]},
           {"take": "winner", "settings": [{"algorithm": "paper-ma"}]}]}
        """);
    Path local = directory.resolve("local");
    Path spark = directory.resolve("spark");
    StudyRunner runner = StudyRunner.of(spec).threads(1);
    runner.run(local);
    assertThatThrownBy(
            () -> runner.listener(progress -> checkState(progress.done() < 2)).run(spark))
        .isInstanceOf(IllegalStateException.class);
    List<String> saved = Files.readAllLines(spark.resolve("runs.csv"));
    Files.writeString(spark.resolve("runs.csv"), "1,\"map=fiel", StandardOpenOption.APPEND);

    assertThat(submit(spec, "--out", spark)).isEqualTo(1);
    assertThat(err.toString()).contains("2 of 12 runs done", "6 of 15 runs failed");
    assertThat(Files.readAllLines(spark.resolve("runs.csv")))
        .containsAll(saved)
        .anyMatch(row -> row.contains("sleepers="));
    for (String name : List.of("runs.csv", "traces.csv", "summary.csv", "comparisons.csv")) {
      assertThat(timeless(spark.resolve(name)))
          .as(name)
          .isNotEmpty()
          .isEqualTo(timeless(local.resolve(name)));
    }
  }

  @Test
  void executorsReadTheSitesData() throws IOException {
    Files.writeString(directory.resolve("town.csv"), "x,y,people\n0,0,5\n9,0,2\n99,0,11\n");
    Path spec =
        Files.writeString(
            directory.resolve("spec.json"),
            """
        {"runs": 1, "settings": [{"generations": 3}],
         "instances": [{"sites": "town.csv", "range": 10, "columns": "demand=people",
                        "minimise": "missed-demand", "maxHeads": 1}]}
        """);

    assertThat(submit(spec, "--out", directory.resolve("out"))).isZero();
    assertThat(directory.resolve("out/runs.csv")).content().contains("missed-demand=7");
  }

  @Test
  void executorsMakeLifetimeRuns() throws IOException {
    Files.writeString(directory.resolve("row.csv"), "x,y,battery\n0,0,1\n9,0,2\n18,0,3\n");
    Path spec =
        Files.writeString(
            directory.resolve("spec.json"),
            """
        {"runs": 1, "settings": [{"algorithm": ["schedule", "leach"]}],
         "instances": [{"sites": "row.csv", "range": 20, "baseStation": "0,150"}]}
        """);
    StudyRunner.of(spec).run(directory.resolve("local"));

    assertThat(submit(spec, "--out", directory.resolve("out"))).isZero();
    assertThat(timeless(directory.resolve("out/runs.csv")))
        .hasSize(2)
        .isEqualTo(timeless(directory.resolve("local/runs.csv")));
  }

  @Test
  void refusesBadInputWithOneMessage() throws IOException {
    Path spec = Files.writeString(directory.resolve("spec.json"), "{\"rusn\": 1}");

    assertThat(submit(spec, "--out", directory.resolve("out"))).isEqualTo(2);
    assertThat(err.toString()).hasLineCount(1).contains("'rusn' is not a key");
    assertThat(submit(spec, "--out", "")).isEqualTo(2);
    assertThat(err.toString()).contains("the name is empty");
    assertThat(submit(spec)).isEqualTo(2);
    assertThat(err.toString()).contains("--out=DIR");
  }
}
