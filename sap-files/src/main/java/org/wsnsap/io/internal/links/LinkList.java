package org.wsnsap.io.internal.links;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.wsnsap.io.LoadedField;
import org.wsnsap.io.internal.field.Ids;
import org.wsnsap.io.internal.field.MemoryBudget;
import org.wsnsap.io.internal.json.JsonFile;
import org.wsnsap.io.internal.table.FormulaGuard;
import org.wsnsap.io.internal.table.Row;
import org.wsnsap.io.internal.table.Rows;
import org.wsnsap.io.internal.text.Numeral;
import org.wsnsap.io.internal.text.TextFile;
import org.wsnsap.io.internal.text.Warnings;
import org.wsnsap.model.Link;

/** Reads a graph from rows that each hold a link or a lone node. */
public final class LinkList {
  private static final Pattern FRACTION = Pattern.compile("-?\\d++[.,]\\d++");
  private static final Pattern SEPARATOR = Pattern.compile("[ \t,;|]");

  private final TextFile file;
  private final LinkLayout layout;
  private final MemoryBudget budget;
  private final Warnings warnings;
  private final Ids ids;
  private final List<Link> links = new ArrayList<>();
  private @Nullable Row firstLink;

  private LinkList(TextFile file) {
    this.file = file;
    this.layout = LinkLayout.find(file);
    this.budget = new MemoryBudget(file);
    this.warnings = new Warnings(file);
    this.ids = new Ids(file, budget, warnings);
  }

  /** Returns the graph in a file, with its nodes in order of first appearance. */
  public static LoadedField read(TextFile file, int longHops, int shortHops) {
    if (JsonFile.recognises(file.start())) {
      throw file.error("this is JSON: a list of links has the two ids of a link on each line");
    }
    LinkList list = new LinkList(file);
    int countLine = list.countLine();
    try (Rows rows = list.layout.table().rows()) {
      for (Row row = rows.next(); row != null; row = rows.next()) {
        if (row.line() != countLine) {
          list.add(row);
        }
      }
    }
    list.warnOfUnknownHeader();
    return list.toGraph().toField(file, longHops, shortHops);
  }

  /** Returns the line that counts the nodes and links, or 0 if there is none. */
  private int countLine() {
    Row first =
        layout.table().head().stream().filter(row -> !row.comment()).findFirst().orElse(null);
    if (first == null || layout.header().isPresent()) {
      return 0;
    }
    List<CountLine> readings = CountLine.readings(first.cells());
    long most = readings.stream().mapToLong(CountLine::links).max().orElse(-1);
    Set<String> named = new HashSet<>();
    long count = 0;
    try (Rows rows = layout.table().rows()) {
      for (Row row = rows.next(); row != null && count <= most; row = rows.next()) {
        if (!row.comment() && row.line() > first.line()) {
          count++;
          named.addAll(row.cells().subList(0, Math.min(2, row.width())));
        }
      }
    }
    long following = count;
    return readings.stream().anyMatch(c -> c.counts(named.size(), following)) ? first.line() : 0;
  }

  private void add(Row row) {
    if (row.comment() || row.line() == layout.headerLine()) {
      return;
    }
    if (row.line() < layout.headerLine()) {
      warnings.add(row.line(), "this line is above the header, so it is taken for a title");
    } else if (row.startsWithHash()) {
      warnings.add(row.line(), "this line is taken for a comment: quote an id that starts with #");
    } else if (row.cell(layout.from()).isEmpty() || row.cell(layout.to()).isEmpty()) {
      addLoneNode(row);
    } else {
      checkWidth(row);
      budget.reserveLink(row.line());
      links.add(new Link(node(row, layout.from()), node(row, layout.to())));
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
    boolean weighted = firstLink.width() == 3 && row.width() == 3 && Numeral.isNumber(row.cell(2));
    if (layout.header().isPresent()) {
      if (row.width() > layout.header().get().cells().size()) {
        throw file.error(row.line(), "the row has more cells than the header");
      }
    } else if (weighted) {
      warnings.add("the third column is taken for a weight, and is not used");
    } else if (row.width() != 2 || firstLink.width() != 2) {
      Row wide = row.width() != 2 ? row : firstLink;
      throw file.error(
          wide.line(),
          ("the row has " + wide.width() + " cells, but a link has two ids:")
              + " write one link a line, or add a header with the columns source and target");
    }
  }

  private int node(Row row, int column) {
    int known = ids.size();
    int site = ids.siteOf(FormulaGuard.remove(row.cell(column)), row.line());
    if (site == known) {
      budget.reserveSite(row.line());
    }
    return site;
  }

  /** A header with names of its own reads as a link between two nodes that have no other. */
  private void warnOfUnknownHeader() {
    if (firstLink == null || firstLink.numbers() > 0 || layout.header().isPresent()) {
      return;
    }
    int lastOfFirst = Math.max(links.get(0).from(), links.get(0).to());
    boolean apart =
        links.size() > 1
            && links.stream().skip(1).allMatch(l -> Math.min(l.from(), l.to()) > lastOfFirst);
    if (apart) {
      warnings.add(
          firstLink.line(),
          "this line is read as a link; if it is a header, name the columns source and target");
    }
  }

  private Graph toGraph() {
    if (ids.size() == 0) {
      throw file.error("the file has no links and no nodes");
    }
    if (links.isEmpty()) {
      warnings.add("the file has no links: each line is read as a lone node");
    }
    return new Graph(ids.list(), links, "from the columns " + layout.describe(), warnings.list());
  }
}
