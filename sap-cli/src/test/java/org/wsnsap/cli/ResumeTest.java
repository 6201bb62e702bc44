package org.wsnsap.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wsnsap.model.Allocation;
import org.wsnsap.model.Field;
import org.wsnsap.objectives.Problem;

/** Checkpoints, and runs that take up a saved plan. */
@Timeout(60)
class ResumeTest {
  private static final Duration OFTEN = Duration.ofMillis(10);

  private final StringWriter said = new StringWriter();
  private final Console console =
      new Console(
          new PrintWriter(new StringWriter()), new PrintWriter(said), false, new Interruption());

  @TempDir Path folder;

  @Test
  void aRunningSearchLeavesUnfinishedPlansThatReadBack() throws IOException, InterruptedException {
    Path json = folder.resolve("plan.json");
    Path csv = folder.resolve("plan.csv");
    Path svg = folder.resolve("plan.svg");
    String[] endless = {
      "--grid=9",
      "--seed=1",
      "--algorithm=paper-ga",
      "--population=20",
      "--generations=2000000000",
      "--threads=1",
      "--out=" + svg,
      "--out=" + json,
      "--out=" + csv
    };
    CompletableFuture<Integer> status =
        CompletableFuture.supplyAsync(
            () -> new SolveCommand(console, OFTEN).commandLine().execute(endless));
    try {
      while (!Files.exists(csv)) {
        Thread.sleep(OFTEN.toMillis());
      }
      Files.writeString(folder.resolve("kept.json"), Files.readString(json));
      Files.writeString(folder.resolve("kept.csv"), Files.readString(csv));
      assertThat(svg).doesNotExist();
    } finally {
      console.interruption().request();
      assertThat(status.join()).isZero();
    }

    JsonNode kept = Run.JSON.readTree(folder.resolve("kept.json").toFile());
    assertThat(kept.get("unfinished").asBoolean()).isTrue();
    assertThat(
            Run.of("evaluate --grid 9 --json --chromosome", folder.resolve("kept.json"))
                .json()
                .get("objective"))
        .isEqualTo(kept.get("objective"));
    assertThat(folder.resolve("kept.csv")).content().contains(",unfinished\n").endsWith(",true\n");
    assertThat(
            Run.of("solve --seed 1 --grid 9 --generations 0 --start", folder.resolve("kept.csv"))
                .status())
        .isZero();
    assertThat(Files.readString(json) + Files.readString(csv)).doesNotContain("unfinished");
  }

  @Test
  void aSaveThatFailsIsToldOnceAndTriedAgain() {
    AtomicInteger attempts = new AtomicInteger();
    CompletableFuture<String> saved = new CompletableFuture<>();
    Checkpoints<String> checkpoints =
        new Checkpoints<>(
            console,
            OFTEN,
            () -> "best",
            result -> {
              if (attempts.incrementAndGet() < 3) {
                throw new IllegalStateException("the disk is full");
              }
              saved.complete(result);
            });

    assertThat(checkpoints.during(saved::join)).isEqualTo("best");
    assertThat(said.toString()).containsOnlyOnce("the disk is full");
  }

  @Test
  void aCheckpointIsNeverWorseThanTheStart() {
    Problem problem = Problem.paper(Field.grid(3, 3));
    Allocation good = Allocation.parse("333313333");
    Allocation poor = Allocation.parse("111111111");

    assertThat(new BestSoFar(problem, Optional.of(good)).score(poor).allocation()).isEqualTo(good);
    assertThat(new BestSoFar(problem, Optional.of(poor)).score(good).allocation()).isEqualTo(good);
  }

  @Test
  void startSaysWhichSitesCameAndWent() throws IOException {
    Path sites = Files.writeString(folder.resolve("sites.csv"), "id,x,y\nb,1,0\nc,2,0\nd,3,0\n");
    Path plan = Files.writeString(folder.resolve("plan.csv"), "id,mode\na,long\nb,head\nc,short\n");

    Run run = Run.of("solve --seed 1 --generations 1 --range 5 --sites", sites, "--start", plan);

    assertThat(run.status()).isZero();
    assertThat(run.err()).contains("gained 1 site ('d')", "lost 1 site ('a')");
  }

  @ParameterizedTest
  @ValueSource(strings = {"-h", "-h1", "-hill", "-V2", "--hut"})
  @Tag("slow")
  void anIdMayLookLikeAFlag(String id) throws IOException {
    Path sites =
        Files.writeString(folder.resolve("sites.csv"), "id,x,y\na,0,0\nb,1,0\n" + id + ",2,0\n");
    String solve = "solve --seed 1 --generations 1 --range 5 --max-heads 1 --json --sites";

    assertThat(Run.of(solve, sites, "--must-be-head", id).json().get("chromosome").asText())
        .endsWith("1");
    assertThat(Run.of(solve, sites, "--must-be-head=" + id).json().get("chromosome").asText())
        .endsWith("1");
  }

  @Test
  void aFlagIsNotTakenForAMissingValue() {
    assertThat(Run.of("solve --grid 3 --must-be-head --seed 1").err())
        .contains("Expected parameter for option '--must-be-head' but found '--seed'");
  }
}
