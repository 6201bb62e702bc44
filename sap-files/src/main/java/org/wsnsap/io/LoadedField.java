package org.wsnsap.io;

import java.util.List;
import org.wsnsap.model.Field;
import org.wsnsap.objectives.Constraints;

/**
 * A field read from a file, and what its user should be told.
 *
 * @param field the sites in file order, with the file's ids if it has any
 * @param rules the file's rules for single sites, its gateways if they were asked for, and no other
 *     constraint
 * @param description one line: how many sites, from which columns, in what unit
 * @param warnings what may not be as the user meant it, one line each; usually none
 */
public record LoadedField(
    Field field, Constraints rules, String description, List<String> warnings) {
  /** Keeps its own copy of the warnings. */
  public LoadedField {
    warnings = List.copyOf(warnings);
  }
}
