package org.wsnsap.io.internal.sites;

import java.util.regex.Pattern;
import org.wsnsap.io.internal.columns.ColumnSpec;
import org.wsnsap.io.internal.json.JsonFile;
import org.wsnsap.io.internal.text.TextFile;

/** Tells the formats of site files apart, by their content. */
public final class SiteFile {
  private static final Pattern MARKUP =
      Pattern.compile("(?i)\\s*+<(?:\\?xml|!doctype|html|kml|gpx)");

  private SiteFile() {}

  /** Returns the sites in a file. */
  public static Sites read(TextFile file, ColumnSpec spec) {
    return read(file, spec, new DataReader(file, spec));
  }

  static Sites read(TextFile file, ColumnSpec spec, DataReader data) {
    String start = file.start();
    if (JsonFile.recognises(start)) {
      return GeoJson.read(file, spec, data);
    }
    if (Tsplib.recognises(start)) {
      return Tsplib.read(file, spec, data);
    }
    if (MARKUP.matcher(start).lookingAt()) {
      throw file.error("XML, KML, GPX and HTML are not read: export the sites as CSV or GeoJSON");
    }
    return SiteTable.read(file, spec, data);
  }
}
