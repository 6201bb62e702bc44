package org.wsnsap.io.internal.sites;

import java.util.function.Supplier;
import org.wsnsap.draw.internal.text.Phrases;
import org.wsnsap.io.internal.columns.ColumnSpec;
import org.wsnsap.io.internal.json.JsonFile;
import org.wsnsap.io.internal.text.TextFile;
import org.wsnsap.io.internal.xml.XmlFile;

/**
 * A file of sites, whose format is told by its content.
 *
 * @param spec the user's word on the columns
 * @param skipsBadRows whether a row with no usable position is left out, and not refused
 */
public record SiteFile(TextFile file, ColumnSpec spec, boolean skipsBadRows) {
  /** Returns the sites in the file. */
  public Sites read() {
    return read(() -> new DataReader(this));
  }

  /** Only the last row shows whether 0, 0 is far from the rest, so dropping it takes a new pass. */
  Sites read(Supplier<DataReader> data) {
    Sites sites = fill(new Sites(this, data.get(), false));
    return skipsBadRows && sites.noFixWarning().isPresent()
        ? fill(new Sites(this, data.get(), true))
        : sites;
  }

  private Sites fill(Sites sites) {
    String start = file.start();
    if (JsonFile.recognises(start)) {
      if (!JsonObjects.tryRead(sites)) {
        GeoJson.read(sites);
      }
    } else if (XmlFile.recognises(start)) {
      readXml(sites);
    } else if (Tsplib.recognises(start)) {
      Tsplib.read(sites);
    } else if (Ns2.recognises(start)) {
      Ns2.read(sites);
    } else {
      SiteTable.readText(sites);
    }
    return sites;
  }

  private void readXml(Sites sites) {
    String root = XmlFile.read(file, XmlFile::name);
    switch (root) {
      case "kml", "Document", "Folder" -> Kml.read(sites);
      case "gpx" -> Gpx.read(sites);
      case "simconf" -> Cooja.read(sites);
      case "workbook" -> Xlsx.read(sites);
      default ->
          throw file.error(
              ("XML that starts with " + Phrases.quote(root) + " is not read as sites, as KML, GPX")
                  + " and Cooja's are: export them as CSV, or for a graph give --links");
    }
  }
}
