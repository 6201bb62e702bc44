package org.wsnsap.io.internal.links;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.wsnsap.draw.internal.text.Phrases;
import org.wsnsap.io.internal.text.Line;

/**
 * Reads the DIMACS formats and their PACE offshoots: {@code p KIND NODES LINKS}, then one link a
 * line between nodes numbered from 1. In DIMACS a link starts with {@code e} or {@code a}, and may
 * end in a weight. A comment starts with {@code c}.
 */
final class Dimacs {
  private static final Pattern HEADER =
      Pattern.compile("(?i)p\\s++(ds(?=\\s)|[a-z]++(?=\\s++\\d))\\s++(\\S++)\\s++(\\S.*+)");
  private static final Set<String> PACE = Set.of("ds", "tw", "td", "tdp", "vc", "cep", "tww");
  private static final Set<String> DIMACS = Set.of("edge", "edges", "col", "clq", "graph", "sp");

  private Dimacs() {}

  static boolean recognises(List<String> head) {
    return head.stream()
        .filter(text -> !isComment(text))
        .limit(1)
        .anyMatch(HEADER.asMatchPredicate());
  }

  private static boolean isComment(String text) {
    return text.startsWith("c") || text.startsWith("C");
  }

  static String read(Graph graph) {
    try (DataLines lines = new DataLines(graph.file())) {
      Line header = next(lines);
      Matcher counts = HEADER.matcher(header == null ? "" : header.text());
      if (header == null || !counts.matches()) {
        throw graph.file().error("a DIMACS graph starts with the line 'p edge NODES LINKS'");
      }
      String kind = counts.group(1).toLowerCase(Locale.ROOT);
      boolean pace = PACE.contains(kind);
      if (!pace && !DIMACS.contains(kind)) {
        throw LinkFile.unread(
            graph.file(), "a DIMACS or PACE problem of the kind " + Phrases.quote(kind));
      }
      String format = pace ? "the PACE format" : "the DIMACS format";
      graph.measures().refuseEnds(format);
      graph.declareNumbered(counts.group(2), header.number());
      int declared =
          graph.number(
              header.number(), "the number of links", counts.group(3), 0, Integer.MAX_VALUE);
      long found = 0;
      for (Line line = next(lines); line != null; line = next(lines)) {
        found += add(line, graph) ? 1 : 0;
      }
      checkCount(graph, header.number(), declared, found, !pace);
      return "in " + format;
    }
  }

  /** Some DIMACS files list or count each link from both ends. */
  private static void checkCount(
      Graph graph, int line, int declared, long found, boolean mayDouble) {
    if (found != declared) {
      String difference =
          "the header declares " + Phrases.count(declared, "link") + ", but the file has " + found;
      if (!mayDouble || (found != 2L * declared && 2 * found != declared)) {
        throw graph.file().error(line, difference);
      }
      graph.warnings().add(line, difference + ": one of the two is taken to count both directions");
    }
  }

  private static boolean add(Line line, Graph graph) {
    List<String> words = DataLines.words(line.text());
    String tag = words.get(0).toLowerCase(Locale.ROOT);
    if (tag.equals("n") || tag.equals("v")) {
      graph.warnings().add(line.number(), "the values of nodes are not used");
      return false;
    }
    int first = tag.equals("e") || tag.equals("a") ? 1 : 0;
    boolean weighted = first == 1 && words.size() == 4;
    if (words.size() != first + 2 && !weighted) {
      throw graph
          .file()
          .error(
              line.number(),
              "a link is two nodes parted by a space, not " + Phrases.quote(line.text()));
    }
    graph.link(
        line.number(),
        graph.numberedNode(words.get(first), line.number()),
        graph.numberedNode(words.get(first + 1), line.number()),
        graph.measures().only(weighted ? words.get(3) : ""));
    return true;
  }

  private static @Nullable Line next(DataLines lines) {
    Line line = lines.next();
    while (line != null && isComment(line.text())) {
      line = lines.next();
    }
    return line;
  }
}
