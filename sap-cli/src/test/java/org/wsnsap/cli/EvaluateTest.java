package org.wsnsap.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.collect.Streams;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class EvaluateTest {
  private static final String FIGURE_2 = "evaluate --grid 4 --chromosome 1302300111301022";

  /**
   * Scores from a Python implementation of the model that shares no code with the library. It reads
   * no graphs, so it scored the path as a row of points one apart.
   */
  static Stream<JsonNode> references() throws IOException {
    return Streams.stream(Run.JSON.readTree(Run.RESOURCES.resolve("reference.json").toFile()));
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("references")
  void agreesWithTheReference(JsonNode reference) throws IOException {
    JsonNode actual = Run.of("evaluate --json " + reference.get("flags").asText()).json();

    assertSame(actual, reference.get("expected"));
  }

  private static void assertSame(JsonNode actual, JsonNode expected) {
    if (expected.isNumber()) {
      assertThat(actual.isNumber()).isTrue();
      assertThat(actual.doubleValue()).isCloseTo(expected.doubleValue(), within(1e-12));
    }
    expected
        .properties()
        .forEach(entry -> assertSame(actual.path(entry.getKey()), entry.getValue()));
  }

  @Test
  void theJsonHasNoKeysOfASearch() throws IOException {
    assertThat(Run.of(FIGURE_2 + " --json").json().fieldNames())
        .toIterable()
        .containsExactly(
            "format",
            "sites",
            "objective",
            "feasible",
            "chromosome",
            "counts",
            "terms",
            "weights",
            "shares",
            "coverage",
            "largestCluster");
  }

  @Test
  void theSummaryOpensPlainlyAndEndsWithTheWeightedTerms() {
    String summary =
        """
        5 heads serve 11 of the 16 sites (68.8 %).
        The score, the objective F, is -0.8875; lower is better.

        Heads      0, 7, 8, 9, 12
        Members    3 at long range, 3 at short range; the largest cluster has 2
        Unserved   5 asleep, 0 out of range

        H + . o
        + . . H
        H H + .
        H . o o

        H head   o long range   + short range   . asleep   ! out of range

        term   value  weight  adds to F
        FC    0.3750      -4    -1.5000  field coverage
        SORE  0.0000      10     0.0000  out-of-range rate
        SpCi  1.2000      -1    -1.2000  number of sensors per head
        NE    1.8125       1     1.8125  network energy
        """;

    assertThat(Run.of(FIGURE_2)).isEqualTo(new Run(0, summary, ""));
  }

  @Test
  void aNamedObjectiveAddsItsShare() throws IOException {
    JsonNode json =
        Run.of(
                "evaluate --grid 1x3 --chromosome 132 --json --weights 0,0,0,-1,0 --objective mean-distance,weight=4")
            .json();

    assertThat(json.at("/terms/mean-distance").asDouble()).isEqualTo(1.5);
    assertThat(json.at("/shares/mean-distance").asDouble()).isEqualTo(6);
    assertThat(json.get("objective").asDouble()).isEqualTo(4);
  }

  @Test
  void aBrokenConstraintIsShownAndExitsWithOne() throws IOException {
    Run text = Run.of(FIGURE_2 + " --never-head 7,1");
    Run json = Run.of(FIGURE_2 + " --never-head 7,1 --json");

    assertThat(List.of(text.status(), json.status())).containsOnly(1);
    assertThat(text.out()).startsWith("INFEASIBLE: these sites may not be heads, and are: 7\n");
    assertThat(json.json().get("feasible").asBoolean(true)).isFalse();
    assertThat(json.json().at("/violations/0/constraint").asText()).isEqualTo("neverHead");
    assertThat(json.json().at("/violations/0/sites")).hasToString("[\"7\"]");
  }
}
