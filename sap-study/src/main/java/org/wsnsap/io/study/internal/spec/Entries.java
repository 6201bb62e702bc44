package org.wsnsap.io.study.internal.spec;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSortedMap;
import com.google.common.collect.Lists;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wsnsap.draw.internal.text.Phrases;
import org.wsnsap.io.InputException;
import org.wsnsap.options.internal.Option;
import org.wsnsap.options.internal.Request;

/** Expands the objects under {@code instances} and {@code settings}: a list means each of these. */
final class Entries {
  static final ImmutableMap<String, Option> OPTIONS =
      Stream.of(Option.values())
          .flatMap(option -> option.keys().stream().map(key -> Map.entry(key, option)))
          .collect(ImmutableMap.toImmutableMap(Map.Entry::getKey, Map.Entry::getValue));

  private static final int MAX_ENTRIES = 100_000;
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(?:\\d{1,40}+\\.?\\d{0,40}+|\\.\\d{1,40}+)(?:[eE][-+]?\\d{1,2})?");

  private final Set<String> plugins = new LinkedHashSet<>();
  private final Map<Option, String> keysUsed = new EnumMap<>(Option.class);

  /** Returns the jars named so far. Every run sees them all, so they are no part of its name. */
  List<String> plugins() {
    return List.copyOf(plugins);
  }

  void notePlugins(JsonValue object) {
    object
        .get("plugin")
        .ifPresent(
            jars -> jars.each("plugin").forEach(jar -> plugins.add(verbatim(Option.PLUGIN, jar))));
  }

  List<Entry> instances(JsonValue list) {
    return expand(list, "instances", "an instance");
  }

  List<Entry> settings(JsonValue list) {
    List<Entry> settings = expand(list, "settings", "a setting");
    for (Entry setting : settings) {
      for (Option option : setting.request().options()) {
        if (option.group() == Option.Group.FIELD || option == Option.BASE_STATION) {
          throw list.file()
              .error(setting.line(), option.key() + " belongs in an instance, not in a setting");
        }
      }
    }
    return settings;
  }

  private List<Entry> expand(JsonValue list, String listKey, String what) {
    List<String> known =
        Stream.concat(OPTIONS.keySet().stream(), Stream.of(Entry.BEST_KNOWN)).toList();
    Map<String, Entry> entries = new LinkedHashMap<>();
    for (JsonValue object : list.each(listKey)) {
      if (object.object(what, known).get("seed").isPresent()) {
        throw object.error(
            "each run gets its own seed: give the study's seed at the top of the spec");
      }
      notePlugins(object);
      checkOneKeyAnOption(object);
      for (Entry entry : combinations(object, MAX_ENTRIES - entries.size())) {
        if (entries.put(entry.name(), entry) != null) {
          throw object.error(Phrases.quote(entry.name()) + " is among the " + listKey + " twice");
        }
      }
    }
    return List.copyOf(entries.values());
  }

  /**
   * A key goes into a run's name as it was written, since saved folders and seeds depend on that
   * name. Two keys for one option would give one setting two names.
   */
  private void checkOneKeyAnOption(JsonValue object) {
    for (String key : object.members().keySet()) {
      Option option = OPTIONS.get(key);
      String used = option == null ? key : keysUsed.computeIfAbsent(option, unused -> key);
      if (!used.equals(key)) {
        throw object.error(key + " and " + used + " are two names of one key: use one throughout");
      }
    }
  }

  private static List<Entry> combinations(JsonValue object, int limit) {
    List<String> keys =
        object.members().keySet().stream().filter(key -> !key.equals("plugin")).toList();
    List<List<ImmutableList<String>>> choices =
        keys.stream().map(key -> choices(key, object.require(key))).toList();
    if (choices.stream().mapToDouble(List::size).reduce(1, (a, b) -> a * b) > limit) {
      throw object.error("the lists make more than " + MAX_ENTRIES + " combinations");
    }
    return Lists.transform(
        Lists.cartesianProduct(choices),
        chosen -> {
          ImmutableSortedMap.Builder<String, ImmutableList<String>> values =
              ImmutableSortedMap.naturalOrder();
          IntStream.range(0, keys.size())
              .forEach(key -> values.put(keys.get(key), chosen.get(key)));
          return new Entry(values.buildOrThrow(), object.line());
        });
  }

  /** A list within the list gives a repeatable flag several values at once. */
  private static List<ImmutableList<String>> choices(String key, JsonValue list) {
    Option option = OPTIONS.get(key);
    boolean repeatable = option != null && option.repeatable();
    List<ImmutableList<String>> choices = new ArrayList<>();
    for (JsonValue choice : list.each(key)) {
      List<JsonValue> together = repeatable ? choice.each(key) : List.of(choice);
      choices.add(
          together.stream()
              .map(
                  node ->
                      option != null && (repeatable || option.isPath())
                          ? verbatim(option, node)
                          : plain(key, node))
              .collect(ImmutableList.toImmutableList()));
    }
    return choices;
  }

  /** Returns a value as it was written, and refuses one that should name a file but cannot. */
  private static String verbatim(Option option, JsonValue node) {
    String text = node.scalar(option.key());
    try {
      Request.empty().with(option, text).files(option);
    } catch (InputException e) {
      throw node.error(option.key() + ": " + Phrases.quote(text) + " is not the name of a file");
    }
    return text;
  }

  /** Gives 0.10, "0.1" and 1e-1 one form, so that they name the same run. */
  private static String plain(String key, JsonValue node) {
    if (Option.ofKey(key).filter(Option::isSwitch).isPresent()) {
      return node.truth(key);
    }
    String text = node.scalar(key).strip();
    if (NUMBER.matcher(text).matches()) {
      return new BigDecimal(text).stripTrailingZeros().toPlainString();
    } else if (key.equals(Entry.BEST_KNOWN)) {
      throw node.error(key + " must be a number, not " + Phrases.quote(text));
    }
    return text;
  }
}
