package org.wsnsap.io.study.internal.spec;

import com.google.common.collect.Sets;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds the key that a mistyped one was meant to be. */
final class KeySuggestion {
  private static final double LEAST_LIKENESS = 0.5;

  private KeySuggestion() {}

  /** Returns the end of a refusal: the likely key, or else all of them. */
  static String advice(String typed, Collection<String> keys) {
    String best = Collections.max(keys, Comparator.comparingDouble(key -> likeness(typed, key)));
    return likeness(typed, best) >= LEAST_LIKENESS
        ? "; did you mean '" + best + "'?"
        : "; the keys are " + String.join(", ", keys);
  }

  /** Dice's coefficient of the pairs of adjacent letters. */
  private static double likeness(String one, String other) {
    Set<String> first = pairs(one);
    Set<String> second = pairs(other);
    return 2.0 * Sets.intersection(first, second).size() / (first.size() + second.size());
  }

  private static Set<String> pairs(String key) {
    String word = " " + key.toLowerCase(Locale.ROOT).replaceAll("[-_ ]", "") + " ";
    return IntStream.range(1, word.length())
        .mapToObj(end -> word.substring(end - 1, end + 1))
        .collect(Collectors.toSet());
  }
}
