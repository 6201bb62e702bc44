package org.wsnsap.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wsnsap.io.FieldReader;
import org.wsnsap.io.PlanWriter;
import org.wsnsap.model.Allocation;
import org.wsnsap.model.Field;
import org.wsnsap.objectives.PlainScorer;
import org.wsnsap.objectives.Problem;

/** The street's four houses stand at 0, 10, 20 and 100. */
class SiteDataTest {
  private static final String STREET = " --sites street.csv --range 25 ";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --minimise heads --min-coverage 1                                | 2
          --minimize head-cost --min-coverage 1                            | 9
          --minimise missed-demand --max-heads 1                           | 8
          --minimise missed-demand --max-heads 1 --columns demand=none     | 1
          --minimise distance --min-coverage 1 --max-heads 2               | 40
          --minimise distance --minimize head-cost,weight=10 --min-coverage 1 | 130
          """)
  void solvesTheSitingProblems(String goal, double optimum) throws IOException {
    Run run = Run.of("solve" + STREET + "--seed 1 --generations 3 --json " + goal);

    assertThat(run.json().get("objective").asDouble()).isEqualTo(optimum);
  }

  @Test
  void minimiseKeepsWeightsThatAreGiven() throws IOException {
    Run run =
        Run.of("evaluate --grid 2 --chromosome 1333 --minimise heads --weights 0,0,0,0,4 --json");

    assertThat(run.json().get("objective").asDouble()).isEqualTo(8);
  }

  @Test
  void objectivesSayWhatTheyUsed() {
    String evaluate = "evaluate" + STREET + "--chromosome 1321 ";

    assertThat(
            Run.of(evaluate + "--minimise distance --minimise head-cost --columns cost=none").err())
        .contains("distance uses demand from the column 'Demand'", "each site's cost as 1");
    assertThat(Run.of(evaluate + "--columns cost=Demand").err())
        .contains("warning: --columns takes cost from the column 'Demand', but no objective");
    assertThat(Run.of(evaluate + "--minimise distance --columns demand=note"))
        .satisfies(run -> assertThat(run.status()).isEqualTo(2))
        .satisfies(run -> assertThat(run.err()).hasLineCount(1).contains("line 2", "'shop'"));
  }

  // The member at 20 m spends 216 µJ a round, and the head of two 660 µJ.
  @Test
  void radioRoundsTakesBatteriesOnlyWhenTold() throws IOException {
    String rounds = "evaluate" + STREET + "--chromosome 1320 --minimise radio-rounds,x=0,y=0";
    Run plain = Run.of(rounds + " --json");
    JsonNode told = Run.of(rounds + " --json --columns battery=battery").json();

    assertThat(plain.json().get("objective").asDouble()).isCloseTo(2 / 660e-6, within(1e-6));
    assertThat(plain.json().get("firstEmpty").asText()).isEqualTo("a");
    assertThat(plain.json().has("dataSources")).isFalse();
    assertThat(plain.err()).contains("the column 'battery'", "--columns battery=");
    assertThat(told.get("objective").asDouble()).isCloseTo(1000, within(1e-6));
    assertThat(told.get("firstEmpty").asText()).isEqualTo("c");
    assertThat(Run.of(rounds + " --columns battery=battery").out()).contains("site c, a member");
  }

  @Test
  void plansCarryTheDataThatTheyUsedAndReadBack() throws IOException {
    String evaluate =
        ("evaluate" + STREET + "--columns battery=battery --minimise missed-demand")
            + " --minimise radio-rounds,x=0,y=0 --chromosome";
    for (String name : new String[] {"p.json", "p.csv", "p.geojson"}) {
      Run run = Run.of(evaluate, "1320", "--out", folder.resolve(name));

      assertThat(run.out()).contains("47.1 % of the demand (8 of 17)");
      assertThat(Run.of(evaluate, "@" + folder.resolve(name)).out()).isEqualTo(run.out());
    }
    assertThat(Run.JSON.readTree(folder.resolve("p.json").toFile()).at("/field/data"))
        .hasToString("{\"demand\":[5,2,1,9],\"battery\":[\"inf\",2,0.216,2]}");
    assertThat(folder.resolve("p.geojson")).content().contains("\"demand\": 9, \"battery\": 2}");
    assertThat(folder.resolve("p.csv"))
        .content()
        .startsWith("id,x,y,mode,head,distance,demand,battery\na,0,0,head,a,0,5,inf\n");
    Field again = FieldReader.sites(folder.resolve("p.csv"), 25).read().field();
    assertThat(again.data("battery").stream())
        .containsExactly(Double.POSITIVE_INFINITY, 2.0, 0.216, 2.0);
  }

  @Test
  void dataCannotBeMistakenForAPlansOwnColumns() {
    Field field = Field.grid(1, 1).withData("Mode", 3).withData("unused", 4);
    assertThat(field.data("mode").at(0)).isEqualTo(3);
    PlanWriter.of(new PlainScorer(Problem.paper(field)).evaluate(Allocation.parse("1")))
        .write(folder.resolve("p.csv"));

    assertThat(folder.resolve("p.csv"))
        .hasContent("id,x,y,mode,head,distance,data_Mode\n0,0,0,head,0,0,3");
  }

  @Test
  void thePictureShowsDemandOnlyIfItWasUsed() {
    Path page = folder.resolve("p.html");

    Run.of("evaluate" + STREET + "--chromosome 1320 --minimise distance --out", page);
    assertThat(page).content().contains(">Demand</text>", "asleep; demand 9", "a18 18 0 0 0 36 0");
    Run.of("evaluate" + STREET + "--chromosome 1320 --out", page);
    assertThat(page).content().doesNotContainIgnoringCase("demand");
  }

  @Test
  void aStudyTakesEitherSpellingAndSaysWhatItUsed() throws IOException {
    Files.copy(Run.RESOURCES.resolve("street.csv"), folder.resolve("street.csv"));
    Path spec =
        Files.writeString(
            folder.resolve("spec.json"),
            """
            {"runs": 1, "settings": [{"generations": 3}], "instances": [
              {"sites": "street.csv", "range": 25, "minimize": "head-cost", "minCoverage": 1},
              {"grid": 2, "minimise": "heads"}]}
            """);
    Run run = Run.of("study", spec, "--out", folder.resolve("out"));

    assertThat(run.err())
        .contains("head-cost uses cost from", "best plan for heads serves next to");
    assertThat(folder.resolve("out/runs.csv"))
        .content()
        .contains("minimise=head-cost", "head-cost=9");
  }
}
