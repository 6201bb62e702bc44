package org.wsnsap.io.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.wsnsap.io.study.Studies.SMALL;
import static org.wsnsap.io.study.Studies.assertSameResults;
import static org.wsnsap.io.study.Studies.contents;
import static org.wsnsap.io.study.Studies.rows;
import static org.wsnsap.io.study.Studies.spec;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wsnsap.io.InputException;

@Timeout(120)
class FolderTest {
  private static final Path SAVED = Path.of("src/test/resources/org/wsnsap/io/study/format-1");

  @TempDir Path directory;

  /** A study that hangs after its tenth run, until it is killed. */
  static final class Victim {
    public static void main(String[] paths) {
      StudyRunner.of(Path.of(paths[0]))
          .threads(2)
          .listener(
              progress -> {
                if (progress.done() == 10) {
                  System.out.println("ready");
                  LockSupport.parkNanos(TimeUnit.MINUTES.toNanos(2));
                }
              })
          .run(Path.of(paths[1]));
    }
  }

  private void assertRefused(Path spec, Path out, String message) throws IOException {
    Map<Path, String> before = contents(out);

    assertThatThrownBy(() -> StudyRunner.of(spec).run(out))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
    assertThat(contents(out)).isEqualTo(before);
  }

  private static void keep(Path file, int lines, int moreCharacters) throws IOException {
    String text = Files.readString(file);
    Files.writeString(
        file,
        text.substring(
            0,
            text.lines().limit(lines).mapToInt(line -> line.length() + 1).sum() + moreCharacters));
  }

  @Test
  void aKilledProcessLosesNothingAndHoldsNoLock() throws Exception {
    Path spec = spec(directory, SMALL);
    Path out = directory.resolve("killed");
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process process =
        new ProcessBuilder(
                java,
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Victim.class.getName(),
                spec.toString(),
                out.toString())
            .start();
    try {
      StudyRunner.of(spec).run(directory.resolve("whole"));
      assertThat(process.inputReader().readLine()).isEqualTo("ready");
      assertRefused(spec, out, "a study is running in this folder");
    } finally {
      process.destroyForcibly().waitFor();
    }
    List<String> saved = Files.readAllLines(out.resolve("runs.csv"));

    assertThat(StudyRunner.of(spec).run(out).resumed()).isEqualTo(10);
    assertThat(Files.readAllLines(out.resolve("runs.csv"))).containsAll(saved);
    assertSameResults(out, directory.resolve("whole"));
  }

  @ParameterizedTest
  @CsvSource({
    "0, 0, 0, 0",
    "0, 9, 0, 0",
    "1, 0, 1, 30",
    "6, 70, 7, 0",
    "6, 0, 7, 0",
    "7, -1, 7, 0",
    "9, 0, 9, 80"
  })
  void resumesFromACutAtAnyPoint(int rows, int rowPart, int traces, int tracePart)
      throws IOException {
    StudyRunner runner = StudyRunner.of(spec(directory, SMALL));
    Path out = directory.resolve("cut");
    runner.run(directory.resolve("whole"));
    runner.run(out);
    keep(out.resolve("runs.csv"), rows, rowPart);
    keep(out.resolve("traces.csv"), traces, tracePart);

    assertThat(runner.run(out).resumed()).isEqualTo(Math.max(0, rows - (rowPart < 0 ? 2 : 1)));
    assertSameResults(out, directory.resolve("whole"));
  }

  @Test
  void refusesASecondStudyInTheSameProcess() throws IOException {
    StudyRunner runner = StudyRunner.of(spec(directory, SMALL));

    assertThatThrownBy(() -> runner.listener(progress -> runner.run(directory)).run(directory))
        .hasMessageContaining("a study is running");
    assertThat(runner.run(directory).runs()).isEqualTo(24);
  }

  @Test
  void refusesAnotherStudyButNotAnotherSpelling() throws IOException {
    Path out = directory.resolve("out");
    Path map = Files.writeString(directory.resolve("map.txt"), "...\n...\n");
    String json = SMALL.replace("'grid': '3x4'", "'map': 'map.txt'");
    StudyRunner.of(spec(directory, json)).run(out);

    assertRefused(
        spec(directory, json.replace("'seed': 3", "'seed': 4")), out, "holds another study");
    assertRefused(spec(directory, json.replace("-15", "-14")), out, "holds another study");
    assertThat(
            StudyRunner.of(
                    spec(
                        directory,
                        json.replace("'format': 1", "'title': 'New'").replace("12]", "'12.0']")))
                .run(out)
                .resumed())
        .isEqualTo(24);
    Files.writeString(map, "...\n..#\n");
    assertRefused(spec(directory, json), out, "map.txt has changed");
  }

  @ParameterizedTest
  @CsvSource({
    "runs.csv, with no manifest.json",
    "report.html, with no manifest.json",
    "manifest.json, not the manifest of a study"
  })
  void leavesOtherPeoplesFiles(String name, String message) throws IOException {
    Files.writeString(directory.resolve(name), "{\"mine\": 1}");

    assertRefused(spec(directory, SMALL), directory, message);
  }

  @ParameterizedTest
  @CsvSource({
    "',ok,', ',fine,'",
    "',ok,', ',ok,x'",
    "',ok,', ','",
    "',ok,', ',\"ok,'",
    "',ok,', '1,ok,'",
    "grid=5, grid=6"
  })
  void namesADamagedRow(String sound, String damaged) throws IOException {
    Path spec = spec(directory, SMALL);
    StudyRunner.of(spec).run(directory);
    List<String> lines = Files.readAllLines(directory.resolve("runs.csv"));
    lines.set(3, lines.get(3).replace(sound, damaged));
    Files.write(directory.resolve("runs.csv"), lines);

    assertRefused(spec, directory, "runs.csv, line 4: this is no row of this study");
  }

  @Test
  void warnsIfAnotherVersionBeganTheStudy() throws IOException {
    List<String> warnings = new ArrayList<>();
    StudyRunner runner = StudyRunner.of(spec(directory, SMALL)).warnings(warnings::add);
    Path manifest = directory.resolve("manifest.json");
    runner.run(directory);
    runner.run(directory);
    assertThat(warnings).isEmpty();

    Files.writeString(
        manifest, Files.readString(manifest).replaceFirst("(\"version\" : \")[^\"]+", "$1old"));

    assertThat(runner.run(directory).resumed()).isEqualTo(24);
    assertThat(warnings).singleElement().asString().contains("begun with version old and this is");
  }

  /** The saved files stand for users' folders: never write them again. */
  @Test
  void aFolderOfFormatOneAlwaysOpens() throws IOException {
    for (String name : List.of("manifest.json", "runs.csv", "traces.csv")) {
      Files.copy(SAVED.resolve("results").resolve(name), directory.resolve(name));
    }
    StudyResult result = StudyRunner.of(SAVED.resolve("spec.json")).run(directory);
    List<Map<String, String>> expected = rows(SAVED.resolve("results/summary.csv"));
    List<Map<String, String>> summary = rows(directory.resolve("summary.csv"));
    summary.forEach(row -> row.keySet().retainAll(expected.get(0).keySet()));

    assertThat(result.resumed()).isEqualTo(result.runs()).isEqualTo(27);
    assertThat(directory.resolve("runs.csv"))
        .hasSameBinaryContentAs(SAVED.resolve("results/runs.csv"));
    assertThat(summary).isEqualTo(expected);
    assertThat(result.report()).content().contains("A saved study", "Resets", "mean F");
    assertThat(result.report())
        .content()
        .contains("S2 has the best median", "picks S1, whose median is worse");
    assertThat(directory.resolve("summary.tex"))
        .content()
        .containsPattern("(?s)S1 & [^\n]* & least IQR .*S2 & [^\n]* & best median ")
        .doesNotContain("winner", "finalist");
  }

  @Test
  void aFolderSavedWithTheKeyStallIsResumed() throws IOException {
    Path saved = SAVED.resolveSibling("format-1-stall");
    for (String name : List.of("manifest.json", "runs.csv", "traces.csv")) {
      Files.copy(saved.resolve(name), directory.resolve(name));
    }
    StudyResult result = StudyRunner.of(saved.resolve("spec.json")).run(directory);

    assertThat(result.resumed()).isEqualTo(1);
    assertThat(rows(directory.resolve("runs.csv")))
        .map(row -> row.get("setting"))
        .containsExactly(
            "algorithm=paper-ma generations=3 population=4 stall=1",
            "algorithm=paper-ma generations=3 population=4 stall=2");
  }

  @Test
  void namesThatOnlyLookGuardedResumeFromAFolderOfTheRelease() throws IOException {
    Path saved = SAVED.resolveSibling("format-1-unguarded");
    for (String name : List.of("manifest.json", "runs.csv", "traces.csv")) {
      Files.copy(saved.resolve(name), directory.resolve(name));
    }

    assertThat(StudyRunner.of(saved.resolve("spec.json")).run(directory).resumed()).isEqualTo(3);
    assertThat(directory.resolve("runs.csv")).hasSameBinaryContentAs(saved.resolve("runs.csv"));
  }

  @Test
  void aSpecTakesEitherNameOfAKeyButNotBoth() throws IOException {
    String json =
        "{'format': 1, 'runs': 1, 'instances': [{'grid': 3, 'algorithm': 'paper-ma', 'generations': 1, 'population': 4}],"
            + " 'settings': [{'localSearchAfter': 1}, {'%s': 2}]}";
    Path out = directory.resolve("out");

    assertThat(StudyRunner.of(spec(directory, json.formatted("localSearchAfter"))).run(out).rows())
        .map(StudyResult.Row::setting)
        .containsExactly("localSearchAfter=1", "localSearchAfter=2");
    assertRefused(spec(directory, json.formatted("stall")), out, "two names of one key");
  }
}
