package org.wsnsap.io.internal.links;

import com.google.common.base.Splitter;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.wsnsap.io.internal.field.MemoryBudget;
import org.wsnsap.io.internal.table.Row;
import org.wsnsap.io.internal.table.Rows;
import org.wsnsap.io.internal.text.Warnings;

/**
 * Finds whether a list starts with the counts of its nodes and links: {@code N M}, with or without
 * a third number, or a matrix's {@code N N M}. It does only if exactly M rows follow, and name
 * exactly N nodes.
 */
final class CountLine {
  private static final Pattern NUMBERS =
      Pattern.compile("\\d{1,10}+(?:[\\s,;|]++\\d{1,10}+){0,2}+");
  private static final Splitter CELLS = Splitter.onPattern("[\\s,;|\"]").omitEmptyStrings();

  private final List<String> cells;
  private final long nodes;
  private final Set<String> named = new HashSet<>();
  private long rows;

  private CountLine(List<String> cells) {
    this.cells = cells;
    this.nodes = Long.parseLong(cells.get(0));
  }

  /** Returns the line of counts, or 0 if there is none. Warns of a line that comes close. */
  static int find(LinkLayout layout, Warnings warnings) {
    List<Row> head = LinkLayout.withoutComments(layout.table());
    if (head.isEmpty() || layout.header().isPresent()) {
      return 0;
    }
    Row first = head.get(0);
    List<String> cells = CELLS.splitToList(first.text());
    if (!NUMBERS.matcher(String.join(" ", cells)).matches()) {
      return 0;
    }
    CountLine counts = new CountLine(cells);
    counts.survey(layout, first.line());
    if (counts.named.size() == counts.nodes && cells.size() > 1 && counts.links() == counts.rows) {
      return first.line();
    }
    if (counts.comesClose()) {
      warnings.add(
          first.line(),
          ("this line is read as " + (cells.size() > 1 ? "a link" : "a node"))
              + (", since what follows is "
                  + counts.rows
                  + " rows that name "
                  + counts.named.size())
              + " nodes; if it holds counts, remove it, or write it as 'p ds NODES LINKS' to keep lone nodes");
    }
    return 0;
  }

  private long links() {
    boolean square = cells.size() == 3 && cells.get(0).equals(cells.get(1));
    return Long.parseLong(
        square && Long.parseLong(cells.get(2)) == rows ? cells.get(2) : cells.get(1));
  }

  /** Stops once so many nodes are named that the line cannot be their count. */
  private void survey(LinkLayout layout, int firstLine) {
    MemoryBudget budget = new MemoryBudget(layout.table().file());
    try (Rows all = layout.table().rows()) {
      for (Row row = all.next(); row != null && named.size() <= nodes + 1; row = all.next()) {
        if (row.line() > firstLine && !LinkLayout.isComment(row) && !row.startsWithHash()) {
          rows++;
          for (String id : List.of(row.cell(layout.from()), row.cell(layout.to()))) {
            if (!id.isEmpty() && named.add(id)) {
              budget.reserveSite(row.line());
            }
          }
        }
      }
    }
  }

  private boolean comesClose() {
    if (named.size() > nodes + 1 || rows < 2) {
      return false;
    }
    if (cells.size() == 1) {
      return !named.contains(cells.get(0)) && (named.size() >= nodes || rows == nodes);
    }
    boolean rowsFit = named.size() <= nodes && (rows == links() || rows == 2 * links());
    boolean noLink = Math.abs(rows - links()) == 1 || !named.contains(Long.toString(links()));
    return rowsFit || (named.size() == nodes && noLink);
  }
}
