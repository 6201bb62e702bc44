package org.wsnsap.io.internal.sites;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.wsnsap.io.internal.xml.XmlFile;

/** Reads the motes of a Cooja scenario, in the old layout and in that of Contiki-NG. */
final class Cooja {
  private static final List<String> AXES = List.of("x", "y", "z");

  private Cooja() {}

  static void read(Sites sites) {
    Records.read(
        sites,
        "Cooja motes",
        AXES,
        action -> XmlFile.walk(sites.file(), xml -> readMotes(xml, action)));
  }

  /** Plugins mention motes too, by their numbers. */
  private static void readMotes(XMLStreamReader xml, Records.Action action)
      throws XMLStreamException {
    while (XmlFile.nextChild(xml)) {
      switch (XmlFile.name(xml)) {
        case "simulation", "motetype" -> readMotes(xml, action);
        case "mote" -> {
          int line = XmlFile.line(xml);
          Map<String, String> values = new LinkedHashMap<>();
          readInterfaces(xml, values);
          values.putIfAbsent("z", "0");
          action.accept(line, values);
        }
        default -> XmlFile.skip(xml);
      }
    }
  }

  private static void readInterfaces(XMLStreamReader xml, Map<String, String> values)
      throws XMLStreamException {
    while (XmlFile.nextChild(xml)) {
      String name = XmlFile.name(xml);
      switch (name) {
        case "interface_config" -> readInterfaces(xml, values);
        case "x", "y", "z", "id" -> values.putIfAbsent(name, XmlFile.text(xml).strip());
        case "pos" -> {
          AXES.stream()
              .filter(axis -> !XmlFile.attribute(xml, axis).isEmpty())
              .forEach(axis -> values.put(axis, XmlFile.attribute(xml, axis)));
          XmlFile.skip(xml);
        }
        default -> XmlFile.skip(xml);
      }
    }
  }
}
