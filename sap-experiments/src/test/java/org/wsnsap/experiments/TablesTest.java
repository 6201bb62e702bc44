package org.wsnsap.experiments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wsnsap.model.Allocation;
import org.wsnsap.model.Field;
import org.wsnsap.model.Point;
import org.wsnsap.objectives.Constraints;
import org.wsnsap.objectives.PlainScorer;
import org.wsnsap.objectives.Problem;
import picocli.CommandLine;

/** The readers of the tables of problems. */
class TablesTest {
  private static KnownOptima shipped() {
    return CommandLine.populateCommand(new KnownOptima(), "--fields", "../sap-benchmarks/fields");
  }

  @Test
  void rowsOfBothTablesAreFoundByName() {
    List<KnownOptima.Row> rows =
        shipped().read(List.of("distance:scatter-300.csv:25", "grid-12@1"));

    assertThat(rows).map(row -> row.problem().field().size()).containsExactly(300, 144);
    assertThat(rows.get(0).optimum()).isEqualTo(2715.347621);
    assertThat(rows.get(0).problem().constraints())
        .isEqualTo(Constraints.none().withMinCoverage(1).withMaxHeads(15));
    assertThatThrownBy(() -> shipped().read(List.of("haul:nowhere")))
        .hasMessageContaining("no row named [haul:nowhere]");
  }

  @Test
  void rowsOnOtherPeoplesFilesArePassedOver() {
    assertThat(shipped().readCosts())
        .map(KnownOptima.Row::name)
        .hasSize(12)
        .doesNotHaveDuplicates();
  }

  /** Site 1 is the head, of price 1.8. Site 0, of demand 1, is 3 from it. Site 2 has demand 5. */
  @ParameterizedTest
  @CsvSource({"priced-heads, 1.8", "missed-demand, 5", "haul, 54.75", "distance, 3"})
  void theCostsAreThoseListed(String cost, double value) {
    Field field = Field.of(List.of(new Point(0, 0), new Point(3, 0), new Point(9, 0)), 4);
    Problem problem = new Problem(field, ListedCosts.named(cost, field), Constraints.none());

    assertThat(new PlainScorer(problem).objective(Allocation.parse("210")))
        .isCloseTo(value, within(1e-12));
  }

  @Test
  void aRecordIsTheProblemThatItsFlagsAskFor(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("three.csv"), "x,y\n0,0\n3,0\n7,0\n");
    Files.writeString(
        folder.resolve("records.csv"),
        """
        problem,field,flags,seconds,record
        p-median,three.csv,--range 9 --max-heads 1 --minimise distance,10,7
        p-median,absent.csv,--range 9 --minimise distance,10,1
        other,three.csv,--range 9 --no-such-flag,10,1
        """);
    KnownRecords known =
        CommandLine.populateCommand(new KnownRecords(), "--fields", folder.toString());

    List<KnownRecords.Row> rows = known.read(List.of("p-median"));

    assertThat(rows).map(KnownRecords.Row::limit).containsExactly(Duration.ofSeconds(10));
    Problem problem = rows.get(0).problem();
    assertThat(problem.constraints().maxHeads()).isEqualTo(1);
    assertThat(new PlainScorer(problem).objective(Allocation.parse("212"))).isEqualTo(7);
    assertThatThrownBy(() -> known.read(List.of("other"))).hasMessageContaining("--no-such-flag");
    assertThatThrownBy(() -> known.read(List.of("cover"))).hasMessageContaining("other, p-median");
  }

  @Test
  void archivesAndScattersAreReadFromPlainFiles(@TempDir Path folder) throws IOException {
    Path files = Files.createDirectory(folder.resolve("benchmarks"));
    Files.writeString(files.resolve("path.gr"), "p ds 4 2\n1 2\n2 3\n");
    Files.writeString(files.resolve("scatter-2-7.csv"), "x,y\n0,0\n3,0\n");
    Files.writeString(
        folder.resolve("records.csv"),
        """
        problem,field,flags,seconds,record
        cover,benchmarks/path.gr.tar.xz,--range 1 --min-coverage 1 --minimise heads,10,2
        cover,scatter.py 2 7,--range 10 --min-coverage 1 --minimise heads,10,1
        """);
    KnownRecords known =
        CommandLine.populateCommand(new KnownRecords(), "--fields", folder.toString());

    assertThat(known.read(List.of("cover")))
        .map(row -> row.problem().field().size())
        .containsExactly(4, 2);
  }
}
