package org.wsnsap.io.internal.links;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.wsnsap.draw.internal.text.Phrases;
import org.wsnsap.io.internal.text.Line;
import org.wsnsap.io.internal.text.Numeral;
import org.wsnsap.io.internal.text.TextFile;

/** Reads a square matrix in Matrix Market's coordinate format: each entry is a link. */
final class MatrixMarket {
  private static final Pattern BANNER = Pattern.compile("(?i)\\s*+%++\\s*+MatrixMarket\\b");
  private static final Pattern READ =
      Pattern.compile(
          BANNER.pattern() + "\\s++matrix\\s++coordinate\\s++(?:pattern|real|double|integer)");

  private MatrixMarket() {}

  static boolean recognises(String start) {
    return BANNER.matcher(start).lookingAt();
  }

  static String read(Graph graph) {
    TextFile file = graph.file();
    if (!READ.matcher(file.start().replace('\u00A0', ' ')).lookingAt()) {
      throw LinkFile.unread(file, "a dense or complex Matrix Market file");
    }
    graph.measures().refuseEnds("Matrix Market");
    try (DataLines lines = new DataLines(file)) {
      Line header = lines.next();
      List<String> sizes = DataLines.words(header == null ? "" : header.text());
      if (header == null || sizes.size() != 3 || !sizes.get(0).equals(sizes.get(1))) {
        throw file.error(
            "a graph in Matrix Market is square: it starts with 'NODES NODES ENTRIES'");
      }
      graph.declareNumbered(sizes.get(0), header.number());
      int declared =
          graph.number(
              header.number(), "the number of entries", sizes.get(2), 0, Integer.MAX_VALUE);
      int found = 0;
      for (Line line = lines.next(); line != null; line = lines.next()) {
        add(line, graph);
        found++;
      }
      if (found != declared) {
        throw file.error(
            header.number(),
            "the header counts the entries as " + declared + ", but the file has " + found);
      }
    }
    return "in the Matrix Market format";
  }

  private static void add(Line line, Graph graph) {
    List<String> words = DataLines.words(line.text());
    String value = words.size() == 3 ? words.get(2) : "1";
    Optional<Numeral> number = Numeral.parse(value);
    if (words.size() < 2 || words.size() > 3 || number.isEmpty()) {
      throw graph
          .file()
          .error(
              line.number(),
              "an entry is a row, a column and at most one number, not "
                  + Phrases.quote(line.text()));
    }
    int from = graph.numberedNode(words.get(0), line.number());
    int to = graph.numberedNode(words.get(1), line.number());
    if (from != to && number.get().value() == 0 && !graph.measures().wanted()) {
      graph.warnings().add(line.number(), "an entry of 0 is taken for no link");
    } else if (from != to) {
      graph.link(line.number(), from, to, graph.measures().only(words.size() == 3 ? value : ""));
    }
  }
}
