package org.wsnsap.io.internal.sites;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.wsnsap.draw.internal.text.Phrases;
import org.wsnsap.io.InputException;
import org.wsnsap.io.internal.json.JsonFile;
import org.wsnsap.io.internal.text.Numeral;
import org.wsnsap.io.internal.text.TextFile;

/** Streams the Point features of GeoJSON (RFC 7946), whose members may come in any order. */
final class GeoJson {
  /**
   * WGS 84, and the systems of degrees that agree with it within a few metres: ETRS89, NAD83,
   * SIRGAS 2000, GDA94, GDA2020, NZGD2000, JGD2000, JGD2011 and CGCS2000.
   */
  private static final Pattern DEGREES =
      Pattern.compile(
          "(?i).*(?:CRS:?8(?:3|4h?)|WGS ?84|\\D(?:4326|4979|4258|4937|4269|4617|6318|4674|4989|4283|7843|7844|4167|4612|6668|4490))");

  private static final String ORDER =
      "GeoJSON has [longitude, latitude] in degrees, so export it in WGS 84 (EPSG:4326)";

  private record Coordinates(double longitude, double latitude) {}

  private final TextFile file;
  private final JsonParser parser;
  private final Sites sites;
  private final FeatureProperties properties;

  /** Which of the objects at the top are collections; found only if one has properties. */
  private @Nullable BitSet collections;

  private int topObjects;

  /** Why the current feature's geometry gives no position, if it has one that does not. */
  private @Nullable NoPosition fault;

  private GeoJson(Sites sites, JsonParser parser) {
    this.file = sites.file();
    this.parser = parser;
    this.sites = sites;
    this.properties = new FeatureProperties(file, sites.spec(), sites.data());
  }

  static void read(Sites sites) {
    JsonFile.read(sites.file(), parser -> new GeoJson(sites, parser).readAll());
  }

  /** Several objects may follow each other, as in newline-delimited GeoJSON. */
  private Sites readAll() throws IOException {
    while (parser.nextToken() != null) {
      if (parser.hasToken(JsonToken.START_ARRAY)) {
        readFeatures();
      } else {
        readObject(true);
      }
      topObjects++;
    }
    properties.adviseOnIds(sites);
    sites.describe("GeoJSON points" + properties.finish(sites.size()), Optional.empty());
    return sites;
  }

  /** Reads a feature or, at the top, a collection of them. */
  private void readObject(boolean top) throws IOException {
    expect(JsonToken.START_OBJECT, "GeoJSON is a FeatureCollection of features, each an object");
    int line = JsonFile.line(parser);
    boolean collection = false;
    boolean feature = !top;
    Coordinates point = null;
    for (String name = nextMember(); name != null; name = nextMember()) {
      if (name.equals("features") && top) {
        collection = true;
        readFeatures();
      } else if (name.equals("geometry") && parser.hasToken(JsonToken.START_OBJECT)) {
        point = readGeometry(point);
        feature = true;
      } else if (name.equals("crs")) {
        checkCrs();
      } else if (top && name.equals("properties") && isCollection()) {
        parser.skipChildren();
      } else {
        feature |= name.equals("geometry");
        properties.readMember(name, parser);
      }
    }
    if (point != null || !collection) {
      addSite(line, point, feature);
    }
    properties.forget();
  }

  private void addSite(int line, @Nullable Coordinates point, boolean feature) {
    if (!feature) {
      throw file.error(line, "this JSON has no GeoJSON features, and no array of objects");
    }
    try {
      if (point == null) {
        throw fault == null ? new NoPosition("the feature has no geometry") : fault;
      }
      sites.addPlace(line, properties.label(), point.latitude, point.longitude, ORDER);
      properties.applyTo(sites, line);
    } catch (NoPosition e) {
      sites.leaveOut(line, properties.label(), e);
    }
    fault = null;
  }

  /** A collection's own properties may come before anything shows that it is one. */
  private boolean isCollection() {
    if (collections == null) {
      collections = JsonFile.read(file, GeoJson::findCollections);
    }
    return collections.get(topObjects);
  }

  private static BitSet findCollections(JsonParser ahead) throws IOException {
    BitSet found = new BitSet();
    for (int top = 0; ahead.nextToken() != null; top++) {
      if (ahead.hasToken(JsonToken.START_OBJECT)) {
        for (String name = ahead.nextFieldName(); name != null; name = ahead.nextFieldName()) {
          found.set(top, found.get(top) || name.equals("features"));
          ahead.nextToken();
          ahead.skipChildren();
        }
      }
      ahead.skipChildren();
    }
    return found;
  }

  private @Nullable Coordinates readGeometry(@Nullable Coordinates earlier) throws IOException {
    if (earlier != null || fault != null) {
      throw error("the feature has two geometries");
    }
    try {
      return readPoint();
    } catch (NoPosition e) {
      fault = e;
      return null;
    }
  }

  private void readFeatures() throws IOException {
    expect(JsonToken.START_ARRAY, "the features must be an array");
    properties.forget();
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      readObject(false);
    }
  }

  private Coordinates readPoint() throws IOException, NoPosition {
    String type = "";
    List<String> point = List.of();
    for (String name = nextMember(); name != null; name = nextMember()) {
      switch (name) {
        case "type" -> type = parser.getValueAsString("").strip();
        case "coordinates" -> point = readCoordinates();
        case "crs" -> checkCrs();
        default -> {}
      }
      parser.skipChildren();
    }
    if (!type.equalsIgnoreCase("Point") && !type.equalsIgnoreCase("MultiPoint")) {
      throw new NoPosition("the geometry is " + Phrases.quote(type) + ", but a site is a Point");
    }
    if (point.isEmpty()) {
      throw new NoPosition("the coordinates must be one position, [longitude, latitude]");
    }
    return new Coordinates(number(point.get(0)), number(point.get(1)));
  }

  /** Returns the position in an array that holds just one, as a GIS's MultiPoint often does. */
  private List<String> readCoordinates() throws IOException {
    if (parser.hasToken(JsonToken.VALUE_NULL)) {
      return List.of();
    }
    expect(JsonToken.START_ARRAY, "the coordinates must be an array");
    String[] values = {"", ""};
    int count = 0;
    int arrays = 1;
    for (int depth = 1; depth > 0; ) {
      JsonToken token = parser.nextToken();
      if (token == JsonToken.START_ARRAY) {
        depth++;
        arrays++;
      } else if (token == JsonToken.END_ARRAY) {
        depth--;
      } else if (count++ < values.length) {
        values[count - 1] = parser.getText();
      }
    }
    boolean single = arrays <= 2 && count >= 2 && count <= 4;
    return single ? List.of(values) : List.of();
  }

  private static double number(String text) throws NoPosition {
    return Numeral.parse(text)
        .orElseThrow(
            () -> new NoPosition("the coordinate " + Phrases.quote(text) + " is not a number"))
        .value();
  }

  /** Older GeoJSON may name a projection, whose coordinates are not degrees. */
  private void checkCrs() throws IOException {
    if (parser.hasToken(JsonToken.VALUE_NULL)) {
      return;
    }
    String system = "";
    int depth = 0;
    do {
      JsonToken token = parser.currentToken();
      depth += (token.isStructStart() ? 1 : 0) - (token.isStructEnd() ? 1 : 0);
      if (token.isScalarValue() && !"type".equals(parser.currentName())) {
        system = parser.getText();
      }
    } while (depth > 0 && parser.nextToken() != null);
    if (!DEGREES.matcher(" " + system).matches()) {
      throw error("the crs is " + Phrases.quote(system) + ", but " + ORDER);
    }
  }

  /** Returns the name of an object's next member and moves to its value; null at the end. */
  private @Nullable String nextMember() throws IOException {
    String name = parser.nextFieldName();
    if (name != null) {
      parser.nextToken();
    }
    return name;
  }

  private void expect(JsonToken token, String cause) {
    if (!parser.hasToken(token)) {
      throw error(cause);
    }
  }

  private InputException error(String cause) {
    return file.error(JsonFile.line(parser), cause);
  }
}
