package org.wsnsap.io.internal.links;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.wsnsap.io.InputException;
import org.wsnsap.io.LoadedField;
import org.wsnsap.io.internal.json.JsonFile;
import org.wsnsap.io.internal.table.Table;
import org.wsnsap.io.internal.text.TextFile;
import org.wsnsap.io.internal.xml.XmlFile;

/** Tells the format of a file of links by its content, and has it read. */
public final class LinkFile {
  /** The start of a format that is not read, and would pass for a list of odd ids. */
  private record Unread(String name, Pattern start) {
    Unread(String name, String start) {
      this(name, Pattern.compile(start, Pattern.CASE_INSENSITIVE));
    }
  }

  private static final List<Unread> UNREAD =
      List.of(
          new Unread(
              "Graphviz DOT",
              "(?s)(?:/\\*.*?\\*/\\s*+)?(?:strict\\s++)?(?:di)?graph\\b[^\\n{]*+\\s*+\\{"),
          new Unread("Mermaid", "(?:graph|flowchart) (?:TD|TB|BT|LR|RL)\\b"),
          new Unread("GDF", "nodedef>"),
          new Unread("UCINET DL", "dl[\\s,]++n\\s*+="),
          new Unread("LEDA", "LEDA\\.GRAPH"),
          new Unread("LEMON", "@(?:nodes|arcs|edges)\\b"),
          new Unread("Tulip", "\\(tlp\\b"),
          new Unread("Netdraw VNA", "\\*(?:node|tie) data"),
          new Unread("SteinLib", "33D32945|SECTION (?:Graph|Comment)"),
          new Unread(
              "TSPLIB (for coordinates give --sites)", "(?s)(?:NAME|TYPE)\\s*+:.*\\nDIMENSION"),
          new Unread(
              "DIMACS without its line 'p edge NODES LINKS'",
              "(?:c\\b.*+\\n){0,99}+(?:e \\d++ \\d++\\n){3}"));

  private LinkFile() {}

  /** Returns the field of a file, under options that have been checked. */
  public static LoadedField read(TextFile file, LinkOptions options) {
    Graph graph = new Graph(file, options);
    return graph.toField(read(file, graph));
  }

  /** Fills in a graph, and returns where it came from, as in "in the PACE format". */
  private static String read(TextFile file, Graph graph) {
    if (XmlFile.recognises(file.start())) {
      return GraphMl.read(graph);
    }
    if (MatrixMarket.recognises(file.start())) {
      return MatrixMarket.read(graph);
    }
    List<String> head = DataLines.head(file);
    String start = String.join("\n", head);
    if (Dimacs.recognises(head)) {
      return Dimacs.read(graph);
    }
    if (Pajek.recognises(start)) {
      return Pajek.read(graph);
    }
    if (Gml.recognises(start)) {
      return Gml.read(graph);
    }
    for (Unread format : UNREAD) {
      if (format.start.matcher(start).lookingAt()) {
        throw unread(file, format.name);
      }
    }
    return readRows(file, head, graph);
  }

  private static String readRows(TextFile file, List<String> head, Graph graph) {
    List<Table> readings = Table.readings(file);
    Optional<LinkLayout> named = LinkLayout.named(readings, graph.columns());
    if (JsonFile.recognises(file.start()) && (named.isEmpty() || !named.get().isBelowComment())) {
      throw file.error("this is JSON: a list of links has the two ids of a link on each line");
    }
    if (named.isPresent()) {
      return LinkList.read(named.get(), graph);
    }
    if (graph.columns().from().isEmpty()) {
      Optional<Matrix> matrix = Matrix.find(readings, graph);
      if (matrix.isPresent()) {
        return matrix.get().read(graph);
      }
      if (NetworkX.recognises(head)) {
        return NetworkX.read(graph);
      }
      if (Arrows.recognises(head)) {
        return Arrows.read(graph);
      }
      if (AdjacencyList.recognises(file, head)) {
        return AdjacencyList.read(graph);
      }
    }
    return LinkList.read(LinkLayout.guess(readings, graph.columns()), graph);
  }

  static InputException unread(TextFile file, String format) {
    return file.error(
        "this looks like "
            + format
            + ", which --links does not read:"
            + " save it as GraphML, or as a table with the columns source and target");
  }
}
