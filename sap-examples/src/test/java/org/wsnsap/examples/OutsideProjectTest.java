package org.wsnsap.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/**
 * Uses a fresh copy of the project as a newcomer would: runs {@code bin/sap}, deploys the library
 * to a folder, and builds and runs a user's project from it. The two uses share one copy, so that
 * it is compiled once. Each Maven run has a local repository of its own, and only reads the user's.
 */
@Tag("slow")
class OutsideProjectTest {
  /** No repository but the folder can hold this version. */
  private static final String VERSION = "0-outside";

  @TempDir static Path work;

  private static final String SOLVE =
      "solve --range 30 --min-coverage 1 --generations 1 --seed 1 --json --sites";

  private static Path library;
  private static Path project;
  private static List<String> firstUse;

  @BeforeAll
  static void deployAndBuild() throws Exception {
    library = work.resolve("the library");
    copyPom(Pom.ROOT, library);
    for (String module : Pom.modules()) {
      copyPom(Pom.ROOT.resolve(module), library.resolve(module));
      copy(Pom.ROOT.resolve(module).resolve("src/main"), library.resolve(module + "/src/main"));
    }
    for (String name : List.of("bin", "mvnw", "samples", "sap-cli/src/build")) {
      copy(Pom.ROOT.resolve(name), library.resolve(name));
    }
    configureMaven(library);
    if (!OS.WINDOWS.isCurrentOs()) {
      firstUse = sap(library, library.resolve("bin/sap"), SOLVE + " samples/orchard.csv");
    }

    String folder = work.resolve("deployed").toUri().toString();
    maven(
        library,
        "--projects=sap-bom,sap-benchmarks",
        "--also-make",
        "-Dquick",
        "-Dmaven.test.skip",
        "-DaltDeploymentRepository=folder::" + folder,
        "package",
        "deploy:deploy");

    project = work.resolve("project");
    copy(Path.of("src/test/outside"), project);
    for (String example : List.of("QuickStart.java", "WaysToWriteAnObjective.java")) {
      Path source = Path.of("src/main/java/org/wsnsap/examples", example);
      copy(source, project.resolve(source));
    }
    configureMaven(project);
    maven(project, "-Dsap.version=" + VERSION, "-Dsap.repository=" + folder, "compile");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void theCommandBuildsItselfOnFirstUseAndPrintsOnlyItsResult() {
    assertThat(String.join("\n", firstUse))
        .startsWith("{")
        .containsPattern("\"feasible\": ?true")
        .endsWith("}");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void theCommandWorksThroughALinkInAnotherDirectoryWithoutBuildingAgain() throws Exception {
    Path elsewhere = Files.createDirectory(work.resolve("elsewhere"));
    Path link =
        Files.createSymbolicLink(
            elsewhere.resolve("sap"), elsewhere.relativize(library.resolve("bin/sap")));
    Files.writeString(elsewhere.resolve("mine.csv"), "id,x,y\ngate,0,0\nbarn,10,0\n");
    Path jar = library.resolve("sap-cli/target/launch/sap.jar");
    FileTime built = Files.getLastModifiedTime(jar);

    sap(elsewhere, link, SOLVE + " mine.csv --out plan.csv");

    assertThat(elsewhere.resolve("plan.csv")).content().contains("gate,", "barn,");
    assertThat(Files.getLastModifiedTime(jar)).isEqualTo(built);
  }

  @Test
  void runsTheQuickStart() throws Exception {
    List<String> lines = runExample("QuickStart");
    assertThat(Double.parseDouble(lines.get(0))).isCloseTo(-26.24, within(1e-9));
    assertThat(lines.get(1)).isEqualTo("true");
  }

  @Test
  void solvesForCustomObjectives() throws Exception {
    assertThat(runExample("WaysToWriteAnObjective"))
        .map(line -> line.split(" ")[0])
        .contains("FC", "sleepers", "strain", "load", "weak-heads", "weak-heads-kept-up");
  }

  @Test
  void getsFourModulesAndNoHeavyLibrary() throws IOException {
    List<String> jars;
    try (Stream<Path> files = Files.list(project.resolve("target/dependency"))) {
      jars = files.map(file -> file.getFileName().toString()).toList();
    }
    assertThat(jars)
        .noneMatch(jar -> jar.matches(".*(spark|ortools|jackson|picocli|jmh|junit|jqwik).*"))
        .filteredOn(jar -> jar.startsWith("sap-"))
        .containsExactlyInAnyOrder(
            "sap-model.jar", "sap-objectives.jar", "sap-evolution.jar", "sap-memetic.jar");
  }

  @Test
  void timesAnObjectiveAsTheTutorialSays() throws Exception {
    Path kit = work.resolve("benchmark");
    copy(Pom.ROOT.resolve("samples/benchmark"), kit);
    configureMaven(kit);
    // The deployed folder stands in for an install.
    copy(work.resolve("deployed"), kit.resolve("repository"));
    maven(kit, "-Dsap.version=" + VERSION, "compile", "dependency:copy-dependencies");

    // JMH's lock would fail this test while any other benchmark runs.
    String once = "org.openjdk.jmh.Main MyBenchmark -p side=5 -f 0 -wi 0 -i 1 -r 1ms -foe true";
    assertThat(java(kit, "-Djmh.ignoreLock=true " + once))
        .filteredOn(line -> line.startsWith("MyBenchmark."))
        .map(line -> line.split("[. ]")[1])
        .contains("fromScratch", "priceOneSite", "priceHeadMove");
  }

  @Test
  void theBomBindsOnlyOurVersions() {
    assertThat(work.resolve("deployed/org/wsnsap/sap-bom/%1$s/sap-bom-%1$s.pom".formatted(VERSION)))
        .content()
        .contains("<artifactId>sap-memetic</artifactId>")
        .doesNotContain("<parent>")
        .doesNotContainPattern("<groupId>(?!org\\.wsnsap<)");
  }

  /** The first version in each POM is the project's own. */
  private static void copyPom(Path from, Path to) throws IOException {
    Files.writeString(
        Files.createDirectories(to).resolve("pom.xml"),
        Files.readString(from.resolve("pom.xml"))
            .replaceFirst("<version>.*?</version>", "<version>" + VERSION + "</version>"));
  }

  private static void copy(Path from, Path to) throws IOException {
    if (!Files.exists(from)) {
      return;
    }
    try (Stream<Path> files = Files.walk(from)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Path target = to.resolve(from.relativize(file));
        Files.createDirectories(target.getParent());
        Files.copy(file, target);
      }
    }
  }

  private static List<String> sap(Path directory, Path script, String arguments) throws Exception {
    List<String> command = new ArrayList<>(List.of(script.toString()));
    command.addAll(List.of(arguments.split(" ")));
    return Processes.run(directory, command);
  }

  /** These options are in a file, so that they also reach the Maven that {@code bin/sap} starts. */
  private static void configureMaven(Path directory) throws IOException {
    copy(Pom.ROOT.resolve(".mvn"), directory.resolve(".mvn"));
    Files.write(
        directory.resolve(".mvn/maven.config"),
        List.of(
            "--threads=2",
            "-Dmaven.repo.local=" + directory.resolve("repository"),
            "-Dmaven.repo.local.tail=" + System.getProperty("localRepository", usualOne())));
  }

  private static void maven(Path directory, String... arguments) throws Exception {
    List<String> command = new ArrayList<>();
    command.add(Pom.ROOT.resolve(OS.WINDOWS.isCurrentOs() ? "mvnw.cmd" : "mvnw").toString());
    command.add("--batch-mode");
    command.add("--quiet");
    command.addAll(List.of(arguments));
    Processes.run(directory, command);
  }

  private static String usualOne() {
    return Path.of(System.getProperty("user.home"), ".m2", "repository").toString();
  }

  private static List<String> runExample(String name) throws Exception {
    return java(project, "org.wsnsap.examples." + name);
  }

  private static List<String> java(Path directory, String arguments) throws Exception {
    String classPath = "target/classes" + File.pathSeparator + "target/dependency/*";
    List<String> command = new ArrayList<>(List.of(Processes.JAVA, "--class-path", classPath));
    command.addAll(List.of(arguments.split(" ")));
    return Processes.run(directory, command);
  }
}
