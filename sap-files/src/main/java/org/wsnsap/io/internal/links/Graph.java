package org.wsnsap.io.internal.links;

import java.util.List;
import org.wsnsap.draw.internal.text.Phrases;
import org.wsnsap.io.InputException;
import org.wsnsap.io.LoadedField;
import org.wsnsap.io.internal.text.TextFile;
import org.wsnsap.model.Field;
import org.wsnsap.model.Link;
import org.wsnsap.objectives.Constraints;

/**
 * What a reader found in a file that holds a graph, whatever its format.
 *
 * @param origin where the links came from, as in "in the PACE format"
 */
record Graph(List<String> ids, List<Link> links, String origin, List<String> warnings) {
  LoadedField toField(TextFile file, int longHops, int shortHops) {
    Field field;
    try {
      field = Field.graph(ids.size(), links, longHops, shortHops).withIds(ids);
    } catch (IllegalArgumentException e) {
      throw new InputException(file.remark(String.valueOf(e.getMessage())), e);
    }
    String description =
        (Phrases.count(field.size(), "site") + " and " + Phrases.count(links.size(), "link"))
            + (" " + origin + "; distances in hops");
    return new LoadedField(field, Constraints.none(), description, warnings);
  }
}
