package org.wsnsap.io.internal.output;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.wsnsap.draw.internal.markup.HtmlPage;
import org.wsnsap.draw.internal.text.Decimals;
import org.wsnsap.draw.internal.text.FieldValues;
import org.wsnsap.draw.internal.text.Phrases;
import org.wsnsap.draw.internal.text.TextTable;
import org.wsnsap.model.Field;
import org.wsnsap.model.Mode;
import org.wsnsap.objectives.Backbone;
import org.wsnsap.objectives.Constraints;
import org.wsnsap.objectives.Evaluation;
import org.wsnsap.objectives.Route;

/** What the terminal and the report say of a plan's backbone and redundancy. */
final class BackboneSummary {
  private static final int MOST_NAMED = 5;
  private static final int MOST_ROWS = 50;

  private final Evaluation evaluation;
  private final Field field;
  private final Constraints constraints;

  BackboneSummary(Evaluation evaluation) {
    this.evaluation = evaluation;
    field = evaluation.problem().field();
    constraints = evaluation.problem().constraints();
  }

  /** Adds a line for each of these matters that the constraints raise. */
  void addTo(Map<String, String> summary) {
    if (constraints.hasBackbone()) {
      summary.put("Backbone", backbone());
      evaluation
          .backbone()
          .longestRoute()
          .ifPresent(route -> summary.put("Routes", longest(route)));
      summary.put("Critical", critical());
    }
    if (constraints.redundancy() > 0) {
      summary.put("Redundancy", redundancy());
    }
  }

  private String backbone() {
    Backbone backbone = evaluation.backbone();
    List<String> lost = backbone.headsWithoutRoute().mapToObj(this::id).toList();
    return (lost.isEmpty()
            ? "every head has a route to " + destination()
            : "no route to " + destination() + " from " + some(lost))
        + ("; " + Phrases.count(backbone.relays().count(), "pure relay"))
        + ("; head range "
            + FieldValues.length(field, constraints.headRange().orElse(field.longRange())));
  }

  private String destination() {
    int[] gateways = constraints.gateways().toArray();
    return switch (gateways.length) {
      case 0 ->
          "the first head ("
              + id(evaluation.allocation().sites(Mode.HEAD).min().orElseThrow())
              + ")";
      case 1 -> "gateway " + id(gateways[0]);
      default -> "one of " + gateways.length + " gateways";
    };
  }

  private String longest(Route route) {
    if (route.hops() == 0) {
      return "no head sends through another";
    }
    return ("the longest has " + size(route))
        + (", from " + id(route.head()) + " to " + id(route.sites().get(route.hops())));
  }

  /** On a graph, lengths are hops too, but over its own links. */
  private String size(Route route) {
    return Phrases.count(route.hops(), "hop")
        + (field.countsHops()
            ? " (" + Phrases.count((int) route.length(), "link") + " of the graph)"
            : " (" + FieldValues.length(field, route.length()) + ")");
  }

  private String critical() {
    Backbone backbone = evaluation.backbone();
    record Loss(int head, int cutOff) {}
    List<String> worstFirst =
        backbone
            .criticalHeads()
            .mapToObj(head -> new Loss(head, backbone.countCutOffBy(head)))
            .sorted(Comparator.comparingInt(Loss::cutOff).reversed())
            .map(loss -> id(loss.head()) + " (" + loss.cutOff() + ")")
            .toList();
    return worstFirst.isEmpty()
        ? "the loss of no one head would cut another off"
        : Phrases.count(worstFirst.size(), "head")
            + " whose loss would cut others off (how many): "
            + some(worstFirst);
  }

  private String redundancy() {
    String heads = "at least " + Phrases.count(constraints.redundancy(), "head");
    if (evaluation.violations().stream().anyMatch(v -> v.constraint().equals("redundancy"))) {
      return "not every member reaches " + heads;
    }
    boolean fragile =
        constraints.hasBackbone() && evaluation.backbone().criticalHeads().findAny().isPresent();
    return "every member reaches "
        + heads
        + (fragile ? "; this gives no spare route around a critical head" : "");
  }

  /** Returns what a head's details add: nothing without a backbone. */
  String details(int head) {
    if (!constraints.hasBackbone()) {
      return "";
    }
    Backbone backbone = evaluation.backbone();
    int cutOff = backbone.countCutOffBy(head);
    return (backbone.isGateway(head) ? "; gateway" : "")
        + (backbone.isRelay(head) ? "; pure relay" : "")
        + backbone.route(head).map(this::details).orElse("; no route")
        + (cutOff == 0 ? "" : "; its loss would cut off " + Phrases.count(cutOff, "head"));
  }

  private String details(Route route) {
    return route.hops() == 0
        ? ""
        : "; route of " + size(route) + " through " + id(route.nextHop().orElseThrow());
  }

  /** Adds the table of routes, if there are any. */
  void addTo(HtmlPage page) {
    if (!constraints.hasBackbone() || evaluation.backbone().longestRoute().isEmpty()) {
      return;
    }
    Backbone backbone = evaluation.backbone();
    long routes = backbone.routes().count();
    List<List<String>> rows =
        backbone
            .routes()
            .sorted(
                Comparator.comparingInt(Route::hops).thenComparingDouble(Route::length).reversed())
            .limit(MOST_ROWS)
            .map(this::row)
            .toList();
    page.heading("Routes")
        .paragraph(
            ("Each head's route to " + destination() + ", the longest first. ")
                + "The last column counts the heads that its loss would cut off."
                + (routes > MOST_ROWS
                    ? " These are " + MOST_ROWS + " of " + routes + "; a .csv has them all."
                    : ""))
        .table(
            new TextTable(
                List.of("head", "", "members", "next hop", "hops", "length", "cuts off"), rows));
  }

  private List<String> row(Route route) {
    Backbone backbone = evaluation.backbone();
    int head = route.head();
    return List.of(
        id(head),
        backbone.isGateway(head) ? "gateway" : backbone.isRelay(head) ? "pure relay" : "",
        Integer.toString(evaluation.network().clusterSize(head)),
        route.hops() == 0 ? "" : id(route.nextHop().orElseThrow()),
        Integer.toString(route.hops()),
        Decimals.brief(route.length(), 4),
        Integer.toString(backbone.countCutOffBy(head)));
  }

  private static String some(List<String> names) {
    int more = names.size() - MOST_NAMED;
    return String.join(", ", names.subList(0, Math.min(MOST_NAMED, names.size())))
        + (more > 0 ? " and " + more + " more" : "");
  }

  private String id(int site) {
    return Phrases.excerpt(field.id(site));
  }
}
