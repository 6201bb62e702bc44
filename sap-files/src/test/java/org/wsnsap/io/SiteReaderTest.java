package org.wsnsap.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wsnsap.model.Field;

class SiteReaderTest extends Inputs {
  private List<String> advice(String text, double range) {
    return FieldReader.sites(file(text), range).read().warnings().stream()
        .map(this::withoutName)
        .toList();
  }

  @Test
  void theShortRangeIsHalfUnlessGiven() {
    SiteReader reader = FieldReader.sites(file("x,y¶1,2"), 12);

    assertThat(reader.shortRange(12).columns("x=2,y=1").read().field().shortRange()).isEqualTo(12);
    assertThat(reader.read().field().shortRange()).isEqualTo(6);
    assertThat(reader.read().field().longRange()).isEqualTo(12);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, -1, Double.NaN, Double.NEGATIVE_INFINITY})
  void refusesARangeBeforeItReads(double range) {
    assertThatThrownBy(() -> FieldReader.sites(folder, range))
        .isInstanceOf(InputException.class)
        .hasMessage("the range (--range) must be a positive number, not " + range);
    assertThatThrownBy(() -> FieldReader.sites(folder, 5).shortRange(range))
        .isInstanceOf(InputException.class)
        .hasMessage(
            "the short range (--short-range) must be positive and at most the range, 5.0, not "
                + range);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          x               ¦ 'x' is not key=column
          x=1,y=          ¦ 'y=' is not key=column
          x=0,y=1         ¦ there is no column 0: they count from 1
          id=99999999999  ¦ there is no column 99999999999
          id=1,ID=2       ¦ id is given twice
          colour=1        ¦ 'colour' is not one of the keys id, x, y, z, lat, lon, rule, must_be_head
          x=1             ¦ give both x and y, or else both lat and lon
          lat=1,lon=none  ¦ give both x and y, or else both lat and lon
          x=1,y=2,lat=3,lon=4 ¦ give both x and y, or else both lat and lon
          """)
  void refusesColumns(String spec, String cause) {
    assertThatThrownBy(() -> FieldReader.sites(folder, 1).columns(spec))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("--columns: " + cause);
  }

  @ParameterizedTest
  @ValueSource(strings = {"lat,lon¶0,179.9996¶0,-179.9996", "lat,lon¶89.9996,0¶89.9996,180"})
  void sitesMeetAcrossTheMeridianAndThePole(String text) {
    Field field = sites(text).field();

    assertThat(field.neighbours().distance(0, field.neighbours().first(0)))
        .isCloseTo(88.956, within(0.001));
  }

  @Test
  void warnsOfARangeUnderWhichMostSitesAreAlone() {
    assertThat(advice("x,y¶0,0¶0,1¶0,500¶0,1000¶0,1700", 2))
        .containsExactly(
            "3 of 5 sites have no neighbour within the range of 2; the typical spacing is 499: is --range in the right unit?");
    assertThat(advice("lat,lon¶60,0¶60,0.02¶60.015,0", 1.5))
        .containsExactly(
            "3 of 3 sites have no neighbour within the range of 1.5 m; the typical spacing is 1110 m: is --range in the right unit?");
    assertThat(advice("x,y¶0,0¶0,1¶0,500¶0,1000", 2)).isEmpty();
    assertThat(advice("x,y¶0,0", 2)).isEmpty();
  }

  @Test
  void warnsOfDegreesReadAsXAndY() {
    assertThat(advice("x,y¶11.5,48.1¶11.6,48.2", 500))
        .singleElement()
        .asString()
        .endsWith("--columns lon=x,lat=y");
    assertThat(advice("x,y¶11.5,48.1¶11.6,48.2", 1)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x,y¶111.5,148.1¶111.6,148.2",
        "lat,lon¶1,1¶1,1.00001",
        "DIMENSION: 2¶NODE_COORD_SECTION¶1 1 1¶2 2 2"
      })
  void warnsOfARangeThatDwarfsSitesWhichNoColumnsCanMend(String text) {
    assertThat(advice(text, 500))
        .containsExactly(
            "the range is over ten times the width of the field: is --range in the right unit?");
  }
}
