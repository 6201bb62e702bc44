package org.wsnsap.io.internal.sites;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.wsnsap.draw.internal.text.Phrases;
import org.wsnsap.io.internal.columns.Columns;
import org.wsnsap.io.internal.columns.Role;
import org.wsnsap.io.internal.table.Row;
import org.wsnsap.io.internal.text.Angle;
import org.wsnsap.io.internal.text.Numeral;

/** Reads the position in each row of a table. */
final class PositionCells {
  private static final String ADVICE = "if the columns hold something else, say so with --columns";

  private final Sites sites;
  private final TableLayout layout;
  private final Columns columns;
  private final DecimalMarks marks;
  private final Map<Role, String> labels = new EnumMap<>(Role.class);

  /** The latitude and the longitude; empty in flat space. */
  private final List<AngleColumns> angles;

  /** The coordinates that share a cell, in the order to assume; empty if each has its own. */
  private final List<Role> paired;

  PositionCells(Sites sites, TableLayout layout, DecimalMarks marks) {
    this.sites = sites;
    this.layout = layout;
    this.columns = layout.columns();
    this.marks = marks;
    List<Row> body = layout.sheet().body(layout.firstLine());
    this.angles =
        columns.has(Role.LAT)
            ? List.of(
                new AngleColumns(Role.LAT, columns, body),
                new AngleColumns(Role.LON, columns, body))
            : List.of();
    int first = columns.coordinates().get(0);
    List<Role> sharing =
        layout.spec().roles().stream()
            .filter(role -> role.isCoordinate() && columns.has(role) && columns.of(role) == first)
            .toList();
    this.paired = sharing.size() > 1 ? sharing : List.of();
    columns
        .byRole()
        .forEach(
            (role, column) ->
                labels.put(
                    role, role.key() + (layout.typed() ? " (column " + (column + 1) + ")" : "")));
  }

  /** Returns the columns of minutes, seconds and hemispheres. */
  List<Integer> furtherColumns() {
    return angles.stream().flatMap(angle -> angle.further().stream()).distinct().toList();
  }

  /** Adds a site at a row's position. */
  void add(Row row, String name) throws NoPosition {
    if (angles.isEmpty()) {
      double x = number(row, Role.X);
      double y = number(row, Role.Y);
      sites.addPoint(row.line(), name, x, y, columns.has(Role.Z) ? number(row, Role.Z) : 0);
    } else {
      sites.addPlace(row.line(), name, angle(row, Role.LAT), angle(row, Role.LON), ADVICE);
    }
  }

  private double angle(Row row, Role role) throws NoPosition {
    String text = text(row, role);
    // Degrees never reach a thousand, so any mark in them is the decimal one.
    Numeral.parse(text).ifPresent(number -> marks.note(row.line(), text, number.mark(), false));
    return angles.get(role == Role.LAT ? 0 : 1).read(row, text, label(role));
  }

  private double number(Row row, Role role) throws NoPosition {
    String text = text(row, role);
    Optional<Numeral> numeral = Numeral.parse(text);
    if (numeral.isEmpty()) {
      boolean degrees = Angle.parse(text).isPresent() && !text.matches("[-\\d\\s.,:]*");
      throw new NoPosition(
          (label(role) + " is " + Phrases.quote(text) + ", which is not a number")
              + (degrees ? "; for degrees give " + sites.degreesFlag(true) : ""));
    }
    marks.note(row.line(), text, numeral.get().mark(), numeral.get().ambiguous());
    return numeral.get().value();
  }

  private String label(Role role) {
    return labels.getOrDefault(role, "");
  }

  private String text(Row row, Role role) throws NoPosition {
    int column = columns.of(role);
    String cell = row.cell(column);
    if (column >= layout.width() && cell.isEmpty()) {
      throw sites
          .file()
          .error(
              row.line(),
              (role.key() + " is to come from column " + (column + 1))
                  + (", but the table has " + Phrases.count(layout.width(), "column")));
    }
    if (cell.isBlank()) {
      throw new NoPosition(label(role) + " is empty");
    }
    return paired.contains(role) ? partOf(cell, role) : cell;
  }

  private String partOf(String cell, Role role) throws NoPosition {
    CoordinatePair pair =
        CoordinatePair.parse(cell)
            .filter(found -> found.parts().size() >= paired.size())
            .orElseThrow(
                () ->
                    new NoPosition(
                        label(role) + " is " + Phrases.quote(cell) + ", which is not one point"));
    if (angles.isEmpty()) {
      return pair.parts()
          .get(pair.wkt() ? List.of(Role.X, Role.Y, Role.Z).indexOf(role) : paired.indexOf(role));
    }
    boolean latitudeFirst =
        pair.latitudeFirst()
            .or(() -> PairColumn.latitudeFirst(columns.header().name(columns.of(role))))
            .orElse(paired.get(0) == Role.LAT);
    return pair.parts().get(latitudeFirst == (role == Role.LAT) ? 0 : 1);
  }

  /** Raises what only all the rows together show. */
  void finish() {
    for (AngleColumns angle : angles) {
      if (angle.hasMixedSigns()) {
        throw sites
            .file()
            .error(
                "the header says south or west, but only some numbers below it have a minus:"
                    + " give each its sign, and take the hemisphere out of the header");
      }
      angle.doubt().ifPresent(sites.warnings()::add);
    }
  }
}
