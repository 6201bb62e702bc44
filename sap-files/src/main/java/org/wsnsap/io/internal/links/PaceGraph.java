package org.wsnsap.io.internal.links;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wsnsap.draw.internal.text.Phrases;
import org.wsnsap.io.LoadedField;
import org.wsnsap.io.internal.field.MemoryBudget;
import org.wsnsap.io.internal.text.Line;
import org.wsnsap.io.internal.text.Lines;
import org.wsnsap.io.internal.text.TextFile;
import org.wsnsap.model.Field;
import org.wsnsap.model.Link;

/**
 * Reads a graph in the format of the PACE 2025 dominating-set challenge: the line {@code p ds NODES
 * LINKS}, then one link a line between nodes numbered from 1. A comment starts with {@code c}.
 */
public final class PaceGraph {
  private static final Pattern HEADER = Pattern.compile("\\s*+p\\s++ds\\s++(\\S++)\\s++(\\S.*+)");
  private static final Pattern LINK = Pattern.compile("\\s*+(\\S++)\\s++(\\S++)\\s*+");

  /** Few enough digits for a long. */
  private static final Pattern WHOLE_NUMBER = Pattern.compile("\\d{1,18}+");

  private final TextFile file;

  private PaceGraph(TextFile file) {
    this.file = file;
  }

  /** Returns whether the first line that is no comment is a PACE header. */
  public static boolean recognises(TextFile file) {
    try (Lines lines = file.lines()) {
      Line first = nextWithData(lines);
      return first != null && HEADER.matcher(first.text()).matches();
    }
  }

  /** Returns the graph with every node that the header declares. Site 0 has the id 1. */
  public static LoadedField read(TextFile file, int longHops, int shortHops) {
    try (Lines lines = file.lines()) {
      return new PaceGraph(file).read(lines).toField(file, longHops, shortHops);
    }
  }

  private Graph read(Lines lines) {
    Line header = nextWithData(lines);
    Matcher counts = HEADER.matcher(header == null ? "" : header.text());
    if (header == null || !counts.matches()) {
      throw file.error("a PACE graph starts with the line 'p ds NODES LINKS'");
    }
    int nodes = number(header, "the number of nodes", counts.group(1), 1, Field.MAX_SITES);
    int declared =
        number(header, "the number of links", counts.group(2).strip(), 0, Integer.MAX_VALUE);
    MemoryBudget budget = new MemoryBudget(file);
    budget.reserveSites(header.number(), nodes);
    List<Link> links = new ArrayList<>();
    for (Line line = nextWithData(lines); line != null; line = nextWithData(lines)) {
      budget.reserveLink(line.number());
      links.add(link(line, nodes));
    }
    if (links.size() != declared) {
      throw file.error(
          header.number(),
          "the header declares "
              + Phrases.count(declared, "link")
              + ", but the file has "
              + links.size());
    }
    List<String> ids = IntStream.rangeClosed(1, nodes).mapToObj(Integer::toString).toList();
    return new Graph(ids, links, "in the PACE format", List.of());
  }

  private Link link(Line line, int nodes) {
    Matcher ends = LINK.matcher(line.text());
    if (!ends.matches()) {
      throw file.error(
          line.number(),
          "a link is two nodes parted by a space, not " + Phrases.quote(line.text().strip()));
    }
    return new Link(
        number(line, "a node", ends.group(1), 1, nodes) - 1,
        number(line, "a node", ends.group(2), 1, nodes) - 1);
  }

  private int number(Line line, String what, String text, int least, int most) {
    long number = WHOLE_NUMBER.matcher(text).matches() ? Long.parseLong(text) : -1;
    if (number < least || number > most) {
      throw file.error(
          line.number(),
          what + " must be from " + least + " to " + most + ", not " + Phrases.quote(text));
    }
    return (int) number;
  }

  private static @Nullable Line nextWithData(Lines lines) {
    Line line = lines.next();
    while (line != null && (line.text().isBlank() || line.text().stripLeading().startsWith("c"))) {
      line = lines.next();
    }
    return line;
  }
}
