package org.wsnsap.io;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TsplibInputTest extends Inputs {
  private static String tsplib(int dimension, String type, String nodes) {
    return "NAME : own¶DIMENSION: "
        + dimension
        + "¶edge_weight_type : "
        + type
        + "¶NODE_COORD_SECTION¶"
        + nodes;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
          2 ¦ EUC_2D  ¦ 1 4 5¶¶  2→6.5e1 -7¶EOF¶          ¦ 1(4 5) 2(65 -7)
          1 ¦ CEIL_2D ¦ 1 4 5¶DEMAND_SECTION¶1 0          ¦ 1(4 5)
          1 ¦ EUC_3D  ¦ 1 4 5 6                           ¦ 1(4 5 6)
          1 ¦ GEO     ¦ 1 38.375 -20.375                  ¦ 1(38.625N -20.625E)
          1 ¦ GEOM    ¦ 1 38.375 -20.375                  ¦ 1(38.375N -20.375E)
          """)
  void reads(int dimension, String type, String nodes, String expected) {
    LoadedField loaded = sites(tsplib(dimension, type, nodes));

    assertThat(listing(loaded)).isEqualTo(expected);
    assertThat(loaded.description()).contains("TSPLIB coordinates of type " + type);
    assertThat(warnings(loaded)).isEmpty();
  }

  @Test
  void warnsOfAnotherMetric() {
    assertThat(warnings(sites(tsplib(1, "ATT", "1 4 5"))))
        .containsExactly("line 3: distances are straight lines, not those of ATT");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
           2 ¦ EUC_2D   ¦ 1 4 5¶EOF   ¦ line 2: DIMENSION is 2, but the file has 1 node
          -1 ¦ EUC_2D   ¦ 1 4 5       ¦ line 2: DIMENSION is '-1', not a count
           1 ¦ EXPLICIT ¦ 1 4 5       ¦ line 3: the EDGE_WEIGHT_TYPE 'EXPLICIT' does not give positions
           1 ¦ EUC_2D   ¦ 1 4 5 6     ¦ line 5: a node of EUC_2D is a number and 2 coordinates
           1 ¦ EUC_2D   ¦ 1 4,500 5   ¦ line 5: '4,500' is not a number
           2 ¦ EUC_2D   ¦ 1 4 5¶1 6 7 ¦ line 6: the id '1' is repeated
          """)
  void refuses(int dimension, String type, String nodes, String message) {
    assertRefused(() -> sites(tsplib(dimension, type, nodes)), message);
  }

  @Test
  void refusesAFileWithAPartMissing() {
    assertRefused(
        () -> sites("EDGE_WEIGHT_TYPE: EUC_2D"), "this TSPLIB file has no NODE_COORD_SECTION");
    assertRefused(() -> sites("NODE_COORD_SECTION¶1 2 3"), "this TSPLIB file has no DIMENSION");
  }

  @Test
  void columnsCanOnlyTurnIdsOff() {
    String text = tsplib(1, "EUC_2D", "1 4 5");

    assertThat(listing(sites(text, "id=none"))).isEqualTo("0(4 5)");
    assertRefused(() -> sites(text, "x=2,y=3"), "a TSPLIB file says what its columns hold");
  }
}
