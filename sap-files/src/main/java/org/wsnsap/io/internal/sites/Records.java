package org.wsnsap.io.internal.sites;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.wsnsap.io.internal.columns.ColumnSpec;
import org.wsnsap.io.internal.columns.Columns;
import org.wsnsap.io.internal.columns.Header;
import org.wsnsap.io.internal.columns.Role;
import org.wsnsap.io.internal.table.Row;
import org.wsnsap.io.internal.table.Separator;
import org.wsnsap.io.internal.text.TextFile;

/** Makes a table of sites that each name their own values, as those of JSON and XML do. */
final class Records {
  /** The most names that become columns, and that one site may have. */
  static final int MOST_NAMES = 1000;

  /** Takes one site. */
  interface Action {
    void accept(int line, Map<String, String> values);
  }

  /** Streams the same sites at each call. */
  interface Source {
    void forEach(Action action);
  }

  private Records() {}

  /** Notes a site's value, unless it has too many. */
  static void put(Map<String, String> values, String name, String value) {
    if (values.size() < MOST_NAMES) {
      values.putIfAbsent(name, value);
    }
  }

  /**
   * Reads the sites.
   *
   * @param format what to call the file's sites
   * @param position the names of the coordinates, if the format fixes them
   */
  static void read(Sites sites, String format, List<String> position, Source source) {
    TextFile file = sites.file();
    Set<String> names = new LinkedHashSet<>(position);
    source.forEach(
        (line, values) ->
            values.keySet().stream().filter(name -> names.size() < MOST_NAMES).forEach(names::add));
    Sheet.Source rows =
        action ->
            source.forEach(
                (line, values) ->
                    action.accept(
                        new Row(
                            line,
                            "",
                            names.stream().map(n -> values.getOrDefault(n, "")).toList(),
                            false)));
    Sheet sheet = Sheet.of(file, Separator.COMMA, rows);
    if (sheet.head().isEmpty()) {
      throw file.error("the file has no " + format);
    }
    Header header = new Header(List.copyOf(names));
    ColumnSpec spec =
        PairColumn.complete(withPosition(sites.spec(), position), header, sheet.head(), sites);
    Columns columns = TableLayout.choose(header, spec, sheet.head(), file::error);
    SiteTable.read(
        sites, new TableLayout(sheet, 0, names.size(), columns, spec, false), format + ", ");
  }

  private static ColumnSpec withPosition(ColumnSpec spec, List<String> position) {
    if (position.isEmpty() || spec.givesPosition()) {
      return spec;
    }
    return spec.with(
        IntStream.range(0, position.size())
            .filter(i -> i < 2 || !spec.mentions(Role.Z))
            .mapToObj(i -> position.get(i) + "=" + (i + 1))
            .collect(Collectors.joining(",")));
  }
}
