package org.wsnsap.io.internal.saved;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.wsnsap.draw.internal.text.FieldValues;
import org.wsnsap.io.internal.table.FormulaGuard;
import org.wsnsap.io.internal.table.Row;
import org.wsnsap.io.internal.table.Rows;
import org.wsnsap.io.internal.table.Table;
import org.wsnsap.io.internal.text.Numeral;
import org.wsnsap.io.internal.text.TextFile;
import org.wsnsap.model.Allocation;
import org.wsnsap.model.Field;

/** Reads a table with the columns {@code id} and {@code mode}, however a spreadsheet saved it. */
final class SavedCsv {
  private SavedCsv() {}

  static Allocation read(TextFile file, Field field, SiteMatcher matcher) {
    for (Table table : Table.readings(file)) {
      for (Row row : table.head()) {
        List<String> names =
            row.cells().stream().map(name -> name.toLowerCase(Locale.ROOT)).toList();
        if (!row.comment() && names.contains("id") && names.contains("mode")) {
          return read(table, row.line(), names, field, matcher);
        }
      }
    }
    throw file.error(
        "this is no plan: that is digits, JSON, or a table with the columns 'id' and 'mode'");
  }

  private static Allocation read(
      Table table, int headerLine, List<String> names, Field field, SiteMatcher matcher) {
    int id = names.indexOf("id");
    int mode = names.indexOf("mode");
    int[] axes =
        FieldValues.axes(field).stream()
            .mapToInt(names::indexOf)
            .takeWhile(column -> column >= 0)
            .toArray();
    UnaryOperator<String> unguard = unguard(table, id, matcher);
    try (Rows rows = table.rows()) {
      for (Row row = rows.next(); row != null; row = rows.next()) {
        if (row.line() > headerLine && !row.comment()) {
          matcher.add(
              unguard.apply(row.cell(id)),
              matcher.mode(row.cell(mode), row.line()),
              coordinates(row, axes),
              row.line());
        }
      }
    }
    return matcher.finish();
  }

  /** A table does not say which version guarded its ids: it is the one that finds more sites. */
  private static UnaryOperator<String> unguard(Table table, int column, SiteMatcher matcher) {
    Set<String> current = new HashSet<>();
    Set<String> earlier = new HashSet<>();
    try (Rows rows = table.rows()) {
      for (Row row = rows.next(); row != null; row = rows.next()) {
        String cell = row.cell(column);
        if (!FormulaGuard.add(FormulaGuard.removeLeading(cell)).equals(cell)
            || !FormulaGuard.remove(cell).equals(FormulaGuard.removeLeading(cell))) {
          current.add(FormulaGuard.remove(cell));
          earlier.add(FormulaGuard.removeLeading(cell));
        }
      }
    }
    return earlier.stream().filter(matcher::knows).count()
            > current.stream().filter(matcher::knows).count()
        ? FormulaGuard::removeLeading
        : FormulaGuard::remove;
  }

  /** Returns the coordinates up to the first that is no number. */
  private static double[] coordinates(Row row, int[] axes) {
    return IntStream.of(axes)
        .mapToObj(column -> Numeral.parse(row.cell(column)))
        .takeWhile(Optional::isPresent)
        .mapToDouble(numeral -> numeral.orElseThrow().value())
        .toArray();
  }
}
