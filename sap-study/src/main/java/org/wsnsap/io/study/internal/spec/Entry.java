package org.wsnsap.io.study.internal.spec;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSortedMap;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.wsnsap.options.internal.Option;
import org.wsnsap.options.internal.Request;

/**
 * One instance or one setting: options of {@code sap solve} or {@code sap lifetime}, by key.
 *
 * @param values the values of each key; more than one only where the flag can be repeated
 * @param line where the spec gives it
 */
public record Entry(ImmutableSortedMap<String, ImmutableList<String>> values, int line)
    implements Serializable {
  /** The key of the F that counts as a success. Unlike {@code target}, it ends no run. */
  static final String BEST_KNOWN = "bestKnown";

  /** Returns the name in the results. Seeds come from it, so its form must never change. */
  public String name() {
    String name = describe(key -> !key.equals(BEST_KNOWN));
    return name.isEmpty() ? "defaults" : name;
  }

  /** Returns whether the runs of the instance with a {@link #name} are lifetime runs. */
  public static boolean namesLifetime(String instance) {
    return (" " + instance).contains(" " + Option.BASE_STATION.key() + "=");
  }

  /** Returns whether this has a base station, which makes its runs lifetime runs. */
  public boolean isLifetime() {
    return has(Option.BASE_STATION);
  }

  /** Returns whether an option has a value. */
  public boolean has(Option option) {
    return option.keys().stream().anyMatch(values::containsKey);
  }

  /** Returns {@code key=value} for some of the keys, in alphabetical order. */
  public String describe(Predicate<String> keys) {
    StringJoiner words = new StringJoiner(" ");
    values.forEach(
        (key, all) ->
            all.stream()
                .filter(value -> keys.test(key))
                .forEach(value -> words.add(key + "=" + value)));
    return words.toString();
  }

  /** Returns this entry with the values of another in place of its own. */
  public Entry overlaidWith(Entry other) {
    Map<String, ImmutableList<String>> all = new TreeMap<>(values);
    all.putAll(other.values);
    return new Entry(ImmutableSortedMap.copyOf(all), other.line);
  }

  /** Returns the options, with paths as the spec wrote them. */
  public Request request() {
    Request request = Request.empty();
    for (Map.Entry<String, Option> known : Entries.OPTIONS.entrySet()) {
      for (String value : values.getOrDefault(known.getKey(), ImmutableList.of())) {
        request = request.with(known.getValue(), value);
      }
    }
    return request;
  }

  /** Returns the F that counts as a success, if the spec gives one. */
  public OptionalDouble goal() {
    List<String> goal = values.getOrDefault(BEST_KNOWN, values.get("target"));
    return goal == null
        ? OptionalDouble.empty()
        : OptionalDouble.of(Double.parseDouble(goal.get(0)));
  }
}
