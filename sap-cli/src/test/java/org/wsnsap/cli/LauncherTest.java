package org.wsnsap.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs {@code bin/sap} in an empty project, with scripts in the place of Maven and Java. */
@EnabledOnOs(OS.LINUX)
class LauncherTest {
  @TempDir Path root;

  @BeforeEach
  void makeProject() throws IOException {
    for (String module :
        List.of(
            "model",
            "objectives",
            "evolution",
            "memetic",
            "lifetime",
            "exact",
            "draw",
            "files",
            "options",
            "study",
            "io",
            "cli")) {
      Files.createDirectories(root.resolve("sap-" + module + "/src/main"));
    }
    Files.createFile(root.resolve("pom.xml"));
    Files.createFile(root.resolve("sap-cli/pom.xml"));
    Files.createDirectory(root.resolve("bin"));
    Files.copy(Path.of("../bin/sap"), root.resolve("bin/sap"));
    script("mvnw", "echo compiling; mkdir -p sap-cli/target; touch sap-cli/target/sap.jar");
    script("bin/java", "echo \"LC_ALL=$LC_ALL\"; printf '%s\\n' \"$@\"");
  }

  private void script(String name, String body) throws IOException {
    Path file = Files.writeString(root.resolve(name), "#!/bin/sh\n" + body + "\n");
    assertThat(file.toFile().setExecutable(true)).isTrue();
  }

  private Run launch(String language) throws IOException, InterruptedException {
    ProcessBuilder command =
        new ProcessBuilder("bash", root.resolve("bin/sap").toString(), "two words", "*");
    command.environment().keySet().retainAll(List.of("PATH"));
    command.environment().putAll(Map.of("JAVA_HOME", root.toString(), "LANG", language));
    Process process = command.start();
    String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    String err = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
    return new Run(process.waitFor(), out, err);
  }

  @Test
  void buildsOnFirstUseAndAfterAChangeWithStandardOutputKeptForResults() throws Exception {
    Run first = launch("C");
    Run again = launch("C");
    Files.writeString(root.resolve("sap-io/src/main/New.java"), "class New {}");

    assertThat(first.err()).contains("compiling");
    assertThat(first.out())
        .contains("-XX:+DisplayVMOutputToStderr", "-Dsap.command=" + root.resolve("bin/sap"))
        .endsWith("sap.jar\ntwo words\n*\n")
        .doesNotContain("compiling");
    assertThat(again).isEqualTo(new Run(0, first.out(), ""));
    assertThat(launch("C").err()).contains("compiling");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "C", "POSIX", "xx_XX.UTF-8"})
  void javaGetsALocaleInWhichItCanNameAnyFile(String language) throws Exception {
    assertThat(launch(language).out()).startsWith("LC_ALL=C.UTF-8\n");
  }
}
