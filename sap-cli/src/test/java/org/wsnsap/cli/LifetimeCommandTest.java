package org.wsnsap.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LifetimeCommandTest {
  private static final String THREE = "id,x,y,battery¶a,0,10,0.02¶b,10,0,0.03¶c,0,-10,0.02";

  @TempDir Path directory;

  private Path sites(String table) throws IOException {
    return Files.writeString(directory.resolve("sites.csv"), table.replace('¶', '\n'));
  }

  private Run run(String table, String flags, Object... more) throws IOException {
    Object[] rest = new Object[more.length + 1];
    rest[0] = sites(table);
    System.arraycopy(more, 0, rest, 1, more.length);
    return Run.of("lifetime --range 30 --seed 1 " + flags + " --sites", rest);
  }

  @Test
  void theJsonHasTheScheduleAndItsBaselines() throws IOException {
    Run run = run(THREE, "--base-station 200,0 --json");
    JsonNode json = run.json();

    assertThat(run.status()).isZero();
    assertThat(run.err()).contains("the batteries are from the column 'battery'");
    long rounds = json.get("rounds").asLong();
    assertThat(json.get("schedule").findValues("rounds").stream().mapToLong(JsonNode::asLong).sum())
        .isEqualTo(rounds);
    assertThat(json.get("upperBound").asDouble()).isGreaterThanOrEqualTo((double) rounds);
    // Site a pays 4000 × (55 nJ + 0.0013 pJ × 40100²) = 8.58 mJ a round.
    assertThat(json.at("/baselines/direct/rounds").asLong()).isEqualTo(2).isLessThan(rounds);
    assertThat(json.at("/baselines/leach/rounds"))
        .isEqualTo(
            run(THREE, "--base-station 200,0 --json --algorithm leach").json().get("rounds"));
  }

  @Test
  void theFlagBeatsTheColumn() throws IOException {
    Run run = run(THREE + "¶d,1,1,n/a", "--base-station 200,0 --battery 1 --algorithm direct");

    assertThat(run.err()).contains("the column 'battery' is not used");
    assertThat(run.out()).startsWith("Sending straight to the base station lasts 116 rounds.");
  }

  @Test
  void anEndlessScheduleHasNoRoundsAndNoBound() throws IOException {
    Path page = directory.resolve("life.html");
    JsonNode json = run(THREE, "--base-station 0,0 --battery mains --json", "--out", page).json();

    assertThat(json.get("rounds").isNull()).isTrue();
    assertThat(json.get("upperBound").isNull()).isTrue();
    assertThat(json.at("/schedule/0/rounds").isNull()).isTrue();
    assertThat(Files.readString(page)).contains("lasts for ever");
  }

  @Test
  @Tag("slow")
  void theSummarySaysWhereAComparisonIsUnequal() throws IOException {
    assertThat(run(THREE, "--base-station 200,0 --min-coverage 0.6 --never-head a").out())
        .contains("in the schedule's favour", "against the schedule", "Limited by");
    assertThat(run(THREE, "--base-station 200,0 --max-heads 1 --algorithm direct").err())
        .contains("direct serves every site and knows no other constraint");
  }

  @Test
  void impossibleConstraintsGiveStatusOne() throws IOException {
    Run run = run(THREE + "¶far,500,0,2", "--base-station 0,0 --max-heads 1");

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains("--min-coverage 1; --max-heads 1");
    assertThat(run.out()).isEmpty();
  }

  @Test
  void anInterruptedRunStillGivesASchedule() throws IOException {
    Interruption interruption = new Interruption();
    interruption.request();
    Run run =
        Run.of(
            false,
            interruption,
            "lifetime --range 30 --base-station 9,9 --seed 1 --sites",
            sites(THREE));

    assertThat(run.err()).contains("interrupted");
    assertThat(run.out()).contains("The network lasts", "leach was cut short");
  }

  @ParameterizedTest
  @CsvSource({"schedule, life.html", "leach, life.html", "leach, life.json", "leach, life.csv"})
  void aLeachThatPlayedNoRoundIsSaved(String algorithm, String name) throws IOException {
    Path file = directory.resolve(name);
    Run run =
        run(THREE, "--base-station 9,9 --time-limit 1e-9 --algorithm " + algorithm, "--out", file);

    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.out()).contains("cut short");
    assertThat(run.out() + Files.readString(file)).doesNotContain("NaN", "Infinity");
  }

  @Test
  void aRunWithNoTimeIsNoWorseThanItsFixedPlans() throws IOException {
    String flags = "--range 60 --base-station 0,0 --seed 1 --time-limit 1e-9 --json";
    JsonNode json = Run.of("lifetime --sites ../samples/orchard.csv " + flags).json();

    assertThat(json.at("/baselines/static/rounds").asLong())
        .isBetween(json.at("/baselines/direct/rounds").asLong(), json.get("rounds").asLong());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          x,y¶0,0                    | --bits 8                               | needs --base-station
          x,y¶0,0                    | --base-station 1                       | X,Y
          lat,lon¶50,8               | --base-station 50,8,1                  | LAT,LON
          x,y¶0,0                    | --base-station 0,0 --connected         | --connected does not
          x,y¶0,0                    | --base-station 0,0 --minimise heads    | --minimise does not
          x,y¶0,0                    | --base-station 0,0 --grid 4            | no distances in metres
          x,y¶0,0                    | --base-station 0,0 --generations 4     | --generations does not
          x,y¶0,0                    | --base-station 0,0 --algorithm exact   | on offer: schedule
          x,y¶0,0                    | --base-station 0,0 --head-share 5      | --head-share: '5'
          x,y¶0,0                    | --base-station 0,0 --out life.svg      | 'life.svg': use .json
          x,y¶0,0 | --base-station 0,0 --algorithm direct --head-share 0.1    | not of direct
          id,x,y¶a,0,0               | --base-station 0,0 --battery 0         | battery of site a
          id,x,y¶a,0,0               | --base-station 0,0 --battery 1e-9      | site a is too small
          id,x,y,battery¶a,0,0,1¶b,1,1,-1 | --base-station 0,0                | (site 'b')
          x,y,battery (%)¶0,0,80     | --base-station 0,0                     | not in joules
          """)
  void badInputIsRefusedByName(String table, String flags, String cause) throws IOException {
    Run run = run(table, flags);

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(cause);
    assertThat(run.out()).isEmpty();
  }

  @Test
  void theHelpHasOnlyTheFlagsThatWork() {
    assertThat(Run.of("lifetime --help").out())
        .contains("--base-station", "--battery", "--bits", "--head-share", "leach, static")
        .doesNotContain("--grid", "--weights", "--connected", "paper");
  }
}
