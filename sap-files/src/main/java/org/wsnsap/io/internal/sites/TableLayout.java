package org.wsnsap.io.internal.sites;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wsnsap.draw.internal.text.Phrases;
import org.wsnsap.io.InputException;
import org.wsnsap.io.internal.columns.ColumnSpec;
import org.wsnsap.io.internal.columns.Columns;
import org.wsnsap.io.internal.columns.Header;
import org.wsnsap.io.internal.columns.Role;
import org.wsnsap.io.internal.table.Row;
import org.wsnsap.io.internal.table.Separator;

/**
 * Where the sites are in a table.
 *
 * @param firstLine the first line that may hold a site; a title or a header may stand above it
 * @param width the number of cells that a row should have
 * @param spec the user's word on the columns, with what had to be assumed
 * @param typed whether people type such tables, and so add totals and rows of units
 */
record TableLayout(
    Sheet sheet, int firstLine, int width, Columns columns, ColumnSpec spec, boolean typed) {
  private static final String ROW_NAMES = "row names";

  /** A header that names no coordinate is sought only this far down. */
  private static final int TITLE_ROWS = 20;

  /** Returns the layout under the first reading whose header makes sense. */
  static Optional<TableLayout> headed(List<Sheet> readings, Sites sites) {
    return headed(readings, sites, true)
        .or(() -> headed(readings, sites, false))
        .or(() -> paired(readings, sites));
  }

  /** Under the right separator, a header has numbers below it. */
  private static Optional<TableLayout> headed(
      List<Sheet> readings, Sites sites, boolean aboveNumbers) {
    for (Sheet sheet : readings) {
      List<Row> head = sheet.head();
      for (int i = 0; i < head.size(); i++) {
        Row row = head.get(i);
        if (isHeader(sheet, row, sites.spec())
            && (aboveNumbers
                ? startsWithNumbers(head.subList(i + 1, head.size()))
                : !row.comment())) {
          return Optional.of(below(sheet, row, sites));
        }
      }
    }
    return Optional.empty();
  }

  /** A table of one column comes last, as every line is one cell under the wrong separator. */
  private static Optional<TableLayout> paired(List<Sheet> readings, Sites sites) {
    for (Sheet sheet : readings) {
      for (Row row : sheet.body(0).stream().limit(TITLE_ROWS).toList()) {
        boolean unsplit = row.width() == 1 && row.cell(0).matches(".*[,;|\t].*");
        if (!unsplit
            && row.numbers() == 0
            && !PairColumn.candidates(headerIn(sheet, row), sheet.body(row.line() + 1)).isEmpty()) {
          return Optional.of(below(sheet, row, sites));
        }
      }
    }
    return Optional.empty();
  }

  private static boolean startsWithNumbers(List<Row> rows) {
    return rows.stream()
        .filter(r -> !r.comment())
        .limit(1)
        .anyMatch(r -> ColumnAdvice.coordinatesIn(r) >= 2);
  }

  /** A comment is a header, as NumPy writes one, only if it says nothing else. */
  static boolean isHeader(Sheet sheet, Row row, ColumnSpec spec) {
    if (row.width() - row.numbers() < 2) {
      return false;
    }
    Header header = headerIn(sheet, row);
    if (spec.isNamedBy(header)) {
      return true;
    }
    return header.namesPosition()
        && (!row.comment() || IntStream.range(0, header.texts().size()).allMatch(header::knows));
  }

  /** Returns the layout of a table whose header is a given row. */
  static TableLayout below(Sheet sheet, Row row, Sites sites) {
    Header header = headerIn(sheet, row);
    List<Row> body = sheet.body(row.line() + 1);
    int names = header.texts().size();
    if (hasRowNames(header, body)) {
      return withRowNames(sheet, row, header, sites);
    }
    if (sheet.separator() != Separator.SPACES || body.stream().allMatch(r -> r.width() == names)) {
      return named(sheet, row, header, sites.spec(), sites);
    }
    return aligned(sheet, row, sites).orElseGet(() -> ragged(sheet, row, header, sites));
  }

  private static Optional<TableLayout> aligned(Sheet spaced, Row row, Sites sites) {
    return FixedWidth.of(spaced, row)
        .flatMap(
            sheet ->
                sheet.head().stream()
                    .filter(r -> r.line() == row.line() && isHeader(sheet, r, sites.spec()))
                    .findFirst()
                    .map(r -> named(sheet, r, new Header(r.cells()), sites.spec(), sites)))
        .filter(layout -> layout.sheet.body(layout.firstLine).stream().anyMatch(layout::isSite));
  }

  /** Lays out a table parted by spaces, in which not every row is as wide as the header. */
  private static TableLayout ragged(Sheet sheet, Row row, Header header, Sites sites) {
    List<Row> body = sheet.body(row.line() + 1);
    ColumnSpec spec = sites.spec();
    int[] widths = body.stream().mapToInt(Row::width).sorted().toArray();
    int usual = widths[widths.length / 2];
    if (usual >= header.texts().size()) {
      return named(sheet, row, header, spec, sites);
    }
    Optional<Header> mended = ShortRows.mend(header, row, usual);
    if (mended.isEmpty() && !(spec.givesPosition() && spec.names().isEmpty())) {
      throw sheet
          .file()
          .error(
              row.line(),
              ("the header has " + header.texts().size() + " words, but the rows have " + usual)
                  + " cells: put quotes around names that hold spaces, or give "
                  + new ColumnAdvice(body).flags(ColumnSpec.NONE));
    }
    Header unnamed = new Header(Collections.nCopies(widths[widths.length - 1], ""));
    return named(sheet, row, mended.orElse(unnamed), spec, sites);
  }

  /** R writes a name before each row, and none above them. A stray last cell looks much alike. */
  private static boolean hasRowNames(Header header, List<Row> body) {
    if (!isOneWider(body, header)) {
      return false;
    }
    boolean quoted = body.stream().allMatch(row -> row.text().startsWith("\""));
    boolean counted =
        body.size() > 2
            && IntStream.range(0, body.size())
                .allMatch(i -> body.get(i).cell(0).equals(Integer.toString(i + 1)));
    // Read without row names, the first coordinate would be text.
    int first = header.positionColumns().stream().findFirst().orElse(-1);
    boolean shifted =
        first >= 0 && body.stream().allMatch(r -> ColumnAdvice.value(r, first).isEmpty());
    if (first == 0) {
      return shifted
          || counted
          || (quoted && body.stream().noneMatch(r -> r.text().matches("\"[^\"]*\".\".*")));
    }
    return (shifted && counted) || (quoted && (shifted || counted));
  }

  private static boolean isOneWider(List<Row> body, Header header) {
    int width = header.texts().size() + 1;
    return body.stream().allMatch(row -> row.cells().size() == width)
        && body.stream().anyMatch(row -> row.width() == width);
  }

  private static TableLayout withRowNames(Sheet sheet, Row row, Header header, Sites sites) {
    Header all = new Header(Stream.concat(Stream.of(ROW_NAMES), header.texts().stream()).toList());
    TableLayout layout = named(sheet, row, all, sites.spec(), sites);
    return layout.columns.has(Role.ID) || sites.spec().mentions(Role.ID)
        ? layout
        : named(sheet, row, all, sites.spec().with("id=1"), sites);
  }

  private static TableLayout named(
      Sheet sheet, Row row, Header header, ColumnSpec given, Sites sites) {
    List<Row> body = sheet.body(row.line() + 1);
    ColumnSpec spec = PairColumn.complete(given, header, body, sites);
    Function<String, InputException> error = cause -> sheet.file().error(row.line(), cause);
    Columns columns = choose(header, spec, body, error);
    TableLayout layout =
        new TableLayout(sheet, row.line() + 1, header.texts().size(), columns, spec, true);
    for (Row above : sheet.head()) {
      if (above.line() < row.line() && !above.comment() && layout.isSite(above)) {
        throw sheet
            .file()
            .error(above.line(), "this looks like a site, but the header is on line " + row.line());
      }
    }
    return layout;
  }

  /** Chooses the columns, or says which would give the position. */
  static Columns choose(
      Header header, ColumnSpec spec, List<Row> body, Function<String, InputException> error) {
    if (!spec.givesPosition() && !header.namesPosition()) {
      throw error.apply(
          ("the header " + Phrases.quote(String.join(", ", header.texts())))
              + " names neither x and y nor lat and lon: say which they are, as in "
              + new ColumnAdvice(body).flags(spec));
    }
    return Columns.choose(header, spec, error);
  }

  /** Where spaces part the cells, a unit in brackets belongs to the name before it. */
  private static Header headerIn(Sheet sheet, Row row) {
    List<String> names = new ArrayList<>();
    for (String cell : row.cells()) {
      boolean unit = cell.startsWith("(") || cell.startsWith("[");
      if (unit && sheet.separator() == Separator.SPACES && !names.isEmpty()) {
        names.add(Phrases.excerpt(names.remove(names.size() - 1)) + " " + cell);
      } else {
        names.add(cell);
      }
    }
    return new Header(names);
  }

  /** Returns whether a row has a number or an angle for every coordinate. */
  boolean isSite(Row row) {
    return columns.coordinates().stream().allMatch(c -> ColumnAdvice.value(row, c).isPresent());
  }
}
