package org.wsnsap.io.internal.columns;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.wsnsap.io.InputException;

/**
 * The columns of a table that are read.
 *
 * @param byRole the column, from 0, of each role that has one, in the order of the roles
 * @param unit the unit of the coordinates, if the header states it
 */
public record Columns(Header header, Map<Role, Integer> byRole, Optional<Unit> unit) {
  /**
   * Takes the columns that the user gave, and finds the rest by name. One of the two must give the
   * position.
   *
   * @param error makes the exception for a cause
   */
  public static Columns choose(
      Header header, ColumnSpec spec, Function<String, InputException> error) {
    return new ColumnChoice(header, spec, error).make();
  }

  /** Returns whether a role has a column. */
  public boolean has(Role role) {
    return byRole.containsKey(role);
  }

  /** Returns the column of a role that has one. */
  public int of(Role role) {
    return requireNonNull(byRole.get(role));
  }

  /** Returns the columns of the coordinates. */
  public List<Integer> coordinates() {
    return byRole.keySet().stream().filter(Role::isCoordinate).map(this::of).toList();
  }

  /** Returns the choice in the form of {@code --columns}. */
  public String describe() {
    return byRole.keySet().stream()
        .map(role -> role.key() + "=" + header.label(of(role)))
        .collect(Collectors.joining(", "));
  }
}
