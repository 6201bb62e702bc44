package org.wsnsap.io.internal.links;

import com.google.common.base.Splitter;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wsnsap.draw.internal.text.Phrases;
import org.wsnsap.io.internal.text.Line;
import org.wsnsap.io.internal.text.TextFile;

/**
 * Reads lines that hold a node and then its neighbours. Without a colon after the node, or the
 * comment that NetworkX writes, such lines could as well be links with weights.
 */
final class AdjacencyList {
  private static final Pattern COLON =
      Pattern.compile("([^\\s,;:]++)\\s*+:(?:\\s|$|(?=\\[)|(?<=^\\d{1,9}:)(?=[\\d\\s,;]++$))");
  private static final Pattern NETWORKX = Pattern.compile("#.*+\\R# GMT .*+\\R#");
  private static final Pattern BRACKETED = Pattern.compile("[\\[{](.*)[\\]}],?");
  private static final Pattern NO_ID = Pattern.compile("[\\[\\]{}():=#\"']");
  private static final Splitter CELLS = Splitter.onPattern("[\\s,;|]").omitEmptyStrings();

  private AdjacencyList() {}

  static boolean recognises(TextFile file, List<String> head) {
    return NETWORKX.matcher(file.start()).lookingAt()
        || 2 * head.stream().filter(text -> COLON.matcher(text).lookingAt()).count() > head.size();
  }

  static String read(Graph graph) {
    boolean bare = NETWORKX.matcher(graph.file().start()).lookingAt();
    DataLines.forEach(graph, line -> add(line, cells(line.text(), bare), graph));
    return "in an adjacency list";
  }

  /** Returns the node and its neighbours, or nothing if the line lacks its colon. */
  private static List<String> cells(String text, boolean bare) {
    Matcher node = COLON.matcher(text);
    if (bare || !node.lookingAt()) {
      return bare ? CELLS.splitToList(text) : List.of();
    }
    String rest = text.substring(node.end()).strip();
    Matcher list = BRACKETED.matcher(rest);
    return CELLS.splitToList(node.group(1) + " " + (list.matches() ? list.group(1) : rest));
  }

  private static void add(Line line, List<String> cells, Graph graph) {
    List<String> ids = cells.stream().map(DataLines::unquote).toList();
    if (ids.isEmpty()
        || ids.stream()
            .anyMatch(id -> NO_ID.matcher(id).find() || id.matches("-++|\\d++\\.\\d++"))) {
      throw graph
          .file()
          .error(
              line.number(),
              "an adjacency list has a node and its neighbours on each line, as in 'a: b c', and no weights, not "
                  + Phrases.quote(line.text()));
    }
    int from = graph.node(ids.get(0), line.number());
    for (String id : ids.subList(1, ids.size())) {
      graph.link(line.number(), from, graph.node(id, line.number()), "");
    }
  }
}
