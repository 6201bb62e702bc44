package org.wsnsap.examples;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Runs other programs for the tests. */
final class Processes {
  static final String JAVA = Path.of(System.getProperty("java.home"), "bin", "java").toString();

  private Processes() {}

  /** Runs a command that must succeed, and returns its standard output. */
  static List<String> run(Path directory, List<String> command) throws Exception {
    Path out = Files.createTempFile("out", ".txt");
    Path err = Files.createTempFile("err", ".txt");
    Process process =
        new ProcessBuilder(command)
            .directory(directory.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile())
            .start();
    try {
      boolean succeeded = process.waitFor(10, TimeUnit.MINUTES) && process.exitValue() == 0;
      String said = Files.readString(out, ISO_8859_1) + Files.readString(err, ISO_8859_1);
      assertThat(succeeded).as("%s succeeds. It said:%n%s", command, said).isTrue();
      return Files.readAllLines(out, ISO_8859_1);
    } finally {
      process.destroyForcibly();
      Files.delete(out);
      Files.delete(err);
    }
  }
}
