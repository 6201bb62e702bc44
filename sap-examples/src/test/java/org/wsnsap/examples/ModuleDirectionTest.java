package org.wsnsap.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Which module may use which, and where the heavy libraries stay. */
class ModuleDirectionTest {
  private static final String DEPENDENCY = "/project/dependencies/dependency";
  private static final String IN_ANY_PROFILE =
      "(/project | /project/profiles/profile)/dependencies/dependency";
  private static final String NOT_FOR_TESTS = "[not(scope='test')]";
  private static final String OURS = "[groupId='org.wsnsap']/artifactId";

  private static final Pattern SENSOR_WORD =
      Pattern.compile(
          "(?:(?<![A-Za-z])|(?=[A-Z]))"
              + "(?i:sensor|wireless|network|cluster|allocation|coverage|(?:site|head)s?(?-i:(?![a-z])))");

  @ParameterizedTest
  @MethodSource("org.wsnsap.examples.Pom#modules")
  void aModuleUsesOnlyThoseAboveIt(String module) {
    List<String> modules = Pom.modules();
    assertThat(Pom.of(module).texts(IN_ANY_PROFILE + OURS))
        .isSubsetOf(modules.subList(0, modules.indexOf(module)));
  }

  @Test
  void evolutionUsesNoOtherModule() {
    assertThat(Pom.of("sap-evolution").texts(IN_ANY_PROFILE + OURS)).isEmpty();
  }

  @Test
  void evolutionHasNoWordOfSensors() throws IOException {
    List<Path> sources;
    try (Stream<Path> files = Files.walk(Pom.ROOT.resolve("sap-evolution/src/main"))) {
      sources = files.filter(Files::isRegularFile).toList();
    }
    assertThat(sources).isNotEmpty();
    for (Path source : sources) {
      assertThat(SENSOR_WORD.matcher(Files.readString(source)).results().map(MatchResult::group))
          .as("%s", source)
          .isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "org.apache.spark,      sap-spark",
    "com.google.ortools,    sap-exact sap-cli sap-examples sap-experiments",
    "com.fasterxml.jackson, sap-files sap-options sap-study sap-io sap-cli sap-spark sap-examples sap-experiments",
    "info.picocli,          sap-cli sap-spark sap-experiments",
    "org.openjdk.jmh,       sap-benchmarks sap-experiments"
  })
  void aHeavyLibraryReachesOnlyItsModules(String group, String modules) {
    assertThat(Pom.modules().stream().filter(module -> brings(module, group)))
        .containsExactlyInAnyOrder(modules.split(" "));
  }

  @Test
  void sparkComesFromTheCluster() {
    assertThat(Pom.of("sap-spark").texts(DEPENDENCY + "[groupId='org.apache.spark']/scope"))
        .containsExactly("provided");
  }

  private static boolean brings(String module, String group) {
    Pom pom = Pom.of(module);
    String library = DEPENDENCY + NOT_FOR_TESTS + "[starts-with(groupId, '" + group + "')]";
    return !pom.texts(library).isEmpty()
        || !Pom.root().texts(library).isEmpty()
        || pom.texts(DEPENDENCY + NOT_FOR_TESTS + OURS).stream()
            .anyMatch(used -> brings(used, group));
  }
}
