package org.wsnsap.io.internal.links;

import java.util.List;
import java.util.regex.Pattern;

/**
 * The numbers on a first line that may count a list's nodes and links: {@code N M}, with or without
 * a third number, or a matrix's {@code N N M}.
 */
record CountLine(long nodes, long links) {
  private static final Pattern WHOLE_NUMBER = Pattern.compile("0|[1-9]\\d{0,9}+");

  /** Returns each way in which some cells can be read as counts. */
  static List<CountLine> readings(List<String> cells) {
    if (cells.size() < 2
        || cells.size() > 3
        || !cells.stream().allMatch(WHOLE_NUMBER.asMatchPredicate())) {
      return List.of();
    }
    long[] numbers = cells.stream().mapToLong(Long::parseLong).toArray();
    CountLine firstTwo = new CountLine(numbers[0], numbers[1]);
    return numbers.length == 3 && numbers[0] == numbers[1]
        ? List.of(firstTwo, new CountLine(numbers[0], numbers[2]))
        : List.of(firstTwo);
  }

  /** Returns whether these count the rows that follow, and the nodes that those name. */
  boolean counts(int named, long rows) {
    return nodes == named && links == rows;
  }
}
