package org.wsnsap.io.internal.links;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.wsnsap.io.internal.table.FormulaGuard;
import org.wsnsap.io.internal.table.Row;
import org.wsnsap.io.internal.table.Rows;
import org.wsnsap.io.internal.text.Numeral;
import org.wsnsap.io.internal.text.TextFile;
import org.wsnsap.io.internal.text.Warnings;

/** Reads a graph from rows that each hold a link or a lone node. */
final class LinkList {
  private static final Pattern FRACTION = Pattern.compile("-?\\d++[.,]\\d++");
  private static final Pattern SEPARATOR = Pattern.compile("[ \t,;|]");

  private final TextFile file;
  private final LinkLayout layout;
  private final Graph graph;
  private final Warnings warnings;

  /** The column of distances or qualities, or -1. */
  private final int measure;

  private @Nullable Row firstLink;
  private int lastNodeOfFirstLink;
  private int links;
  private boolean firstLinkIsApart = true;

  private LinkList(LinkLayout layout, Graph graph) {
    this.file = graph.file();
    this.layout = layout;
    this.graph = graph;
    this.warnings = graph.warnings();
    this.measure =
        graph.measures().wanted()
            ? LinkLayout.given(layout.table(), layout.header(), graph.columns().measure())
            : -1;
  }

  /** Fills in a graph, with its nodes in order of first appearance. */
  static String read(LinkLayout layout, Graph graph) {
    LinkList list = new LinkList(layout, graph);
    list.checkColumns();
    Lookalikes.check(layout, graph);
    graph.measures().partedBy(layout.table().separator());
    int countLine = CountLine.find(layout, graph.warnings());
    try (Rows rows = layout.table().rows()) {
      for (Row row = rows.next(); row != null; row = rows.next()) {
        if (row.line() != countLine) {
          list.add(row);
        }
      }
    }
    list.warnOfUnknownHeader();
    Lookalikes.warnOfUnnamedNodes(layout, graph);
    if (list.links == 0) {
      graph.warnings().add("the file has no links: each line is read as a lone node");
    }
    return "from the columns "
        + layout.describe()
        + (countLine == 0 ? "" : ", with line " + countLine + " taken for their counts");
  }

  private void checkColumns() {
    if (layout.from() == layout.to() || measure == layout.from() || measure == layout.to()) {
      throw file.error("one column cannot serve twice: give different ones in --columns from=,to=");
    }
    boolean onlyTwoLeft =
        measure >= 0 && layout.header().filter(row -> row.width() == 3).isPresent();
    if (layout.isGuess() && !onlyTwoLeft && graph.columns().from().isEmpty()) {
      warnings.add(
          "the ends of a link are taken from the columns "
              + layout.describe()
              + ": if they are elsewhere, give --columns from=COLUMN,to=COLUMN");
    }
  }

  private void add(Row row) {
    if (LinkLayout.isComment(row) || row.line() == layout.headerLine()) {
      return;
    }
    if (layout.header().filter(header -> header.cells().equals(row.cells())).isPresent()) {
      warnings.add(row.line(), "this line repeats the header, and is left out");
      return;
    }
    if (row.line() < layout.headerLine()) {
      warnings.add(row.line(), "this line is above the header, so it is taken for a title");
    } else if (row.startsWithHash()) {
      warnings.add(row.line(), "this line is taken for a comment: quote an id that starts with #");
    } else if (row.cell(layout.from()).equals("-") && row.cell(layout.to()).equals("-")) {
      warnings.add(row.line(), "this line has dashes for ids, and is left out");
    } else if (row.cell(layout.from()).isEmpty() || row.cell(layout.to()).isEmpty()) {
      addLoneNode(row);
    } else {
      checkWidth(row);
      addLink(row);
    }
  }

  private void addLink(Row row) {
    int from = node(row, layout.from());
    int to = node(row, layout.to());
    if (links++ == 0) {
      lastNodeOfFirstLink = Math.max(from, to);
    } else {
      firstLinkIsApart &= Math.min(from, to) > lastNodeOfFirstLink;
    }
    graph.link(row.line(), from, to, measure < 0 ? "" : row.cell(measure));
    if (measure < 0 && layout.header().isPresent()) {
      for (int column = 0; column < row.cells().size(); column++) {
        if (column != layout.from() && column != layout.to()) {
          graph.measures().offer(layout.header().get().cell(column), row.cell(column));
        }
      }
    }
  }

  private void addLoneNode(Row row) {
    if (row.cell(layout.from()).isEmpty()) {
      throw file.error(row.line(), "the first id is empty");
    }
    if (row.width() > layout.to() && layout.header().isEmpty()) {
      throw file.error(row.line(), "the second id is empty");
    }
    if (SEPARATOR.matcher(row.cell(layout.from())).find() && row.cells().size() == 1) {
      warnings.add(row.line(), "this whole line is taken for the id of one lone node");
    }
    node(row, layout.from());
  }

  /** Without a header, a third cell is let pass only as a weight that every link has. */
  private void checkWidth(Row row) {
    if (firstLink == null) {
      firstLink = row;
      if (FRACTION.matcher(row.cell(layout.to())).matches() && layout.header().isEmpty()) {
        warnings.add(
            row.line(), "the second id looks like a coordinate: for a table of sites give --sites");
      }
    }
    if (layout.header().isPresent()) {
      if (row.width() > layout.header().get().cells().size()) {
        throw file.error(row.line(), "the row has more cells than the header");
      }
    } else if (measure < 0 && graph.columns().from().isEmpty()) {
      checkUnnamedCells(row, firstLink);
    } else if (row.cells().size() != firstLink.cells().size() && row.width() != firstLink.width()) {
      throw file.error(
          row.line(),
          "the row has " + row.width() + " cells, but the first link has " + firstLink.width());
    }
  }

  private void checkUnnamedCells(Row row, Row first) {
    if (first.width() == 3 && row.width() == 3 && Numeral.isNumber(row.cell(2))) {
      warnings.add(
          "the third column is taken for a weight, and is not used: if it holds distances, give --columns distance=3 and --range");
    } else if (row.width() != 2 || first.width() != 2) {
      Row wide = row.width() != 2 ? row : first;
      throw file.error(
          wide.line(),
          ("the row has " + wide.width() + " cells, but a link has two ids:")
              + " give --columns from=1,to=2 if the others are its values (with distance=3 if that is one);"
              + " in an adjacency list, put a colon after each line's own node");
    }
  }

  private int node(Row row, int column) {
    return graph.node(FormulaGuard.removeLeading(row.cell(column)), row.line());
  }

  /** A header with names of its own reads as a link between two nodes that have no other. */
  private void warnOfUnknownHeader() {
    if (firstLink != null
        && firstLink.numbers() == 0
        && layout.header().isEmpty()
        && links > 1
        && firstLinkIsApart) {
      warnings.add(
          firstLink.line(),
          "this line is read as a link; if it is a header, name the columns source and target");
    }
  }
}
