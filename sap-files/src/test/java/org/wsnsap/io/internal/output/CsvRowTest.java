package org.wsnsap.io.internal.output;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class CsvRowTest {
  @Test
  void textStaysTextInASpreadsheet() {
    assertThat(new CsvRow().text("=1+1").text("'@a").text("a,\"b").text("// c").number(-1.5).line())
        .isEqualTo("'=1+1,''@a,\"a,\"\"b\",\"// c\",-1.5\n");
  }
}
