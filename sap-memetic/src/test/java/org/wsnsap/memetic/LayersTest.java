package org.wsnsap.memetic;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** No package of this module uses one above it. */
class LayersTest {
  private static final Path SOURCES = Path.of("src/main/java/org/wsnsap/memetic");
  private static final Pattern USE = Pattern.compile("org\\.wsnsap\\.memetic\\.([a-z.]*)[A-Z]");

  /** From the bottom up. The last two are the API. */
  private static final List<String> LAYERS =
      Stream.concat(
              Stream.of(
                      "support",
                      "cover",
                      "heads",
                      "kernel",
                      "backbone",
                      "bound",
                      "steps",
                      "regions",
                      "run")
                  .map(name -> "internal." + name + "."),
              Stream.of("", "paper."))
          .toList();

  @Test
  void eachPackageUsesOnlyThoseBelowIt() throws IOException {
    List<Path> sources;
    try (Stream<Path> files = Files.walk(SOURCES)) {
      sources = files.filter(Files::isRegularFile).toList();
    }
    assertThat(sources).isNotEmpty();
    for (Path source : sources) {
      String folder = SOURCES.relativize(source.getParent()).toString();
      String own = folder.isEmpty() ? "" : folder.replace(File.separatorChar, '.') + ".";

      assertThat(LAYERS).contains(own);
      assertThat(USE.matcher(Files.readString(source)).results().map(use -> use.group(1)))
          .as("%s", source)
          .isSubsetOf(LAYERS.subList(0, LAYERS.indexOf(own) + 1));
    }
  }
}
