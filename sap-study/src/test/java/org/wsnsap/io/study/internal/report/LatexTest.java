package org.wsnsap.io.study.internal.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wsnsap.draw.internal.text.TextTable;

class LatexTest {
  private static final List<String> NAMES =
      List.of(
          "Zürich, Łódź, İzmir",
          "漢字😀Москва".repeat(20),
          "W".repeat(500),
          "a\n\n\\end{x}\0",
          "αβγ–…²");

  @TempDir Path folder;

  /** Seventy settings with awkward names and many figures, and then every Latin character. */
  private static String summary() throws IOException {
    List<String> header =
        Stream.concat(Stream.of("", "name"), Stream.generate(() -> "Δ median").limit(12)).toList();
    List<List<String>> rows =
        IntStream.range(0, 70)
            .mapToObj(
                i ->
                    Stream.concat(
                            Stream.of("S" + (i + 1), NAMES.get(i % NAMES.size())),
                            Stream.generate(() -> "-1234.56").limit(12))
                        .toList())
            .toList();
    List<List<String>> latin =
        IntStream.range(0, 0x250 / 8)
            .mapToObj(
                i ->
                    List.of(
                        "S",
                        IntStream.range(8 * i, 8 * i + 8)
                            .mapToObj(Character::toString)
                            .collect(Collectors.joining())))
            .toList();
    StringWriter out = new StringWriter();
    Latex.write("São Paulo\n100% & more", "", new TextTable(header, rows), out);
    Latex.write("Latin", "", new TextTable(List.of("", "name"), latin), out);
    return out.toString();
  }

  @Test
  void anyNameBecomesAsciiAndNoFigureIsLost() throws IOException {
    String summary = summary();

    assertThat(summary)
        .matches("[ -~\n]*+")
        .contains(
            "S\\~{a}o Paulo 100\\% \\& more",
            "Z\\\"{u}rich, \\L{}\\'{o}d\\'{z}", "\\sapchar{6F22}");
    assertThat(summary.split("\\$-1234\\.56\\$", -1)).hasSize(70 * 12 + 1);
    assertThat(summary.split("end\\{tabular}", -1))
        .allSatisfy(
            table ->
                assertThat(table.lines().filter(line -> line.startsWith("S"))).hasSizeLessThan(40))
        .allSatisfy(table -> assertThat(table).doesNotContain("r".repeat(10)));
  }

  @ParameterizedTest
  @ValueSource(ints = {10, 12})
  void latexSetsItWithinThePage(int points) throws IOException, InterruptedException {
    assumeTrue(
        Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
            .anyMatch(directory -> new File(directory, "pdflatex").canExecute()),
        "pdflatex is not installed");
    Files.writeString(
        folder.resolve("paper.tex"),
        "\\documentclass["
            + points
            + "pt]{article}\\begin{document}\n"
            + summary()
            + "\\end{document}\n");
    Process latex =
        new ProcessBuilder(
                "pdflatex", "-interaction=batchmode", "-halt-on-error", "-draftmode", "paper.tex")
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start();

    int status = latex.waitFor();

    assertThat(Files.readAllLines(folder.resolve("paper.log"), StandardCharsets.ISO_8859_1))
        .noneMatch(line -> line.matches("(?:!|Overfull|Missing character).*"));
    assertThat(status).isZero();
  }
}
