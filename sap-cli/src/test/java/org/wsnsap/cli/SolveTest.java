package org.wsnsap.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wsnsap.exact.ExactModel;
import org.wsnsap.io.PlanReader;
import org.wsnsap.memetic.Solver;
import org.wsnsap.model.Field;
import org.wsnsap.objectives.Objective;
import org.wsnsap.objectives.catalog.ObjectiveProvider;

class SolveTest {
  private static final String PLANE = "--sites plane.csv --range 12";

  @TempDir Path directory;

  /** Offered only through the jar that a test makes. */
  public static final class Offers implements ObjectiveProvider {
    @Override
    public List<Offer> offers() {
      return List.of(
          new Offer(
              "awake",
              "sites awake",
              (field, options) -> Objective.ofCounts("awake", c -> c.sites() - c.asleep())),
          new Offer(
              "faulty",
              "throws",
              (field, options) ->
                  Objective.ofCounts("faulty", c -> c.heads() / (c.sites() - field.size()))),
          new Offer(
              "greedy",
              "fills the heap",
              (field, options) ->
                  Objective.ofCounts("greedy", c -> new long[Integer.MAX_VALUE].length)));
    }
  }

  private Path plugin() throws IOException {
    Path file = directory.resolve("my objectives.jar");
    try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(file))) {
      jar.putNextEntry(new JarEntry("META-INF/services/" + ObjectiveProvider.class.getName()));
      jar.write(Offers.class.getName().getBytes(StandardCharsets.UTF_8));
    }
    return file;
  }

  @Test
  void findsAndProvesTheOptimumOfAGrid() throws IOException {
    Run run = Run.of("solve --grid 10 --seed 1 --json");
    JsonNode json = run.json();

    assertThat(run.status()).isZero();
    assertThat(run.err()).isEmpty();
    assertThat(json.get("objective").asDouble()).isCloseTo(-26.24, within(1e-9));
    assertThat(json.get("lowerBound")).isEqualTo(json.get("objective"));
    assertThat(json.get("proven").asBoolean()).isTrue();
    assertThat(json.fieldNames())
        .toIterable()
        .containsSubsequence("algorithm", "seed", "generations", "evaluations", "seconds");
  }

  @Test
  void theSummaryShowsTheGapAndWhatIsUnserved() {
    Run run = Run.of("solve --grid 7 --seed 1 --generations 3");

    assertThat(run.out())
        .startsWith(
            "1 head serves 25 of the 49 sites (51 %).\nThe score, the objective F, is -23.183673;")
        .containsPattern("A better one may exist, but none gets below -2\\d\\.\\d+\\.\n");
    assertThat(run.err()).contains("24 of 49 sites unserved", "--min-coverage 1");
    assertThat(Run.of("solve --grid 7 --seed 1 --generations 3 --min-coverage 0").err()).isEmpty();
  }

  @Test
  void anImpossibleRequestExitsWithOneAndValidJson() throws IOException {
    Run run =
        Run.of("solve --seed 1 --grid 10 --min-coverage 1 --max-heads 3 --generations 1 --json");

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains("the minimum coverage needs 100 sites served");
    assertThat(run.json().get("lowerBound").isNull()).isTrue();
    assertThat(run.json().get("proven").asBoolean()).isTrue();
  }

  @Test
  void aConflictNamesEveryConstraint() {
    Run run = Run.of("solve --grid 4 --must-be-head 0,1,2 --max-heads 2 --generations 1 --seed 1");
    Run unproven =
        Run.of(
            "solve --grid 9 --min-coverage 1 --algorithm paper-ga --population 2 --generations 0 --seed 1");

    assertThat(run.err())
        .hasLineCount(3)
        .contains("sap: at least 3 heads are needed to keep the site rules\n")
        .endsWith(
            "no plan can meet all of these, so relax one: --max-heads 2; --must-be-head 0,1,2\n");
    assertThat(run.out()).startsWith("No plan can meet all the constraints: at least 3 heads");
    assertThat(unproven.err())
        .endsWith("search for longer, or relax one of these: --min-coverage 1\n");
  }

  @Test
  void aProofSaysWhatItProved() {
    assertThat(Run.of("solve --seed 1 --grid 5").out())
        .contains("This plan is optimal", "proved its plan optimal");
    assertThat(
            Run.of("solve --seed 1 --grid 6 --min-coverage 1 --max-heads 3 --algorithm exact")
                .out())
        .contains("proved the constraints impossible");
  }

  @Test
  void theReportHasTheCommandThatRepeatsTheRun() throws IOException {
    Path report = directory.resolve("plan.html");
    JsonNode first =
        Run.of(
                "solve --json --grid 6 --algorithm paper-ga --generations 3 --population 9 --target -30 --out",
                report)
            .json();
    String command =
        "solve --grid 6 --algorithm paper-ga --seed "
            + first.get("seed")
            + " --generations 3 --target=-30 --population 9";

    assertThat(Files.readString(report)).contains("<pre>sap " + command + "</pre>");
    assertThat(Run.of(command + " --json").json().get("chromosome"))
        .isEqualTo(first.get("chromosome"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"plan.json", "plan.CSV", "plan.geojson"})
  void aSavedPlanScoresTheSameAndServesAsAStart(String name) throws IOException {
    Path file = directory.resolve(name);
    JsonNode saved =
        Run.of("solve --seed 1 --json --generations 1 " + PLANE + " --out", file).json();
    Run scored = Run.of("evaluate --json " + PLANE, "--chromosome", "@" + file);
    Run resumed =
        Run.of(
            "solve --seed 1 --json --algorithm paper-ga --population 2 --generations 0 " + PLANE,
            "--start",
            file,
            "--out",
            file);

    assertThat(scored.json().get("objective")).isEqualTo(saved.get("objective"));
    assertThat(resumed.json().get("objective")).isEqualTo(saved.get("objective"));
    assertThat(scored.err()).startsWith("sap: read 24 sites");
  }

  @Test
  void anInterruptedRunPrintsAndSavesItsBest() throws IOException {
    Interruption interruption = new Interruption();
    interruption.request();
    Path file = directory.resolve("plan.json");
    Run run =
        Run.of(false, interruption, "solve --seed 1 --grid 7 --time-limit 1h --json --out", file);

    assertThat(run.json().get("stopReason").asText()).isEqualTo("cancelled");
    assertThat(PlanReader.read(file, Field.grid(7, 7)))
        .hasToString(run.json().get("chromosome").asText());
  }

  @Test
  void aTerminalGetsAProgressLineThatIsThenWiped() {
    assertThat(Run.of(true, new Interruption(), "solve --seed 1 --grid 5").err())
        .matches("(\r\\d+\\.\\d s  \\w[^\r]*)+\r +\r");
  }

  @Test
  void theFieldsFileIsNeverOverwritten() throws IOException {
    Path sites = Files.copy(Run.RESOURCES.resolve("plane.csv"), directory.resolve("sites.csv"));
    Run run =
        Run.of(
            "solve --seed 1 --range 12 --sites", sites, "--out", directory.resolve("./sites.csv"));

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("--out would overwrite the file of --sites");
    assertThat(sites).hasSameBinaryContentAs(Run.RESOURCES.resolve("plane.csv"));
  }

  @Test
  void aPluginsObjectiveIsListedAndSolved() throws IOException {
    Run solved =
        Run.of(
            "solve --seed 1 --grid 3 --generations 2 --json --objective awake,weight=100 --plugin",
            plugin());

    assertThat(solved.json().at("/terms/awake").asDouble()).isEqualTo(1);
    assertThat(Run.of("objectives --plugin", plugin()).out())
        .contains("sites awake", "radio-energy");
    assertThat(Run.of("objectives").out()).doesNotContain("sites awake");
  }

  @ParameterizedTest
  @CsvSource({"faulty,SolveTest.java", "greedy,out of memory"})
  void aFailureInAPluginIsOneLine(String objective, String message) throws IOException {
    Run run = Run.of("solve --seed 1 --grid 3 --objective " + objective + " --plugin", plugin());

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).hasLineCount(1).contains(message);
  }

  @Test
  void theExactAlgorithmProvesWhatTheCheapBoundCannot() throws IOException {
    JsonNode json = Run.of("solve --seed 1 --grid 7 --algorithm exact --json").json();

    assertThat(json.get("lowerBound").asDouble()).isCloseTo(-23.183673469, within(1e-8));
    assertThat(json.get("proven").asBoolean()).isTrue();
  }

  @Test
  void theExportedModelIsThatOfTheGoal() throws IOException {
    Path file = directory.resolve("model.mps");
    StringBuilder model = new StringBuilder();
    ExactModel.of(Solver.on(Field.grid(3, 4)).minCoverage(1).problem())
        .withHeads(2)
        .write(model, ExactModel.Format.MPS);

    assertThat(Run.of("export --grid 3x4 --min-coverage 1 --heads 2 --out", file).status())
        .isZero();
    assertThat(file).hasContent(model.toString());
  }

  @Test
  void theCurveHasAPlanForEachHeadCount() throws IOException {
    Path table = directory.resolve("curve.csv");
    Run run =
        Run.of(
            "tradeoff --grid 5x10 --seed 1 --json --out",
            table,
            "--out",
            directory.resolve("curve.html"));

    assertThat(run.json().get("format").asInt()).isEqualTo(1);
    assertThat(run.json().get("plans").findValuesAsText("coverage")).containsExactly("0.5", "1.0");
    assertThat(Files.readAllLines(table))
        .hasSize(3)
        .element(1)
        .asString()
        .startsWith("1,25,0.5,0.88,24,");
    assertThat(directory.resolve("curve.html"))
        .content()
        .contains("sap tradeoff --grid 5x10 --seed 1", "<svg");
  }

  @Test
  void aCurveThatEndsShortSaysSoUnlessItsHeadsWereLimited() {
    assertThat(Run.of("tradeoff --seed 1 --grid 1x5 --never-head 1,2,3,4").err())
        .contains("ends at a coverage of 60 %");
    assertThat(Run.of("tradeoff --seed 1 --grid 1x9 --max-heads 1").err()).isEmpty();
    assertThat(Run.of("tradeoff --seed 1 --grid 1x5").err()).isEmpty();
  }

  @Test
  void aCurveExitsWithOneOnlyIfNoPlanIsFeasible() {
    Run some = Run.of("tradeoff --seed 1 --grid 5x10 --min-coverage 1");

    assertThat(some.status()).isZero();
    assertThat(some.out()).containsOnlyOnce("INFEASIBLE: minCoverage");
    assertThat(Run.of("tradeoff --seed 1 --grid 5x10 --min-coverage 1 --max-heads 1").status())
        .isEqualTo(1);
  }
}
