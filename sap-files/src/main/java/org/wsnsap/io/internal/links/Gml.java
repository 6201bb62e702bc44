package org.wsnsap.io.internal.links;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.wsnsap.draw.internal.text.Phrases;
import org.wsnsap.io.internal.text.Line;
import org.wsnsap.io.internal.text.Lines;

/** Reads the Graph Modelling Language: keys, each with a value or with a list in brackets. */
final class Gml {
  private static final Pattern START =
      Pattern.compile("(?im)^(?:creator\\s++\"[^\"]*+\"\\s*+)?graph\\s*+\\[");
  private static final Pattern TOKEN =
      Pattern.compile("\"[^\"]*+\"?|[\\[\\]]|#.*+|[^\\s\\[\\]\"]++");
  private static final Pattern ENTITY = Pattern.compile("&(?:#(\\d{1,6})|(amp|quot|lt|gt));");
  private static final Map<String, String> NAMED =
      Map.of("amp", "&", "quot", "\"", "lt", "<", "gt", ">");
  private static final int MOST_ATTRIBUTES = 1000;

  private final Graph graph;
  private final Lines lines;
  private final Matcher tokens = TOKEN.matcher("");
  private int line;

  private Gml(Graph graph, Lines lines) {
    this.graph = graph;
    this.lines = lines;
  }

  static boolean recognises(String start) {
    return START.matcher(start).find();
  }

  static String read(Graph graph) {
    graph.measures().refuseEnds("GML");
    try (Lines lines = graph.file().lines()) {
      new Gml(graph, lines).readFile();
    }
    return "in the GML format";
  }

  private void readFile() {
    for (String key = next(); key != null; key = next()) {
      String value = required();
      if (key.equalsIgnoreCase("graph") && value.equals("[") && graph.size() == 0) {
        readGraph();
      } else if (value.equals("[") || key.equals("]")) {
        throw graph.file().error(line, "a GML file must hold one graph, and no list beside it");
      }
    }
  }

  private void readGraph() {
    for (String key = required(); !key.equals("]"); key = required()) {
      int start = line;
      String value = valueOf(key);
      Map<String, String> list = value.equals("[") ? readList() : Map.of();
      if (key.equalsIgnoreCase("node")) {
        graph.declare(
            list.getOrDefault("id", ""),
            list.getOrDefault("label", list.getOrDefault("name", "")),
            start);
      } else if (key.equalsIgnoreCase("edge")) {
        Map<String, String> attributes = new LinkedHashMap<>(list);
        attributes.keySet().removeAll(Set.of("source", "target"));
        graph.link(
            start,
            graph.node(list.getOrDefault("source", ""), start),
            graph.node(list.getOrDefault("target", ""), start),
            graph.measures().among(attributes));
      }
    }
  }

  /** Returns the plain values of a list, and passes over the lists inside it. */
  private Map<String, String> readList() {
    Map<String, String> values = new LinkedHashMap<>();
    for (int depth = 1; depth > 0; ) {
      String key = required();
      String value = key.equals("]") ? key : valueOf(key);
      if (value.equals("[") || value.equals("]")) {
        depth += value.equals("[") ? 1 : -1;
      } else if (depth == 1 && values.size() < MOST_ATTRIBUTES) {
        values.put(key, decode(DataLines.unquote(value)));
      }
    }
    return values;
  }

  private String valueOf(String key) {
    String value = required();
    if ((!Character.isLetter(key.charAt(0)) && key.charAt(0) != '_') || value.equals("]")) {
      throw graph
          .file()
          .error(line, "GML has a key and its value here, not " + Phrases.quote(key + " " + value));
    }
    return value;
  }

  private static String decode(String text) {
    return ENTITY
        .matcher(text)
        .replaceAll(
            entity ->
                Matcher.quoteReplacement(
                    entity.group(1) == null
                        ? NAMED.getOrDefault(entity.group(2), "")
                        : Character.toString(Integer.parseInt(entity.group(1)))));
  }

  private String required() {
    String token = next();
    if (token == null) {
      throw graph.file().error(line, "the GML stops short: is the file complete?");
    }
    return token;
  }

  private @Nullable String next() {
    while (!tokens.find() || tokens.group().startsWith("#")) {
      if (nextLine() == null) {
        return null;
      }
    }
    String token = tokens.group();
    return token.startsWith("\"") && token.indexOf('"', 1) < 0 ? restOfString(token) : token;
  }

  private String restOfString(String start) {
    StringBuilder string = new StringBuilder(start);
    for (String text = nextLine();
        text != null && string.length() < Line.MAX_LENGTH;
        text = nextLine()) {
      int close = text.indexOf('"');
      if (close >= 0) {
        tokens.region(close + 1, text.length());
        return string.append(' ').append(text, 0, close + 1).toString();
      }
      string.append(' ').append(text);
    }
    throw graph.file().error(line, "a quote in the GML is not closed");
  }

  private @Nullable String nextLine() {
    Line next = lines.next();
    if (next == null) {
      return null;
    }
    line = next.number();
    tokens.reset(next.text());
    return next.text();
  }
}
