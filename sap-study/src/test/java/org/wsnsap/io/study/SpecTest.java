package org.wsnsap.io.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.wsnsap.io.study.Studies.rows;
import static org.wsnsap.io.study.Studies.spec;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wsnsap.io.InputException;

class SpecTest {
  @TempDir Path directory;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      'run': 3                                    | {'grid': 4}                | {}                      | 'run' is not a key of a spec; did you mean 'runs'?
      'runs': 0                                   | {'grid': 4}                | {}                      | runs must be a whole number from 1
      'runs': 1, 'runs': 2                        | {'grid': 4}                | {}                      | the key 'runs' is given twice
      'format': 2, 'novel': 1                     | {'grid': 4}                | {}                      | specs of format 1, not '2'
      'runs': 99999999                            | {'grid': [4, 5]}           | {}                      | at most 100000000 runs
      'plugin': 'gone.jar'                        | {'grid': 4}                | {}                      | gone.jar: there is no such file
      'phases': []                                | {'grid': 4}                | {}                      | either settings or phases
      'runs': 1 | {'grid': 4, 'min-coverage': 1}   | {}                                                   | line 2: 'min-coverage' is not a key of an instance; did you mean 'minCoverage'?
      'runs': 1 | {'grid': 4}                      | {'mutatoinRate': 0.1}                                | line 3: 'mutatoinRate' is not a key of a setting; did you mean 'mutationRate'?
      'runs': 1 | {'grid': 4}                      | {'algorithm': 'paper-ga', 'mutationRate': [0.1, 2]}  | line 3: mutationRate: the mutation rate must be from 0 to 1
      'runs': 1 | {'grid': 4}                      | {'population': 5}                                    | line 3: population is a setting of paper-ga and paper-ma
      'runs': 1 | {'grid': 4}                      | {'generations': []}                                  | generations is an empty list
      'runs': 1 | {'grid': 4}                      | {'generations': [10, 1e1]}                           | 'generations=10' is among the settings twice
      'runs': 1 | {'grid': 4}                      | {'generations': null}                                | generations must be a number or a string
      'runs': 1 | {'grid': 4}                      | {'seed': 1}                                          | each run gets its own seed
      'runs': 1 | {'grid': 4}                      | {'range': 1}                                         | range belongs in an instance
      'runs': 1 | {'grid': 4, 'target': 1}         | {'target': 2}                                        | target is set here and by the instance on line 2
      'runs': 1 | {'grid': 4, 'bestKnown': 'low'}  | {}                                                   | bestKnown must be a number
      'runs': 1 | {'map': 'gone.txt'}              | {}                                                   | gone.txt
      'runs': 1 | {'map': ''}                      | {}                                                   | line 2: map: '' is not the name of a file
      'plugin': '' | {'grid': 4}                   | {}                                                   | line 1: plugin: '' is not the name of a file
      'runs': 1 | {'minCoverage': 1}               | {}                                                   | line 2: a field is needed: give grid, map, links or sites
      'runs': 1 | 4                                | {}                                                   | an instance must be an object
      'runs': 1 | {'grid': 4}                      | {                                                    | not valid JSON
      """)
  void refusesAMistakeBeforeItMakesTheFolder(
      String top, String instance, String setting, String message) throws IOException {
    refused(
        "{" + top + ",\n'instances': [" + instance + "],\n'settings': [" + setting + "]}", message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      4      | {'settings': [{'resetAfter': 0}]}                 | resetAfter: a reset needs at least 1
      4      | {'settings': [{'algorithm': 'memetic'}]}          | population is a setting of paper-ga
      4      | {'settings': [{'stall': 'winner'}]}               | stall cannot be the winner's
      4      | {'take': 'same', 'settings': [{}]}                | nothing for this phase to take
      4      | {'take': 'best', 'settings': [{}]}                | take must be finalists, winner or same
      4      | {}                                                | the key 'settings' is missing
      [4, 5] | {'settings': [{}]}                                | on one instance, not 2
      """)
  void checksLaterPhasesAtTheStart(String grid, String phase, String message) throws IOException {
    refused(
        "{'instances': [{'grid': "
            + grid
            + "}], 'phases': [{'settings': [{'algorithm': 'paper-ga', 'population': 4}]}, "
            + phase
            + "]}",
        message);
  }

  private void refused(String json, String message) throws IOException {
    Path spec = spec(directory, json);

    assertThatThrownBy(() -> StudyRunner.of(spec).run(directory.resolve("out")))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
    assertThat(directory.resolve("out")).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource({"false, 1", "true, 0"})
  void warnsOfSettingsWhoseObjectivesDiffer(boolean inInstance, int expected) throws IOException {
    String weights = ", 'weights': ['-4,0,10,-1,1', '-9,0,10,-1,1']";
    Path spec =
        spec(
            directory,
            "{'runs': 1, 'instances': [{'grid': 2%s}], 'settings': [{'generations': 0%s}]}"
                .formatted(inInstance ? weights : "", inInstance ? "" : weights));
    List<String> warnings = new ArrayList<>();

    StudyRunner.of(spec).warnings(warnings::add).run(directory);

    assertThat(warnings).hasSize(expected).allMatch(text -> text.contains("cannot be compared"));
  }

  @Test
  void aListMeansEachAndAListInAListMeansTogether() throws IOException {
    Path spec =
        spec(
            directory,
            """
        {'format': 1.0, 'runs': 1.0, 'instances': [{'grid': 3, 'neverHead': ['1', ['1', '2']]}],
         'settings': [{'population': [4, 6], 'mutationRate': ['0.10', 2e-1], 'algorithm': 'paper-ga', 'generations': 1}]}
        """);
    StudyRunner.of(spec).run(directory);
    List<Map<String, String>> rows = rows(directory.resolve("runs.csv"));

    assertThat(rows.stream().map(row -> row.get("instance")).distinct())
        .containsExactly("grid=3 neverHead=1", "grid=3 neverHead=1 neverHead=2");
    assertThat(
            rows.stream()
                .map(row -> row.get("setting").replace("algorithm=paper-ga generations=1 ", ""))
                .distinct())
        .containsExactly(
            "mutationRate=0.1 population=4",
            "mutationRate=0.1 population=6",
            "mutationRate=0.2 population=4",
            "mutationRate=0.2 population=6");
  }

  @ParameterizedTest
  @CsvSource({
    "quick, 60, 1",
    "overhead, 50000, 1",
    "table7, 180, 1",
    "tuning, 44100, 4",
    "tuning-reduced, 2160, 4"
  })
  void theShippedSpecsAreSound(String name, int runs, int phases) {
    StudyRunner runner =
        StudyRunner.of(Path.of("..", "studies", name + ".json"))
            .listener(
                start -> {
                  throw new IllegalStateException(
                      start.runs() + " in the first of " + start.phases());
                });

    assertThatThrownBy(() -> runner.run(directory)).hasMessage(runs + " in the first of " + phases);
  }
}
