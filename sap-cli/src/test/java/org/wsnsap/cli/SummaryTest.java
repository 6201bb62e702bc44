package org.wsnsap.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SummaryTest {
  private static final String QUICK = " --seed 1 --generations 1";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          solve --grid 10 --minimise heads --min-coverage 1 | 4 heads serve all 100 sites./This plan is optimal: no other does it with fewer heads./
          solve --grid 1x9 --minimise missed-demand --max-heads 1 | 1 head serves 5 of the 9 sites (55.6 %)./The unserved demand is 4./This plan is optimal
          solve --grid 1x9 --minimise head-cost,weight=3 --min-coverage 1 | 2 heads serve all 9 sites./The total cost of the heads is 2./
          evaluate --grid 1 --chromosome 1 --minimise heads | 1 head serves the only site.//
          evaluate --grid 1x2 --chromosome 12 --minimise heads --max-heads 1 | 1 head serves both sites./This plan meets every constraint./
          tradeoff --grid 5x10 | 1 head serves 25 of the 50 sites (50 %)./2 heads serve all 50 sites./
          """)
  void opensWithWhatWasAsked(String words, String lines) {
    Run run = Run.of(words.startsWith("evaluate") ? words : words + " --seed 1");

    assertThat(run.out()).startsWith(lines.replace('/', '\n'));
    assertThat(run.err()).doesNotContain("warning");
  }

  @Test
  void aWideGapIsNotBlamedOnTheBound() {
    assertThat(
            Run.of(
                    "solve --grid 1x15 --minimise heads --min-coverage 1 --connected --seed 1 --generations 10")
                .out())
        .startsWith("6 heads serve all 15 sites.")
        .contains("A better one may exist, but none has fewer than 3 heads.")
        .doesNotContain("%", "bound");
  }

  @Test
  void aTightBoundIsGivenAsAShareThatIsRoundedUp() throws IOException {
    String solve = "solve --grid 11" + QUICK;
    JsonNode json = Run.of(solve + " --json").json();
    double percent =
        100 * (1 - json.get("objective").asDouble() / json.get("lowerBound").asDouble());
    Matcher said = Pattern.compile("within (\\S+) % of the best").matcher(Run.of(solve).out());

    assertThat(said.find()).isTrue();
    assertThat(Double.parseDouble(said.group(1))).isBetween(percent, percent + 0.01);
  }

  @Test
  void aRunWithoutABoundClaimsNothing() {
    assertThat(Run.of("solve --grid 6 --algorithm paper-ga --population 4" + QUICK).out())
        .contains("no proof", "a longer one may do better")
        .doesNotContain("optimal");
  }

  @Test
  void countersAndTermsWithoutWeightComeOnRequest() {
    String solve = "solve --grid 5" + QUICK;

    assertThat(Run.of(solve).out()).contains("seed 1").doesNotContain("OpCiE", "evaluation");
    assertThat(Run.of(solve + " --details").out()).contains("OpCiE", "evaluation", "lower bound");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --grid 10 --min-coverage 1 --max-heads 3                                    | 2
          --grid 4 --must-be-head 0,1,2 --max-heads 2                                 | 2
          --grid 6 --min-coverage 1 --max-heads 4 --max-cluster-size 3                | 2
          --grid 1x9 --min-coverage 1 --never-head 1,2,3,4,5,6,7,8                    | 1
          --grid 1x9 --min-coverage 1 --never-head 3,4,5 --gateway 0                  | 2
          --grid 1x9 --min-coverage 1 --never-head 3,4,5 --connected --max-heads 1    | 2
          --grid 9 --min-coverage 1 --algorithm paper-ga --population 2               | 2
          --grid 1x5 --must-be-awake 0 --never-head 0,1 --redundancy 2                | 1
          """)
  void everyCommandThatIsAdvisedFindsAFeasiblePlan(String flags, int count) {
    Run run = Run.of("solve " + flags + QUICK);
    List<String> advised = run.out().lines().filter(line -> line.startsWith("  sap ")).toList();

    assertThat(run.status()).isEqualTo(1);
    assertThat(advised)
        .hasSize(count)
        .allSatisfy(line -> assertThat(Run.of(line.replace("  sap ", "")).status()).isZero());
  }

  @Test
  void theReportOpensAsTheSummaryDoes(@TempDir Path folder) {
    Path report = folder.resolve("plan.html");
    Run.of("solve --grid 10 --min-coverage 1 --max-heads 3" + QUICK + " --out", report);

    assertThat(report)
        .content()
        .containsSubsequence(
            "No plan can meet all the constraints",
            "3 heads serve 75 of the 100 sites",
            "--min-coverage 0.75 --max-heads 3",
            "<svg",
            "OpCiE");
  }
}
