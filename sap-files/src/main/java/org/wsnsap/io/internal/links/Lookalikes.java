package org.wsnsap.io.internal.links;

import com.google.common.base.Splitter;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wsnsap.io.internal.table.Row;
import org.wsnsap.io.internal.text.Numeral;
import org.wsnsap.io.internal.text.TextFile;

/** Catches the files that split into two cells a row, and yet are no lists of links. */
final class Lookalikes {
  private static final Pattern SEVERAL_NUMBERS =
      Pattern.compile("\\d++[ ;|]++\\d[\\d ;|]*+|\\d++, [\\d, ]++|\\[.*,.*\\]");
  private static final Pattern NEIGHBOURS = Pattern.compile("(?i)neighbou?rs|adjacen|targets");
  private static final Pattern NODE_COUNT =
      Pattern.compile("(?i)(?:\"node_count\"|^# Nodes):\\s*+(\\d{1,9}+)");
  private static final Splitter PARTS = Splitter.onPattern("[\\s,;|]").omitEmptyStrings();

  private Lookalikes() {}

  static void check(LinkLayout layout, Graph graph) {
    List<Row> rows =
        LinkLayout.withoutComments(layout.table()).stream()
            .filter(row -> row.line() > layout.headerLine())
            .toList();
    Set<String> firsts =
        rows.stream().map(row -> row.cell(layout.from())).collect(Collectors.toSet());
    boolean plural =
        layout
            .header()
            .or(() -> rows.stream().findFirst())
            .filter(row -> NEIGHBOURS.matcher(row.cell(layout.to())).find())
            .isPresent();
    for (Row row : rows) {
      String from = row.cell(layout.from());
      String to = row.cell(layout.to());
      if (from.matches("[(\\[{][^)\\]}]*+") && row.text().matches(".*[)\\]}][,\\s]*+")) {
        throw graph
            .file()
            .error(row.line(), "the link is in brackets, as a tuple: write its two ids alone");
      }
      List<String> parts = PARTS.splitToList(to);
      if (parts.size() > 1
          && (plural || (Numeral.isNumber(from) && SEVERAL_NUMBERS.matcher(to).matches()))) {
        throw graph
            .file()
            .error(
                row.line(),
                "one cell holds several nodes: write one link a row, or an adjacency list as in 'a: b c'");
      }
      if (parts.size() > 1 && !firsts.contains(to) && firsts.containsAll(parts)) {
        graph
            .warnings()
            .add(
                row.line(),
                "the second cell is read as one id; write an adjacency list as in 'a: b c'");
      }
    }
    if (isTrivialGraphFormat(graph.file(), rows)) {
      throw LinkFile.unread(graph.file(), "the Trivial Graph Format (TGF)");
    }
  }

  /** That format lists ids with their labels, then a line with only a hash, then the links. */
  private static boolean isTrivialGraphFormat(TextFile file, List<Row> rows) {
    int hash = file.start().lines().map(String::strip).toList().lastIndexOf("#") + 1;
    List<List<String>> above = words(rows.stream().filter(row -> row.line() < hash));
    List<List<String>> below = words(rows.stream().filter(row -> row.line() > hash));
    Set<String> ids = above.stream().map(words -> words.get(0)).collect(Collectors.toSet());
    return !below.isEmpty()
        && ids.size() == above.size()
        && above.stream().anyMatch(words -> words.size() > 1 && !ids.contains(words.get(1)))
        && below.stream()
            .allMatch(words -> words.size() > 1 && ids.containsAll(words.subList(0, 2)));
  }

  private static List<List<String>> words(Stream<Row> rows) {
    return rows.map(row -> DataLines.words(row.text())).filter(words -> !words.isEmpty()).toList();
  }

  /** K7 traces and SNAP lists count their nodes in a comment, but do not name the lone ones. */
  static void warnOfUnnamedNodes(LinkLayout layout, Graph graph) {
    for (Row row : layout.table().head()) {
      Matcher count = NODE_COUNT.matcher(row.text());
      if (row.comment() && count.find() && Integer.parseInt(count.group(1)) > graph.size()) {
        graph
            .warnings()
            .add(
                row.line(),
                "this line counts "
                    + count.group(1)
                    + " nodes, but the rows name only "
                    + graph.size()
                    + ": give each lone node a row of its own");
      }
    }
  }
}
