package org.wsnsap.exact;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.ServiceLoader;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.wsnsap.memetic.Algorithm;
import org.wsnsap.memetic.Solver;
import org.wsnsap.model.Field;
import org.wsnsap.objectives.Problem;

/** Native code loads once a process and writes past System.out, so these tests start their own. */
class NativeLibraryTest {
  private static final String PLATFORM_JAR = ".*ortools-(linux|darwin|win32)-[^/\\\\]*\\.jar";

  @TempDir Path folder;

  @Test
  @Tag("slow")
  void solvesWithoutAWordOnStandardOutputAndLeavesNoFiles()
      throws IOException, InterruptedException {
    assertThat(outputWith(entry -> true)).containsExactly("exact", "exported", "true", "true");
    if (!OS.WINDOWS.isCurrentOs()) {
      assertThat(folder.resolve("tmp")).isEmptyDirectory();
    }
  }

  @Test
  void doesAllTheRestWithoutTheLibraryAndSaysWhatIsMissing()
      throws IOException, InterruptedException {
    List<String> output = outputWith(entry -> !entry.matches(PLATFORM_JAR));
    assertThat(output).hasSize(4).startsWith("exact", "exported", "true");
    assertThat(output.get(3)).contains("native library", "cannot load");
  }

  @Test
  void leavesNothingAfterALoadThatFails() throws IOException, InterruptedException {
    Path broken = folder.resolve("broken.jar");
    try (ZipOutputStream jar = new ZipOutputStream(Files.newOutputStream(broken))) {
      for (String platform :
          List.of(
              "linux-x86-64", "linux-aarch64", "darwin-x86-64", "darwin-aarch64", "win32-x86-64")) {
        jar.putNextEntry(new ZipEntry("ortools-" + platform + "/"));
        jar.putNextEntry(
            new ZipEntry("ortools-" + platform + "/" + System.mapLibraryName("jniortools")));
      }
    }

    assertThat(outputWith(entry -> true, broken.toString()))
        .last()
        .asString()
        .contains("cannot load");
    assertThat(folder.resolve("tmp")).isEmptyDirectory();
  }

  @Test
  void deletesOnlyTheFoldersThatAreAbandoned() throws IOException {
    Path killed = Files.createDirectory(folder.resolve("sap-ortools-1"));
    Files.createFile(killed.resolve("lock"));
    Files.createFile(killed.resolve("library"));
    try (ScratchFolder inUse = new ScratchFolder(folder)) {
      Path library = Files.createFile(inUse.path().resolve("library"));
      new ScratchFolder(folder).close();

      assertThat(library).exists();
    }
    assertThat(folder).isEmptyDirectory();
  }

  private List<String> outputWith(Predicate<String> onClassPath, String... first)
      throws IOException, InterruptedException {
    String classPath =
        Stream.concat(
                Stream.of(first),
                Stream.of(System.getProperty("java.class.path").split(File.pathSeparator)))
            .filter(onClassPath)
            .collect(Collectors.joining(File.pathSeparator));
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Path output = folder.resolve("output");
    String tmp = "-Djava.io.tmpdir=" + Files.createDirectory(folder.resolve("tmp"));
    Process process =
        new ProcessBuilder(
                java, "-XX:TieredStopAtLevel=1", tmp, "-cp", classPath, User.class.getName())
            .redirectOutput(output.toFile())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    assertThat(process.waitFor()).isZero();
    return Files.readAllLines(output);
  }

  /** Finds the algorithm, exports a model, and solves with either algorithm. */
  static final class User {
    public static void main(String[] args) throws IOException {
      Algorithm exact = ServiceLoader.load(Algorithm.class).findFirst().orElseThrow();
      System.out.println(exact.name());
      ExactModel.of(Problem.paper(Field.grid(5, 5)))
          .write(new StringWriter(), ExactModel.Format.LP);
      System.out.println("exported");
      System.out.println(Solver.on(Field.grid(5, 5)).seed(1).solve().proven());
      try {
        Solver solver = Solver.on(Field.grid(8, 9)).seed(1).generations(0);
        System.out.println(solver.algorithm(exact).solve().proven());
      } catch (IllegalArgumentException e) {
        System.out.println(e.getMessage());
      }
      // As a kill does, this runs no clean-up.
      Runtime.getRuntime().halt(0);
    }
  }
}
