package org.wsnsap.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

/** A part of a field against the whole. */
class SubsetTest {
  @Provide
  Arbitrary<Field> fields() {
    return Samples.fields(60);
  }

  @Property(seed = "1")
  void keepsTheLinksAmongItsSites(@ForAll("fields") Field field, @ForAll long bits) {
    int[] kept =
        IntStream.range(0, field.size()).filter(s -> s == 0 || (bits >> s & 1) == 1).toArray();
    Field part = field.subset(kept);
    Set<String> ids = IntStream.of(kept).mapToObj(field::id).collect(Collectors.toSet());
    assertThat(part.size()).isEqualTo(kept.length);
    for (int site = 0; site < kept.length; site++) {
      assertThat(links(part, site, ids)).isEqualTo(links(field, kept[site], ids));
      if (field.kind() != Field.Kind.GRAPH) {
        assertThat(part.position(site)).isEqualTo(field.position(kept[site]));
      }
    }
  }

  private static List<String> links(Field field, int site, Set<String> ids) {
    Neighbours neighbours = field.neighbours();
    return IntStream.range(neighbours.first(site), neighbours.end(site))
        .filter(link -> ids.contains(field.id(neighbours.site(link))))
        .mapToObj(
            link ->
                field.id(neighbours.site(link))
                    + (link < neighbours.shortEnd(site) ? " near " : " far ")
                    + neighbours.distance(site, link))
        .toList();
  }

  @Test
  void refusesSitesThatAreOutOfOrderOrAbsent() {
    for (int[] sites : new int[][] {{1, 1}, {2, 1}, {-1}, {4}}) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> Field.grid(2, 2).subset(sites))
          .withMessageContaining("rising order");
    }
  }
}
