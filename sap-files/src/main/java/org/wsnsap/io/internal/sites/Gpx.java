package org.wsnsap.io.internal.sites;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.wsnsap.io.internal.text.Warnings;
import org.wsnsap.io.internal.xml.XmlFile;

/** Reads the waypoints of GPX. Tracks and routes are where somebody walked, and are no sites. */
final class Gpx {
  private Gpx() {}

  static void read(Sites sites) {
    Records.read(
        sites,
        "GPX waypoints",
        List.of("lat", "lon"),
        action -> XmlFile.walk(sites.file(), xml -> readAll(xml, action, sites.warnings())));
  }

  private static void readAll(XMLStreamReader xml, Records.Action action, Warnings warnings)
      throws XMLStreamException {
    while (XmlFile.nextChild(xml)) {
      String name = XmlFile.name(xml);
      if (name.equals("wpt")) {
        int line = XmlFile.line(xml);
        Map<String, String> values = new LinkedHashMap<>();
        values.put("lat", XmlFile.attribute(xml, "lat"));
        values.put("lon", XmlFile.attribute(xml, "lon"));
        readValues(xml, values);
        action.accept(line, values);
      } else {
        if (name.equals("trk") || name.equals("rte")) {
          warnings.add("tracks and routes are left out: only waypoints are sites");
        }
        XmlFile.skip(xml);
      }
    }
  }

  private static void readValues(XMLStreamReader xml, Map<String, String> values)
      throws XMLStreamException {
    while (XmlFile.nextChild(xml)) {
      String name = XmlFile.name(xml);
      if (name.equals("extensions")) {
        readValues(xml, values);
      } else {
        Records.put(values, name, XmlFile.text(xml).strip());
      }
    }
  }
}
