package org.wsnsap.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.google.common.hash.Hashing;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class NeighboursWithinTest {
  private static final int SITES = 40;
  private static final double UNLINKED = Double.POSITIVE_INFINITY;

  private int draws;

  /** Returns the next of a fixed sequence of scattered numbers. */
  private int draw(int bound) {
    return Math.floorMod(Hashing.murmur3_32_fixed().hashInt(draws++).asInt(), bound);
  }

  @Test
  void positionsAgreeWithAllPairs() {
    List<Point> points =
        Stream.generate(() -> new Point(draw(9), draw(9), draw(3))).limit(SITES).toList();
    List<GeoPoint> places =
        points.stream().map(point -> new GeoPoint(point.x() / 1e5, point.y() / 1e5)).toList();

    for (Field field : List.of(Field.of(points, 2), Field.onGlobe(places, 2), Field.grid(5, 8))) {
      assertAllPairs(field, (a, b) -> field.distance(a, field.position(b)));
      assertThat(field.countsHops()).isFalse();
    }
  }

  @Test
  void hopsAgreeWithFloydWarshall() {
    List<Link> links = Stream.generate(() -> new Link(draw(SITES), draw(SITES))).limit(50).toList();
    double[][] hops = unlinked();
    for (Link link : links) {
      hops[link.from()][link.to()] = 1;
      hops[link.to()][link.from()] = 1;
    }
    for (int via = 0; via < SITES; via++) {
      for (int a = 0; a < SITES; a++) {
        for (int b = 0; b < SITES; b++) {
          hops[a][b] = Math.min(hops[a][b], hops[a][via] + hops[via][b]);
        }
      }
    }
    Field field = Field.graph(SITES, links);

    assertAllPairs(field, (a, b) -> hops[a][b]);
    assertThat(field.countsHops()).isTrue();
  }

  @Test
  void measuredDistancesAreTheLargestListedAndAreNotChained() {
    List<MeasuredLink> links =
        Stream.generate(() -> new MeasuredLink(draw(SITES), draw(SITES), draw(20) / 4.0))
            .limit(600)
            .toList();
    double[][] listed = unlinked();
    for (MeasuredLink link : links) {
      double before = listed[link.from()][link.to()];
      double largest = Math.max(before == UNLINKED ? 0 : before, link.distance());
      listed[link.from()][link.to()] = largest;
      listed[link.to()][link.from()] = largest;
    }
    Field field = Field.measured(SITES, links, 2);

    assertAllPairs(field, (a, b) -> listed[a][b]);
    assertThat(field.countsHops()).isFalse();
  }

  @Test
  void answersAreRemembered() {
    Field field = Field.grid(4, 4);
    Neighbours wide = field.neighboursWithin(4);

    assertThat(field.neighboursWithin(field.longRange())).isSameAs(field.neighbours());
    assertThat(field.neighboursWithin(4)).isSameAs(wide);
  }

  @Test
  void badRangesAndLinksAreRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Field.grid(2, 2).neighboursWithin(Double.NaN))
        .withMessageContaining("the range must be a positive number");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new MeasuredLink(0, 1, -1))
        .withMessageContaining("from 0 up");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Field.measured(2, List.of(new MeasuredLink(0, 2, 1)), 1))
        .withMessageContaining("leaves the graph");
  }

  private static double[][] unlinked() {
    double[][] distances = new double[SITES][SITES];
    Arrays.stream(distances).forEach(row -> Arrays.fill(row, UNLINKED));
    return distances;
  }

  private static void assertAllPairs(Field field, ToDoubleBiFunction<Integer, Integer> distance) {
    Field even = field.subset(IntStream.range(0, SITES / 2).map(site -> 2 * site).toArray());
    for (double range : new double[] {0.5, 1, 2, 3.5, 1e12, Double.POSITIVE_INFINITY}) {
      assertWithin(field, range, distance);
      assertWithin(even, range, (a, b) -> distance.applyAsDouble(2 * a, 2 * b));
    }
  }

  private static void assertWithin(
      Field field, double range, ToDoubleBiFunction<Integer, Integer> distance) {
    Neighbours near = field.neighboursWithin(range);
    for (int site = 0; site < field.size(); site++) {
      Map<Integer, Float> expected = new TreeMap<>();
      for (int other = 0; other < field.size(); other++) {
        double apart = distance.applyAsDouble(site, other);
        if (other != site && apart != UNLINKED && apart <= range * (1 + Field.TOLERANCE)) {
          expected.put(other, (float) apart);
        }
      }
      Map<Integer, Float> found = new TreeMap<>();
      for (int link = near.first(site); link < near.end(site); link++) {
        assertThat(found.put(near.site(link), (float) near.distance(site, link))).isNull();
        assertThat(link < near.shortEnd(site))
            .isEqualTo(near.distance(site, link) <= field.shortRange() * (1 + Field.TOLERANCE));
      }
      assertThat(found).isEqualTo(expected);
    }
  }
}
