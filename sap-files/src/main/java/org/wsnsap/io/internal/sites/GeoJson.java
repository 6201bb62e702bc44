package org.wsnsap.io.internal.sites;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.wsnsap.draw.internal.text.Phrases;
import org.wsnsap.io.InputException;
import org.wsnsap.io.internal.columns.ColumnSpec;
import org.wsnsap.io.internal.json.JsonFile;
import org.wsnsap.io.internal.text.Numeral;
import org.wsnsap.io.internal.text.TextFile;

/** Streams the Point features of GeoJSON (RFC 7946), whose members may come in any order. */
final class GeoJson {
  /** WGS 84, and the two systems of degrees that agree with it within a few metres. */
  private static final Pattern DEGREES = Pattern.compile("(?i).*(?:CRS:?84|\\D(?:4326|4258|4269))");

  private static final String ORDER =
      "GeoJSON has [longitude, latitude] in degrees, so export it in WGS 84 (EPSG:4326)";

  private record Coordinates(double longitude, double latitude) {}

  private final TextFile file;
  private final JsonParser parser;
  private final Sites sites;
  private final FeatureProperties properties;

  private GeoJson(TextFile file, JsonParser parser, ColumnSpec spec, DataReader data) {
    this.file = file;
    this.parser = parser;
    this.sites = new Sites(file, data);
    this.properties = new FeatureProperties(file, spec, data);
  }

  static Sites read(TextFile file, ColumnSpec spec, DataReader data) {
    return JsonFile.read(file, parser -> new GeoJson(file, parser, spec, data).readAll());
  }

  /** Several objects may follow each other, as in newline-delimited GeoJSON. */
  private Sites readAll() throws IOException {
    while (parser.nextToken() != null) {
      readObject(true);
    }
    sites.describe("GeoJSON points" + properties.finish(sites.size()), Optional.empty());
    return sites;
  }

  /** Reads a feature or, at the top, a collection of them. */
  private void readObject(boolean top) throws IOException {
    expect(JsonToken.START_OBJECT, "GeoJSON is a FeatureCollection of features, each an object");
    int line = JsonFile.line(parser);
    boolean collection = false;
    Coordinates point = null;
    for (String name = nextMember(); name != null; name = nextMember()) {
      if (name.equals("features") && top) {
        collection = true;
        readFeatures();
      } else if (name.equals("geometry") && parser.hasToken(JsonToken.START_OBJECT)) {
        if (point != null) {
          throw error("the feature has two geometries");
        }
        point = readPoint();
      } else if (name.equals("crs")) {
        checkCrs();
      } else {
        properties.readMember(name, parser);
      }
    }
    if (point != null) {
      sites.addPlace(line, point.latitude, point.longitude, ORDER);
      properties.applyTo(sites, line);
    } else if (!collection) {
      throw file.error(
          line, top ? "this JSON has no GeoJSON features" : "the feature has no geometry");
    }
    properties.forget();
  }

  private void readFeatures() throws IOException {
    expect(JsonToken.START_ARRAY, "the features must be an array");
    properties.forget();
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      readObject(false);
    }
  }

  private Coordinates readPoint() throws IOException {
    int line = JsonFile.line(parser);
    String type = "";
    Optional<Coordinates> point = Optional.empty();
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
      throw file.error(
          line,
          "the geometry is " + Phrases.quote(type) + ", but a site is a Point: export only those");
    }
    return point.orElseThrow(
        () -> file.error(line, "the coordinates must be one position, [longitude, latitude]"));
  }

  /** Returns the position in an array that holds just one, as a GIS's MultiPoint often does. */
  private Optional<Coordinates> readCoordinates() throws IOException {
    expect(JsonToken.START_ARRAY, "the coordinates must be an array");
    double[] values = new double[2];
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
        values[count - 1] = number();
      }
    }
    boolean single = arrays <= 2 && count >= 2 && count <= 4;
    return single ? Optional.of(new Coordinates(values[0], values[1])) : Optional.empty();
  }

  private double number() throws IOException {
    String text = parser.getText();
    return Numeral.parse(text)
        .orElseThrow(() -> error("the coordinate " + Phrases.quote(text) + " is not a number"))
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
        system = Phrases.excerpt(parser.getText());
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
