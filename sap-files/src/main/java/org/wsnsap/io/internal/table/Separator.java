package org.wsnsap.io.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What parts the cells of a row. The rarer a character is inside cells, the earlier it stands. */
public enum Separator {
  TAB('\t'),
  SEMICOLON(';'),
  BAR('|'),
  COMMA(','),
  /** Any run of spaces and tabs. */
  SPACES(' ');

  private static final Pattern DECLARATION = Pattern.compile("(?i)\"?sep=(.)\"?[,;\\s]*");

  private final char symbol;

  Separator(char symbol) {
    this.symbol = symbol;
  }

  /** Returns the separator that a line such as Excel's {@code sep=;} declares. */
  static Optional<Separator> declaredBy(String line) {
    Matcher declaration = DECLARATION.matcher(line);
    if (!declaration.matches()) {
      return Optional.empty();
    }
    return Stream.of(values()).filter(s -> s.symbol == declaration.group(1).charAt(0)).findFirst();
  }

  char symbol() {
    return symbol;
  }

  /** Returns a line in which only {@link #symbol} parts cells. */
  String normalise(String line) {
    return this == SPACES ? line.replace('\t', ' ') : line;
  }

  /**
   * Splits a line whose only quotes stand around whole cells, as most programs write them. It saves
   * starting a full parser on each row. Returns null for any other line.
   */
  @Nullable List<String> splitSimplyQuoted(String line) {
    if (this == SPACES) {
      return null;
    }
    List<String> cells = new ArrayList<>();
    for (int from = 0; from <= line.length(); ) {
      boolean quoted = line.startsWith("\"", from);
      int close = quoted ? line.indexOf('"', from + 1) : from;
      int found = line.indexOf(symbol, close);
      int to = found < 0 ? line.length() : found;
      if (quoted && (close < 0 || close + 1 != to)) {
        return null;
      }
      String cell = quoted ? line.substring(from + 1, close) : line.substring(from, to).strip();
      if (cell.indexOf('"') >= 0) {
        return null;
      }
      cells.add(cell);
      from = to + 1;
    }
    return cells;
  }

  /** Splits a line without regard to quotes, and trims the cells. */
  List<String> split(String line) {
    String text = normalise(line);
    List<String> cells = new ArrayList<>();
    for (int from = 0; from <= text.length(); ) {
      int found = text.indexOf(symbol, from);
      int to = found < 0 ? text.length() : found;
      if (this != SPACES || to > from) {
        cells.add(text.substring(from, to).strip());
      }
      from = to + 1;
    }
    return cells;
  }
}
