package org.wsnsap.model;

import static org.wsnsap.model.Refusals.assertRefused;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BadFieldTest {
  private static final List<Point> POINT = List.of(new Point(0, 0));
  private static final List<GeoPoint> PLACE = List.of(new GeoPoint(0, 0));

  @Test
  void noSites() {
    String message = "the field is empty: it needs at least one site";

    assertRefused(() -> Field.map("##\n#"), message);
    assertRefused(() -> Field.map(""), message);
    assertRefused(() -> Field.of(List.of(), 1), message);
    assertRefused(() -> Field.onGlobe(List.of(), 1), message);
    assertRefused(() -> Field.graph(0, List.of()), message);
    assertRefused(() -> Field.graph(-1, List.of()), message);
  }

  @ParameterizedTest
  @CsvSource({"0, 3", "3, 0", "-2, -2"})
  void emptyGrid(int rows, int columns) {
    assertRefused(
        () -> Field.grid(rows, columns),
        "a grid of "
            + rows
            + " by "
            + columns
            + " is empty: it needs at least one row and one column");
  }

  @Test
  void gridWhoseSizeOverflowsAnInt() {
    assertRefused(
        () -> Field.grid(65_536, 65_536),
        "the field is too large: it has 4294967296 sites, and the limit is 10000000");
  }

  @Test
  void strangeMarkInAMap() {
    assertRefused(
        () -> Field.map("...\n.#🌲"),
        "line 2, column 3 has '🌲': a map has '.' for a site and '#' for none");
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, -1, Double.NaN, Double.NEGATIVE_INFINITY})
  void longRange(double range) {
    String message = "the range must be a positive number, not " + range;

    assertRefused(() -> Field.of(POINT, range), message);
    assertRefused(() -> Field.onGlobe(PLACE, range), message);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, -1, 2.001, Double.NaN})
  void shortRange(double range) {
    String message =
        "the short range must be positive and at most the long range, 2.0, not " + range;

    assertRefused(() -> Field.of(POINT, 2, range), message);
    assertRefused(() -> Field.onGlobe(PLACE, 2, range), message);
  }

  @Test
  void hops() {
    assertRefused(
        () -> Field.graph(1, List.of(), 2.5, 1),
        "a graph's ranges must be whole numbers of hops, not 2.5 and 1.0");
    assertRefused(
        () -> Field.graph(1, List.of(), 0, 0), "the range must be a positive number, not 0.0");
    assertRefused(
        () -> Field.graph(1, List.of(), 1, 2),
        "the short range must be positive and at most the long range, 1.0, not 2.0");
  }

  @ParameterizedTest
  @CsvSource({"-1, 0", "0, -1", "3, 2", "2, 3"})
  void linkOutsideTheGraph(int from, int to) {
    assertRefused(
        () -> Field.graph(3, List.of(new Link(from, to))),
        "Link[from=" + from + ", to=" + to + "] leaves the graph, whose sites are 0 to 2");
  }

  @ParameterizedTest
  @ValueSource(doubles = {Double.NaN, Double.NEGATIVE_INFINITY, 1e15 + 1, -1e15 - 1})
  void coordinate(double value) {
    String rule = " coordinate must be a number within 1e15 of zero, not " + value;

    assertRefused(() -> new Point(value, 0), "the x" + rule);
    assertRefused(() -> new Point(0, value), "the y" + rule);
    assertRefused(() -> new Point(0, 0, value), "the z" + rule);
  }

  @ParameterizedTest
  @ValueSource(doubles = {Double.NaN, 90.001, -90.001})
  void latitude(double degrees) {
    assertRefused(
        () -> new GeoPoint(degrees, 360), "a latitude must be from -90 to 90, not " + degrees);
  }

  @ParameterizedTest
  @ValueSource(doubles = {Double.NaN, 360.001, -180.001})
  void longitude(double degrees) {
    assertRefused(
        () -> new GeoPoint(90, degrees), "a longitude must be from -180 to 360, not " + degrees);
  }

  @Test
  void ids() {
    Field field = Field.grid(1, 2);

    assertRefused(() -> field.withIds(List.of("a", "b", "c")), "there are 3 ids for 2 sites");
    assertRefused(() -> field.withIds(List.of("a", "a")), "the id 'a' is repeated");
  }

  @Test
  void positionOfAnotherKind() {
    Field graph = Field.graph(1, List.of());

    assertRefused(() -> graph.position(0), "the sites of a graph have no positions");
    assertRefused(() -> graph.distance(0, POINT.get(0)), "the sites of a graph have no positions");
    assertRefused(
        () -> Field.of(POINT, 1).distance(0, new GeoPoint(1, 360)),
        "this field's positions are x and y, but GeoPoint[latitude=1.0, longitude=360.0] is not");
    assertRefused(
        () -> Field.onGlobe(PLACE, 1).distance(0, new Point(1, 2)),
        "this field's positions are latitude and longitude, but Point[x=1.0, y=2.0, z=0.0] is not");
  }

  @Test
  void allocationOfAnotherLength() {
    Field field = Field.grid(2, 2);
    Allocation three = Allocation.parse("123");
    String message = "the chromosome has 3 digits, but the field has 4 sites";

    assertRefused(() -> field.checkFits(three), message);
    assertRefused(() -> new Network(field, three), message);
  }
}
