package org.wsnsap.evolution;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Prepares a selection again only when the population has changed. In a long run it seldom has, and
 * a table that is kept stays in every core's cache.
 */
final class SelectionCache {
  private final Selection selection;
  private Object[] preparedFor = {};
  private Selection.@Nullable Draw draw;

  SelectionCache(Selection selection) {
    this.selection = selection;
  }

  Selection.Draw from(List<? extends Individual<?>> population) {
    if (draw == null || !isPreparedFor(population)) {
      preparedFor = population.toArray();
      draw = selection.prepare(List.copyOf(population));
    }
    return draw;
  }

  private boolean isPreparedFor(List<?> population) {
    boolean same = population.size() == preparedFor.length;
    for (int place = 0; same && place < preparedFor.length; place++) {
      same = population.get(place) == preparedFor[place];
    }
    return same;
  }
}
