package org.wsnsap.options.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.wsnsap.io.InputException;

/** The options of one run, as they were typed. Immutable, and equal to any with the same text. */
public final class Request {
  private static final Request EMPTY = new Request(new EnumMap<>(Option.class));

  private final Map<Option, List<String>> values;

  private Request(Map<Option, List<String>> values) {
    this.values = values;
  }

  /** Returns the request with no options. */
  public static Request empty() {
    return EMPTY;
  }

  /** Adds a value to a repeatable option, and replaces that of any other. */
  public Request with(Option option, String value) {
    List<String> all = new ArrayList<>(option.repeatable() ? values(option) : List.of());
    all.add(value);
    Map<Option, List<String>> next = new EnumMap<>(values);
    next.put(option, List.copyOf(all));
    return new Request(next);
  }

  /** Leaves an option out. */
  public Request without(Option option) {
    Map<Option, List<String>> next = new EnumMap<>(values);
    next.remove(option);
    return new Request(next);
  }

  /** Returns the options that have a value, in the order of their declaration. */
  public List<Option> options() {
    return List.copyOf(values.keySet());
  }

  /** Returns whether an option has a value. */
  public boolean has(Option option) {
    return values.containsKey(option);
  }

  /** Returns an option's values, in the order given. */
  public List<String> values(Option option) {
    return values.getOrDefault(option, List.of());
  }

  /** Returns the first of an option's values. */
  public Optional<String> value(Option option) {
    return values(option).stream().findFirst();
  }

  /** Returns the files that an option names. */
  public List<Path> files(Option option) {
    return values(option).stream()
        .filter(value -> namesFile(option, value))
        .map(value -> path(option, value))
        .toList();
  }

  /** Returns the words of a command line that makes this request. */
  public List<String> arguments() {
    List<String> words = new ArrayList<>();
    for (Option option : options()) {
      for (String value : values(option)) {
        if (option.isSwitch() && value.equals("true")) {
          words.add(option.flag());
          continue;
        }
        words.addAll(
            value.startsWith("-") || option.isSwitch()
                ? List.of(option.flag() + "=" + value)
                : List.of(option.flag(), value));
      }
    }
    return words;
  }

  /** Returns what a parser makes of an option's value. A refusal gains the flag's name. */
  <T> Optional<T> parse(Option option, Function<String, T> parser) {
    return value(option).map(text -> withFlagInErrors(option, () -> parser.apply(text)));
  }

  /** Returns a setting as each of an option's values changes it in turn. */
  <T> T apply(Option option, T setting, BiFunction<T, String, T> change) {
    T changed = setting;
    for (String text : values(option)) {
      T before = changed;
      changed = withFlagInErrors(option, () -> change.apply(before, text));
    }
    return changed;
  }

  static <T> T withFlagInErrors(Option option, Supplier<T> step) {
    try {
      return step.get();
    } catch (IllegalArgumentException e) {
      throw new InputException(option.flag() + ": " + e.getMessage(), e);
    }
  }

  private static boolean namesFile(Option option, String value) {
    return option.isPath() && !(option == Option.START && Values.isDigits(value));
  }

  private static Path path(Option option, String value) {
    boolean marked = option == Option.START && value.startsWith("@");
    return withFlagInErrors(option, () -> Values.path(marked ? value.substring(1) : value));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Request that && values.equals(that.values);
  }

  @Override
  public int hashCode() {
    return arguments().hashCode();
  }

  @Override
  public String toString() {
    return String.join(" ", arguments());
  }
}
