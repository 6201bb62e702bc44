package org.wsnsap.draw.internal.text;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Rows of text under a header, for a terminal or a page. Columns of numbers align right. */
public record TextTable(List<String> header, List<List<String>> rows) {
  private static final Pattern NUMBER =
      Pattern.compile("(?:[-+<]? ?\\d[-+.\\deE]*+(?: ?[%s])?|[-–])?");

  /** Copies the cells. Every row must be as long as the header. */
  public TextTable {
    header = List.copyOf(header);
    rows = rows.stream().map(List::copyOf).toList();
  }

  /** Returns the table in lines of aligned columns. */
  public String toText() {
    List<List<String>> all = Stream.concat(Stream.of(header), rows.stream()).toList();
    List<StringBuilder> lines = all.stream().map(row -> new StringBuilder()).toList();
    for (int column = 0; column < header.size(); column++) {
      int at = column;
      int width = all.stream().mapToInt(row -> row.get(at).length()).max().orElseThrow();
      boolean right = isNumeric(column);
      for (int line = 0; line < all.size(); line++) {
        String cell = all.get(line).get(column);
        String gap = " ".repeat(width - cell.length());
        lines.get(line).append(right ? gap + cell : cell + gap).append("  ");
      }
    }
    return lines.stream()
        .map(line -> line.toString().stripTrailing() + "\n")
        .collect(Collectors.joining());
  }

  /** Returns whether a column holds numbers, and so aligns right. */
  public boolean isNumeric(int column) {
    return rows.stream().allMatch(row -> NUMBER.matcher(row.get(column)).matches());
  }
}
