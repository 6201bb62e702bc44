package org.wsnsap.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wsnsap.model.Field;

class MapInputTest extends Inputs {
  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          `¶#.# ¶..#→¶¶`             ¦ 0(1 0) 1(0 1) 2(1 1) ¦
          `# the pond¶#.#¶// x¶..#`  ¦ 0(1 0) 1(0 1) 2(1 1) ¦
          `#;.;#¶.;.;#`              ¦ 0(1 0) 1(0 1) 2(1 1) ¦
          `###¶#.#`                  ¦ 0(1 1)               ¦
          North field¶.#             ¦ 0(0 0)               ¦ line 1: this line is taken for a title, not a row of the map
          .¶¶.                       ¦ 0(0 0) 1(0 2)        ¦ line 3: the blank line above this row counts as a row without sites
          .¶#.                       ¦ 0(0 0) 1(1 1)        ¦ line 2: this row is not as long as the first; missing cells have no site
          """)
  void reads(String text, String expected, String warning) {
    LoadedField loaded = FieldReader.map(file(text));

    assertThat(listing(loaded)).isEqualTo(expected);
    assertThat(warnings(loaded)).isEqualTo(Stream.ofNullable(warning).toList());
  }

  @Test
  void saysWhatWasRead() {
    LoadedField loaded = FieldReader.map(file(".#¶¶..#."));

    assertThat(loaded.field().kind()).isEqualTo(Field.Kind.GRID);
    assertThat(loaded.description())
        .isEqualTo("4 sites from a map of 3 rows by 4 columns; distances in cells");
  }

  @Test
  void refuses() {
    assertRefused(
        () -> FieldReader.map(file("..¶.o")), "line 2: column 2 has 'o': a map has '.' for a site");
    assertRefused(() -> FieldReader.map(file("oo....¶......")), "line 1: column 1 has 'o'");
    assertRefused(() -> FieldReader.map(file("##¶##")), "the map is empty");
  }
}
