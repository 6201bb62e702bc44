package org.wsnsap.io.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.wsnsap.io.study.Studies.SMALL;
import static org.wsnsap.io.study.Studies.assertSameResults;
import static org.wsnsap.io.study.Studies.rows;
import static org.wsnsap.io.study.Studies.spec;
import static org.wsnsap.io.study.Studies.timeless;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wsnsap.draw.internal.text.Decimals;
import org.wsnsap.evolution.Generation;
import org.wsnsap.evolution.study.Summary;
import org.wsnsap.io.study.internal.report.StudyConsole;
import org.wsnsap.memetic.Plan;
import org.wsnsap.memetic.Solver;
import org.wsnsap.memetic.paper.PaperAlgorithm;
import org.wsnsap.model.Field;

class StudyRunnerTest {
  @TempDir Path directory;

  private Path run(String json, String folder, int threads) throws IOException {
    return StudyRunner.of(spec(directory, json))
        .threads(threads)
        .run(directory.resolve(folder))
        .report()
        .getParent();
  }

  private static double number(Map<String, String> row, String column) {
    return Double.parseDouble(row.get(column));
  }

  @Test
  void threadsChangeNothingAndNorDoesAnotherSetting() throws IOException {
    Path one = run(SMALL, "one", 1);
    Path more = run(SMALL.replace("[8, 12]", "[4, 12, 8]"), "more", 2);

    assertSameResults(run(SMALL, "two", 2), one);
    assertThat(timeless(more.resolve("runs.csv")))
        .hasSize(32)
        .containsAll(timeless(one.resolve("runs.csv")));
  }

  @Test
  void aRowIsWhatTheSolverGivesForItsSeed() throws IOException {
    Path out = run(SMALL, "out", 2);
    List<Map<String, String>> traces = rows(out.resolve("traces.csv"));
    List<Map<String, String>> rows = rows(out.resolve("runs.csv")).subList(0, 4);
    for (Map<String, String> row : rows) {
      Plan plan =
          Solver.on(Field.grid(5, 5))
              .algorithm(PaperAlgorithm.ga().population(8))
              .generations(5)
              .seed(Long.parseLong(row.get("seed")))
              .solve();
      Optional<Long> hit =
          plan.history().stream()
              .filter(at -> at.best().cost() <= -15)
              .map(Generation::evaluations)
              .findFirst();

      assertThat(number(row, "objective")).isEqualTo(plan.objective());
      assertThat(row)
          .containsEntry("chromosome", plan.allocation().toString())
          .containsEntry("x", "" + plan.evaluation().counts().heads())
          .containsEntry("evaluations", "" + plan.evaluations())
          .containsEntry("byCrossover", "" + plan.history().get(5).improvements().crossover())
          .containsEntry("evaluationsToTarget", hit.map(String::valueOf).orElse(""));
      assertThat(traces.get(rows.indexOf(row)))
          .containsEntry("generation", "0 1 2 3 4 5")
          .containsEntry(
              "best",
              plan.history().stream()
                  .map(at -> "" + (float) at.best().cost())
                  .collect(Collectors.joining(" ")));
    }
  }

  @Test
  void theSummaryIsThatOfTheRows() throws IOException {
    Path out = run(SMALL.replace("'bestKnown': -15", "'bestKnown': -3"), "out", 2);
    List<Map<String, String>> summary = rows(out.resolve("summary.csv"));
    List<Map<String, String>> runs = rows(out.resolve("runs.csv"));

    assertThat(summary).hasSize(6).filteredOn(row -> row.get("choice").equals("winner")).hasSize(2);
    for (int cell = 0; cell < 6; cell++) {
      double[] f =
          runs.subList(4 * cell, 4 * cell + 4).stream()
              .mapToDouble(row -> number(row, "objective"))
              .sorted()
              .toArray();
      Map<String, String> row = summary.get(cell);
      assertThat(
              Stream.of("mean", "median", "iqr", "best")
                  .mapToDouble(column -> number(row, column))
                  .toArray())
          .containsExactly(
              new double[] {
                Arrays.stream(f).sum() / 4,
                (f[1] + f[2]) / 2,
                (3 * f[2] + f[3] - f[0] - 3 * f[1]) / 4,
                f[0]
              },
              within(1e-9));
      assertThat(row.get("successRate"))
          .isEqualTo(
              cell < 3
                  ? Decimals.exact(Arrays.stream(f).filter(value -> value <= -3).count() / 4.0)
                  : "");
    }
    assertThat(rows(out.resolve("comparisons.csv")))
        .hasSize(6)
        .allMatch(test -> number(test, "holmP") >= number(test, "p"));
  }

  @Test
  void failedAndInfeasibleRunsAreCountedApart() throws IOException {
    StudyResult result =
        StudyRunner.of(
                spec(
                    directory,
                    """
        {'runs': 2, 'instances': [{'grid': 5, 'weights': '-9,0,0,0,0'}, {'grid': 7, 'minCoverage': 1, 'maxHeads': 1, 'weights': '-9,0,0,0,0'}],
         'settings': [{'algorithm': 'paper-ga', 'generations': 2, 'population': 6, 'roulette': ['inverse', 'window']}]}
        """))
            .run(directory);

    assertThat(result.rows())
        .extracting(row -> row.objective().isPresent())
        .containsExactly(false, true, false, false);
    assertThat(rows(directory.resolve("runs.csv")).get(0).get("error")).contains("positive");
    assertThat(rows(directory.resolve("summary.csv")))
        .extracting(row -> row.get("failed") + row.get("infeasible") + row.get("choice"))
        .startsWith("20", "00winner")
        .endsWith("02");
    assertThat(result.report()).content().contains("2 runs failed");
  }

  @Test
  void eachPhaseTakesTheWinnersOfTheOneBefore() throws IOException {
    Path out =
        run(
            """
        {'runs': 3, 'instances': [{'grid': 6}], 'phases': [
          {'settings': [{'algorithm': 'paper-ga', 'generations': 2, 'population': [4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16]}]},
          {'settings': [{'generations': 6}]},
          {'settings': [{'resetAfter': [1, 3]}]},
          {'take': 'same', 'settings': [{'algorithm': 'paper-ma', 'resetAfter': 'winner'}]},
          {'take': 'winner', 'settings': [{'stall': 1}]}]}
        """,
            "out",
            2);
    Map<String, List<Map<String, String>>> phases =
        rows(out.resolve("summary.csv")).stream()
            .collect(Collectors.groupingBy(row -> row.get("phase")));
    Function<String, String> winner =
        phase ->
            phases.get(phase).stream()
                .filter(row -> row.get("choice").equals("winner"))
                .findAny()
                .orElseThrow()
                .get("setting");
    List<String> five =
        phases.get("1").stream()
            .sorted(Comparator.comparing(row -> number(row, "median")))
            .limit(5)
            .map(row -> row.get("setting").replace("generations=2", "generations=6"))
            .toList();
    String reset = winner.apply("3").replaceAll(".* ", " ");

    assertThat(phases.get("2"))
        .extracting(row -> row.get("setting"))
        .containsExactlyElementsOf(five);
    assertThat(phases.get("3")).hasSize(10);
    assertThat(phases.get("4"))
        .extracting(row -> row.get("setting"))
        .containsExactlyInAnyOrderElementsOf(
            five.stream().map(ga -> ga.replace("-ga", "-ma") + reset).toList());
    assertThat(phases.get("5"))
        .extracting(row -> row.get("setting"))
        .containsExactly(winner.apply("4") + " stall=1");
    for (Map<String, String> ma : phases.get("4")) {
      Map<String, String> ga =
          phases.get("3").stream()
              .filter(row -> row.get("setting").equals(ma.get("setting").replace("-ma", "-ga")))
              .findAny()
              .orElseThrow();
      assertThat(number(ma, "meanChange"))
          .isCloseTo(number(ma, "mean") - number(ga, "mean"), within(1e-9));
    }
    assertThat(rows(out.resolve("comparisons.csv")))
        .filteredOn(test -> test.get("phase").equals("1"))
        .hasSize(12)
        .allMatch(test -> test.get("first").equals(winner.apply("1")));
    assertThat(out.resolve("summary.tex")).content().contains("winner", "finalist", "best median");
  }

  @Test
  void aFormulaInANameIsGuardedInEveryTableAndTheStudyResumes() throws IOException {
    Files.writeString(directory.resolve("a;=1.txt"), "...\n");
    String spec =
        "{'runs': 2, 'instances': [{'map': 'a;=1.txt'}], 'settings': [{'generations': 1}]}";
    String runs = Files.readString(run(spec, "out", 1).resolve("runs.csv"));
    Path out = run(spec, "out", 1);

    assertThat(out.resolve("runs.csv")).hasContent(runs);
    for (String table : List.of("runs.csv", "traces.csv", "summary.csv")) {
      assertThat(out.resolve(table)).content().contains("a;'=1.txt").doesNotContain(";=");
    }
  }

  @Test
  void usersTextStaysText() throws IOException {
    Files.writeString(directory.resolve("a_&b.txt"), "111\n");
    Path out =
        run(
            """
        {'title': '<b>Mine', 'runs': 2, 'instances': [{'grid': '1x3'}],
         'settings': [{'algorithm': 'paper-ga', 'generations': 3, 'population': 4, 'start': ['a_&b.txt', '122']}]}
        """,
            "out",
            1);

    assertThat(out.resolve("report.html"))
        .content()
        .contains("&lt;b&gt;Mine", "a_&amp;b.txt", "final F", "median F", "diversity")
        .doesNotContain("<b>", "NaN");
    assertThat(out.resolve("summary.tex")).content().contains("S1 & a\\_\\&b.txt & ", "$\\sigma$");
  }

  @Test
  void aLongResultShowsTheBestMediansAndCountsInfeasibleRuns() {
    List<StudyResult.Row> rows = new ArrayList<>();
    for (int grid = 1; grid <= 11; grid++) {
      String instance = "grid=" + grid;
      rows.add(
          new StudyResult.Row(1, instance, "steady", 2, 0, Optional.of(Summary.of(-1, -1)), true));
      rows.add(
          new StudyResult.Row(1, instance, "good", 2, 0, Optional.of(Summary.of(-8, -9)), false));
      rows.add(
          new StudyResult.Row(1, instance, "lucky", 2, 0, Optional.of(Summary.of(-20)), false));
    }
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();

    new StudyConsole(new PrintWriter(err), () -> 0)
        .finish(new StudyResult(rows, 0, directory), new PrintWriter(out));

    assertThat(out.toString().lines().filter(line -> line.contains("grid=")))
        .hasSize(11)
        .allMatch(line -> line.endsWith("good"));
    assertThat(err.toString()).startsWith("11 of 66 runs found no feasible plan");
  }

  @Test
  void progressIsSparseAndGivesTheTimeLeft() {
    StringWriter text = new StringWriter();
    AtomicLong now = new AtomicLong();
    StudyConsole console = new StudyConsole(new PrintWriter(text), now::get);
    console.accept(new StudyProgress(1, 2, 0, 5, 0, Optional.empty()));
    for (int done = 1; done <= 5; done++) {
      now.addAndGet(6_000_000_000L);
      console.accept(
          new StudyProgress(
              1, 2, done, 5, done / 3, Optional.of(Duration.ofMinutes(20L * (5 - done)))));
    }

    assertThat(text.toString().lines())
        .containsExactly(
            "phase 1 of 2: 0 of 5 runs done",
                "phase 1 of 2: 1 of 5 runs done, about 1 h 20 min left",
            "phase 1 of 2: 3 of 5 runs done, 1 failed, about 40 min left",
                "phase 1 of 2: 5 of 5 runs done, 1 failed");
  }
}
