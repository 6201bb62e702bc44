package org.wsnsap.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wsnsap.model.Field;

class SiteDataInputTest extends Inputs {
  private static String features(String... properties) {
    return Stream.of(properties)
        .map(
            own ->
                "{'properties': {"
                    + own
                    + "}, 'geometry': {'type': 'Point', 'coordinates': [1, 2]}}")
        .collect(Collectors.joining("¶"))
        .replace('\'', '"');
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          x,y,demand¶0,0,3¶1,0,0             |                    | demand   | 3     | 0
          x,y,DEMAND (kg)¶0,0,3¶1,0,1e2      |                    | demand   | 3     | 100
          x;y;Cost [EUR]¶0;0;1,250¶1;0;2     |                    | cost     | 1.25  | 2
          x;y;cost¶0.5;0;1.250¶1;0;2         |                    | cost     | 1.25  | 2
          x,y,cost¶0,0,"1,250.5"¶1,0,2       |                    | cost     | 1250.5| 2
          x,y,battery_J¶0,0,Mains¶1,0,2      |                    | battery  | Infinity | 2
          x,y,Tree Age¶0,0,-3¶1,0,4          |                    | tree_age | -3    | 4
          x,y,demand,pop¶0,0,?,5¶1,0,?,6     | demand=pop         | demand   | 5     | 6
          x,y,pop¶0,0,5¶1,0,6                | demand=pop         | pop      | 5     | 6
          x,y,number¶0,0,5¶1,0,5             | demand=3,cost=3    | cost     | 5     | 5
          0 0 7¶1 0 8                        | x=1,y=2,battery=3  | battery  | 7     | 8
          """)
  void readsAColumn(String text, String columns, String name, double first, double second) {
    assertThat(sites(text, columns).field().data(name).stream()).containsExactly(first, second);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          x,y,demand¶0,0,3¶1,0,n/a¶2,0,    | demand  | line 3: the column 'demand' has 'n/a', which is not
          x,y,age¶0,0,3¶1,0,               | age     | line 3: the column 'age' has no value
          x,y,age¶0,0,inf                  | age     | line 2: the column 'age' has 'inf', which is not
          x,y,demand¶0,0,-1                | demand  | line 2: the column 'demand' has '-1', but a demand
          x,y,cost¶0,0,-1                  | cost    | line 2: the column 'cost' has '-1', but a cost
          x,y,battery¶0,0,0                | battery | line 2: the column 'battery' has '0', but a battery's
          x,y,battery (%)¶0,0,80           | battery | the column 'battery (%)' is not in joules
          x,y,battery_V¶0,0,3              | battery | the column 'battery_V' is not in joules
          x,y,Battery mAh¶0,0,3            | battery | the column 'Battery mAh' is not in joules
          x,y,cost,Cost (EUR)¶0,0,1,2      | cost    | the column 'cost' and the column 'Cost (EUR)' could
          x,y,demand¶0,0,"1,234"           | demand  | line 2: in the column 'demand', '1,234' may have
          x;y;demand¶0,5;0;1.234           | demand  | line 2: in the column 'demand', '1.234' may have
          """)
  void aBadColumnIsAnErrorOnlyWhenUsed(String text, String name, String error) {
    LoadedField loaded = sites(text);

    assertThat(warnings(loaded)).isEmpty();
    assertThat(loaded.description()).doesNotContain(name);
    assertRefused(() -> loaded.field().data(name), error);
  }

  @Test
  void noneHidesAColumnAndAMissingOneIsRefused() {
    assertThat(sites("x,y,demand¶0,0,3", "demand=none").field().hasData("demand")).isFalse();
    assertRefused(() -> sites("x,y,demand¶0,0,3", "cost=price"), "line 1: --columns names 'price'");
    assertRefused(() -> sites("x,y¶0,0", "cost=3"), "--columns puts cost past the last column");
    assertRefused(() -> sites(features("'a': 1"), "cost=price"), "--columns names 'price'");
  }

  @Test
  void readsProperties() {
    String text =
        features(
            "'name': 'a', 'Demand': '2.5', 'number': 1, 'age': '30', 'gap': 1, 'cost': 1",
            "'age': 40, 'number': 1, 'Demand': 1.234, 'name': 'b', 'late': 2, 'cost': null");
    Field field = sites(text, "battery=number").field();

    assertThat(field.id(1)).isEqualTo("b");
    assertThat(field.data("demand").stream()).containsExactly(2.5, 1.234);
    assertThat(field.data("battery")).hasToString("battery from the property 'number'");
    assertThat(field.data("age").stream()).containsExactly(30.0, 40.0);
    assertRefused(() -> field.data("name"), "line 1: the property 'name' has 'a', which is not");
    assertRefused(() -> field.data("gap"), "line 2: the property 'gap' has no value");
    assertRefused(() -> field.data("late"), "line 1: the property 'late' has no value");
    assertRefused(() -> field.data("cost"), "line 2: the property 'cost' has no value");
  }

  @Test
  void aHugeStringThatIsNotUsedDoesNoHarm() {
    String text = features("'photo': '" + "A".repeat(2_000_000) + "', 'demand': 4");

    assertThat(sites(text).field().data("demand").at(0)).isEqualTo(4);
  }

  @Test
  void aSmallTableIsNotReadAgain() throws IOException {
    Field field = sites("x,y,age¶0,0,3").field();
    Files.delete(folder.resolve("input"));

    assertThat(field.data("age").at(0)).isEqualTo(3);
  }

  @Test
  void aLargeTablesOwnColumnIsReadWhenAskedFor() {
    String header =
        IntStream.range(0, 500)
            .mapToObj(column -> "c" + column)
            .collect(Collectors.joining(",", "x,y,demand,", "¶"));
    String rows =
        IntStream.range(0, 2001)
            .mapToObj(site -> 99 * site + ",0,2," + "1,".repeat(499) + site)
            .collect(Collectors.joining("¶"));
    Field field = sites(header + rows).field();

    assertThat(field.data("c499").at(1234)).isEqualTo(1234);
    file(header + "5,5,2," + "1,".repeat(499) + "1");
    assertThat(field.data("demand").at(2000)).isEqualTo(2);
    assertRefused(() -> field.data("c7"), "the file changed before 'c7' was read");
  }
}
