package org.wsnsap.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.wsnsap.model.internal.SortedNeighbours;

class SortedNeighboursTest {
  @Provide
  Arbitrary<Field> fields() {
    return Samples.fields(30);
  }

  @Property(seed = "1", tries = 60)
  void aRowHasTheNeighboursByDistanceAndThenInSiteOrder(@ForAll("fields") Field field) {
    Neighbours neighbours = field.neighbours();
    for (int site : IntStream.range(0, field.size()).toArray()) {
      int[] expected =
          IntStream.range(neighbours.first(site), neighbours.end(site))
              .mapToObj(neighbours::site)
              .sorted(
                  Comparator.<Integer>comparingDouble(other -> field.distance(site, other))
                      .thenComparing(other -> other))
              .mapToInt(other -> other)
              .toArray();

      SortedNeighbours.Row row = new SortedNeighbours(field).of(site);

      assertThat(row.sites()).isEqualTo(expected);
      assertThat(row.distances())
          .isEqualTo(
              IntStream.of(expected).mapToDouble(other -> field.distance(site, other)).toArray());
    }
  }
}
