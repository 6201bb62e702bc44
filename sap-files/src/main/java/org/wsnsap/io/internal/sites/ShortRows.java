package org.wsnsap.io.internal.sites;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.wsnsap.io.internal.columns.Header;
import org.wsnsap.io.internal.table.Row;

/** Mends a header that spaces have split into more names than the rows have cells. */
final class ShortRows {
  private static final Pattern WIDE_GAP = Pattern.compile("\\s{2,}|\t");
  private static final Pattern SECOND_WORD =
      Pattern.compile(
          "(?i)id|no\\.?|nr\\.?|number|name|code|#|coord\\w*\\.?|pos(?:ition)?|loc(?:ation)?|axis|deg(?:rees)?|k?m|ft");
  private static final Pattern FIRST_WORD =
      Pattern.compile("(?i)pos(?:ition)?|coord\\w*|loc(?:ation)?|gps|utm|decimal|initial|residual");

  private ShortRows() {}

  /** Returns whether two neighbouring words of a header read as one name. */
  static boolean isOneName(String first, String second) {
    return SECOND_WORD.matcher(second).matches() || FIRST_WORD.matcher(first).matches();
  }

  /**
   * Returns a header that fits rows of some width, or the same one if no coordinate can have
   * shifted. Returns none if there is no telling which words belong together.
   */
  static Optional<Header> mend(Header header, Row row, int width) {
    List<String> byGaps = List.of(WIDE_GAP.split(row.text().strip(), -1));
    List<String> byWords = new ArrayList<>();
    for (String word : header.texts()) {
      int last = byWords.size() - 1;
      if (last >= 0 && isOneName(byWords.get(last), word)) {
        byWords.set(last, byWords.get(last) + " " + word);
      } else {
        byWords.add(word);
      }
    }
    return Stream.of(byGaps, byWords)
        .filter(names -> names.size() == width)
        .map(Header::new)
        .filter(Header::namesPosition)
        .findFirst()
        .or(() -> Optional.of(header).filter(ShortRows::startsPlainly));
  }

  /** Returns whether the position comes first, or after a single word. */
  private static boolean startsPlainly(Header header) {
    List<Integer> position = header.positionColumns();
    return !position.isEmpty()
        && position.get(0) <= 1
        && !(position.get(0) == 1 && FIRST_WORD.matcher(header.texts().get(0)).matches())
        && position.get(position.size() - 1) - position.get(0) == position.size() - 1;
  }
}
