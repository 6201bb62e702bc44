package org.wsnsap.io.internal.links;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.wsnsap.draw.internal.text.Phrases;
import org.wsnsap.io.internal.field.MemoryBudget;
import org.wsnsap.io.internal.xml.XmlFile;

/** Reads one flat graph in GraphML, with the data of its edges. */
final class GraphMl {
  /** The ids that igraph makes up. It keeps the user's as the attribute {@code name}. */
  private static final Pattern MADE_UP_ID = Pattern.compile("n\\d++");

  private final Graph graph;
  private final XMLStreamReader xml;
  private final MemoryBudget budget;
  private final Map<String, String> namesOfKeys = new HashMap<>();
  private final Map<String, String> edgeDefaults = new LinkedHashMap<>();

  private GraphMl(Graph graph, XMLStreamReader xml) {
    this.graph = graph;
    this.xml = xml;
    this.budget = new MemoryBudget(graph.file());
  }

  static String read(Graph graph) {
    graph.measures().refuseEnds("GraphML");
    XmlFile.walk(graph.file(), xml -> new GraphMl(graph, xml).readFile());
    return "in the GraphML format";
  }

  private void readFile() throws XMLStreamException {
    if (!XmlFile.name(xml).equals("graphml")) {
      throw LinkFile.unread(graph.file(), "XML of the kind " + Phrases.quote(XmlFile.name(xml)));
    }
    while (XmlFile.nextChild(xml)) {
      if (XmlFile.name(xml).equals("key")) {
        readKey();
      } else if (XmlFile.name(xml).equals("graph") && graph.size() == 0) {
        readGraph();
      } else {
        skip();
      }
    }
  }

  private void readKey() throws XMLStreamException {
    String id = XmlFile.attribute(xml, "id");
    String given = XmlFile.attribute(xml, "attr.name");
    String name = given.isEmpty() ? id : given;
    boolean ofEdges = XmlFile.attribute(xml, "for").matches("edge|all|");
    budget.reserveSite(XmlFile.line(xml));
    namesOfKeys.put(id, name);
    while (XmlFile.nextChild(xml)) {
      if (ofEdges && XmlFile.name(xml).equals("default")) {
        edgeDefaults.put(name, XmlFile.text(xml).strip());
      } else {
        skip();
      }
    }
  }

  private void readGraph() throws XMLStreamException {
    while (XmlFile.nextChild(xml)) {
      int line = XmlFile.line(xml);
      if (XmlFile.name(xml).equals("node")) {
        String id = XmlFile.attribute(xml, "id");
        String name = readData(Map.of()).getOrDefault("name", "");
        graph.declare(id, MADE_UP_ID.matcher(id).matches() ? name : "", line);
      } else if (XmlFile.name(xml).equals("edge")) {
        int from = graph.node(XmlFile.attribute(xml, "source"), line);
        int to = graph.node(XmlFile.attribute(xml, "target"), line);
        graph.link(line, from, to, graph.measures().among(readData(edgeDefaults)));
      } else {
        skip();
      }
    }
  }

  private Map<String, String> readData(Map<String, String> defaults) throws XMLStreamException {
    Map<String, String> data = new LinkedHashMap<>(defaults);
    while (XmlFile.nextChild(xml)) {
      if (XmlFile.name(xml).equals("data")) {
        String key = XmlFile.attribute(xml, "key");
        data.put(namesOfKeys.getOrDefault(key, key), XmlFile.text(xml).strip());
      } else {
        skip();
      }
    }
    return data;
  }

  private void skip() throws XMLStreamException {
    if (Set.of("graph", "hyperedge", "locator", "node", "edge").contains(XmlFile.name(xml))) {
      throw graph
          .file()
          .error(
              XmlFile.line(xml),
              "of GraphML, one graph of nodes and edges is read, without nested graphs or hyperedges");
    }
    XmlFile.skip(xml);
  }
}
