package org.wsnsap.draw.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wsnsap.draw.internal.markup.Markup;

class FormattingTest {
  @Property(seed = "1")
  void anExactNumberReadsBack(@ForAll long bits) {
    double value = Double.longBitsToDouble(bits * 0x9E3779B97F4A7C15L);
    Assume.that(Double.isFinite(value));

    assertThat(Double.parseDouble(Decimals.exact(value))).isEqualTo(value);
  }

  @ParameterizedTest
  @CsvSource({
    "0,0 %",
    "1,100 %",
    "0.5,50 %",
    "0.6875,68.8 %",
    "0.99999,99.999 %",
    "0.00002,0.002 %"
  })
  void onlyAllIsAHundredPerCent(double share, String text) {
    assertThat(Decimals.percent(share)).isEqualTo(text);
  }

  @ParameterizedTest
  @CsvSource({"-26.2400001,-26.24", "1234567.8,1234568", "0,0", "2.5e-9,2.5e-09", "1e200,1e+200"})
  void briefNumbers(double value, String text) {
    assertThat(Decimals.brief(value, 6)).isEqualTo(text);
  }

  @ParameterizedTest
  @CsvSource({"3,3", "-0.001,0", "-0.05,-0.05", "12.5,12.5", "1.999,2"})
  void pixels(double value, String text) {
    assertThat(Decimals.pixels(value)).isEqualTo(text);
  }

  @Test
  void textStaysTextInMarkup() {
    assertThat(new Markup().element("p", "<b>&\0", "title", "\"x").finish())
        .isEqualTo("<p title=\"&quot;x\">&lt;b&gt;&amp;\uFFFD</p>\n");
  }

  @Test
  void numbersAlignRight() {
    TextTable table =
        new TextTable(
            List.of("term", "value"), List.of(List.of("FC", "-1"), List.of("SpCi", "24")));

    assertThat(table.toText()).isEqualTo("term  value\nFC       -1\nSpCi     24\n");
  }
}
