package org.wsnsap.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wsnsap.evolution.Individual;
import org.wsnsap.memetic.Plan;
import org.wsnsap.memetic.Solver;
import org.wsnsap.model.Allocation;
import org.wsnsap.model.Field;
import org.wsnsap.model.Mode;
import org.wsnsap.objectives.Constraints;
import org.wsnsap.objectives.Evaluation;
import org.wsnsap.objectives.Objective;
import org.wsnsap.objectives.PlainScorer;
import org.wsnsap.objectives.Problem;
import org.wsnsap.objectives.WeightedSum;
import org.wsnsap.objectives.catalog.ObjectiveCatalog;
import org.wsnsap.objectives.catalog.SitingCosts;
import org.wsnsap.objectives.verify.ObjectiveVerifier;

/** Runs every example, and reads what it prints. */
class ExamplesTest {
  private static List<String> printedBy(Consumer<String[]> main, String... args) {
    PrintStream usual = System.out;
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    System.setOut(new PrintStream(printed, true, StandardCharsets.UTF_8));
    try {
      main.accept(args);
    } finally {
      System.setOut(usual);
    }
    return printed.toString(StandardCharsets.UTF_8).lines().toList();
  }

  @Test
  void quickStartPrintsWhatItsCommentsSay() {
    assertThat(printedBy(QuickStart::main)).startsWith("-26.24", "true");
  }

  @Test
  void theReadmesObjectiveIsProven() {
    assertThat(printedBy(OwnObjective::main)).singleElement().asString().endsWith("optimal: true");
  }

  @Test
  void everyWayOfWritingAnObjectiveIsReported() {
    assertThat(printedBy(WaysToWriteAnObjective::main))
        .map(line -> line.substring(0, line.indexOf(' ')))
        .contains("FC", "sleepers", "strain", "load", "weak-heads", "weak-heads-kept-up");
  }

  @Test
  void aLimitOfZeroOnACountIsAConstraint() {
    assertThat(printedBy(OwnConstraint::main)).containsExactly("true 0.0");
  }

  /** Heads on a row are apart if every second site is one: 11 of 21. */
  @Test
  void aConstraintOfOneClassIsSolvedByItsDefinition() {
    Solver most = Solver.on(Field.grid(1, 21)).minimise(WeightedSum.of(-1, SitingCosts.HEADS));
    Plan plan = most.atMost(new HeadsApart(), 0).seed(1).generations(30).target(-11).solve();

    assertThat(plan.feasible()).isTrue();
    assertThat(plan.allocation().count(Mode.HEAD)).isEqualTo(11);
  }

  @Test
  void theScheduleOutlivesLeachAndASimpleProtocol() {
    List<String> lines = printedBy(RotatingHeads::main);
    long rounds = Long.parseLong(lines.get(0).split(" ")[0]);

    assertThat(lines.subList(1, 3)).allMatch(line -> Long.parseLong(line.split(" ")[1]) < rounds);
  }

  @Test
  void longLifeIsFeasible() {
    assertThat(printedBy(LongLife::main)).singleElement().asString().endsWith(" rounds");
  }

  @Test
  void shortWalksAreTheShippedDistance() {
    Evaluation plan = ShortWalks.plan(Path.of("../samples/villages.csv")).evaluation();

    assertThat(plan.feasible()).isTrue();
    assertThat(plan.objective())
        .isPositive()
        .isEqualTo(plan.valueOf(SitingCosts.distance(plan.problem().field())));
  }

  @Test
  void theKnapsackIsAsFullAsAnyCanBe() {
    double best =
        IntStream.range(0, 1 << 12)
            .mapToObj(
                code -> IntStream.range(0, 12).mapToObj(item -> (code >> item & 1) == 1).toList())
            .map(Knapsack::weigh)
            .min(Individual.bestFirst())
            .orElseThrow()
            .cost();
    assertThat(printedBy(Knapsack::main)).containsExactly(Double.toString(-best));
  }

  @Test
  void anOwnAssemblyAndTheBaselineBothImproveOnChance() {
    // The best of a first population is near -13.
    assertThat(printedBy(TournamentMa::main).get(0).split(" "))
        .hasSize(2)
        .allMatch(objective -> Double.parseDouble(objective) < -18);
  }

  @Test
  void aFileIsSolvedProvenSavedAndReadBack(@TempDir Path folder) throws IOException {
    Path table =
        Files.writeString(folder.resolve("sites.csv"), "id,x,y\na,0,0\nb,3,0\nc,9,1\nd,12,2\n");
    String plan = folder.resolve("plan.json").toString();
    assertThat(printedBy(FileToProof::main, table.toString(), "4", plan))
        .containsExactly("optimal", "true");
  }

  @Test
  void thisJarOffersItsObjectiveByName() {
    Field field = Field.grid(1, 3);
    Objective offered =
        ObjectiveCatalog.load(LongLinks.class.getClassLoader())
            .create("long-links", field, Map.of("beyond", "1"));
    ObjectiveVerifier.on(Field.grid(5, 6)).verify(offered);
    PlainScorer scorer = new PlainScorer(new Problem(field, offered, Constraints.none()));
    assertThat(scorer.objective(Allocation.parse("122"))).isEqualTo(1.0 / 3);
  }
}
