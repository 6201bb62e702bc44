package org.wsnsap.model;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A field's columns of data, and the values of those that have been asked for. Thread-safe. */
final class DataTable {
  private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]+");
  private static final int MOST_NAMES_LISTED = 20;

  private final int sites;
  private final List<DataColumn> columns;
  private final Map<DataColumn, SiteData> fetched = new ConcurrentHashMap<>();

  /** Spares the search for a name to a cost that asks for its data at every call. */
  private final Map<String, SiteData> byNameAsked = new ConcurrentHashMap<>();

  DataTable(int sites, List<DataColumn> columns) {
    this.sites = sites;
    this.columns = columns;
  }

  /** Returns a table with more columns, which take the place of any with their names. */
  DataTable with(List<DataColumn> more) {
    Set<String> names =
        more.stream().map(column -> plain(column.name())).collect(Collectors.toSet());
    Stream<DataColumn> kept = columns.stream().filter(c -> !names.contains(plain(c.name())));
    DataTable table = new DataTable(sites, Stream.concat(kept, more.stream()).toList());
    table.fetched.putAll(fetched);
    return table;
  }

  List<DataColumn> columns() {
    return columns;
  }

  boolean has(String name) {
    return !named(name).isEmpty();
  }

  SiteData get(String name) {
    SiteData known = byNameAsked.get(name);
    if (known != null) {
      return known;
    }
    List<DataColumn> found = named(name);
    checkArgument(!found.isEmpty(), "the field has no data named '%s'; it has %s", name, listing());
    if (found.size() > 1) {
      throw new IllegalArgumentException(
          ("'" + name + "' could be " + found.get(0).source())
              + (" or " + found.get(1).source() + ": rename one"));
    }
    SiteData data = fetched.computeIfAbsent(found.get(0), column -> new SiteData(column, sites));
    byNameAsked.put(name, data);
    return data;
  }

  List<SiteData> used() {
    return columns.stream().flatMap(column -> Stream.ofNullable(fetched.get(column))).toList();
  }

  /** A name spelt exactly beats one that differs in case or punctuation. */
  private List<DataColumn> named(String name) {
    List<DataColumn> exact = columns.stream().filter(c -> c.name().equals(name)).toList();
    return exact.isEmpty()
        ? columns.stream().filter(c -> plain(c.name()).equals(plain(name))).toList()
        : exact;
  }

  private static String plain(String name) {
    String letters = PUNCTUATION.matcher(name.toLowerCase(Locale.ROOT)).replaceAll("");
    return letters.isEmpty() ? name : letters;
  }

  private String listing() {
    if (columns.isEmpty()) {
      return "none";
    }
    return columns.stream()
        .limit(MOST_NAMES_LISTED)
        .map(DataColumn::name)
        .collect(Collectors.joining(", ", "", columns.size() > MOST_NAMES_LISTED ? ", ..." : ""));
  }
}
