package org.wsnsap.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wsnsap.options.internal.Option;

class SapTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          ""                                                  | a command is needed
          solv --grid 4                                       | did you mean
          solve                                               | a field is needed
          solve --grid                                        | Missing required parameter
          solve --grid 4 --colour red                         | --colour
          solve --grid 4 --seed 1 --seed 2                    | --seed is given twice
          solve --grid 4 --stall 1 --local-search-after 2     | --local-search-after is given twice
          solve plane.csv                                     | belongs to no flag
          solve --grid 4 --maximise heads                     | --minimise NAME,weight=-1
          solve --grid 4 --minimise heads,distance            | repeat the flag
          solve --grid 99999                                  | the field is too large
          solve --grid 4 --weights=NaN,0,0,0,0                | 'NaN' is not a finite number
          solve --sites none.csv --range 3                    | none.csv: there is no such file
          solve --sites plane.csv --range -3                  | must be a positive number
          solve --sites plane.csv --range 30m                 | with no unit
          solve --sites plane.csv --range 2,500               | write no comma
          solve --grid 4 --min-coverage 95%                   | 0.95 for 95 %
          solve --sites plane.csv --range 9 --columns x=9,y=2 | column 9, but the table has
          solve --links plane.csv                             | for a table of sites give --sites
          study spec.json --out=                              | the name is empty
          evaluate --grid 2 --chromosome [1,2,3,0]            | '[' at position 1
          solve --grid 4 --mutation-rate 0.1                  | not of memetic
          solve --grid 7 --time-limit 1h --out plan.png       | the extension picks the format
          solve --map pond.txt --time-limit 1h --out no/p.csv | there is no such directory
          solve --links path.csv --out p.geojson              | GeoJSON needs positions
          tradeoff --grid 4 --out p.geojson                   | GeoJSON holds one plan
          tradeoff --grid 4 --target 1                        | --target
          export --grid 4 --out model.txt                     | must end in .lp or .mps
          export --grid 4 --out no/model.lp                   | there is no such directory
          export --grid 4 --heads 17 --out model.lp           | from 1 to 16
          evaluate --grid 4                                   | --chromosome
          evaluate --grid 2 --chromosome 123                  | has 3 digits, but the field has 4
          evaluate --grid 2 --chromosome 1234                 | '4' at position 4
          evaluate --grid 2 --chromosome 12x3                 | 'x' at position 3
          evaluate --grid 2 --chromosome 2222                 | no head
          evaluate --grid 2 --chromosome @none.txt            | none.txt: there is no such file
          """)
  void aRefusalIsOneLineAndExitsWithTwo(String words, String cause) {
    Run run = Run.of(words);

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err())
        .startsWith("sap: ")
        .hasLineCount(1)
        .contains(cause)
        .doesNotContain("Exception");
  }

  @Test
  void helpNamesEveryFlag() {
    Run run = Run.of("solve --help");

    assertThat(run.status()).isZero();
    assertThat(run.out())
        .contains(
            Stream.of(Option.values())
                .filter(option -> option.group() != Option.Group.LIFETIME)
                .map(Option::flag)
                .toList());
    assertThat(Run.of("help solve")).isEqualTo(run);
    assertThat(Run.of("evaluate --help").out()).contains("--chromosome").doesNotContain("--seed");
  }

  @Test
  void theManualNamesEveryFlag() {
    assertThat(Path.of("../docs/command.md"))
        .content(StandardCharsets.UTF_8)
        .contains(Stream.of(Option.values()).map(option -> "`" + option.flag()).toList());
  }

  @Test
  void theVersionIsTheBuilds() {
    assertThat(Run.of("--version").out()).matches("sap \\d+\\.\\d+\\.\\d+\\S*\\R");
  }

  @Test
  void anOutputThatFailsIsNoSuccess() {
    PrintWriter closed = new PrintWriter(Writer.nullWriter());
    closed.close();
    StringWriter err = new StringWriter();
    Console console = new Console(closed, new PrintWriter(err), false, new Interruption());

    assertThat(Sap.run(console, "evaluate", "--grid=1", "--chromosome=1")).isEqualTo(2);
    assertThat(err).hasToString("sap: standard output cannot be written\n");
  }

  @Test
  void stallIsAnUnlistedNameOfLocalSearchAfter() throws Exception {
    String solve =
        "solve --grid 6 --algorithm paper-ma --population 4 --generations 20 --seed 1 --json";
    assertThat(Run.of(solve + " --stall 1").json().get("evaluations"))
        .isEqualTo(Run.of(solve + " --local-search-after 1").json().get("evaluations"))
        .isNotEqualTo(Run.of(solve).json().get("evaluations"));
    assertThat(Run.of("solve --help").out())
        .contains("--local-search-after")
        .doesNotContainPattern("--stall[^-]");
  }
}
