package org.wsnsap.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wsnsap.memetic.Algorithm;
import org.wsnsap.memetic.Outcome;
import org.wsnsap.memetic.Search;
import org.wsnsap.objectives.Objective;
import org.wsnsap.objectives.catalog.ObjectiveProvider;

/**
 * Three sites in a row, each in range of its neighbours. The middle one costs 7, the ends 2 and 3.
 */
class LimitFlagsTest {
  private static final String QUICK = " --seed 1 --generations 1";
  private static final String LIFETIME = "lifetime --base-station 0,0 --battery 0.01 --seed 1 ";

  @TempDir Path directory;

  /** Offered only through the jar that a test makes. */
  public static final class Plugin implements ObjectiveProvider, Algorithm {
    @Override
    public List<Offer> offers() {
      return List.of(
          new Offer(
              "sleepers",
              "sites asleep",
              (field, options) -> Objective.ofCounts("<b>sleepers", counts -> counts.asleep())));
    }

    @Override
    public String name() {
      return "talkative";
    }

    @Override
    public Outcome search(Search search) {
      return Algorithm.memetic().search(search).withStrategy("by luck").withWarning("try -Xmx9g");
    }
  }

  @BeforeEach
  void writeTheSites() throws IOException {
    Files.writeString(directory.resolve("row.csv"), "id,x,y,price\na,0,0,2\nb,10,0,7\nc,20,0,3\n");
  }

  private Run onRow(String words, Object... more) {
    Stream<String> field =
        Stream.of("--range=10", "--columns=cost=price", "--sites=" + directory.resolve("row.csv"));
    return Run.of(words, Stream.concat(Stream.of(more), field).toArray());
  }

  private Path plugin() throws IOException {
    Path file = directory.resolve("plugin.jar");
    try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(file))) {
      for (Class<?> service : List.of(ObjectiveProvider.class, Algorithm.class)) {
        jar.putNextEntry(new JarEntry("META-INF/services/" + service.getName()));
        jar.write(Plugin.class.getName().getBytes(StandardCharsets.UTF_8));
      }
    }
    return file;
  }

  @Test
  void aBudgetReadsTheCostsAndChangesThePlan() {
    Run run = onRow("solve --minimise heads --min-coverage 1 --budget 6" + QUICK);

    assertThat(run.status()).isZero();
    assertThat(run.out())
        .startsWith("2 heads serve all 3 sites.\nLimit: head-cost must be at most 6, and is 5.\n");
    assertThat(run.err()).contains("head-cost uses cost").doesNotContain("warning");
  }

  @Test
  void jsonHasTheLimitsAndTheirValues() throws IOException {
    JsonNode json =
        onRow(
                "evaluate --chromosome 121 --json --heads 2 --at-most head-cost=5 --at-least distance=11")
            .json();

    assertThat(json.get("exactHeads").asInt()).isEqualTo(2);
    assertThat(json.get("limits"))
        .hasToString(
            "[{'name':'head-cost','atMost':5.0,'value':5.0},{'name':'distance','atLeast':11.0,'value':10.0}]"
                .replace('\'', '"'));
    assertThat(json.get("violations").findValuesAsText("message"))
        .containsExactly("distance must be at least 11, and is 10");
    assertThat(Run.of("evaluate --grid 1x3 --chromosome 121 --json").out())
        .doesNotContain("limits", "exactHeads");
  }

  @Test
  void aSavedPlanWithLimitsReadsBack() {
    Path saved = directory.resolve("plan.json");
    onRow("evaluate --chromosome 121 --heads 2 --budget 5 --out", saved);
    Run run = onRow("evaluate --heads 1 --chromosome", "@" + saved);

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out()).contains("must be 1, and the plan has 2", "must be exactly 1 head.");
  }

  @Test
  void aLimitTakesItsObjectivesOptions() {
    String words = "evaluate --chromosome 121 --at-least radio-rounds=1000,x=0,y=0,battery=";

    assertThat(onRow(words + "2").status()).isZero();
    assertThat(onRow(words + "0.02").status()).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          solve --at-most heads                 | --at-most: 'heads' is not of the form NAME=VALUE
          solve --at-least =3                   | --at-least: '=3' is not of the form NAME=VALUE
          solve --at-most heads=few             | --at-most: 'few' is not a finite number
          solve --at-most heads=2,500           | write no comma
          solve --at-most hats=2                | --at-most: there is no objective 'hats'
          solve --at-most heads=2,weight=3      | --at-most: a limit has no weight
          solve --at-most heads=2,colour=3      | colour
          solve --at-most heads=2,distance      | for a second limit, repeat the flag
          solve --budget -1                     | --budget: '-1' is not a cost of 0 or more
          solve --budget 1 --budget 2           | --budget is given twice
          solve --heads 0                       | --heads: the number of heads must be at least 1
          solve --heads 1.5                     | --heads: '1.5' is not a whole number
          solve --heads 10                      | only 9 sites may be heads
          solve --heads 3 --max-heads 2         | --heads: a plan cannot have exactly 3 heads and at most 2
          tradeoff --heads 2                    | --heads does not apply to tradeoff
          export --heads 0 --out model.lp       | from 1 to 9
          """)
  void aBadValueGetsOneError(String words, String message) {
    Run run = Run.of(words + " --grid 3");

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(message).hasLineCount(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --minimise missed-demand --budget 1                           |
          --minimise missed-demand --heads 1                            |
          --minimise distance --min-coverage 1 --budget 3               |
          --minimise heads --at-most missed-demand=4                    |
          --minimise distance --min-coverage 1 --at-least heads=2       | nothing limits the heads
          --minimise distance --budget 3                                | nothing asks for sites to be served
          """)
  void theAdviceKnowsOfLimits(String goal, @Nullable String warning) {
    String err = Run.of("solve --grid 1x9 " + goal + QUICK).err();

    if (warning == null) {
      assertThat(err).doesNotContain("warning");
    } else {
      assertThat(err).contains(warning);
    }
  }

  @Test
  void exportsAdviceKnowsOfTheHeadCount() {
    Path model = directory.resolve("model.lp");

    assertThat(Run.of("export --grid 3 --minimise missed-demand --heads 2 --out", model).err())
        .doesNotContain("warning");
    assertThat(model).isNotEmptyFile();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --min-coverage 1 --budget 0.5 --at-most distance=90    | To find how low head-cost can be
          --at-least heads=10                                    | To find how high heads can be
          --min-coverage 1 --heads 1 --budget 8                  | To find how many heads are enough
          --must-be-head 0,1 --heads 1                           | To find how many heads are enough
          """)
  void eachRemedyGivesAFeasiblePlan(String goal, String remedy) {
    Run run = Run.of("solve --grid 1x9 " + goal + QUICK);
    // The remedy that only searches for longer promises no plan.
    List<String> commands =
        run.out()
            .lines()
            .filter(line -> line.startsWith("  sap ") && line.endsWith(QUICK))
            .toList();

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out()).contains(remedy, "To ask only for what this plan achieves");
    assertThat(run.err()).contains(goal.substring(goal.lastIndexOf("--")));
    assertThat(commands).hasSize(2).allMatch(line -> Run.of(line.substring(6)).status() == 0);
  }

  @Test
  void aCurveNamesTheLimitThatARowBreaks() {
    assertThat(Run.of("tradeoff --grid 1x9 --seed 1 --must-be-head 2 --budget 0.5").out())
        .contains(
            "Limit: head-cost must be at most 0.5.",
            "INFEASIBLE: head-cost must be at most 0.5, and is 1");
  }

  @Test
  void aPluginsNameStaysTextInTheReport() throws IOException {
    Path page = directory.resolve("plan.html");
    onRow("evaluate --chromosome 120 --at-most sleepers=0 --plugin", plugin(), "--out", page);

    assertThat(page)
        .content()
        .contains("Limit: &lt;b&gt;sleepers must be at most 0, and is 1.")
        .doesNotContain("<b>sleepers");
  }

  @Test
  void theSearchsStrategyAndWarningsAreShown() throws IOException {
    String solve = "solve --grid 3 --algorithm talkative" + QUICK;
    Path jar = plugin();
    Run json = Run.of(solve + " --json --plugin", jar);

    assertThat(json.err()).isEqualTo("sap: warning: try -Xmx9g\n");
    assertThat(json.json().get("feasible").asBoolean()).isTrue();
    assertThat(Run.of(solve + " --details --plugin", jar).out()).contains("Strategy   by luck\n");
    assertThat(Run.of(solve + " --plugin", jar).out()).doesNotContain("by luck");
  }

  @Test
  void everyPlanOfAScheduleKeepsTheLimits() throws IOException {
    Run run =
        onRow(LIFETIME + "--json --heads 2 --budget 5 --at-most sleepers=0 --plugin", plugin());
    JsonNode json = run.json();

    assertThat(run.err()).contains("head-cost uses cost").doesNotContain("warning");
    assertThat(json.get("schedule").findValuesAsText("chromosome")).containsOnly("121");
    assertThat(json.at("/constraints/heads").asInt()).isEqualTo(2);
    assertThat(json.at("/constraints/limits/0/value").asDouble()).isEqualTo(5);
  }

  @Test
  void aSchedulesSummarySaysWhetherTheLimitsBind() {
    Run direct = onRow(LIFETIME + "--budget 5 --algorithm direct");
    Run impossible = onRow(LIFETIME + "--budget 1");

    assertThat(onRow(LIFETIME + "--budget 6").out())
        .contains("Limit: head-cost must be at most 6, and in the worst plan is 5.");
    assertThat(direct.out()).doesNotContain("Limit:");
    assertThat(direct.err()).contains("knows no other constraint");
    assertThat(impossible.status()).isEqualTo(1);
    assertThat(impossible.err()).contains("relax one of these", "--budget 1");
  }

  @Test
  void aStudyTakesTheFlagsAsKeys() throws IOException {
    Path spec =
        Files.writeString(
            directory.resolve("spec.json"),
            """
            {"runs": 1, "seed": 1,
             "instances": [{"sites": "row.csv", "range": 10, "columns": "cost=price", "minCoverage": 1,
                            "minimise": "head-cost", "heads": 1, "budget": [6, 7],
                            "atMost": [["distance=99", "heads=2"]], "atLeast": "distance=1"}],
             "settings": [{"generations": 1}]}
            """);
    Run run = Run.of("study", spec, "--out", directory.resolve("out"));

    assertThat(directory.resolve("out/runs.csv"))
        .as(run.err())
        .content()
        .containsPattern("budget=6.*,infeasible,")
        .containsPattern("budget=7.*,ok,");
  }
}
