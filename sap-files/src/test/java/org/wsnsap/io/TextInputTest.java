package org.wsnsap.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What every reader does with bytes and line ends. */
class TextInputTest extends Inputs {
  @ParameterizedTest
  @CsvSource({
    "UTF-8, false",
    "UTF-8, true",
    "UTF-16LE, true",
    "UTF-16BE, true",
    "UTF-16LE, false",
    "UTF-16BE, false",
    "UTF-32LE, true",
    "windows-1252, false"
  })
  void everyReaderTakesEveryEncodingAndLineEnd(String charset, boolean marked) {
    for (String end : List.of("\n", "\r\n", "\r")) {
      Function<String, Path> saved =
          text ->
              file(
                  ((marked ? "\uFEFF" : "") + text.replace("¶", end))
                      .getBytes(Charset.forName(charset)));
      Function<String, String> sites =
          text -> listing(FieldReader.sites(saved.apply(text), RANGE).read());

      assertThat(sites.apply("id,x,y¶Café €,1,2¶\"a¶b\",3,4¶"))
          .isEqualTo("Café €(1 2) a" + end + "b(3 4)");
      assertThat(
              sites.apply(
                  "{\"id\":\"é\",¶\"geometry\":{\"type\":\"Point\",\"coordinates\":[1,2]}}"))
          .isEqualTo("é(2N 1E)");
      assertThat(sites.apply("DIMENSION: 1¶NODE_COORD_SECTION¶1 2 3¶")).isEqualTo("1(2 3)");
      assertThat(listing(FieldReader.map(saved.apply(".#¶#.¶")))).isEqualTo("0(0 0) 1(1 1)");
      assertThat(FieldReader.links(saved.apply("1 é¶é 3")).field().id(1)).isEqualTo("é");
      assertRefused(() -> sites.apply("x,y¶1,2¶¶3,¶"), "line 4: y (column 2) is empty");
      assertRefused(() -> sites.apply("x,y¶1,2¶¶3,\1"), "line 4: the control character U+0001");
    }
  }

  @Test
  void warnsOfAnIdInAGuessedCodePage() {
    Path file = file("id,x,y,note\na,1,2,é\né,1,2,é".getBytes(StandardCharsets.ISO_8859_1));

    assertThat(warnings(FieldReader.sites(file, 1).read()))
        .containsExactly("line 3: the file is not UTF-8, so this id was read as Windows-1252");
  }

  @ParameterizedTest
  @CsvSource({
    "'', the file is empty",
    "efbbbf200a, the file is empty",
    "504b03041400, this is not text but a workbook",
    "d0cf11e0a1b1, this is not text but an Excel workbook",
    "1f8b0800, the archive is damaged",
    "efbbbf78e92c, the file is not valid UTF-8 text",
    "fffe780079, the file is not valid UTF-16LE text"
  })
  void refusesWhatIsNotText(String hex, String cause) {
    assertRefused(() -> FieldReader.map(file(java.util.HexFormat.of().parseHex(hex))), cause);
  }

  @Test
  void refusesWhatIsNoFile() throws IOException {
    Path input = folder.resolve("input");

    assertRefused(() -> FieldReader.links(input), "there is no such file");
    Files.createDirectory(input);
    assertRefused(() -> FieldReader.links(input), "this is a directory");
  }

  @Test
  void refusesWhatIsPastALimit() throws IOException {
    assertRefused(
        () -> sites("x,y¶1,2¶" + "1".repeat(1_000_001)),
        "line 3: the line is longer than the limit of 1000000");
    assertRefused(
        () -> sites("x,y,id¶1,2," + "a".repeat(1001)),
        "line 2: an id is longer than the limit of 1000");
    assertRefused(
        () -> sites("{\"a\":" + "[".repeat(101)), "line 1: the JSON is past a limit: 100 levels");
    try (RandomAccessFile sparse = new RandomAccessFile(file("").toFile(), "rw")) {
      sparse.setLength((1L << 30) + 1);
    }
    assertRefused(
        () -> FieldReader.map(folder.resolve("input")),
        "the file is larger than the limit of 1024 MB");
  }
}
