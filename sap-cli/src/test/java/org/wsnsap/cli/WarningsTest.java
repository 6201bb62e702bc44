package org.wsnsap.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WarningsTest {
  private static final String SOLVE = "solve --seed 1 --generations 1 ";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --minimise heads                                        | serves next to none
          --minimise distance --max-heads 2 --min-coverage 0      | serves next to none
          --minimise head-cost --minimise distance                | serves next to none
          --minimise radio-rounds,x=0,y=0,weight=-1               | serves next to none
          --weights 0,0,0,0,0 --objective radio-energy,x=0,y=0    | serves next to none
          --minimise distance --min-coverage 1                    | give --max-heads
          --minimise missed-demand                                | give --max-heads
          --minimise radio-rounds,x=0,y=0 --min-coverage 1        | the shortest life
          --objective radio-rounds,x=0,y=0 --min-coverage 1       | the shortest life
          --minimise heads --min-coverage 0.5                     |
          --minimise heads,weight=-1                              |
          --minimise heads --minimise missed-demand               |
          --objective heads                                       |
          --minimise distance --min-coverage 1 --max-heads 2      |
          --minimise radio-rounds,x=0,y=0,weight=-1 --min-coverage 1 |
          """)
  void aPointlessGoalGetsOneWarning(String goal, String warning) {
    Run run = Run.of(SOLVE + "--grid 3 " + goal);

    assertThat(run.status()).isZero();
    assertThat(run.err().lines().filter(line -> line.contains("warning")))
        .hasSize(warning == null ? 0 : 1)
        .allMatch(line -> line.contains(warning));
  }

  @Test
  void measuringAndACurveNeedNoCoverage() {
    assertThat(Run.of("evaluate --grid 2 --chromosome 1333 --minimise heads").err()).isEmpty();
    assertThat(Run.of("tradeoff --grid 2 --minimise heads --seed 1").err()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --grid 7 --max-heads 3                                    | false
          --grid 1x7 --max-heads 2                                  | true
          --grid 1x7 --never-head 0,1,2                             | false
          --grid 1x7 --never-head 0,1                               | true
          --grid 1x7 --max-heads 2 --must-be-head 0,6               | false
          --grid 1x7 --max-heads 2 --max-cluster-size 2             | false
          --grid 1x7 --max-cluster-size 2                           | true
          --grid 1x7 --max-cluster-size 1 --never-head 0,1          | false
          """)
  void fullCoverageIsAdvisedOnlyWhereItIsPossible(String problem, boolean possible) {
    // Energy alone puts every site to sleep that may.
    Run run = Run.of(SOLVE + "--weights 0,0,0,0,1 " + problem);

    assertThat(Run.of(SOLVE + "--min-coverage 1 " + problem).status()).isEqualTo(possible ? 0 : 1);
    assertThat(run.err()).contains("sites unserved");
    assertThat(run.err().contains("add --min-coverage 1")).isEqualTo(possible);
    assertThat(run.err().contains("may be impossible under --")).isEqualTo(!possible);
  }

  @Test
  void namesTheSitesThatCrowdOnePosition() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("sites.csv"),
            "id,x,y\na,0,0\nfar,3,0\nb,0,0\nc,-0.0,0\nd,5,5\ne,5,5\nnear,5,5.001\n");
    String evaluate = "evaluate --chromosome 1111111 --range 6 --max-cluster-size ";

    assertThat(Run.of(evaluate + "1 --sites", file).err())
        .contains("warning: 3 sites share a position (a, b, c). ", "--max-cluster-size 1");
    assertThat(Run.of(evaluate + "1 --never-head d,e --sites", file).err())
        .contains("(a, b, c); 2 sites share a position (d, e). ");
    assertThat(Run.of(evaluate + "2 --sites", file).err()).doesNotContain("share a position");
    assertThat(Run.of(SOLVE + "--range 6 --max-cluster-size 1 --sites", file).err())
        .contains("(a, b, c)");
  }
}
