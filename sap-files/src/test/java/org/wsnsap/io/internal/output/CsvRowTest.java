package org.wsnsap.io.internal.output;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wsnsap.io.internal.table.FormulaGuard;

class CsvRowTest {
  @Test
  void textStaysTextInASpreadsheet() {
    assertThat(new CsvRow().text("=1+1").text("'@a").text("a,\"b").text("// c").number(-1.5).line())
        .isEqualTo("'=1+1,''@a,\"a,\"\"b\",\"// c\",-1.5\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "~\n~=1",
        "~＝1",
        "~＋1",
        "~－1",
        "~＠a",
        "~ =1",
        "a;~=1",
        "a,~@b",
        "a\t~+1",
        "a|~-1",
        "a;~\"=1",
        "a;~-1,5+b",
        "a,~-1+b",
        "4,-1,1",
        "gate - north"
      })
  void anApostropheStandsWhereACellCouldStartWithAFormula(String marked) {
    String text = marked.replace("~", "");
    String cell = marked.replace('~', '\'');

    assertThat(FormulaGuard.add(text)).isEqualTo(cell);
    assertThat(FormulaGuard.remove(cell)).isEqualTo(text);
  }

  @Test
  void whatNoTextFileHoldsIsEscaped() {
    assertThat(FormulaGuard.add("\0\uD800 😀 C:\\users")).isEqualTo("\\u0000\\uD800 😀 C:\\users");
  }
}
