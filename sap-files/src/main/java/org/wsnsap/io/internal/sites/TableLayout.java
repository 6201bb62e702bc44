package org.wsnsap.io.internal.sites;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.wsnsap.draw.internal.text.Phrases;
import org.wsnsap.io.internal.columns.ColumnSpec;
import org.wsnsap.io.internal.columns.Columns;
import org.wsnsap.io.internal.columns.Header;
import org.wsnsap.io.internal.table.Row;
import org.wsnsap.io.internal.table.Separator;
import org.wsnsap.io.internal.table.Table;
import org.wsnsap.io.internal.text.Numeral;
import org.wsnsap.io.internal.text.TextFile;
import org.wsnsap.io.internal.text.Warnings;

/**
 * Where the sites are in a table.
 *
 * @param firstLine the first line that may hold a site; a title or a header may stand above it
 * @param width the number of cells that a row should have
 */
record TableLayout(Table table, int firstLine, int width, Columns columns) {
  /** Under the right separator, a header makes sense and has numbers below it. */
  static TableLayout find(TextFile file, ColumnSpec spec, Warnings warnings) {
    List<Table> readings = Table.readings(file);
    return headed(readings, spec, true)
        .or(() -> headed(readings, spec, false))
        .orElseGet(() -> new UnnamedTable(readings, spec, warnings).layout());
  }

  private static Optional<TableLayout> headed(
      List<Table> readings, ColumnSpec spec, boolean aboveNumbers) {
    for (Table table : readings) {
      List<Row> head = table.head();
      for (int i = 0; i < head.size(); i++) {
        Row row = head.get(i);
        boolean placed =
            aboveNumbers ? startsWithNumbers(head.subList(i + 1, head.size())) : !row.comment();
        if (placed && isHeader(table, row, spec)) {
          return Optional.of(below(table, row, spec));
        }
      }
    }
    return Optional.empty();
  }

  private static boolean startsWithNumbers(List<Row> rows) {
    return rows.stream().filter(r -> !r.comment()).limit(1).anyMatch(r -> r.numbers() >= 2);
  }

  /** A comment is a header, as NumPy writes one, only if it says nothing else. */
  private static boolean isHeader(Table table, Row row, ColumnSpec spec) {
    if (row.width() - row.numbers() < 2) {
      return false;
    }
    Header header = headerIn(table, row);
    if (spec.isNamedBy(header)) {
      return true;
    }
    return header.namesPosition()
        && (!row.comment() || IntStream.range(0, header.texts().size()).allMatch(header::knows));
  }

  /** Returns the layout of a table whose header is a given row. */
  static TableLayout below(Table table, Row row, ColumnSpec spec) {
    Header header = headerIn(table, row);
    Columns columns = Columns.choose(header, spec, cause -> table.file().error(row.line(), cause));
    TableLayout layout = new TableLayout(table, row.line() + 1, header.texts().size(), columns);
    for (Row above : table.head()) {
      if (above.line() < row.line() && !above.comment() && layout.isSite(above)) {
        throw table
            .file()
            .error(above.line(), "this looks like a site, but the header is on line " + row.line());
      }
    }
    return layout;
  }

  /** Where spaces part the cells, a unit in brackets belongs to the name before it. */
  private static Header headerIn(Table table, Row row) {
    List<String> names = new ArrayList<>();
    for (String cell : row.cells()) {
      boolean unit = cell.startsWith("(") || cell.startsWith("[");
      if (unit && table.separator() == Separator.SPACES && !names.isEmpty()) {
        names.add(Phrases.excerpt(names.remove(names.size() - 1)) + " " + cell);
      } else {
        names.add(cell);
      }
    }
    return new Header(names);
  }

  /** Returns whether a row has a number for every coordinate. */
  boolean isSite(Row row) {
    return columns.coordinates().stream().allMatch(column -> Numeral.isNumber(row.cell(column)));
  }
}
