package org.wsnsap.io.internal.sites;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wsnsap.io.internal.table.Row;
import org.wsnsap.io.internal.table.Separator;
import org.wsnsap.io.internal.text.Numeral;

/**
 * Splits a table by where its text stands in the line, so that cells may hold spaces or be empty.
 */
final class FixedWidth {
  private static final Pattern QUOTED = Pattern.compile("(?:^| )\"|\t");

  /** A run of places in the line at which some row has text. */
  private record Span(int from, int to) {}

  private final Sheet sheet;
  private final Row header;
  private final List<Row> body;
  private final List<Span> spans = new ArrayList<>();

  private FixedWidth(Sheet sheet, Row header) {
    this.sheet = sheet;
    this.header = header;
    this.body = sheet.body(header.line() + 1);
  }

  /** Returns a table split anew, if its rows line up below its header. */
  static Optional<Sheet> of(Sheet sheet, Row header) {
    FixedWidth table = new FixedWidth(sheet, header);
    if (!table.findSpans()) {
      return Optional.empty();
    }
    List<Row> head = sheet.head().stream().map(table::split).toList();
    Sheet.Source rows = action -> sheet.rows().forEach(row -> action.accept(table.split(row)));
    return Optional.of(new Sheet(sheet.file(), Separator.TAB, head, rows));
  }

  private boolean findSpans() {
    List<String> lines = Stream.concat(Stream.of(header), body.stream()).map(Row::text).toList();
    if (header.comment()
        || lines.stream().anyMatch(line -> QUOTED.matcher(line).find())
        || lines.stream().noneMatch(line -> line.stripTrailing().contains("  "))) {
      return false;
    }
    BitSet used = new BitSet();
    for (String line : lines) {
      IntStream.range(0, line.length()).filter(i -> line.charAt(i) != ' ').forEach(used::set);
    }
    for (int from = used.nextSetBit(0);
        from >= 0;
        from = used.nextSetBit(used.nextClearBit(from))) {
      if (!add(new Span(from, used.nextClearBit(from)))) {
        return false;
      }
    }
    return true;
  }

  /** Joins a span to the last where they are words of one cell. Unnamed numbers fit nowhere. */
  private boolean add(Span span) {
    if (spans.isEmpty()) {
      return spans.add(span);
    }
    Span last = spans.get(spans.size() - 1);
    Span both = new Span(last.from, span.to);
    boolean unnamed = text(header, span).isEmpty();
    if (unnamed && holdsNumbers(last) && holdsNumbers(span)) {
      return false;
    }
    boolean oneName =
        !text(header, both).contains("  ")
            && (cells(span).findAny().isEmpty() || cells(last).findAny().isEmpty())
            && ShortRows.isOneName(text(header, last), text(header, span));
    if (unnamed || oneName) {
      spans.set(spans.size() - 1, both);
      return true;
    }
    return spans.add(span);
  }

  private Stream<String> cells(Span span) {
    return body.stream().map(row -> text(row, span)).filter(cell -> !cell.isEmpty());
  }

  private boolean holdsNumbers(Span span) {
    return cells(span).allMatch(Numeral::isNumber);
  }

  private static String text(Row row, Span span) {
    int length = row.text().length();
    return row.text().substring(Math.min(span.from, length), Math.min(span.to, length)).strip();
  }

  /** Each word goes to the one column that it overlaps, or else to the column before it. */
  private Row split(Row row) {
    if (row.comment()
        || row.line() < header.line()
        || (row.line() > header.line() && Sheet.statesUnits(row))) {
      return row;
    }
    String text = row.text();
    List<String> cells = new ArrayList<>();
    int from = 0;
    for (int next = 1; next < spans.size(); next++) {
      int to = Math.min(text.length(), spans.get(next).from);
      while (to > from
          && to < text.length()
          && text.charAt(to) != ' '
          && text.charAt(to - 1) != ' ') {
        to--;
      }
      if (to < Math.min(text.length(), spans.get(next - 1).to)) {
        throw sheet.file().error(row.line(), "the row does not line up with the columns above it");
      }
      cells.add(text.substring(from, to).strip());
      from = to;
    }
    cells.add(text.substring(from).strip());
    return new Row(row.line(), text, cells, false);
  }
}
