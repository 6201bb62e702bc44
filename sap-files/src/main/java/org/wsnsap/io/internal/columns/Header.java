package org.wsnsap.io.internal.columns;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.wsnsap.draw.internal.text.Phrases;

/** The names of a table's columns, and what they say the columns hold. */
public final class Header {
  /** The header of a table that has none. */
  public static final Header NONE = new Header(List.of());

  private final List<String> texts;
  private final List<ColumnName> names;

  /** Reads the names in a row's cells. */
  public Header(List<String> cells) {
    texts = List.copyOf(cells);
    names = cells.stream().map(ColumnName::of).toList();
  }

  /** Returns the names as they were written. */
  public List<String> texts() {
    return texts;
  }

  /** Returns a column's name, which has no words if the header has none for it. */
  public ColumnName name(int column) {
    return column < names.size() ? names.get(column) : new ColumnName(List.of());
  }

  /** Returns what to call a column in a message: its name, or else its number from 1. */
  public String label(int column) {
    boolean named = column < texts.size() && !texts.get(column).isBlank();
    return named ? Phrases.excerpt(texts.get(column).strip()) : Integer.toString(column + 1);
  }

  /**
   * Returns how {@code --columns} can name a column: by its name if that is safe, else by number.
   */
  public String reference(int column) {
    String text = label(column);
    boolean safe =
        text.matches("(?i)(?!none$)[a-z_][\\w.]*") && columnsNamed(text).equals(List.of(column));
    return safe ? text : Integer.toString(column + 1);
  }

  /** Returns the columns of the first position that this names, from left to right. */
  public List<Integer> positionColumns() {
    return positions().stream().limit(1).flatMap(List::stream).map(Axis::column).toList();
  }

  /** Returns whether this names both coordinates of a position. */
  public boolean namesPosition() {
    return !positions().isEmpty();
  }

  /** Returns whether a column's name is that of a coordinate, an id or a rule. */
  public boolean knows(int column) {
    ColumnName name = name(column);
    return name.idRank() != ColumnName.NO_ID
        || name.ruleRole().isPresent()
        || Axis.of(name, column).isPresent();
  }

  /** Returns the columns that the user may mean by a name. */
  List<Integer> columnsNamed(String name) {
    return IntStream.range(0, texts.size())
        .filter(column -> ColumnSpec.isSameName(name, texts.get(column)))
        .boxed()
        .toList();
  }

  /**
   * Returns each set of coordinates that makes a position. The names in a set share a qualifier,
   * and a set without one beats those with one: {@code x, y} beats {@code error_x, error_y}.
   */
  List<List<Axis>> positions() {
    List<Axis> axes = new ArrayList<>();
    for (int column = 0; column < names.size(); column++) {
      Axis.of(names.get(column), column).ifPresent(axes::add);
    }
    Set<Integer> parts = AnglePart.columnsIn(this, axes);
    List<Axis> whole = axes.stream().filter(axis -> !parts.contains(axis.column())).toList();
    List<List<Axis>> found = positions(whole);
    return found.isEmpty() ? positions(axes.stream().map(Axis::withoutSide).toList()) : found;
  }

  private static List<List<Axis>> positions(List<Axis> all) {
    Map<String, List<Axis>> byQualifier = new LinkedHashMap<>();
    all.forEach(a -> byQualifier.computeIfAbsent(a.qualifier(), q -> new ArrayList<>()).add(a));
    List<List<Axis>> found = new ArrayList<>();
    for (List<Axis> axes : byQualifier.values()) {
      pick(axes, Role.LAT, Role.LON).ifPresent(found::add);
      pick(axes, Role.X, Role.Y, Role.Z).ifPresent(found::add);
    }
    List<List<Axis>> plain = found.stream().filter(s -> s.get(0).qualifier().isEmpty()).toList();
    return plain.isEmpty() ? found : plain;
  }

  /** Returns the axes with some roles, if the first two of those roles are among them. */
  private static Optional<List<Axis>> pick(List<Axis> axes, Role... roles) {
    List<Axis> picked = axes.stream().filter(a -> List.of(roles).contains(a.role())).toList();
    List<Role> present = picked.stream().map(Axis::role).toList();
    boolean complete = present.contains(roles[0]) && present.contains(roles[1]);
    return complete ? Optional.of(picked) : Optional.empty();
  }
}
