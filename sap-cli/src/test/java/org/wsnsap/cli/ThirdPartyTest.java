package org.wsnsap.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** Each library that the jar bundles needs an entry in THIRD-PARTY.txt. */
class ThirdPartyTest {
  private static final Path NOTICES = Path.of("../THIRD-PARTY.txt");

  @Test
  @EnabledIfSystemProperty(
      named = "basedir",
      matches = ".+",
      disabledReason = "Maven lists the libraries")
  void everyJavaLibraryIsListed() throws IOException {
    List<String> bundled =
        matches("([\\w.-]+:[\\w.-]+):jar:", Files.readString(Path.of("target/bundled.txt")));

    assertThat(bundled).contains("info.picocli:picocli");
    assertThat(listed()).containsAll(bundled);
  }

  @Test
  void everyNativeLibraryIsListed() throws IOException {
    List<String> bundled = new ArrayList<>();
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      if (entry.matches(".*ortools-[^/\\\\]*\\.jar")) {
        try (ZipFile jar = new ZipFile(entry)) {
          jar.stream()
              .forEach(
                  file ->
                      bundled.addAll(
                          matches("^ortools-[^/]+/(?:lib)?(absl|\\w+)", file.getName())));
        }
      }
    }

    assertThat(bundled).contains("scip");
    assertThat(listed()).containsAll(bundled);
  }

  @Test
  void everyLicenceHasItsText() throws IOException {
    String notices = Files.readString(NOTICES);

    assertThat(matches("(?m)^  Licence: (.+)$", notices))
        .isNotEmpty()
        .hasSameElementsAs(matches("(?m)^=== (.+) ===$", notices));
  }

  private static List<String> listed() throws IOException {
    return matches("(?m)^  - (\\S+)$", Files.readString(NOTICES));
  }

  private static List<String> matches(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().map(match -> match.group(1)).toList();
  }
}
