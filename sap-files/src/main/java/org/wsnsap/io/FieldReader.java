package org.wsnsap.io;

import java.nio.file.Path;
import org.wsnsap.io.internal.columns.ColumnSpec;
import org.wsnsap.io.internal.field.MapFile;
import org.wsnsap.io.internal.links.LinkList;
import org.wsnsap.io.internal.links.PaceGraph;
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
   * Reads a graph, with ranges in hops. A row holds the ids at the two ends of a link, or the id of
   * a lone node. Sites are in order of first appearance.
   *
   * <p>A file that starts with {@code p ds NODES LINKS} is in the PACE format. Its sites are the
   * nodes from 1 to {@code NODES}, in that order.
   */
  public static LoadedField links(Path file, int longHops, int shortHops) {
    if (shortHops < 1 || shortHops > longHops) {
      throw new InputException(
          "the short range must be from 1 hop to the long range, "
              + longHops
              + ", not "
              + shortHops);
    }
    TextFile text = TextFile.open(file);
    return PaceGraph.recognises(text)
        ? PaceGraph.read(text, longHops, shortHops)
        : LinkList.read(text, longHops, shortHops);
  }

  /**
   * Returns a reader of a table, GeoJSON points or TSPLIB coordinates, told apart by their content.
   *
   * @param range the long range: in metres for latitude and longitude, else in the file's own unit
   */
  public static SiteReader sites(Path file, double range) {
    return new SiteReader(file, range, range / 2, ColumnSpec.NONE);
  }
}
