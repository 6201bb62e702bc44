package org.wsnsap.io.internal.sites;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wsnsap.io.internal.columns.ColumnSpec;
import org.wsnsap.io.internal.columns.Columns;
import org.wsnsap.io.internal.columns.Header;
import org.wsnsap.io.internal.columns.Role;
import org.wsnsap.io.internal.table.Row;
import org.wsnsap.io.internal.table.Separator;
import org.wsnsap.io.internal.text.Numeral;
import org.wsnsap.io.internal.text.TextFile;
import org.wsnsap.io.internal.text.Warnings;

/** Lays out a table in which no header names the position. */
final class UnnamedTable {
  /** Numbers that are still joined, which shows that the separator is wrong. */
  private static final Pattern UNSPLIT = Pattern.compile("[-+.\\d]*+[ \t,;|][-+.\\d \t,;|]*+");

  private final Sheet table;
  private final Sites sites;
  private final TextFile file;
  private final List<Row> rows;
  private final ColumnSpec spec;
  private final Warnings warnings;

  UnnamedTable(List<Sheet> readings, Sites sites) {
    this.table =
        Collections.max(
            readings,
            Comparator.comparingLong(UnnamedTable::rowsOfNumbers)
                .thenComparingLong(reading -> -unsplitCells(reading))
                .thenComparingInt(reading -> reading.head().size()));
    this.file = table.file();
    this.rows = table.head().stream().filter(row -> !row.comment()).toList();
    this.sites = sites;
    this.spec = sites.spec();
    this.warnings = sites.warnings();
  }

  /** Returns the reading that splits the rows best. */
  Sheet sheet() {
    return table;
  }

  private static long rowsOfNumbers(Sheet table) {
    return table.head().stream().filter(row -> ColumnAdvice.coordinatesIn(row) >= 2).count();
  }

  private static long unsplitCells(Sheet table) {
    return table.head().stream()
        .flatMap(row -> row.cells().stream())
        .filter(cell -> UNSPLIT.matcher(cell).matches() && !Numeral.isNumber(cell))
        .count();
  }

  TableLayout layout() {
    if (rows.stream().allMatch(row -> ColumnAdvice.coordinatesIn(row) < 2)) {
      throw file.error(
          "no header names x and y or lat and lon, and no row has two coordinates: a file of sites"
              + " needs a position in each row (for a map give --map, for links --links)");
    }
    int start = 0;
    while (!startsSites(rows.get(start))) {
      start++;
    }
    Row first = rows.get(start);
    boolean headed = start > 0 && rows.get(start - 1).width() >= first.width();
    for (Row title : rows.subList(0, headed ? start - 1 : start)) {
      warnings.add(title.line(), "this line is taken for a title, not a site");
    }
    return headed ? below(rows.get(start - 1)) : headerless(first, start);
  }

  /** A row with a single number may be a site with a bad coordinate, which must be reported. */
  private boolean startsSites(Row row) {
    int width =
        rows.stream()
            .filter(r -> ColumnAdvice.coordinatesIn(r) >= 2)
            .findFirst()
            .orElseThrow()
            .width();
    return ColumnAdvice.coordinatesIn(row) >= 2
        || (row.numbers() == 1 && row.width() >= width - 1 && fits(row));
  }

  private boolean fits(Row row) {
    return table.separator() != Separator.SPACES || row.numbers() + 2 >= row.width();
  }

  private TableLayout below(Row row) {
    TableLayout layout = TableLayout.below(table, row, sites);
    if (IntStream.range(0, row.width()).noneMatch(layout.columns().header()::knows)) {
      warnings.add(row.line(), "this line is taken for a header, not a site");
    }
    return layout;
  }

  private TableLayout headerless(Row first, int start) {
    if (!spec.names().isEmpty()) {
      throw file.error(first.line(), "there is no header, so --columns must give numbers");
    }
    ColumnSpec given = spec.givesPosition() ? spec : guess(first, rows.subList(start, rows.size()));
    Columns columns = Columns.choose(Header.NONE, given, cause -> file.error(first.line(), cause));
    return new TableLayout(table, first.line(), first.cells().size(), columns, given, true);
  }

  /** Reads two numbers, alone or after a name, as x and y, unless they may well be degrees. */
  private ColumnSpec guess(Row first, List<Row> body) {
    int x = Math.max(0, first.width() - 2);
    String id = x == 0 ? "" : "id=1,";
    String flat = id + "x=" + (x + 1) + ",y=" + (x + 2);
    boolean plain = x == 0 || (x == 1 && body.stream().noneMatch(r -> Numeral.isNumber(r.cell(0))));
    if (!plain || mayBeDegrees(body, x) || Stream.of(Role.values()).anyMatch(spec::mentions)) {
      throw file.error(
          first.line(),
          "there is no header, so say what the columns hold, as in "
              + new ColumnAdvice(body).flags(spec));
    }
    warnings.add("there is no header, so the table is read as with --columns " + flat);
    return ColumnSpec.parse(flat);
  }

  private static boolean mayBeDegrees(List<Row> body, int x) {
    boolean fractions = false;
    for (Row row : body) {
      double a = ColumnAdvice.value(row, x).orElse(0.0);
      double b = ColumnAdvice.value(row, x + 1).orElse(0.0);
      if (!DegreesAdvice.fit(a, b)) {
        return false;
      }
      fractions |= a % 1 != 0 || b % 1 != 0;
    }
    return fractions;
  }
}
