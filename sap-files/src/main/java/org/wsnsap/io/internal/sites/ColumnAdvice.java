package org.wsnsap.io.internal.sites;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wsnsap.io.internal.columns.ColumnSpec;
import org.wsnsap.io.internal.columns.Role;
import org.wsnsap.io.internal.table.Row;
import org.wsnsap.io.internal.text.Angle;
import org.wsnsap.io.internal.text.Numeral;

/** Works out the {@code --columns} that a table without names most likely needs. */
final class ColumnAdvice {
  private final List<Row> rows;
  private final int width;

  ColumnAdvice(List<Row> rows) {
    this.rows = rows;
    this.width = rows.stream().mapToInt(Row::width).max().orElse(0);
  }

  /** Returns the flags that could be right, the likeliest first, with what the user gave kept. */
  String flags(ColumnSpec spec) {
    boolean named = startsWithIds();
    int x = firstOfPair(named ? 1 : 0);
    int y = IntStream.range(x + 1, width).filter(this::holdsNumbers).findFirst().orElse(x + 1);
    DegreesAdvice degrees = new DegreesAdvice();
    rows.stream()
        .filter(row -> value(row, x).isPresent() && value(row, y).isPresent())
        .forEach(row -> degrees.note(value(row, x).orElseThrow(), value(row, y).orElseThrow()));
    String id = named && !spec.mentions(Role.ID) ? "id=1," : "";
    String flat = spec.with(id + "x=" + (x + 1) + ",y=" + (y + 1)).flag();
    if (!degrees.allFit()) {
      return flat;
    }
    String order = degrees.xMayBeLatitude() ? "lat=%s,lon=%s" : "lon=%s,lat=%s";
    String globe = spec.with(id + String.format(Locale.ROOT, order, x + 1, y + 1)).flag();
    if (cells(x).noneMatch(Numeral::isNumber)) {
      return globe;
    }
    boolean likely = degrees.areLikely() || cells(y).allMatch(cell -> cell.startsWith("-"));
    return likely ? globe + " or " + flat : flat + " or " + globe;
  }

  /** Whole numbers are ids if they rise, or if the numbers after them have fractions. */
  private boolean startsWithIds() {
    if (width < 3
        || distinct(0) < rows.size()
        || IntStream.range(1, width).filter(this::holdsNumbers).count() < 2) {
      return false;
    }
    if (!holdsNumbers(0)) {
      return true;
    }
    List<Double> values = rows.stream().flatMap(row -> value(row, 0).stream()).toList();
    return !hasFractions(0)
        && (values.equals(values.stream().sorted().toList())
            || hasFractions(1)
            || !holdsNumbers(1));
  }

  /** Types and initial energies repeat from row to row; coordinates seldom do. */
  private int firstOfPair(int from) {
    List<Integer> pairs =
        IntStream.range(from, width - 1)
            .filter(c -> holdsNumbers(c) && holdsNumbers(c + 1))
            .boxed()
            .toList();
    return IntStream.of(rows.size() / 2, 1, 0)
        .boxed()
        .flatMap(few -> pairs.stream().filter(c -> distinct(c) > few && distinct(c + 1) > few))
        .findFirst()
        .orElseGet(
            () -> IntStream.range(from, width).filter(this::holdsNumbers).findFirst().orElse(from));
  }

  private Stream<String> cells(int column) {
    return rows.stream().map(row -> row.cell(column));
  }

  private long distinct(int column) {
    return cells(column).distinct().count();
  }

  private boolean holdsNumbers(int column) {
    return 2 * rows.stream().filter(row -> value(row, column).isPresent()).count() > rows.size();
  }

  private boolean hasFractions(int column) {
    return rows.stream().flatMap(row -> value(row, column).stream()).anyMatch(v -> v % 1 != 0);
  }

  /** A name such as {@code n1} is not taken for one degree north. */
  static Optional<Double> value(Row row, int column) {
    String cell = row.cell(column);
    return Numeral.parse(cell)
        .map(Numeral::value)
        .or(() -> Angle.parse(cell).filter(a -> !cell.matches("[\\w-]+")).map(Angle::degrees));
  }

  /** Returns how many of a row's cells are numbers or angles. */
  static int coordinatesIn(Row row) {
    return (int) IntStream.range(0, row.width()).filter(c -> value(row, c).isPresent()).count();
  }
}
