package org.wsnsap.model;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.function.Supplier;

/**
 * Data that a field has on offer. Its values are fetched when {@link Field#data} first asks for
 * them, so a fault in a column that nobody uses does no harm.
 *
 * @param name what to ask for
 * @param source where the values come from, such as {@code the column 'Population'}
 * @param assigned whether the user gave the data this name; if not, a file's header did
 * @param values gives a number for each site, or throws an {@link IllegalArgumentException} that
 *     says why it cannot
 */
public record DataColumn(String name, String source, boolean assigned, Supplier<double[]> values) {
  /** Refuses a blank name. */
  public DataColumn {
    checkArgument(!name.isBlank(), "data needs a name");
  }
}
