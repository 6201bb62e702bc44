package org.wsnsap.io.internal.links;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.wsnsap.draw.internal.text.Phrases;
import org.wsnsap.io.InputException;
import org.wsnsap.io.LoadedField;
import org.wsnsap.io.internal.field.Ids;
import org.wsnsap.io.internal.field.MemoryBudget;
import org.wsnsap.io.internal.text.TextFile;
import org.wsnsap.io.internal.text.Warnings;
import org.wsnsap.model.Field;
import org.wsnsap.model.Link;
import org.wsnsap.model.MeasuredLink;
import org.wsnsap.model.Neighbours;
import org.wsnsap.objectives.Constraints;

/** Collects the nodes and links that a reader finds, whatever the format, and makes the field. */
final class Graph {
  /** Few enough digits for a long. */
  private static final Pattern WHOLE_NUMBER = Pattern.compile("\\d{1,18}+");

  private final TextFile file;
  private final LinkOptions options;
  private final MemoryBudget budget;
  private final Warnings warnings;
  private final Ids ids;
  private final Measures measures;
  private final List<Link> links = new ArrayList<>();
  private final List<MeasuredLink> distances = new ArrayList<>();
  private final Qualities qualities = new Qualities();

  /** The nodes of a format that declares them, each with its label, which may be empty. */
  private final Map<String, String> labels = new HashMap<>();

  /** How many nodes a format has declared by their number alone. */
  private int numbered;

  Graph(TextFile file, LinkOptions options) {
    this.file = file;
    this.options = options;
    this.budget = new MemoryBudget(file);
    this.warnings = new Warnings(file);
    this.ids = new Ids(file, budget, warnings);
    this.measures = new Measures(file, options.columns(), warnings);
  }

  TextFile file() {
    return file;
  }

  LinkColumns columns() {
    return options.columns();
  }

  Warnings warnings() {
    return warnings;
  }

  Measures measures() {
    return measures;
  }

  int size() {
    return Math.max(numbered, ids.size());
  }

  /** Returns the site that has an id. A new id gets the next site. */
  int node(String id, int line) {
    if (id.isEmpty()) {
      throw file.error(line, "an id is missing or empty");
    }
    int known = ids.size();
    int site = ids.siteOf(id, line);
    if (site == known) {
      budget.reserveSite(line);
    }
    return site;
  }

  /** Declares a node. Labels become the ids if every node has one of its own. */
  void declare(String id, String label, int line) {
    node(id, line);
    budget.reserve(line, (long) Character.BYTES * label.length());
    if (labels.put(id, label) != null) {
      throw file.error(line, "the node " + Phrases.quote(id) + " is declared twice");
    }
    if (file.mayHaveMisread(label)) {
      warnings.add(line, "the file is not UTF-8, so this label was read as Windows-1252");
    }
  }

  /** Declares the nodes from 1 to a count. */
  void declareNumbered(String count, int line) {
    numbered = number(line, "the number of nodes", count, 1, Field.MAX_SITES);
    budget.reserveSites(line, numbered);
  }

  /** Returns the site of one of the nodes that go by numbers from 1. */
  int numberedNode(String text, int line) {
    return number(line, "a node", text, 1, numbered) - 1;
  }

  int number(int line, String what, String text, int least, int most) {
    long number = WHOLE_NUMBER.matcher(text).matches() ? Long.parseLong(text) : -1;
    if (number < least || number > most) {
      throw file.error(
          line, what + " must be from " + least + " to " + most + ", not " + Phrases.quote(text));
    }
    return (int) number;
  }

  /** Adds a link, with the text of its distance or quality, which is empty if it has none. */
  void link(int line, int from, int to, String measure) {
    budget.reserveLink(line);
    if (!measures.wanted()) {
      links.add(new Link(from, to));
    } else if (from != to || !Measures.isValue(measure)) {
      OptionalDouble value = measures.parse(line, measure);
      if (value.isEmpty() || from == to) {
        return;
      }
      if (options.inHops()) {
        qualities.add(from, to, value.getAsDouble());
      } else {
        distances.add(new MeasuredLink(from, to, value.getAsDouble()));
      }
    }
  }

  /** Returns the field. Its origin says where the links came from, as in "in the PACE format". */
  LoadedField toField(String origin) {
    if (size() == 0) {
      throw file.error("the file has no links and no nodes");
    }
    measures.finish();
    options.minQuality().ifPresent(least -> links.addAll(qualities.links(least, warnings)));
    Field field;
    try {
      field =
          options.inHops()
              ? Field.graph(size(), links, options.longReach(), options.shortReach())
              : Field.measured(size(), distances, options.longReach(), options.shortReach());
    } catch (IllegalArgumentException e) {
      throw new InputException(file.remark(String.valueOf(e.getMessage())), e);
    }
    List<String> names = finalIds();
    warnOfTwinIds(names);
    field = field.withIds(names);
    if (!options.inHops()) {
      warnOfDistances(field);
    }
    return new LoadedField(field, Constraints.none(), describe(field, origin), warnings.list());
  }

  private List<String> finalIds() {
    List<String> plain =
        numbered == 0
            ? ids.list()
            : IntStream.rangeClosed(1, numbered).mapToObj(Integer::toString).toList();
    if (labels.isEmpty()) {
      return plain;
    }
    for (String id : ids.list()) {
      if (!labels.containsKey(id)) {
        throw file.error(ids.firstLine(id), "the node " + Phrases.quote(id) + " is not declared");
      }
    }
    List<String> labelled = plain.stream().map(id -> labels.getOrDefault(id, "")).toList();
    if (!labelled.contains("") && Set.copyOf(labelled).size() == plain.size()) {
      return labelled;
    }
    if (!labelled.stream().allMatch(String::isEmpty)) {
      warnings.add("some labels are missing or repeated, so the nodes go by their ids");
    }
    return plain;
  }

  /** A data frame writes the whole numbers of a column with gaps as 7.0. */
  private void warnOfTwinIds(List<String> names) {
    Set<String> whole =
        names.stream()
            .filter(id -> id.endsWith(".0"))
            .map(id -> id.substring(0, id.length() - 2))
            .collect(Collectors.toSet());
    names.stream()
        .filter(whole::contains)
        .findFirst()
        .ifPresent(
            id ->
                warnings.add(
                    Phrases.quote(id)
                        + " and "
                        + Phrases.quote(id + ".0")
                        + " are read as two nodes"));
  }

  private void warnOfDistances(Field field) {
    int together = countLinks(field, 0);
    if (field.neighbours().links() == 0) {
      warnings.add("no listed distance is within the range: is --range in the same unit?");
    } else if (together > 0) {
      warnings.add(
          "a distance of 0 puts two sites in one place, for "
              + Phrases.count(together, "pair")
              + ": where 0 stands for no link, leave the cell empty");
    }
  }

  private String describe(Field field, String origin) {
    int count = field.countsHops() ? countLinks(field, 1) : field.neighbours().links() / 2;
    String found = Phrases.count(field.size(), "site") + " and " + Phrases.count(count, "link");
    String column = Phrases.quote(columns().measure());
    if (!field.countsHops()) {
      return found + " within range " + origin + "; distances as measured in " + column;
    }
    String least =
        options.minQuality().isEmpty()
            ? ""
            : ", with "
                + column
                + " at least "
                + Phrases.number(options.minQuality().getAsDouble(), 6);
    return found + " " + origin + least + "; distances in hops";
  }

  private static int countLinks(Field field, double longest) {
    Neighbours near = field.neighbours();
    int ends = 0;
    for (int site = 0; site < field.size(); site++) {
      for (int link = near.first(site); link < near.shortEnd(site); link++) {
        ends += near.distance(site, link) <= longest ? 1 : 0;
      }
    }
    return ends / 2;
  }
}
