package org.wsnsap.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What a release holds, and what each of its jars says of itself. */
class PublicationTest {
  static List<String> publishedJars() {
    return Pom.modules().stream()
        .filter(module -> Pom.of(module).texts("/project/packaging[.='pom']").isEmpty())
        .filter(module -> Pom.of(module).texts("//maven.deploy.skip[.='true']").isEmpty())
        .toList();
  }

  @Test
  void theBomListsThePublishedJars() {
    assertThat(Pom.of("sap-bom").texts("/project/dependencyManagement//artifactId"))
        .containsExactlyElementsOf(publishedJars())
        .doesNotContain("sap-examples", "sap-experiments");
  }

  @ParameterizedTest
  @MethodSource("publishedJars")
  void aJarHasItsModuleName(String module) throws IOException {
    String name = module.replace("sap-", "org.wsnsap.");
    Path descriptor = Pom.ROOT.resolve(module).resolve("src/main/java/module-info.java");
    if (Files.exists(descriptor)) {
      assertThat(Files.readAllLines(descriptor)).contains("module " + name + " {");
    } else {
      assertThat(Pom.of(module).texts("//archive//Automatic-Module-Name")).containsExactly(name);
    }
  }

  @ParameterizedTest
  @MethodSource("publishedJars")
  void everyPackageSaysWhatItIsFor(String module) throws IOException {
    List<Path> packages;
    try (Stream<Path> files = Files.walk(Pom.ROOT.resolve(module).resolve("src/main/java"))) {
      packages =
          files
              .filter(Files::isRegularFile)
              .filter(file -> !file.endsWith("module-info.java"))
              .map(Path::getParent)
              .distinct()
              .toList();
    }
    assertThat(packages.isEmpty()).as("has no code").isEqualTo(module.equals("sap-io"));
    for (Path directory : packages) {
      assertThat(directory.resolve("package-info.java"))
          .content()
          .containsPattern("\\A/\\*\\*[\\s*]+\\w")
          .contains("@NullMarked");
    }
  }
}
