package org.wsnsap.io.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumeralTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          -12           ¦ -12       ¦ NONE  ¦ false
          .5            ¦ 0.5       ¦ POINT ¦ false
          1,5e-2        ¦ 0.015     ¦ COMMA ¦ false
          -123,456      ¦ -123.456  ¦ COMMA ¦ true
          +1.234        ¦ 1.234     ¦ POINT ¦ true
          0.234         ¦ 0.234     ¦ POINT ¦ false
          1234.567      ¦ 1234.567  ¦ POINT ¦ false
          1.234.567     ¦ 1234567   ¦ COMMA ¦ false
          1,234.5       ¦ 1234.5    ¦ POINT ¦ false
          1\u202F234,5  ¦ 1234.5    ¦ COMMA ¦ false
          `\u00A0–7 `   ¦ -7        ¦ NONE  ¦ false
          """)
  void reads(String text, double value, Numeral.Mark mark, boolean ambiguous) {
    assertThat(Numeral.parse(text)).contains(new Numeral(value, mark, ambiguous));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "-",
        ".",
        "NaN",
        "Infinity",
        "1d",
        "0x1p3",
        "1e999",
        "1 234",
        "1.2.3",
        "1,23.4",
        "3-",
        "2²"
      })
  void refuses(String text) {
    assertThat(Numeral.parse(text)).isEmpty();
  }

  @Provide
  Arbitrary<String> texts() {
    Arbitrary<String> digits = Arbitraries.strings().numeric().ofMaxLength(12);
    return Arbitraries.oneOf(
        Arbitraries.strings().withChars("0123456789-.,").ofMaxLength(9),
        Combinators.combine(Arbitraries.of("", "-"), digits, Arbitraries.of("", ".", ","), digits)
            .as((sign, whole, mark, fraction) -> sign + whole + mark + fraction));
  }

  @Property(seed = "1", tries = 2000)
  void theShortCutAgreesWithThePatterns(@ForAll("texts") String text) {
    assertThat(Numeral.parse(text)).isEqualTo(Numeral.parseAnyForm(text));
    assertThat(Numeral.parseSimple(text).isPresent()).isEqualTo(text.matches("-?\\d+[.,]?\\d*"));
  }
}
