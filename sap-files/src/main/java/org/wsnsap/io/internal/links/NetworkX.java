package org.wsnsap.io.internal.links;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.wsnsap.draw.internal.text.Phrases;

/** Reads what NetworkX's {@code write_edgelist} writes: two ids, then a Python dictionary. */
final class NetworkX {
  private static final Pattern DICTIONARY =
      Pattern.compile("[\\s,;|]\"?\\{(?:\\s*+\\}|\\s*+['\"])");
  private static final Pattern ATTRIBUTE =
      Pattern.compile(
          "['\"]([^'\"]++)['\"]\\s*+:\\s*+(?:[\\w.]++\\()?('[^']*+'|\"[^\"]*+\"|\\{[^}]*+\\}|[^,})]*+)");

  /** The ways to part two ids, the surest first. The nodes of a grid are tuples. */
  private static final List<Pattern> ENDS =
      Stream.of(
              "(\\([^()]*+\\))[\\s,;|](\\([^()]*+\\))",
              "([^\\t]++)\\t([^\\t]++)",
              "([^,;|]++)[,;|]([^,;|]++)[,;|]?",
              "(\\S++)\\s++(\\S++)")
          .map(Pattern::compile)
          .toList();

  private NetworkX() {}

  static boolean recognises(List<String> head) {
    return head.stream().anyMatch(DICTIONARY.asPredicate());
  }

  static String read(Graph graph) {
    DataLines.forEach(graph, line -> add(line.number(), line.text(), graph));
    return "in a NetworkX edge list";
  }

  private static void add(int line, String text, Graph graph) {
    Matcher dictionary = DICTIONARY.matcher(text);
    int split = dictionary.find() ? dictionary.start() : text.length();
    String ids = text.substring(0, split).strip();
    Matcher ends =
        ENDS.stream()
            .map(form -> form.matcher(ids))
            .filter(Matcher::matches)
            .findFirst()
            .orElse(null);
    if (ends == null || (split < text.length() && text.lastIndexOf('}') < split)) {
      throw graph
          .file()
          .error(
              line,
              "a NetworkX edge list has two ids and their {attributes} on each line, not "
                  + Phrases.quote(text));
    }
    Map<String, String> attributes = new LinkedHashMap<>();
    ATTRIBUTE
        .matcher(text.substring(split))
        .results()
        .forEach(
            found -> attributes.put(found.group(1), DataLines.unquote(found.group(2).strip())));
    graph.link(
        line,
        graph.node(DataLines.unquote(ends.group(1).strip()), line),
        graph.node(DataLines.unquote(ends.group(2).strip()), line),
        graph.measures().among(attributes));
  }
}
