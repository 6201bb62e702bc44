package org.wsnsap.model;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIndexOutOfBoundsException;

import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

/** The distance between any two sites, against its definitions. */
class DistanceTest {
  private static final int SITES = 30;

  /** Several components, with loops. */
  private static final List<Link> LINKS =
      IntStream.range(0, 26).mapToObj(i -> new Link(i, i * i % 29)).toList();

  @Provide
  Arbitrary<Field> fields() {
    return Samples.placedFields(20);
  }

  @Property(seed = "1", tries = 50)
  void followsThePositions(@ForAll("fields") Field field) {
    assertDistances(field, (a, b) -> AllPairs.distance(field.position(a), field.position(b)));
  }

  @Test
  void countsHopsAlsoThroughSitesThatASubsetLeavesOut() {
    double[][] hops = AllPairs.hops(SITES, LINKS);

    assertDistances(Field.graph(SITES, LINKS), (a, b) -> a.equals(b) ? 0 : hops[a][b]);
  }

  @Test
  void hopsStayRightWhenThreadsShareTooFewRows() {
    double[][] hops = AllPairs.hops(SITES, LINKS);
    IntStream.range(0, SITES).forEach(site -> hops[site][site] = 0);
    HopTable table = new HopTable(new Adjacency(SITES, LINKS), 2);

    assertThat(
            IntStream.range(0, SITES * SITES)
                .parallel()
                .filter(i -> table.distance(i % SITES, i / SITES) != hops[i % SITES][i / SITES]))
        .isEmpty();
  }

  @Test
  void isTheLargestListedAndIsNotChained() {
    List<MeasuredLink> links =
        IntStream.range(0, 200)
            .mapToObj(i -> new MeasuredLink(i % SITES, i * i % 23, i % 17 / 3.0))
            .toList();

    assertDistances(
        Field.measured(SITES, links, 2),
        (a, b) ->
            a.equals(b)
                ? 0
                : links.stream()
                    .filter(l -> (l.from() == a && l.to() == b) || (l.from() == b && l.to() == a))
                    .mapToDouble(MeasuredLink::distance)
                    .max()
                    .orElse(POSITIVE_INFINITY));
  }

  @Test
  void refusesSitesThatAreAbsent() {
    Field field = Field.grid(3, 3).subset(0, 8);

    assertThatIndexOutOfBoundsException()
        .isThrownBy(() -> field.distance(0, 2))
        .withMessage("site (2) must be less than size (2)");
    assertThatIndexOutOfBoundsException()
        .isThrownBy(() -> field.distance(-1, -1))
        .withMessage("site (-1) must not be negative");
  }

  /** Checks a field, its even sites, their even sites, and so on. */
  private static void assertDistances(Field field, ToDoubleBiFunction<Integer, Integer> plain) {
    Neighbours neighbours = field.neighbours();
    for (int a = 0; a < field.size(); a++) {
      assertThat(field.distance(a, a)).isZero();
      for (int b = 0; b < a; b++) {
        double expected = plain.applyAsDouble(a, b);
        // Places on the globe are rounded to nanometres.
        assertThat(field.distance(a, b))
            .isBetween(expected - 1e-7, expected + 1e-7)
            .isEqualTo(field.distance(b, a));
      }
      for (int link = neighbours.first(a); link < neighbours.end(a); link++) {
        assertThat(field.distance(a, neighbours.site(link)))
            .isEqualTo(neighbours.distance(a, link));
      }
    }
    if (field.size() > 1) {
      int[] even = IntStream.range(0, field.size()).filter(site -> site % 2 == 0).toArray();
      assertDistances(field.subset(even), (a, b) -> plain.applyAsDouble(2 * a, 2 * b));
    }
  }
}
