package org.wsnsap.io.internal.links;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wsnsap.draw.internal.text.Phrases;
import org.wsnsap.io.internal.text.Line;
import org.wsnsap.io.internal.text.Numeral;

/** Reads a Pajek network: {@code *Vertices N} and any labels, then sections of edges or arcs. */
final class Pajek {
  private static final Pattern START =
      Pattern.compile("(?i)\\*\\s*+(?:network|vertices|edges|arcs)\\b");
  private static final Pattern VERTEX =
      Pattern.compile("(\\S++)\\s*+(\"[^\"]*+\"|\\S*+).*+", Pattern.DOTALL);

  private final Graph graph;
  private String section = "";

  private Pajek(Graph graph) {
    this.graph = graph;
  }

  static boolean recognises(String start) {
    return START.matcher(start).lookingAt();
  }

  static String read(Graph graph) {
    graph.measures().refuseEnds("Pajek");
    Pajek pajek = new Pajek(graph);
    try (DataLines lines = new DataLines(graph.file())) {
      for (Line line = lines.next(); line != null; line = lines.next()) {
        if (line.text().startsWith("*")) {
          pajek.open(line.number(), DataLines.words(line.text().substring(1)));
        } else {
          pajek.add(line.number(), line.text());
        }
      }
    }
    return "in the Pajek format";
  }

  private void open(int line, List<String> words) {
    section = words.isEmpty() ? "" : words.get(0).toLowerCase(Locale.ROOT);
    boolean declared = graph.size() > 0;
    if (section.equals("vertices") && !declared && words.size() > 1) {
      graph.declareNumbered(words.get(1), line);
    } else if (!section.matches(declared ? "(?:edges|arcs)(?:list)?" : "network")) {
      throw graph
          .file()
          .error(
              line,
              "of Pajek, one '*Vertices N' is read, and then *Edges, *Arcs, *Edgeslist and *Arcslist");
    }
  }

  private void add(int line, String text) {
    List<String> words = DataLines.words(text);
    Matcher vertex = VERTEX.matcher(text);
    if (section.equals("vertices") && vertex.matches()) {
      int site = graph.numberedNode(vertex.group(1), line);
      graph.declare(Integer.toString(site + 1), DataLines.unquote(vertex.group(2)), line);
    } else if (section.endsWith("list")) {
      int from = graph.numberedNode(words.get(0), line);
      words.stream()
          .skip(1)
          .forEach(to -> graph.link(line, from, graph.numberedNode(to, line), ""));
    } else if (graph.size() > 0 && words.size() > 1) {
      boolean weighted = words.size() > 2 && Numeral.isNumber(words.get(2));
      graph.link(
          line,
          graph.numberedNode(words.get(0), line),
          graph.numberedNode(words.get(1), line),
          graph.measures().only(weighted ? words.get(2) : ""));
    } else {
      throw graph
          .file()
          .error(line, "this is no vertex or link of a Pajek network: " + Phrases.quote(text));
    }
  }
}
