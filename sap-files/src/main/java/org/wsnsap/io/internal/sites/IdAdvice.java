package org.wsnsap.io.internal.sites;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.wsnsap.io.internal.columns.ColumnName;
import org.wsnsap.io.internal.columns.Header;
import org.wsnsap.io.internal.table.Row;
import org.wsnsap.io.internal.text.Numeral;

/**
 * Suggests a column for the ids of sites that go by number. It is never taken unasked, since saved
 * plans of such a file go by number too.
 */
final class IdAdvice {
  private static final Pattern LIKELY =
      Pattern.compile(
          ".*(?:id|eui|uid|imei|addr|key|tag|label|code|name|serial|icao|wmo)|"
              + "(?:id|nom|naam|navn|nazwa|cod|kod|num|bezeich|kennung|serial|label|station).*");
  private static final Pattern WHOLE = Pattern.compile("\\d+");
  private static final int MAX_LENGTH = 100;

  /** Past this many sites only the best column is still followed, to spare memory. */
  private static final int TRIAL_SITES = 1000;

  /** The values so far of each column that may still serve, the likeliest first. */
  private final Map<Integer, Set<String>> seen = new LinkedHashMap<>();

  private int sites;

  /** Follows some columns of a table: those named as ids might be, and the first. */
  IdAdvice(Header header, List<Integer> free) {
    Stream.concat(
            free.stream().filter(c -> isLikely(header.name(c))), free.stream().filter(c -> c == 0))
        .forEach(column -> seen.put(column, new HashSet<>()));
  }

  static boolean isLikely(ColumnName name) {
    return LIKELY.matcher(String.join("", name.words())).matches();
  }

  /** Returns the warning that goes with a column and the flag that takes it. */
  static String warning(String name, String flag) {
    return "the sites are numbered from 0; to name them by " + name + ", give " + flag;
  }

  void note(Row row) {
    seen.entrySet().removeIf(entry -> !serves(row.cell(entry.getKey()), entry.getValue()));
    if (++sites == TRIAL_SITES) {
      best().ifPresent(best -> seen.keySet().retainAll(Set.of(best)));
    }
  }

  /** Returns whether a value can be an id beside the earlier ones, and adds it to them. */
  static boolean serves(String cell, Set<String> earlier) {
    return !cell.isEmpty()
        && cell.length() <= MAX_LENGTH
        && (WHOLE.matcher(cell).matches()
            || !Numeral.isNumber(cell)
            || cell.matches("\\d+[eE]\\d+"))
        && earlier.add(cell);
  }

  /** Returns the likeliest column in which every site has a value of its own. */
  Optional<Integer> best() {
    return seen.keySet().stream().filter(column -> sites > 1).findFirst();
  }
}
