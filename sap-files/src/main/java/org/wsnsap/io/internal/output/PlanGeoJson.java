package org.wsnsap.io.internal.output;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.wsnsap.draw.internal.text.FieldValues;
import org.wsnsap.model.Field;
import org.wsnsap.model.GeoPoint;
import org.wsnsap.model.NetworkView;
import org.wsnsap.model.SiteData;
import org.wsnsap.objectives.Evaluation;
import org.wsnsap.objectives.Route;

/** A plan as GeoJSON (RFC 7946). A flat field keeps its own coordinates. */
public final class PlanGeoJson {
  private final Evaluation evaluation;
  private final boolean hasBackbone;
  private final NetworkView network;
  private final Field field;
  private final List<SiteData> used;
  private final JsonGenerator json;

  private PlanGeoJson(Evaluation evaluation, JsonGenerator json) {
    this.evaluation = evaluation;
    this.hasBackbone = evaluation.problem().constraints().hasBackbone();
    this.network = evaluation.network();
    this.field = network.field();
    this.used = field.usedData();
    this.json = json;
  }

  /**
   * Writes a point for each site, a line from each member to its head, and one from each head to
   * its next hop.
   */
  public static void write(Evaluation evaluation, Writer out) throws IOException {
    JsonStream.object(out, json -> new PlanGeoJson(evaluation, json).collection());
  }

  private void collection() throws IOException {
    json.writeStringField("type", "FeatureCollection");
    json.writeNumberField("format", PlanSchema.FORMAT);
    BackboneKeys.topology(evaluation, json);
    json.writeArrayFieldStart("features");
    for (int site = 0; site < field.size(); site++) {
      startFeature("site", site, "Point");
      JsonStream.coordinates(json, position(site));
      endFeature();
    }
    for (int site = 0; site < field.size(); site++) {
      if (network.mode(site).isMember() && network.headOf(site) != NetworkView.NO_HEAD) {
        link("link", site, network.headOf(site));
      }
    }
    if (hasBackbone) {
      for (Route route : evaluation.backbone().routes().filter(each -> each.hops() > 0).toList()) {
        link("route", route.head(), route.nextHop().orElseThrow());
      }
    }
    json.writeEndArray();
  }

  private void link(String kind, int site, int target) throws IOException {
    double[] from = position(site);
    double[] to = position(target);
    if (field.kind() != Field.Kind.GLOBE || Math.abs(from[0] - to[0]) <= 180) {
      startFeature(kind, site, "LineString");
      line(from, to);
    } else {
      // Uncut, a link across the 180th meridian would be drawn round the world.
      double edge = Math.copySign(180, from[0]);
      double span = to[0] + 2 * edge - from[0];
      double latitude = from[1] + (span == 0 ? 0 : (to[1] - from[1]) * (edge - from[0]) / span);
      startFeature(kind, site, "MultiLineString");
      json.writeStartArray();
      line(from, new double[] {edge, latitude});
      line(new double[] {-edge, latitude}, to);
      json.writeEndArray();
    }
    endFeature();
  }

  private void line(double[] from, double[] to) throws IOException {
    json.writeStartArray();
    JsonStream.coordinates(json, from);
    JsonStream.coordinates(json, to);
    json.writeEndArray();
  }

  /** Writes a feature up to its coordinates. A line has the properties of the site at its start. */
  private void startFeature(String kind, int site, String geometry) throws IOException {
    int head = network.headOf(site);
    json.writeStartObject();
    json.writeStringField("type", "Feature");
    json.writeObjectFieldStart("properties");
    json.writeStringField("kind", kind);
    if (!kind.equals("route")) {
      json.writeStringField(kind.equals("site") ? "id" : "member", field.id(site));
    }
    json.writeStringField("mode", PlanSchema.word(network.mode(site)));
    json.writeStringField("head", head == NetworkView.NO_HEAD ? null : field.id(head));
    json.writeNumberField("distance", network.distanceToHead(site));
    if (hasBackbone && head == site) {
      BackboneKeys.ofHead(evaluation, site, json);
    }
    for (SiteData data : used) {
      json.writeFieldName(PlanSchema.heading(data, hasBackbone));
      JsonStream.datum(json, data.at(site));
    }
    json.writeEndObject();
    json.writeObjectFieldStart("geometry");
    json.writeStringField("type", geometry);
    json.writeFieldName("coordinates");
  }

  private void endFeature() throws IOException {
    json.writeEndObject();
    json.writeEndObject();
  }

  private double[] position(int site) {
    if (field.position(site) instanceof GeoPoint place) {
      double longitude = place.longitude();
      return new double[] {longitude > 180 ? longitude - 360 : longitude, place.latitude()};
    }
    return FieldValues.coordinates(field, site);
  }
}
