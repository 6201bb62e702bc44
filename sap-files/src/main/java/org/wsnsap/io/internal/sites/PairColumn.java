package org.wsnsap.io.internal.sites;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.wsnsap.draw.internal.text.Phrases;
import org.wsnsap.io.internal.columns.ColumnName;
import org.wsnsap.io.internal.columns.ColumnSpec;
import org.wsnsap.io.internal.columns.Header;
import org.wsnsap.io.internal.columns.Role;
import org.wsnsap.io.internal.table.Row;
import org.wsnsap.io.internal.text.Numeral;

/** Finds the column that holds both coordinates, in a table whose header names no other. */
final class PairColumn {
  private static final Pattern LATITUDE_FIRST = Pattern.compile(".*lat.*(?:lon|lng).*");
  private static final Pattern LONGITUDE_FIRST = Pattern.compile(".*(?:lon|lng).*lat.*");
  private static final Pattern PLACE =
      Pattern.compile(
          ".*(?:lo[ck]a[tlc]|[ck]oord|posi|gps|geo|wkt|point|ubicaci|standort|xy).*|pos|loc");

  private PairColumn() {}

  /** Returns whether the latitude comes first, if a column's name says. */
  static Optional<Boolean> latitudeFirst(ColumnName name) {
    String text = String.join("", name.words());
    if (LATITUDE_FIRST.matcher(text).matches()) {
      return Optional.of(true);
    }
    return LONGITUDE_FIRST.matcher(text).matches() ? Optional.of(false) : Optional.empty();
  }

  /** Returns the columns that are named as a position is, and mostly hold pairs. */
  static List<Integer> candidates(Header header, List<Row> body) {
    return IntStream.range(0, header.texts().size())
        .filter(
            c ->
                PLACE.matcher(String.join("", header.name(c).words())).matches()
                    || latitudeFirst(header.name(c)).isPresent())
        .filter(
            c ->
                2L * pairs(body, c).size()
                    > body.stream().filter(r -> !r.cell(c).isEmpty()).count())
        .boxed()
        .toList();
  }

  private static List<CoordinatePair> pairs(List<Row> body, int column) {
    return body.stream()
        .map(row -> row.cell(column))
        .filter(cell -> !Numeral.isNumber(cell))
        .flatMap(cell -> CoordinatePair.parse(cell).stream())
        .toList();
  }

  /** Returns the user's columns with the position added, or refuses to guess what a pair means. */
  static ColumnSpec complete(ColumnSpec spec, Header header, List<Row> body, Sites sites) {
    List<Integer> columns = candidates(header, body);
    if (spec.givesPosition() || header.namesPosition() || columns.isEmpty()) {
      return spec;
    }
    int column = columns.get(0);
    String name = header.reference(column);
    List<CoordinatePair> pairs = pairs(body, column);
    ColumnSpec latitudeFirst = spec.with("lat=" + name + ",lon=" + name);
    ColumnSpec longitudeFirst = spec.with("lon=" + name + ",lat=" + name);
    boolean deep = !spec.mentions(Role.Z) && pairs.stream().allMatch(p -> p.parts().size() == 3);
    ColumnSpec flat = spec.with("x=" + name + ",y=" + name + (deep ? ",z=" + name : ""));
    boolean only = columns.size() == 1;
    boolean wkt = pairs.get(0).wkt();
    if (only
        && !wkt
        && pairs.get(0).latitudeFirst().or(() -> latitudeFirst(header.name(column))).isPresent()) {
      return latitudeFirst;
    }
    boolean degrees =
        2 * pairs.stream().filter(p -> DegreesAdvice.fit(p.value(0), p.value(1))).count()
            > pairs.size();
    String holds = "the column " + Phrases.quote(header.label(column)) + " holds both coordinates";
    if (only && !degrees) {
      sites.warnings().add(holds + ", and is read as with " + flat.flag());
      return flat;
    }
    if (only && !wkt && isAsMapsWrite(pairs, body, column)) {
      sites
          .warnings()
          .add(
              holds
                  + ", and is read with the latitude first; if it is second, give "
                  + longitudeFirst.flag());
      return latitudeFirst;
    }
    String orders =
        wkt
            ? latitudeFirst.flag() + " for degrees"
            : latitudeFirst.flag()
                + " if the latitude is first, "
                + longitudeFirst.flag()
                + " if it is second";
    throw sites.file().error(holds + ": give " + orders + ", or " + flat.flag() + " for a plane");
  }

  /** Maps put the latitude first; square brackets are GeoJSON's, which puts it second. */
  private static boolean isAsMapsWrite(List<CoordinatePair> pairs, List<Row> body, int column) {
    return body.stream().noneMatch(row -> row.cell(column).startsWith("["))
        && pairs.stream().allMatch(p -> p.parts().size() == 2 && Math.abs(p.value(0)) <= 90)
        && pairs.stream().anyMatch(p -> DegreesAdvice.hasDecimals(p.value(0), 3));
  }
}
