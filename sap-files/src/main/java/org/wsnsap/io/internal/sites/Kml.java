package org.wsnsap.io.internal.sites;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.wsnsap.io.internal.xml.XmlFile;

/** Reads the placemarks of KML, at any depth of folders. Links to other files are not followed. */
final class Kml {
  private static final Set<String> DRAWINGS =
      Set.of("LineString", "LinearRing", "Polygon", "Track", "Model");

  private final XMLStreamReader xml;
  private final Records.Action action;
  private final Map<Integer, String> passedOver;
  private final Map<String, String> values = new LinkedHashMap<>();
  private String point = "";
  private int points;
  private boolean drawing;

  private Kml(XMLStreamReader xml, Records.Action action, Map<Integer, String> passedOver) {
    this.xml = xml;
    this.action = action;
    this.passedOver = passedOver;
  }

  static void read(Sites sites) {
    Map<Integer, String> passedOver = new LinkedHashMap<>();
    Records.read(
        sites,
        "KML points",
        List.of("lat", "lon"),
        action -> XmlFile.walk(sites.file(), xml -> new Kml(xml, action, passedOver).readFolder()));
    passedOver.forEach(sites.warnings()::add);
  }

  private void readFolder() throws XMLStreamException {
    while (XmlFile.nextChild(xml)) {
      switch (XmlFile.name(xml)) {
        case "Placemark" -> readPlacemark();
        case "NetworkLink" -> {
          passedOver.put(XmlFile.line(xml), "this link to another file is not followed");
          XmlFile.skip(xml);
        }
        default -> readFolder();
      }
    }
  }

  private void readPlacemark() throws XMLStreamException {
    int line = XmlFile.line(xml);
    values.clear();
    points = 0;
    drawing = false;
    readParts("Placemark");
    if (points == 0 && drawing) {
      passedOver.put(line, "this placemark is a path or an area, not a site, and is left out");
      return;
    }
    String[] parts = point.split(",", -1);
    boolean single = points == 1 && (parts.length == 2 || parts.length == 3);
    String fault = points > 1 ? points + " points" : points == 0 ? "" : point;
    values.put("lon", single ? parts[0].strip() : fault);
    values.put("lat", single ? parts[1].strip() : fault.isEmpty() ? "" : "(" + fault + ")");
    action.accept(line, values);
  }

  private void readParts(String parent) throws XMLStreamException {
    while (XmlFile.nextChild(xml)) {
      String name = XmlFile.name(xml);
      drawing |= DRAWINGS.contains(name);
      switch (parent + "/" + name) {
        case "Placemark/name" -> Records.put(values, "name", XmlFile.text(xml).strip());
        case "Point/coordinates" -> {
          point = XmlFile.text(xml).strip();
          points++;
        }
        case "SchemaData/SimpleData" ->
            Records.put(values, XmlFile.attribute(xml, "name"), XmlFile.text(xml).strip());
        case "ExtendedData/Data" -> readData(XmlFile.attribute(xml, "name"));
        default -> readParts(name);
      }
    }
  }

  private void readData(String name) throws XMLStreamException {
    while (XmlFile.nextChild(xml)) {
      if (XmlFile.name(xml).equals("value")) {
        Records.put(values, name, XmlFile.text(xml).strip());
      } else {
        XmlFile.skip(xml);
      }
    }
  }
}
