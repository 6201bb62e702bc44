package org.wsnsap.io.internal.output;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.wsnsap.model.Field;
import org.wsnsap.model.Mode;
import org.wsnsap.objectives.Backbone;
import org.wsnsap.objectives.Constraints;
import org.wsnsap.objectives.Evaluation;
import org.wsnsap.objectives.Route;

/** A backbone in JSON, GeoJSON and CSV, which have the same names for a head's values. */
final class BackboneKeys {
  /** The names of a head's values, in the order in which they are written. */
  static final List<String> OF_HEAD =
      List.of("gateway", "relay", "nextHop", "routeHops", "routeLength", "cutsOff");

  private BackboneKeys() {}

  /** Writes the backbone and redundancy that were asked for, if any were. */
  static void topology(Evaluation evaluation, JsonGenerator json) throws IOException {
    Constraints constraints = evaluation.problem().constraints();
    Field field = evaluation.problem().field();
    if (!constraints.hasBackbone() && constraints.redundancy() == 0) {
      return;
    }
    json.writeObjectFieldStart("topology");
    if (constraints.hasBackbone()) {
      json.writeBooleanField("connected", constraints.connected());
      JsonStream.ids("gateways", constraints.gateways().boxed().toList(), field, json);
      JsonStream.range("headRange", constraints.headRange().orElse(field.longRange()), json);
    }
    if (constraints.redundancy() > 0) {
      json.writeNumberField("redundancy", constraints.redundancy());
    }
    json.writeEndObject();
  }

  /** Writes a list with an object for each head, if there is a backbone. */
  static void routes(Evaluation evaluation, JsonGenerator json) throws IOException {
    if (!evaluation.problem().constraints().hasBackbone()) {
      return;
    }
    json.writeArrayFieldStart("routes");
    for (int head : evaluation.allocation().sites(Mode.HEAD).toArray()) {
      json.writeStartObject();
      json.writeStringField("head", evaluation.problem().field().id(head));
      ofHead(evaluation, head, json);
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  /** Writes a head's values as keys. What it lacks is null. */
  static void ofHead(Evaluation evaluation, int head, JsonGenerator json) throws IOException {
    Backbone backbone = evaluation.backbone();
    Optional<Route> route = backbone.route(head);
    json.writeBooleanField("gateway", backbone.isGateway(head));
    json.writeBooleanField("relay", backbone.isRelay(head));
    json.writeStringField("nextHop", nextHop(evaluation, route).orElse(null));
    if (route.isPresent()) {
      json.writeNumberField("routeHops", route.get().hops());
      json.writeNumberField("routeLength", route.get().length());
    } else {
      json.writeNullField("routeHops");
      json.writeNullField("routeLength");
    }
    json.writeNumberField("cutsOff", backbone.countCutOffBy(head));
  }

  /** Adds a site's values as cells. What it lacks is empty. */
  static void ofSite(Evaluation evaluation, int site, CsvRow row) {
    if (evaluation.network().mode(site) != Mode.HEAD) {
      OF_HEAD.forEach(name -> row.text(""));
      return;
    }
    Backbone backbone = evaluation.backbone();
    Optional<Route> route = backbone.route(site);
    row.text(Boolean.toString(backbone.isGateway(site)))
        .text(Boolean.toString(backbone.isRelay(site)))
        .text(nextHop(evaluation, route).orElse(""));
    route.ifPresentOrElse(
        found -> row.whole(found.hops()).number(found.length()), () -> row.text("").text(""));
    row.whole(backbone.countCutOffBy(site));
  }

  private static Optional<String> nextHop(Evaluation evaluation, Optional<Route> route) {
    return route
        .filter(found -> found.hops() > 0)
        .map(found -> evaluation.problem().field().id(found.nextHop().orElseThrow()));
  }
}
