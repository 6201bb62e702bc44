package org.wsnsap.io.internal.sites;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wsnsap.draw.internal.text.Phrases;
import org.wsnsap.io.internal.columns.ColumnName;
import org.wsnsap.io.internal.columns.ColumnSpec;
import org.wsnsap.io.internal.columns.Role;
import org.wsnsap.io.internal.table.Separator;
import org.wsnsap.io.internal.text.TextFile;
import org.wsnsap.model.DataColumn;

/**
 * Gathers the data in the columns of a table, or the properties of GeoJSON, in one pass.
 *
 * <p>Demand, cost and battery are always kept. The user's own columns are kept while they are small
 * together. Past that they are dropped, and one that is asked for is read in a pass of its own, so
 * that a large file does not pay for columns that nobody uses.
 */
final class DataReader {
  /** 8 MB of numbers. */
  private static final int MOST_OWN_CELLS = 1_000_000;

  private static final int FIRST_PASS = -1;

  /**
   * A column under one of its names.
   *
   * @param place the column's number in the file, from 0
   * @param role null for the user's own data
   */
  private record Entry(
      String name, String source, int place, @Nullable Role role, DataCells cells) {}

  private final SiteFile origin;
  private final TextFile file;
  private final ColumnSpec spec;

  /** In a later pass, the place of the one column that is wanted. */
  private final int wanted;

  private final Map<Role, Entry> byRole = new EnumMap<>(Role.class);
  private final List<Entry> own = new ArrayList<>();
  private final List<Entry> open = new ArrayList<>();
  private int firstLine;
  private long ownCells;

  DataReader(SiteFile origin) {
    this(origin, FIRST_PASS);
  }

  private DataReader(SiteFile origin, int wanted) {
    this.origin = origin;
    this.file = origin.file();
    this.spec = origin.spec();
    this.wanted = wanted;
  }

  /** Notes a column that the user gave a role. */
  void assign(Role role, int place, String name, String source) {
    Entry earlier = byRole.get(role);
    if (earlier != null) {
      earlier.cells.refuse(
          file.remark(
              (earlier.source + " and " + source + " could both be " + role.key())
                  + (": choose with --columns " + role.key() + "=...")));
      return;
    }
    Entry entry = start(role.key(), source, place, role);
    byRole.put(role, entry);
    if (role == Role.BATTERY && ColumnName.statesOtherThanJoules(name)) {
      entry.cells.refuse(file.remark(source + " is not in joules, as batteries must be"));
    }
  }

  /** Notes a column that may be asked for by its name, which may also be that of a role. */
  void offer(int place, String name, String source) {
    Optional<Role> role = ColumnName.dataRole(name);
    role.filter(r -> !spec.mentions(r)).ifPresent(r -> assign(r, place, name, source));
    if (!name.isBlank() && role.filter(r -> ColumnSpec.isSameName(r.key(), name)).isEmpty()) {
      own.add(start(name.strip(), source, place, null));
    }
  }

  private Entry start(String name, String source, int place, @Nullable Role role) {
    Entry entry = new Entry(name, source, place, role, new DataCells(file, source, role));
    if (firstLine > 0) {
      // A GeoJSON property that comes late was missing from the first site.
      entry.cells.add(firstLine, "");
    } else if (wanted == FIRST_PASS || place == wanted) {
      open.add(entry);
    }
    return entry;
  }

  /**
   * Returns whether a column's next cell is wanted.
   *
   * @param costly whether the cell should be read only if it is sure to be used; the user's own
   *     column then waits for a later pass
   */
  boolean wants(int place, boolean costly) {
    boolean wants = false;
    for (Entry entry : open) {
      if (entry.place == place) {
        if (costly && entry.role == null && wanted == FIRST_PASS) {
          entry.cells.drop();
        }
        wants |= entry.cells.isOpen();
      }
    }
    return wants;
  }

  /** Takes the next site's cells, by their places. */
  void add(int line, IntFunction<String> cells) {
    firstLine = firstLine == 0 ? line : firstLine;
    for (Entry entry : open) {
      if (entry.cells.isOpen()) {
        entry.cells.add(line, cells.apply(entry.place));
        ownCells += entry.role == null ? 1 : 0;
      }
    }
    if (wanted == FIRST_PASS && ownCells > MOST_OWN_CELLS) {
      own.forEach(entry -> entry.cells.drop());
      ownCells = 0;
    }
    open.removeIf(entry -> !entry.cells.isOpen());
  }

  /** Settles the decimal marks, once all sites are in. */
  void finish(DecimalMarks coordinates, Separator separator) {
    open.forEach(entry -> entry.cells.checkMarks(coordinates, separator));
  }

  /**
   * Returns what was found.
   *
   * @param positions {@link Sites#positionsHash}, by which a later pass knows the same sites
   * @param ids of the sites, for messages
   */
  List<DataColumn> columns(int positions, IntFunction<String> ids) {
    return Stream.concat(byRole.values().stream(), own.stream())
        .map(
            entry ->
                new DataColumn(
                    entry.name,
                    entry.source,
                    entry.role != null && spec.mentions(entry.role),
                    () ->
                        entry.cells.isDropped()
                            ? readAgain(entry, positions, ids)
                            : entry.cells.values(ids)))
        .toList();
  }

  private double[] readAgain(Entry entry, int positions, IntFunction<String> ids) {
    Sites again = origin.read(() -> new DataReader(origin, entry.place));
    boolean sameSites = again.positionsHash() == positions;
    return again.data().own.stream()
        .filter(other -> sameSites && other.place == entry.place && other.name.equals(entry.name))
        .findFirst()
        .orElseThrow(
            () -> file.error("the file changed before " + Phrases.quote(entry.name) + " was read"))
        .cells
        .values(ids);
  }
}
