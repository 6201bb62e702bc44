package org.wsnsap.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BackboneFlagsTest {
  @TempDir private Path folder;

  /** Two islands, 8 apart. */
  @BeforeEach
  void writeSites() throws IOException {
    Files.writeString(
        folder.resolve("sites.csv"),
        "id,x,y,gateway,spare\na,0,0,yes,\nb,1,0,,\nc,2,0,,\nd,10,0,no,\ne,11,0,,\n");
  }

  private Run run(String words) {
    return Run.of(words + " --range 1 --sites", folder.resolve("sites.csv"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          solve --head-range 3 | --head-range: nothing asks for the heads to be linked
          solve --gateway z | --gateway: no site has the id 'z'
          solve --gateway a --never-head a | site a is a gateway, which must be a head
          solve --redundancy 0 | --redundancy: the redundancy must be from 1
          solve --columns gateway=spare | 'spare', which marks no site as one
          export --connected --head-range 1 --out model.lp | connected
          """)
  void refusesWhatItCannotUse(String words, String message) {
    Run run = run(words);

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(message);
  }

  @Test
  void refusesAFractionOfAHop() throws IOException {
    Path links = Files.writeString(folder.resolve("links.txt"), "a b\nb c\n");

    assertThat(Run.of("solve --connected --head-range 1.5 --links", links).err())
        .contains("'1.5' is not a whole number of hops");
  }

  @Test
  void readsGatewaysOnlyWhenAsked() {
    assertThat(run("evaluate --chromosome 21212").status()).isZero();
    assertThat(run("evaluate --chromosome 11212 --columns gateway=gateway").err())
        .contains("no route to a gateway: d");
  }

  @Test
  void readsGatewaysFromGeoJson() throws IOException {
    String feature =
        """
        {"type": "Feature", "id": "%s", "properties": {"sink": %s},
         "geometry": {"type": "Point", "coordinates": [%s, 50]}}""";
    Path file =
        Files.writeString(
            folder.resolve("sites.geojson"),
            "{\"type\": \"FeatureCollection\", \"features\": [%s, %s]}"
                .formatted(feature.formatted("a", true, 7), feature.formatted("b", false, 8)));

    assertThat(
            Run.of("evaluate --chromosome 11 --range 9 --columns gateway=sink --sites", file).err())
        .contains("no route to a gateway: b");
  }

  @Test
  void saysWhatIsCutOffAndWhichHeadRangeJoinsIt() {
    String solve = "solve --seed 1 --generations 1 --min-coverage 1 --gateway a";

    Run apart = run(solve);

    assertThat(apart.status()).isEqualTo(1);
    assertThat(apart.err())
        .containsOnlyOnce("2 sites are cut off (d, e); the least head range that is enough is 8")
        .contains("no plan can meet all of these");
    assertThat(run(solve + " --head-range 8").status()).isZero();
  }

  @Test
  void namesSitesThatCannotHaveTheirRedundancy() {
    assertThat(run("solve --seed 1 --generations 1 --redundancy 2 --never-head e").err())
        .contains("has fewer than 2 possible heads in range (e)");
  }

  @Test
  void givesNoAdviceThatTheBackboneMakesFalse() {
    assertThat(run("solve --seed 1 --generations 1 --connected --minimise missed-demand").err())
        .contains("full coverage is impossible")
        .doesNotContain("add --min-coverage 1", "making every site one");
  }
}
