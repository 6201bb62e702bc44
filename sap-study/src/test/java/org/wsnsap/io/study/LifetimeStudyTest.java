package org.wsnsap.io.study;

import static com.google.common.base.Preconditions.checkState;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wsnsap.io.FieldReader;
import org.wsnsap.io.InputException;
import org.wsnsap.io.study.internal.report.StudyConsole;
import org.wsnsap.lifetime.Lifetime;
import org.wsnsap.lifetime.Schedule;
import org.wsnsap.model.Field;
import org.wsnsap.model.Point;
import org.wsnsap.objectives.catalog.RadioModel;

class LifetimeStudyTest {
  private static final String FIELD = "'sites': 'row.csv', 'range': 30, 'baseStation': '0,150'";

  private static final Path SAVED =
      Path.of("src/test/resources/org/wsnsap/io/study/format-1-lifetime");

  @TempDir Path directory;
  private Path out;

  @BeforeEach
  void writeFields() throws IOException {
    out = directory.resolve("out");
    Files.writeString(directory.resolve("row.csv"), "x,y\n0,0\n5,0\n10,0\n15,0\n20,0\n");
  }

  private StudyRunner study(int runs, String instances, String settings) throws IOException {
    String json =
        "{'runs': " + runs + ", 'instances': [" + instances + "],\n'settings': [" + settings + "]}";
    return StudyRunner.of(Studies.spec(directory, json)).threads(1);
  }

  @Test
  void eachRunHasMinusTheRoundsThatItsSeedGives() throws IOException {
    StudyResult result =
        study(
                1,
                "{"
                    + FIELD
                    + ", 'battery': 0.5, 'bits': 2000, 'headShare': 0.2, 'bestKnown': -400}",
                "{}, {'algorithm': ['leach', 'static', 'direct']}")
            .run(out);

    Field field = FieldReader.sites(directory.resolve("row.csv"), 30).read().field();
    Lifetime lifetime =
        Lifetime.of(field, new RadioModel(field, new Point(0, 150), 2000)).batteries(site -> 0.5);
    List<Map<String, String>> rows = Studies.rows(out.resolve("runs.csv"));
    long[] seeds = rows.stream().mapToLong(row -> Long.parseLong(row.get("seed"))).toArray();
    List<Schedule> expected =
        List.of(
            lifetime.seed(seeds[0]).solve(),
            lifetime.seed(seeds[1]).leach(0.2),
            lifetime.seed(seeds[2]).staticPlan(),
            lifetime.seed(seeds[3]).direct());
    assertThat(rows)
        .map(row -> -Long.parseLong(row.get("objective")))
        .isEqualTo(expected.stream().map(Schedule::rounds).toList());
    assertThat(rows)
        .map(row -> row.get("secondsToTarget").isEmpty())
        .containsExactly(false, false, true, true);
    assertThat(result.rows())
        .map(StudyResult.Row::chosen)
        .containsExactly(true, false, false, false);

    StringWriter console = new StringWriter();
    PrintWriter writer = new PrintWriter(console);
    new StudyConsole(writer, () -> 0).finish(result, writer);
    assertThat(console.toString()).contains("minus the rounds");
    assertThat(out.resolve("summary.tex")).content().contains("minus the rounds");
    assertThat(out.resolve("report.html"))
        .content()
        .contains("minus the rounds", "upper bound")
        .doesNotContain("Diversity", "least IQR", "NaN");
  }

  @Test
  void aStudyWithBothKindsOfInstanceResumesToTheSameResults() throws IOException {
    StudyRunner runner = study(2, "{" + FIELD + "}, {'grid': 3}", "{'threads': [1, 2]}");
    Path whole = directory.resolve("whole");
    runner.run(whole);
    assertThatThrownBy(() -> runner.listener(progress -> checkState(progress.done() < 1)).run(out))
        .isInstanceOf(IllegalStateException.class);

    assertThat(runner.run(out).resumed()).isEqualTo(1);
    Studies.assertSameResults(out, whole);
  }

  /** Opens a copy of the released folder, less the lines that match. */
  private StudyResult resumeSaved(Predicate<String> lost) throws IOException {
    Files.createDirectory(out);
    for (String name : List.of("manifest.json", "runs.csv", "traces.csv")) {
      Files.writeString(
          out.resolve(name),
          Files.readString(SAVED.resolve("results").resolve(name))
              .lines()
              .filter(lost.negate())
              .collect(Collectors.joining("\n", "", "\n")));
    }
    return StudyRunner.of(SAVED.resolve("spec.json")).run(out);
  }

  @Test
  void aFolderOfFormatOneAlwaysOpens() throws IOException {
    StudyResult result = resumeSaved(line -> false);
    List<Map<String, String>> expected = Studies.rows(SAVED.resolve("results/summary.csv"));
    List<Map<String, String>> summary = Studies.rows(out.resolve("summary.csv"));
    summary.forEach(row -> row.keySet().retainAll(expected.get(0).keySet()));

    assertThat(result.resumed()).isEqualTo(result.runs()).isEqualTo(10);
    for (String name : List.of("runs.csv", "traces.csv")) {
      assertThat(out.resolve(name)).hasSameBinaryContentAs(SAVED.resolve("results").resolve(name));
    }
    assertThat(summary).isEqualTo(expected);
    assertThat(result.report())
        .content()
        .contains("A saved lifetime study", "minus the rounds", "endless");
  }

  @Test
  void aFolderOfFormatOneGetsTheRunsThatItLacks() throws IOException {
    // No better search can change the rounds of sending directly.
    StudyResult result = resumeSaved(line -> line.contains("algorithm=direct battery=0.1"));

    assertThat(result.resumed()).isEqualTo(8);
    assertThat(Studies.rows(out.resolve("runs.csv")))
        .map(LifetimeStudyTest::outcome)
        .containsExactlyInAnyOrderElementsOf(
            Studies.rows(SAVED.resolve("results/runs.csv")).stream()
                .map(LifetimeStudyTest::outcome)
                .toList());
  }

  private static List<String> outcome(Map<String, String> run) {
    return Stream.of("instance", "setting", "run", "seed", "status", "objective", "stop")
        .map(run::get)
        .toList();
  }

  @Test
  void anEndlessSettingIsInNoFigureOrTestAndLosesToNone() throws IOException {
    StudyRunner runner =
        study(1, "{" + FIELD + "}", "{'algorithm': 'direct', 'battery': ['mains', 1, 2]}");
    runner.run(out);
    StudyResult result = runner.run(out);

    assertThat(result.rows())
        .map(row -> row.objective().isPresent())
        .containsExactly(false, true, true);
    assertThat(result.rows()).noneMatch(row -> row.chosen() || row.infeasible() > 0);
    assertThat(Studies.rows(out.resolve("runs.csv")).get(0))
        .containsEntry("stop", "endless")
        .containsEntry("objective", "");
    assertThat(out.resolve("comparisons.csv")).content().hasLineCount(2).doesNotContain("mains");
    assertThat(out.resolve("report.html"))
        .content()
        .contains("endless")
        .doesNotContain("best median");
  }

  @Test
  void oneRunThatIsCutShortWithholdsTheFiguresOfItsSetting() throws IOException {
    StudyRunner runner =
        study(2, "{" + FIELD + "}", "{'algorithm': 'leach', 'battery': 1e9, 'timeLimit': '1e-9'}");
    assertThat(runner.run(out).failed()).isEqualTo(2);
    Path runs = out.resolve("runs.csv");
    assertThat(runs).content().contains("cut short", "raise timeLimit");

    String ended = "ok,-7,1,0,0,stall,,,0,0,0,0,,,,,,,,,,";
    Files.writeString(runs, Files.readString(runs).replaceFirst("failed,.*", ended));
    StudyResult.Row row = runner.run(out).rows().get(0);
    assertThat(row.objective()).isEmpty();
    assertThat(row.infeasible()).isZero();
  }

  @Test
  void constraintsBindTheSearchAndNotTheBaselines() throws IOException {
    List<String> warnings = new ArrayList<>();
    StudyResult result =
        study(
                1,
                "{" + FIELD.replace("30", "6") + ", 'maxHeads': 1}",
                "{'algorithm': ['schedule', 'direct']}")
            .warnings(warnings::add)
            .run(out);

    assertThat(result.rows()).map(StudyResult.Row::infeasible).containsExactly(1, 0);
    assertThat(warnings).anyMatch(warning -> warning.startsWith("direct serves every site"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          'connected': true  | {}                       | line 1: connected does not apply
          'bestKnown': 400   | {}                       | line 1: bestKnown must be negative
          'headShare': 0.1   | {}                       | line 1: headShare is a setting of leach
          'plugin': 'a.jar'  | {}                       | plugin does not apply
          'bits': 8          | {'headShare': 0.1}       | line 2: headShare is a setting of leach
          'bits': 8          | {'generations': 9}       | line 2: generations does not apply
          'bits': 8          | {'algorithm': 'memetic'} | on offer: schedule, leach, static, direct
          'bits': 8          | {'baseStation': '1,1'}   | baseStation belongs in an instance
          'bits': 8          | {'battery': 1e-12}       | too small for one round
          'bits': 8}, {'grid': 3 | {'battery': 1}       | battery applies only to a lifetime
          'bits': 8}, {'grid': 3 | {'algorithm': 'leach'} | on offer: memetic
          """)
  void refusesBeforeAnyRun(String keys, String setting, String message) throws IOException {
    new JarOutputStream(Files.newOutputStream(directory.resolve("a.jar")), new Manifest()).close();

    assertThatThrownBy(() -> study(1, "{" + FIELD + ", " + keys + "}", setting).run(out))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
    assertThat(out).doesNotExist();
  }
}
