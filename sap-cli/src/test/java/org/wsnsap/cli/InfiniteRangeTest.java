package org.wsnsap.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InfiniteRangeTest {
  private static final String EVALUATE = "evaluate --range inf ";

  @TempDir Path folder;

  /** The first of four sites is the head. The others are short-range members. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --sites                       | x,y;0,0;1,0;0,9;900,5          | 0
          --short-range 10 --sites      | x,y;0,0;1,0;0,9;900,5          | 1
          --sites                       | x,y;5,5;5,5;5,5;5,5            | 0
          --sites                       | lat,lon;1,1;-1,-179;90,0;4,9   | 0
          --links                       | from,to;a,b;b,c;d              | 1
          --columns distance=km --links | from,to,km;a,b,900;b,c,1;a,d,2 | 1
          """)
  void reachesAllThatIsLinkedAndIsDrawn(String flags, String rows, int outOfRange)
      throws IOException {
    Path picture = folder.resolve("plan.svg");

    Run run = Run.of(EVALUATE + "--chromosome 1333 --json " + flags, file(rows), "--out", picture);

    assertThat(run.json().at("/counts/outOfRange").asInt(-1)).isEqualTo(outOfRange);
    assertThat(run.err()).doesNotContain("right unit");
    // An infinite coordinate would be rounded to the largest long.
    assertThat(Files.readString(picture))
        .contains("Long range unlimited")
        .doesNotContain("NaN", "Infinity", Long.toString(Long.MAX_VALUE / 100));
  }

  @Test
  void aSavedPlanOpensOnItsOwnFieldOnly() throws IOException {
    Path plan = folder.resolve("plan.json");
    Path sites = file("x,y;0,0;50,0;0,90");
    Run.of(
        EVALUATE + "--chromosome 133 --connected --head-range inf --sites", sites, "--out", plan);
    JsonNode saved = Run.JSON.readTree(plan.toFile());
    String reopen = EVALUATE + "--json --chromosome";

    assertThat(new String[] {"/field/range", "/field/shortRange", "/topology/headRange"})
        .allSatisfy(key -> assertThat(saved.at(key).asText()).isEqualTo("inf"));
    assertThat(Run.of(reopen, plan, "--sites", sites).json().get("chromosome").asText())
        .isEqualTo("133");
    assertThat(Run.of(reopen, plan, "--sites", file("x,y;0,0;60,0;0,90")).err())
        .contains("a plan for another field");
  }

  private Path file(String rows) throws IOException {
    return Files.writeString(folder.resolve("field.csv"), rows.replace(';', '\n'));
  }
}
