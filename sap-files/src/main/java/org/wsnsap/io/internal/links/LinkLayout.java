package org.wsnsap.io.internal.links;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.wsnsap.draw.internal.text.Phrases;
import org.wsnsap.io.internal.columns.Header;
import org.wsnsap.io.internal.table.Row;
import org.wsnsap.io.internal.table.Separator;
import org.wsnsap.io.internal.table.Table;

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

  /** Names of ends that count only in a row that is known to be a header. */
  private static final Pattern WEAK_FROM = Pattern.compile("[uia]|tail|f(?:rom)?bus|bus[1a]");

  private static final Pattern WEAK_TO = Pattern.compile("[vjb]|head|to?bus|bus[2b]");
  private static final Pattern PERCENT_COMMENT = Pattern.compile("\\s*+%(?:[%\\s]|$)");

  private static Pattern end(String words, String ordinal) {
    return Pattern.compile(
        NODE + "?(?:" + words + ")" + NODE + "?(?:id)?|" + NODE + ordinal + "(?:id)?");
  }

  /** Returns the layout under a header that names both ends, as the user did or as is usual. */
  static Optional<LinkLayout> named(List<Table> readings, LinkColumns columns) {
    for (Table table : readings) {
      Optional<LinkLayout> named = columns.from().isEmpty() ? named(table) : Optional.empty();
      if (named.isPresent()) {
        return named;
      }
    }
    for (Table table : readings) {
      Optional<Row> header = headerNaming(table, columns.names());
      if (header.isPresent()) {
        return Optional.of(under(table, header, columns));
      }
    }
    return Optional.empty();
  }

  /** The header may be in a comment, as NumPy writes it. */
  private static Optional<Row> headerNaming(Table table, List<String> names) {
    return table.head().stream()
        .filter(row -> !names.isEmpty() && row.width() > 1 && row.numbers() == 0)
        .filter(row -> names.stream().allMatch(name -> LinkColumns.find(name, row.cells()) >= 0))
        .filter(
            row ->
                names.size() > 1
                    || LinkColumns.find(names.get(0), row.cells()) > 0
                    || column(row, TO) > 0)
        .min(Comparator.comparing(Row::comment));
  }

  /** Returns the layout of a table that has no such header. */
  static LinkLayout guess(List<Table> readings, LinkColumns columns) {
    Table table = likeliest(readings);
    Optional<Row> header = unknownHeader(table).or(() -> named(table).flatMap(LinkLayout::header));
    if (columns.from().isEmpty()
        && header.isPresent()
        && new Header(header.get().cells()).namesPosition()) {
      throw table
          .file()
          .error(
              header.get().line(),
              "the header names coordinates: for a table of sites give --sites; for links, name the columns source and target");
    }
    return under(table, header, columns);
  }

  private static LinkLayout under(Table table, Optional<Row> header, LinkColumns columns) {
    if (!columns.from().isEmpty()) {
      return new LinkLayout(
          table, header, given(table, header, columns.from()), given(table, header, columns.to()));
    }
    int from = header.map(row -> column(row, WEAK_FROM)).orElse(-1);
    int to = header.map(row -> column(row, WEAK_TO)).orElse(-1);
    return from >= 0 && to >= 0
        ? new LinkLayout(table, header, from, to)
        : new LinkLayout(table, header, 0, 1);
  }

  /** Returns the column that the user gave by a name or a number. */
  static int given(Table table, Optional<Row> header, String value) {
    int column = LinkColumns.find(value, header.map(Row::cells).orElse(List.of()));
    if (column < 0 && value.equals("matrix")) {
      throw table
          .file()
          .error(
              "this is no matrix: that is a square of numbers, with no title or totals, and the same ids, if any, along its top and side");
    }
    if (column < 0 || column >= widest(table)) {
      throw table
          .file()
          .error(
              "there is no column "
                  + Phrases.quote(value)
                  + header
                      .map(row -> " in the header " + Phrases.quote(row.text()))
                      .orElse(": without a header, give its number"));
    }
    return column;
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
                .filter(other -> !other.cells().equals(row.cells()))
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

  /** Words above nodes that go by numbers, or above a column of numbers, are a header. */
  private static Optional<Row> unknownHeader(Table table) {
    List<Row> rows = withoutComments(table);
    boolean found =
        rows.size() > 1
            && rows.get(0).width() > 1
            && rows.get(0).numbers() == 0
            && rows.stream()
                .skip(1)
                .allMatch(
                    row ->
                        row.numbers() >= Math.min(2, row.width())
                            || (row.width() > 2 && row.numbers() > 0));
    return found ? Optional.of(rows.get(0)) : Optional.empty();
  }

  static List<Row> withoutComments(Table table) {
    return table.head().stream().filter(row -> !isComment(row)).toList();
  }

  /** Collections of graphs often start their comments with a per cent sign. */
  static boolean isComment(Row row) {
    return row.comment()
        || (row.text().indexOf('%') >= 0 && PERCENT_COMMENT.matcher(row.text()).lookingAt());
  }

  /** Returns whether a comment comes first, as the line of JSON in a K7 trace does. */
  boolean isBelowComment() {
    return table.head().get(0).comment();
  }

  /** Returns whether the ends are merely the first two of several columns with unknown names. */
  boolean isGuess() {
    return header
        .filter(row -> row.width() > 2)
        .filter(row -> column(row, FROM) != from && column(row, WEAK_FROM) != from)
        .isPresent();
  }

  /** Returns the line of the header, or 0 if there is none. */
  int headerLine() {
    return header.map(Row::line).orElse(0);
  }

  /** Returns the two columns by name, or else by number. */
  String describe() {
    return header
        .map(row -> Phrases.quote(row.cell(from)) + " and " + Phrases.quote(row.cell(to)))
        .orElse((from + 1) + " and " + (to + 1));
  }
}
