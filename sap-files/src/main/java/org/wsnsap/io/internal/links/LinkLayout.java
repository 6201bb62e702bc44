package org.wsnsap.io.internal.links;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.wsnsap.draw.internal.text.Phrases;
import org.wsnsap.io.internal.columns.Header;
import org.wsnsap.io.internal.table.Row;
import org.wsnsap.io.internal.table.Separator;
import org.wsnsap.io.internal.table.Table;
import org.wsnsap.io.internal.text.TextFile;

/**
 * Where the links are in a table.
 *
 * @param header the row that names the columns, if there is one
 * @param from the column of one end of a link, counted from 0
 * @param to the column of the other end
 */
record LinkLayout(Table table, Optional<Row> header, int from, int to) {
  private static final String NODE = "(?:node|site|sensor|mote|vertex|id)";
  private static final Pattern FROM = end("source|src|from|tx|sender|start|origin", "[1a]");
  private static final Pattern TO = end("target|dst|dest|destination|to|rx|receiver|end", "[2b]");
  private static final Pattern PUNCTUATION = Pattern.compile("[ _.#-]");

  private static Pattern end(String words, String ordinal) {
    return Pattern.compile(
        NODE + "?(?:" + words + ")" + NODE + "?(?:id)?|" + NODE + ordinal + "(?:id)?");
  }

  static LinkLayout find(TextFile file) {
    List<Table> readings = Table.readings(file);
    for (Table table : readings) {
      Optional<LinkLayout> named = named(table);
      if (named.isPresent()) {
        return named.get();
      }
    }
    Table table = likeliest(readings);
    Optional<Row> header = unknownHeader(table);
    if (header.isPresent() && new Header(header.get().cells()).namesPosition()) {
      throw file.error(
          header.get().line(),
          "the header names coordinates: for a table of sites give --sites; for links, name the columns source and target");
    }
    return new LinkLayout(table, header, 0, 1);
  }

  private static Optional<LinkLayout> named(Table table) {
    List<Row> rows = withoutComments(table);
    for (Row row : rows) {
      int from = column(row, FROM);
      int to = column(row, TO);
      if (from >= 0 && to >= 0) {
        // Nodes may be called "start" and "end", or "node1" and "node2". They then recur.
        boolean recurs =
            rows.stream()
                .filter(other -> other.line() != row.line())
                .flatMap(other -> other.cells().stream())
                .anyMatch(cell -> cell.equals(row.cell(from)) || cell.equals(row.cell(to)));
        return recurs
            ? Optional.empty()
            : Optional.of(new LinkLayout(table, Optional.of(row), from, to));
      }
    }
    return Optional.empty();
  }

  private static int column(Row row, Pattern names) {
    for (int column = 0; column < row.cells().size(); column++) {
      String name = PUNCTUATION.matcher(row.cell(column)).replaceAll("").toLowerCase(Locale.ROOT);
      if (names.matcher(name).matches()) {
        return column;
      }
    }
    return -1;
  }

  /** Ids may hold spaces, so spaces part cells only where nothing else does, or as tabs do. */
  private static Table likeliest(List<Table> readings) {
    Table best = readings.get(readings.size() - 1);
    long most = 0;
    for (Table table : readings) {
      long split = withoutComments(table).stream().filter(row -> row.width() > 1).count();
      boolean likeTabs = best.separator() == Separator.TAB && widest(table) == widest(best);
      if (split > most && (table.separator() != Separator.SPACES || likeTabs)) {
        best = table;
        most = split;
      }
    }
    return best;
  }

  private static int widest(Table table) {
    return withoutComments(table).stream().mapToInt(Row::width).max().orElse(0);
  }

  /** Two words above nodes that all go by numbers are a header, whatever they say. */
  private static Optional<Row> unknownHeader(Table table) {
    List<Row> rows = withoutComments(table);
    boolean found =
        rows.size() > 1
            && rows.get(0).width() > 1
            && rows.get(0).numbers() == 0
            && rows.stream().skip(1).allMatch(row -> row.numbers() >= Math.min(2, row.width()));
    return found ? Optional.of(rows.get(0)) : Optional.empty();
  }

  private static List<Row> withoutComments(Table table) {
    return table.head().stream().filter(row -> !row.comment()).toList();
  }

  /** Returns the line of the header, or 0 if there is none. */
  int headerLine() {
    return header.map(Row::line).orElse(0);
  }

  /** Returns the two columns by name, or else by number. */
  String describe() {
    return header
        .map(row -> Phrases.quote(row.cell(from)) + " and " + Phrases.quote(row.cell(to)))
        .orElse("1 and 2");
  }
}
