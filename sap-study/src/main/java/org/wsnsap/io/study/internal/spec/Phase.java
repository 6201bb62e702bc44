package org.wsnsap.io.study.internal.spec;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSortedMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * One round of a study.
 *
 * @param name its heading in the report; may be empty
 * @param take which settings it starts from
 * @param settings the first phase's settings, or what a later one changes in those that it takes
 */
public record Phase(String name, Take take, List<Entry> settings) {
  private static final ImmutableList<String> WINNERS_VALUE = ImmutableList.of("winner");

  /** What a phase takes from the one before. */
  public enum Take {
    /** Its five best medians. */
    FINALISTS,
    /** Its winner. */
    WINNER,
    /** The settings that it took itself. */
    SAME
  }

  /** Returns the keys at which a change asks for the value that won the phase before. */
  public static List<String> keysFromWinner(Entry change) {
    return change.values().keySet().stream()
        .filter(key -> WINNERS_VALUE.equals(change.values().get(key)))
        .toList();
  }

  /** Returns a taken setting after a change. */
  public static Entry apply(Entry taken, Entry change, Entry winner) {
    Map<String, ImmutableList<String>> values = new TreeMap<>(change.values());
    for (String key : keysFromWinner(change)) {
      ImmutableList<String> value = winner.values().get(key);
      checkArgument(
          value != null, "%s cannot be the winner's: the phase before does not always set it", key);
      values.put(key, value);
    }
    return taken.overlaidWith(new Entry(ImmutableSortedMap.copyOf(values), change.line()));
  }
}
