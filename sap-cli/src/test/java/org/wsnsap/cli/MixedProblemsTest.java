package org.wsnsap.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Small mixes whose optima an integer program has proven, and a heap that is too small. */
class MixedProblemsTest {
  @ParameterizedTest
  @CsvSource({
    "../samples/villages.csv, --range 4 --minimise head-cost --minimise distance --min-coverage 0.6, 1259",
    "dear-heads.csv, --range 10 --minimise head-cost --minimise distance --min-coverage 0.6, 3994.44",
    "budget.csv, --range 20 --minimise missed-demand --budget 50, 209"
  })
  void areSolvedAndProven(String file, String flags, double optimum) throws IOException {
    JsonNode plan = Run.of("solve --seed 1 --json --sites " + file + " " + flags).json();

    assertThat(plan.get("objective").asDouble()).isCloseTo(optimum, within(1e-2));
    assertThat(plan.get("proven").asBoolean()).isTrue();
  }

  @Test
  void headsThatCostNothingAreNotKeptWithoutNeed() throws IOException {
    JsonNode plan =
        Run.of(
                "solve --seed 1 --json --sites free-heads.csv --range 30 --minimise head-cost --min-coverage 1")
            .json();

    assertThat(plan.get("chromosome").asText().replaceAll("[^1]", "")).hasSizeLessThanOrEqualTo(6);
  }

  @Test
  @Tag("slow")
  void aHeapTooSmallForTheTableIsNamedAndStillUsesEveryHead(@TempDir Path folder)
      throws IOException, InterruptedException {
    Path sites = folder.resolve("sites.csv");
    Files.write(sites, IntStream.range(0, 576).mapToObj(i -> i % 24 + "," + i / 24).toList());
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx20m",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Sap.class.getName(),
                "solve",
                "--sites",
                sites.toString()));
    command.addAll(
        List.of(
            "--range 50 --minimise distance --min-coverage 1 --max-heads 5 --seed 1 --generations 1 --target 2900 --json"
                .split(" ")));
    Path err = folder.resolve("err.txt");
    Process process = new ProcessBuilder(command).redirectError(err.toFile()).start();
    JsonNode plan = Run.JSON.readTree(process.getInputStream());

    assertThat(process.waitFor()).isZero();
    assertThat(Files.readString(err))
        .containsPattern("does not fit in a heap of \\d+ MB.*-Xmx\\d+m");
    assertThat(plan.get("chromosome").asText().replaceAll("[^1]", "")).hasSize(5);
  }
}
