package org.wsnsap.compatibility;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The public API of a built checkout, as one fact a line. A compatible change only adds lines. A
 * list that may not grow, such as an enum's constants, is therefore one line.
 */
final class ApiSignature {
  private static final Pattern TYPE = Pattern.compile("(class|interface) ([\\w.$]+)");
  private static final Pattern SUPERTYPES = Pattern.compile(" (extends|implements) (?![^<]*>)");
  private static final Pattern OUTERMOST_COMMA = Pattern.compile(", ?(?![^<]*>)");

  private ApiSignature() {}

  /** Prints the signature of the checkout that the one argument names. */
  public static void main(String[] arguments) throws IOException {
    of(Path.of(arguments[0])).forEach(System.out::println);
  }

  static SortedSet<String> of(Path root) throws IOException {
    SortedSet<String> facts = new TreeSet<>();
    for (Path module : publishedModules(root)) {
      Path classes = module.resolve("target/classes");
      facts.add("artifact " + module.getFileName());
      for (String type : javap(classes).split("Compiled from .*\\R")) {
        facts.addAll(factsOf(type.lines().map(String::strip).toList()));
      }
    }
    Set<String> types = facts.stream().map(fact -> fact.split(":")[0]).collect(Collectors.toSet());
    // A public type inside one that is not public is no API.
    facts.removeIf(fact -> !types.contains(fact.split("[$:]")[0]));
    return facts;
  }

  private static List<Path> publishedModules(Path root) throws IOException {
    try (Stream<Path> folders = Files.list(root)) {
      return folders
          .filter(folder -> Files.isDirectory(folder.resolve("src/main/java")))
          .filter(folder -> !folder.endsWith("sap-examples") && !folder.endsWith("sap-experiments"))
          .toList();
    }
  }

  private static String javap(Path classes) throws IOException {
    List<String> arguments = new ArrayList<>(List.of("-private", "-constants"));
    try (Stream<Path> files = Files.walk(classes)) {
      files
          .filter(
              file -> !classes.relativize(file).toString().matches(".*(internal|jmh_generated).*"))
          .map(Path::toString)
          .filter(file -> file.endsWith(".class"))
          .forEach(arguments::add);
    }
    StringWriter text = new StringWriter();
    PrintWriter out = new PrintWriter(text);
    if (ToolProvider.findFirst("javap")
            .orElseThrow()
            .run(out, out, arguments.toArray(String[]::new))
        != 0) {
      throw new IOException("javap cannot read " + classes + ": " + text);
    }
    return text.toString();
  }

  /** Turns what javap prints for one type or module into facts. */
  static List<String> factsOf(List<String> lines) {
    String header = lines.isEmpty() ? "" : lines.get(0).replace(" {", "");
    if (header.startsWith("module ")) {
      return lines.stream().filter(line -> line.matches("exports [\\w.]+;")).toList();
    }
    Matcher type = TYPE.matcher(header);
    if (!header.startsWith("public ") || !type.find()) {
      return List.of();
    }
    List<String> facts = new ArrayList<>();
    String[] parts = SUPERTYPES.split(header);
    facts.add(parts[0]);
    Stream.of(parts)
        .skip(1)
        .flatMap(OUTERMOST_COMMA::splitAsStream)
        .forEach(supertype -> facts.add("is a " + supertype));
    List<String> members = lines.subList(1, lines.size());
    facts.addAll(matching(members, "(public|protected) .*"));
    if (header.contains("java.lang.Record")) {
      facts.add("components " + matching(members, "private final [^(]*"));
    } else if (header.contains("java.lang.Enum<")) {
      facts.add("constants " + matching(members, "public static final [^(=]*"));
    } else if (!header.contains(" final ")) {
      facts.add("abstract methods " + new TreeSet<>(matching(members, ".*\\babstract .*")));
    }
    return facts.stream().map(fact -> type.group(2) + ": " + fact).toList();
  }

  private static List<String> matching(List<String> members, String pattern) {
    return members.stream().filter(member -> member.matches(pattern)).toList();
  }
}
