package org.wsnsap.io.internal.columns;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.wsnsap.draw.internal.text.Phrases;
import org.wsnsap.io.InputException;

/** Settles the column of each role, and refuses to pick between two that are as likely. */
final class ColumnChoice {
  private final Header header;
  private final ColumnSpec spec;
  private final Function<String, InputException> error;
  private final Map<Role, Integer> chosen = new EnumMap<>(Role.class);

  /** Data may share its column with any other role. */
  private final Map<Role, Integer> data = new EnumMap<>(Role.class);

  ColumnChoice(Header header, ColumnSpec spec, Function<String, InputException> error) {
    this.header = header;
    this.spec = spec;
    this.error = error;
  }

  Columns make() {
    for (Role role : Role.values()) {
      Optional<Integer> given =
          spec.value(role).map(v -> spec.column(role).orElseGet(() -> named(v)));
      if (role.isData()) {
        given.ifPresent(column -> data.put(role, column));
      } else {
        given.ifPresent(column -> take(role, column));
      }
    }
    if (!spec.givesPosition()) {
      findPosition();
    }
    if (chosen.containsKey(Role.LAT) && chosen.containsKey(Role.Z)) {
      throw error.apply("altitude beside lat and lon is not used: leave z out of --columns");
    }
    for (int column : freeColumns().toArray()) {
      header.name(column).ruleRole().filter(r -> !spec.mentions(r)).ifPresent(r -> take(r, column));
    }
    if (!spec.mentions(Role.ID)) {
      findId();
    }
    chosen.putAll(data);
    return new Columns(header, Collections.unmodifiableMap(chosen), unit());
  }

  private int named(String name) {
    List<Integer> columns = header.columnsNamed(name);
    if (columns.size() != 1) {
      throw error.apply(
          ("--columns names " + Phrases.quote(name) + ", but the header has ")
              + (columns.isEmpty() ? "no such column: " : "it twice, so give its number: ")
              + listing());
    }
    return columns.get(0);
  }

  private void findPosition() {
    List<List<Axis>> positions = header.positions();
    if (positions.size() > 1) {
      throw error.apply(
          "the header names more than one position: choose with "
              + (flagFor(positions.get(0)) + " or " + flagFor(positions.get(1))));
    }
    for (Axis axis : positions.get(0)) {
      if (!spec.mentions(axis.role())) {
        take(axis.role(), axis.column());
      }
    }
  }

  private String flagFor(List<Axis> position) {
    return spec.with(
            position.stream()
                .filter(axis -> !spec.mentions(axis.role()))
                .collect(
                    Collectors.toMap(Axis::role, axis -> axis, (a, b) -> a, LinkedHashMap::new))
                .values()
                .stream()
                .map(axis -> axis.role().key() + "=" + (axis.column() + 1))
                .collect(Collectors.joining(",")))
        .flag();
  }

  private void findId() {
    freeColumns()
        .boxed()
        .min(Comparator.comparingInt(column -> header.name(column).idRank()))
        .filter(column -> header.name(column).idRank() != ColumnName.NO_ID)
        .ifPresent(column -> take(Role.ID, column));
  }

  private IntStream freeColumns() {
    return IntStream.range(0, header.texts().size())
        .filter(c -> !chosen.containsValue(c) && !data.containsValue(c));
  }

  private void take(Role role, int column) {
    boolean shared =
        role.isCoordinate()
            && spec.givesPosition()
            && chosen.entrySet().stream()
                .allMatch(e -> e.getValue() != column || e.getKey().isCoordinate());
    if (chosen.containsValue(column) && !shared) {
      throw error.apply("--columns leaves column " + (column + 1) + " with two meanings");
    }
    Integer other = chosen.put(role, column);
    if (other != null) {
      throw error.apply(
          ("columns " + (other + 1) + " and " + (column + 1) + " could both be " + role.key())
              + ": choose with --columns");
    }
  }

  private Optional<Unit> unit() {
    List<Unit> units =
        chosen.entrySet().stream()
            .filter(entry -> entry.getKey().isCoordinate())
            .flatMap(entry -> header.name(entry.getValue()).unit().stream())
            .distinct()
            .toList();
    if (units.size() > 1) {
      throw error.apply(
          "the coordinates are in " + units.get(0) + " and in " + units.get(1) + ": use one unit");
    }
    units.forEach(this::checkUnit);
    return units.stream().findFirst();
  }

  private void checkUnit(Unit unit) {
    if (chosen.containsKey(Role.LAT) && unit != Unit.DEGREES) {
      throw error.apply("latitude and longitude must be in degrees, not in " + unit);
    }
    if (chosen.containsKey(Role.X) && unit == Unit.DEGREES && !spec.givesPosition()) {
      throw error.apply(
          "x and y are in degrees: if they are longitude and latitude, say so with --columns "
              + ("lon=" + (requireNonNull(chosen.get(Role.X)) + 1))
              + (",lat=" + (requireNonNull(chosen.get(Role.Y)) + 1)));
    }
  }

  private String listing() {
    return Phrases.quote(String.join(", ", header.texts()));
  }
}
