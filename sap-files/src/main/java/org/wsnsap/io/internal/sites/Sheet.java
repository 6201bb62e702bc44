package org.wsnsap.io.internal.sites;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.wsnsap.io.internal.columns.ColumnName;
import org.wsnsap.io.internal.table.Row;
import org.wsnsap.io.internal.table.Rows;
import org.wsnsap.io.internal.table.Separator;
import org.wsnsap.io.internal.table.Table;
import org.wsnsap.io.internal.text.Line;
import org.wsnsap.io.internal.text.TextFile;

/**
 * Rows of cells, from a file of any format.
 *
 * @param separator what parts the cells; in other formats than text, one with the same customs
 * @param head the first rows, from which the layout is settled
 */
record Sheet(TextFile file, Separator separator, List<Row> head, Source rows) {
  private static final int HEAD_ROWS = 1000;

  /** Streams the same rows at each call. */
  interface Source {
    void forEach(Consumer<Row> action);
  }

  static Sheet of(Table table) {
    return new Sheet(
        table.file(),
        table.separator(),
        table.head(),
        action -> {
          try (Rows rows = table.rows()) {
            for (Row row = rows.next(); row != null; row = rows.next()) {
              action.accept(row);
            }
          }
        });
  }

  static Sheet of(TextFile file, Separator separator, Source rows) {
    List<Row> head = new ArrayList<>();
    int[] room = {Line.MAX_LENGTH};
    rows.forEach(
        row -> {
          if (head.size() < HEAD_ROWS && room[0] > 0) {
            head.add(row);
            room[0] -= row.cells().stream().mapToInt(cell -> cell.length() + 1).sum();
          }
        });
    return new Sheet(file, separator, head, rows);
  }

  /** Returns the rows of the head from a line on, without comments, rulers and units. */
  List<Row> body(int firstLine) {
    return head.stream()
        .filter(row -> row.line() >= firstLine && !row.comment())
        .dropWhile(Sheet::statesUnits)
        .toList();
  }

  /** Returns whether a row holds nothing but units and dashes. */
  static boolean statesUnits(Row row) {
    return row.cells().stream()
        .allMatch(cell -> cell.matches("[-=:+]*") || ColumnName.of(cell).isUnit());
  }
}
