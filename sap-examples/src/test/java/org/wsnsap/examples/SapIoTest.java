package org.wsnsap.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A program that depends on sap-io alone gets every class that sap-io was released with. */
@Tag("slow")
class SapIoTest {
  private static final Pattern RELEASED_CLASS =
      Pattern.compile("org\\.wsnsap\\.io\\.[\\w.$]+(?=:)");

  /** The libraries on this test's class path that come with OR-Tools or with the test itself. */
  private static final Pattern OTHER_LIBRARY =
      Pattern.compile(
          "ortools|jna|protobuf|junit|jqwik|assertj|byte-buddy|opentest4j|apiguardian|surefire");

  /** The reports need resources, which the module path hides from other modules. */
  private static final String PROGRAM =
      """
      package user;

      import java.nio.file.Path;
      import org.wsnsap.io.*;
      import org.wsnsap.io.study.*;
      import org.wsnsap.memetic.Solver;

      public class Main {
        static final Class<?>[] RELEASED = {%s};

        public static void main(String[] arguments) throws Exception {
          var field = FieldReader.sites(Path.of("sites.csv"), 2).read().field();
          PlanWriter.of(Solver.on(field).seed(1).solve()).write(Path.of("plan.html"));
          StudyRunner.of(Path.of("spec.json")).run(Path.of("results"));
        }
      }
      """;

  @TempDir Path work;

  @Test
  void onTheClassPath() throws Exception {
    compile("--class-path", dependencies());
    run("--class-path", "classes" + File.pathSeparator + dependencies(), "user.Main");
  }

  @Test
  void onTheModulePath() throws Exception {
    Path descriptor =
        Files.writeString(
            work.resolve("module-info.java"), "module user { requires org.wsnsap.io; }");
    compile("--module-path", dependencies(), descriptor.toString());
    run(
        "--module-path",
        "classes" + File.pathSeparator + dependencies(),
        "--module",
        "user/user.Main");
  }

  /** Returns sap-io, the modules that its POM brings, and their libraries. */
  private static String dependencies() {
    Stream<String> ours =
        broughtBy("sap-io").map(module -> Pom.ROOT.resolve(module + "/target/classes").toString());
    Stream<String> libraries =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
            .filter(
                entry -> {
                  String name = Path.of(entry).getFileName().toString();
                  return name.endsWith(".jar")
                      && !name.startsWith("sap-")
                      && !OTHER_LIBRARY.matcher(name).find();
                });
    return Stream.concat(ours.distinct(), libraries)
        .collect(Collectors.joining(File.pathSeparator));
  }

  private static Stream<String> broughtBy(String module) {
    List<String> used =
        Pom.of(module)
            .texts(
                "/project/dependencies/dependency[groupId='org.wsnsap'][not(scope)][not(optional)]/artifactId");
    return Stream.concat(Stream.of(module), used.stream().flatMap(SapIoTest::broughtBy));
  }

  private void compile(String... options) throws IOException {
    Set<String> released = new TreeSet<>();
    RELEASED_CLASS
        .matcher(Files.readString(Pom.ROOT.resolve("config/released-api.txt")))
        .results()
        .forEach(name -> released.add(name.group().replace('$', '.') + ".class"));
    assertThat(released)
        .contains("org.wsnsap.io.FieldReader.class", "org.wsnsap.io.study.StudyRunner.class");
    Path source =
        Files.writeString(
            work.resolve("Main.java"), PROGRAM.formatted(String.join(", ", released)));

    List<String> arguments = new ArrayList<>(List.of(options));
    arguments.addAll(
        List.of("-proc:none", "-d", work.resolve("classes").toString(), source.toString()));
    StringWriter said = new StringWriter();
    PrintWriter out = new PrintWriter(said);
    int status =
        ToolProvider.findFirst("javac")
            .orElseThrow()
            .run(out, out, arguments.toArray(String[]::new));
    assertThat(status).as("javac said: %s", said).isZero();
  }

  private void run(String... options) throws Exception {
    Files.writeString(work.resolve("sites.csv"), "id,x,y\na,0,0\nb,1,0\nc,2,0\n");
    Files.writeString(
        work.resolve("spec.json"),
        """
        {"format": 1, "runs": 2, "instances": [{"sites": "sites.csv", "range": 2}],
         "settings": [{"generations": 1}]}
        """);
    List<String> command = new ArrayList<>(List.of(Processes.JAVA));
    command.addAll(List.of(options));
    Processes.run(work, command);

    assertThat(work.resolve("plan.html")).content().contains("<svg", "<script>");
    assertThat(work.resolve("results/report.html")).content().contains("<svg");
  }
}
