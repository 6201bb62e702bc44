package org.wsnsap.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs the tutorials' commands, and compares what they print and draw with what the pages show.
 * With {@code SAP_WRITE_TUTORIALS} in the environment, it first writes the outputs and pictures.
 */
class TutorialTest {
  private static final Path ROOT = Path.of("..");
  private static final boolean WRITES = System.getenv("SAP_WRITE_TUTORIALS") != null;

  private static final Pattern EXAMPLE =
      Pattern.compile("```sh\nbin/sap ([^`]*)```\n\n```text\n([^`]*)```");
  private static final Pattern PICTURE = Pattern.compile("!\\[[^]]*]\\(([^)]+)\\)");
  private static final Pattern SAMPLE = Pattern.compile("(?:samples|studies)/[\\w.-]+");
  private static final Pattern EXCERPT = Pattern.compile("```(?:csv|json)\n([^`]*)```");
  private static final Pattern TIME = Pattern.compile("[\\d.,]+ m?s\\b");

  /** How often a study reports its progress depends on the clock. */
  private static final Pattern PROGRESS = Pattern.compile("\\d+ of \\d+ runs done.*");

  /** {@code life-2.svg} is the second picture in {@code life.html} or {@code life/report.html}. */
  private static final Pattern PART_OF_REPORT = Pattern.compile("(.+)-(\\d+)\\.svg");

  /** Stands for the directory in which a reader runs the commands. */
  @TempDir private Path work;

  static List<Path> pages() throws IOException {
    try (Stream<Path> files = Files.list(ROOT.resolve("docs/tutorials"))) {
      return files.filter(file -> file.toString().endsWith(".md")).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  @Tag("slow")
  void showsWhatItsCommandsPrintAndDraw(Path page) throws IOException {
    String text = Files.readString(page);
    List<MatchResult> examples = EXAMPLE.matcher(text).results().toList();
    assertThat(examples)
        .as("every command is followed by its output")
        .isNotEmpty()
        .hasSize(text.split("bin/sap ", -1).length - 1);

    StringBuilder fresh = new StringBuilder();
    int copied = 0;
    for (MatchResult example : examples) {
      String printed = run(example.group(1));
      boolean same = withoutTimes(printed).equals(withoutTimes(example.group(2)));
      fresh.append(text, copied, example.start(2)).append(same ? example.group(2) : printed);
      copied = example.end(2);
    }
    assertHolds(page, fresh.append(text.substring(copied)).toString());

    List<String> pictures = PICTURE.matcher(text).results().map(link -> link.group(1)).toList();
    assertThat(pictures).isNotEmpty();
    for (String picture : pictures) {
      assertHolds(page.resolveSibling(picture), drawn(picture));
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void quotesItsSampleFileAsItIs(Path page) throws IOException {
    String text = Files.readString(page);
    Path sample = ROOT.resolve(SAMPLE.matcher(text).results().findFirst().orElseThrow().group());
    assertThat(sample).exists();
    for (MatchResult excerpt : EXCERPT.matcher(text).results().toList()) {
      assertThat(Files.readString(sample)).containsIgnoringWhitespaces(excerpt.group(1));
    }
  }

  private static void assertHolds(Path file, String content) throws IOException {
    if (WRITES) {
      Files.writeString(file, content);
    }
    assertThat(file)
        .as("%s is out of date: CONTRIBUTING.md says how to write it again", file)
        .usingCharset("UTF-8")
        .hasContent(content);
  }

  private static String withoutTimes(String printed) {
    return TIME.matcher(printed).replaceAll("TIME");
  }

  /** Returns both streams as a terminal shows them, with the paths as the reader typed them. */
  private String run(String command) throws IOException {
    String[] args = command.replace("\\\n", " ").strip().split(" +");
    Map<String, String> typed = new HashMap<>();
    for (int i = 1; i < args.length; i++) {
      String word = args[i];
      args[i] = located(args[i - 1], word);
      typed.put(args[i], word);
    }
    StringWriter terminal = new StringWriter();
    PrintWriter both = new PrintWriter(terminal);
    int status = Sap.run(new Console(both, both, false, new Interruption()), args);
    String printed = terminal.toString();
    assertThat(status).as(printed).isEqualTo(printed.contains("INFEASIBLE") ? 1 : 0);
    for (Map.Entry<String, String> path : typed.entrySet()) {
      printed = printed.replace(path.getKey(), path.getValue());
    }
    return printed
        .replace('\\', '/')
        .lines()
        .filter(PROGRESS.asMatchPredicate().negate())
        .collect(Collectors.joining("\n", "", "\n"));
  }

  private String located(String flag, String word) throws IOException {
    return switch (flag) {
      case "--sites", "--map", "study" -> ROOT.resolve(word).toString();
      case "--out" -> work.resolve(word).toString();
      case "--plugin" -> examplePlugin().toString();
      default -> word;
    };
  }

  /** The jar of sap-examples is built after this module, so its plugin is compiled here. */
  private Path examplePlugin() throws IOException {
    Path sources = ROOT.resolve("sap-examples/src/main");
    String classes = Files.createTempDirectory(work, "classes").toString();
    String source = sources.resolve("java/org/wsnsap/examples/LongLinks.java").toString();
    String resources = sources.resolve("resources").toString();
    Path jar = Path.of(classes + ".jar");
    tool(
        "javac", "-proc:none", "-cp", System.getProperty("java.class.path"), "-d", classes, source);
    tool("jar", "cf", jar.toString(), "-C", classes, ".", "-C", resources, ".");
    return jar;
  }

  private static void tool(String name, String... args) {
    assertThat(ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, args))
        .isZero();
  }

  private String drawn(String picture) throws IOException {
    Matcher part = PART_OF_REPORT.matcher(picture);
    if (!part.matches()) {
      return Files.readString(work.resolve(picture));
    }
    Path folder = work.resolve("results").resolve(part.group(1));
    Path report =
        Files.exists(folder)
            ? folder.resolve("report.html")
            : work.resolve(part.group(1) + ".html");
    return outermostSvgs(Files.readString(report)).get(Integer.parseInt(part.group(2)) - 1) + "\n";
  }

  private static List<String> outermostSvgs(String html) {
    List<String> pictures = new ArrayList<>();
    int depth = 0;
    int start = 0;
    for (MatchResult tag : Pattern.compile("<svg|</svg>").matcher(html).results().toList()) {
      start = depth == 0 ? tag.start() : start;
      depth += tag.group().equals("<svg") ? 1 : -1;
      if (depth == 0) {
        pictures.add(html.substring(start, tag.end()));
      }
    }
    return pictures;
  }
}
