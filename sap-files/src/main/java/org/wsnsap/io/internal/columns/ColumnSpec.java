package org.wsnsap.io.internal.columns;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wsnsap.draw.internal.text.Phrases;
import org.wsnsap.io.InputException;

/** The user's word on which column holds what, as in {@code id=1,lat=2,lon=3}. Immutable. */
public final class ColumnSpec {
  /** Leaves every column to be found by its name. */
  public static final ColumnSpec NONE = new ColumnSpec(Map.of());

  private static final Pattern NUMBER = Pattern.compile("[-+]?\\d+");
  private static final Pattern COLUMN_NUMBER = Pattern.compile("[1-9]\\d{0,5}");

  /** A number or a name for each role that was mentioned, in that order; empty for {@code none}. */
  private final Map<Role, String> values;

  private ColumnSpec(Map<Role, String> values) {
    this.values = values;
  }

  /** Reads the value of {@code --columns}. */
  public static ColumnSpec parse(String spec) {
    Map<Role, String> values = new LinkedHashMap<>();
    for (String part : spec.split(",", -1)) {
      String[] sides = part.split("=", 2);
      if (sides.length < 2 || sides[1].isBlank()) {
        throw error(Phrases.quote(part) + " is not key=column, as in id=1,lat=2,lon=3");
      }
      Role role = role(sides[0].strip());
      String value = sides[1].strip();
      if (NUMBER.matcher(value).matches() && !COLUMN_NUMBER.matcher(value).matches()) {
        throw error("there is no column " + Phrases.excerpt(value) + ": they count from 1");
      }
      if (values.put(role, value.equalsIgnoreCase("none") ? "" : value) != null) {
        throw error(role.key() + " is given twice");
      }
    }
    ColumnSpec parsed = new ColumnSpec(values);
    parsed.checkPosition();
    return parsed;
  }

  private static Role role(String key) {
    ColumnName name = ColumnName.of(key);
    for (Role role : Role.values()) {
      if (ColumnName.of(role.key()).equals(name)) {
        return role;
      }
    }
    return Axis.of(name, 0)
        .filter(axis -> axis.qualifier().isEmpty())
        .map(Axis::role)
        .orElseThrow(() -> error(Phrases.quote(key) + " is not one of the keys " + keys()));
  }

  private static String keys() {
    return Stream.of(Role.values()).map(Role::key).collect(Collectors.joining(", "));
  }

  private void checkPosition() {
    boolean flat = mentions(Role.X) || mentions(Role.Y);
    boolean globe = mentions(Role.LAT) || mentions(Role.LON);
    if ((flat && globe)
        || (flat && !gives(Role.X, Role.Y))
        || (globe && !gives(Role.LAT, Role.LON))) {
      throw error("give both x and y, or else both lat and lon");
    }
  }

  private boolean gives(Role first, Role second) {
    return value(first).isPresent() && value(second).isPresent();
  }

  private static InputException error(String cause) {
    return new InputException("--columns: " + cause);
  }

  /** Returns whether the user means a column or property by a name. */
  public static boolean isSameName(String given, String inFile) {
    List<String> words = ColumnName.of(given).words();
    return given.equalsIgnoreCase(inFile.strip())
        || (!words.isEmpty() && words.equals(ColumnName.of(inFile).words()));
  }

  /** Returns this with more keys before it. A position among them replaces the one here. */
  public ColumnSpec with(String keys) {
    ColumnSpec first = parse(keys);
    Map<Role, String> all = new LinkedHashMap<>(first.values);
    values.forEach(
        (role, value) -> {
          if (!(first.givesPosition() && givesPosition() && role.isCoordinate())) {
            all.putIfAbsent(role, value);
          }
        });
    return new ColumnSpec(all);
  }

  /** Returns the flag that says this, ready to paste into a shell. */
  public String flag() {
    String text =
        Phrases.oneLine(
            values.entrySet().stream()
                .map(e -> e.getKey().key() + "=" + (e.getValue().isEmpty() ? "none" : e.getValue()))
                .collect(Collectors.joining(",")));
    return "--columns "
        + (text.matches("[\\p{L}\\w=,.-]*") ? text : "'" + text.replace("'", "'\\''") + "'");
  }

  /** Returns the roles that the user spoke of, in that order. */
  public List<Role> roles() {
    return List.copyOf(values.keySet());
  }

  /** Returns whether the user spoke of a role, if only to say {@code none}. */
  public boolean mentions(Role role) {
    return values.containsKey(role);
  }

  /** Returns whether the user said where the position is. */
  public boolean givesPosition() {
    return mentions(Role.X) || mentions(Role.LAT);
  }

  /** Returns the number or name that the user gave for a role. */
  public Optional<String> value(Role role) {
    return Optional.ofNullable(values.get(role)).filter(value -> !value.isEmpty());
  }

  /** Returns the column, from 0, that the user gave by number for a role. */
  public Optional<Integer> column(Role role) {
    return value(role).filter(NUMBER.asMatchPredicate()).map(v -> Integer.parseInt(v) - 1);
  }

  /** Returns the names that the user gave, which a header must have. */
  public List<String> names() {
    return values.values().stream()
        .filter(value -> !value.isEmpty() && !NUMBER.matcher(value).matches())
        .toList();
  }

  /** Returns whether the user gave names, and a header has them all. */
  public boolean isNamedBy(Header header) {
    return !names().isEmpty() && names().stream().noneMatch(n -> header.columnsNamed(n).isEmpty());
  }
}
