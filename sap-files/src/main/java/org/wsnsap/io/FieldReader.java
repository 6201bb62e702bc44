package org.wsnsap.io;

import java.nio.file.Path;
import org.wsnsap.io.internal.columns.ColumnSpec;
import org.wsnsap.io.internal.field.MapFile;
import org.wsnsap.io.internal.links.LinkOptions;
import org.wsnsap.io.internal.text.TextFile;

/**
 * Reads fields from maps, lists of links, and files of sites.
 *
 * <pre>{@code
 * LoadedField loaded = FieldReader.sites(Path.of("motes.csv"), 12).read();
 * Field field = loaded.field();
 * }</pre>
 *
 * <p>A file that is wrong or ambiguous gets an {@link InputException}. No row is dropped silently.
 */
public final class FieldReader {
  private FieldReader() {}

  /** Reads a grid drawn one row a line: {@code .} is a site and {@code #} is none. */
  public static LoadedField map(Path file) {
    return MapFile.read(TextFile.open(file));
  }

  /** Reads a graph whose long range is two hops and whose short range is one. */
  public static LoadedField links(Path file) {
    return links(file, 2, 1);
  }

  /**
   * Reads a graph, with ranges in hops. In a list, a row holds the ids at the two ends of a link,
   * or the id of a lone node, and sites are in order of first appearance. {@link #graph} names the
   * other formats.
   */
  public static LoadedField links(Path file, int longHops, int shortHops) {
    return graph(file).range(longHops).shortRange(shortHops).read();
  }

  /**
   * Returns a reader of links, which may have measured distances or qualities. It reads lists and
   * matrices, PACE, DIMACS, Matrix Market, NetworkX, GraphML, GML and Pajek. A format that declares
   * its nodes keeps the lone ones.
   */
  public static LinkReader graph(Path file) {
    return new LinkReader(file, LinkOptions.NONE);
  }

  /**
   * Returns a reader of a table, a workbook, JSON, GeoJSON, KML, GPX, TSPLIB, or a Cooja or ns-2
   * scenario, told apart by their content.
   *
   * @param range the long range: in metres for latitude and longitude, else in the file's own unit.
   *     It may be infinite
   */
  public static SiteReader sites(Path file, double range) {
    return new SiteReader(file, range, range / 2, ColumnSpec.NONE, false);
  }
}
