package org.wsnsap.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wsnsap.model.Refusals.assertRefused;

import java.util.List;
import org.junit.jupiter.api.Test;

class SiteDataTest {
  private static final Field PAIR = Field.grid(1, 2);

  private static DataColumn column(String name, double... values) {
    return new DataColumn(name, "the column '" + name + "'", false, () -> values);
  }

  @Test
  void aFieldKeepsItsOwnCopyOfTheLatestValues() {
    double[] values = {3, 4};
    Field field = PAIR.withData("Load", 1, 2).withData("load", values).withIds(List.of("a", "b"));
    values[1] = 0;

    assertThat(field.data("Load").stream()).containsExactly(3.0, 4.0);
    assertThat(field.data("load").at(1)).isEqualTo(4);
    assertThat(field.dataColumns()).hasSize(1);
    assertThat(PAIR.hasData("load")).isFalse();
  }

  @Test
  void caseAndPunctuationMatterOnlyBetweenTwoColumns() {
    Field field =
        PAIR.withData(List.of(column("Tree Age", 1, 2), column("a b", 3, 4), column("AB", 5, 6)));

    assertThat(field.data("tree_age")).hasToString("Tree Age from the column 'Tree Age'");
    assertThat(field.data("AB").at(0)).isEqualTo(5);
    assertRefused(
        () -> field.data("ab"), "'ab' could be the column 'a b' or the column 'AB': rename one");
    assertRefused(
        () -> field.data("age"), "the field has no data named 'age'; it has Tree Age, a b, AB");
  }

  @Test
  void onlyWhatIsAskedForIsCheckedAndUsed() {
    Field field = PAIR.withData(List.of(column("a", 1, 2), column("bad", 1), column("c", 5, 6)));

    assertThat(field.hasData("bad")).isTrue();
    assertThat(field.usedData()).isEmpty();
    SiteData c = field.data("c");
    SiteData a = field.data("A");
    assertRefused(() -> field.data("bad"), "there are 1 values of 'bad' for 2 sites");
    assertThat(field.usedData()).containsExactly(a, c);
    assertThat(field.withData("c", 0, 0).usedData()).containsExactly(a);
  }

  @Test
  void refusesBadValuesThatAreAtHand() {
    assertRefused(() -> PAIR.withData("a", 1, 2, 3), "there are 3 values of 'a' for 2 sites");
    assertRefused(() -> PAIR.withData("a", 1, Double.NaN), "the value of 'a' at site 1 is NaN");
    assertRefused(() -> PAIR.withData(" ", 1, 2), "data needs a name");
    assertRefused(() -> PAIR.data("a"), "the field has no data named 'a'; it has none");
  }
}
