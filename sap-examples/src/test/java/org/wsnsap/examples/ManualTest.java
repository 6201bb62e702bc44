package org.wsnsap.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Keeps the manual in step with the code. */
class ManualTest {
  private static final Path ROOT = Path.of("..");
  private static final Pattern JAVA_BLOCK = Pattern.compile("(?s)```java\\R(.*?)```");
  private static final Pattern LOCAL_LINK = Pattern.compile("(?:]\\(|src=\")(?!https?:)([^)\"]+)");
  private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.+)$");

  static Stream<Path> pages() throws IOException {
    return Stream.concat(files(ROOT, 1, ".md"), files(ROOT.resolve("docs"), 9, ".md"));
  }

  @ParameterizedTest
  @MethodSource("pages")
  void everySnippetIsQuotedFromCodeThatCompiles(Path page) throws IOException {
    List<String> sources =
        Stream.concat(
                files(ROOT.resolve("sap-examples/src/main"), 9, ".java"),
                files(ROOT.resolve("samples/benchmark/src/main"), 9, ".java"))
            .map(file -> withoutLayout(read(file)))
            .toList();
    assertThat(found(JAVA_BLOCK, page))
        .allMatch(
            snippet ->
                sources.stream().anyMatch(source -> source.contains(withoutLayout(snippet))));
  }

  @ParameterizedTest
  @MethodSource("pages")
  void everyLinkLeadsToAFileAndAHeading(Path page) {
    for (String link : found(LOCAL_LINK, page)) {
      String[] parts = link.split("#", 2);
      Path target = parts[0].isEmpty() ? page : page.resolveSibling(parts[0]);
      assertThat(target).exists();
      if (parts.length == 2) {
        assertThat(found(HEADING, target)).map(ManualTest::anchor).as(link).contains(parts[1]);
      }
    }
  }

  @Test
  void theReadmeListsEveryPage() throws IOException {
    assertThat(found(LOCAL_LINK, ROOT.resolve("README.md")))
        .map(ROOT::resolve)
        .containsAll(files(ROOT.resolve("docs"), 9, ".md").toList());
  }

  @Test
  void theReadmeQuotesAWholeRun() {
    assertThat(found(JAVA_BLOCK, ROOT.resolve("README.md")))
        .first()
        .asString()
        .contains("Solver.on(");
  }

  /** Returns the anchor that GitHub gives a heading. */
  private static String anchor(String heading) {
    return heading.toLowerCase(Locale.ROOT).replaceAll("[^\\w -]", "").replace(' ', '-');
  }

  private static List<String> found(Pattern pattern, Path page) {
    return pattern
        .matcher(read(page))
        .results()
        .map((MatchResult match) -> match.group(1))
        .toList();
  }

  private static Stream<Path> files(Path folder, int depth, String extension) throws IOException {
    try (Stream<Path> all = Files.walk(folder, depth)) {
      return all.filter(file -> file.toString().endsWith(extension)).sorted().toList().stream();
    }
  }

  private static String withoutLayout(String code) {
    return code.replaceAll("\\s+", "");
  }

  private static String read(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
