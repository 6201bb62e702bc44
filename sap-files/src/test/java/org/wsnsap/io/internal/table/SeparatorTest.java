package org.wsnsap.io.internal.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.wsnsap.io.internal.text.Lines;
import org.wsnsap.io.internal.text.TextFile;

class SeparatorTest {
  @TempDir Path folder;

  /** Tries every line of up to five characters that matter to either way of splitting. */
  @ParameterizedTest
  @EnumSource(names = {"COMMA", "TAB"})
  void theShortCutAgreesWithTheFullParser(Separator separator) throws IOException {
    List<String> lines = new ArrayList<>(List.of(""));
    for (int i = 0; lines.get(i).length() < 5; i++) {
      for (char next : ("a \"" + separator.symbol()).toCharArray()) {
        lines.add(lines.get(i) + next);
      }
    }
    lines.removeIf(line -> !line.contains("\"") || separator.splitSimplyQuoted(line) == null);
    TextFile file = TextFile.open(Files.write(folder.resolve("lines"), lines));

    assertThat(lines)
        .contains("\"\"", "\"" + separator.symbol() + " \"", "a" + separator.symbol() + "\"a\"");
    try (Lines read = file.lines()) {
      QuotedCells parser = new QuotedCells(file, read, separator);
      for (String line : lines) {
        assertThat(separator.splitSimplyQuoted(line)).as(line).isEqualTo(parser.split(read.next()));
      }
    }
  }
}
