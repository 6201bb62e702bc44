package org.wsnsap.io.internal.sites;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.wsnsap.draw.internal.text.Phrases;
import org.wsnsap.io.internal.columns.ColumnSpec;
import org.wsnsap.io.internal.columns.Header;
import org.wsnsap.io.internal.json.JsonFile;
import org.wsnsap.io.internal.text.Numeral;
import org.wsnsap.io.internal.text.TextFile;

/**
 * Reads JSON with one plain object a site: an array of them, alone or inside an object, or one
 * after another. The members of an inner object are named as in {@code location.lat}.
 */
final class JsonObjects {
  private static final int MOST_NUMBERS = 4;

  /** The first object of each array of objects, by the array's JSON pointer. */
  private final Map<String, Header> arrays = new LinkedHashMap<>();

  private final TextFile file;
  private boolean geoJson;
  private boolean sequence;

  private JsonObjects(TextFile file) {
    this.file = file;
  }

  /** Reads the sites and returns true, unless the file is for {@link GeoJson}. */
  static boolean tryRead(Sites sites) {
    JsonObjects json = new JsonObjects(sites.file());
    if (!JsonFile.read(sites.file(), json::survey)) {
      return false;
    }
    String path = json.sequence ? "" : json.choose(sites.spec());
    Records.read(
        sites,
        "JSON objects",
        List.of(),
        action -> JsonFile.read(sites.file(), parser -> json.stream(parser, path, action)));
    return true;
  }

  private boolean survey(JsonParser parser) throws IOException {
    parser.nextToken();
    surveyValue(parser, 0);
    sequence = !geoJson && parser.nextToken() != null;
    return !geoJson && (sequence || !arrays.isEmpty());
  }

  private void surveyValue(JsonParser parser, int depth) throws IOException {
    if (parser.hasToken(JsonToken.START_ARRAY)) {
      surveyArray(parser, depth);
    } else if (parser.hasToken(JsonToken.START_OBJECT)) {
      while (!geoJson && parser.nextFieldName() != null) {
        geoJson = depth == 0 && List.of("features", "geometry").contains(parser.currentName());
        parser.nextToken();
        if (!geoJson) {
          surveyValue(parser, depth + 1);
        }
      }
    }
  }

  private void surveyArray(JsonParser parser, int depth) throws IOException {
    String path = pathOf(parser);
    if (parser.nextToken() == JsonToken.START_OBJECT && arrays.size() < Records.MOST_NAMES) {
      Map<String, String> first = new LinkedHashMap<>();
      flatten(parser, "", first);
      arrays.put(path, new Header(List.copyOf(first.keySet())));
      geoJson =
          depth == 0
              && ("Feature".equals(first.get("type")) || first.containsKey("geometry.coordinates"));
    }
    while (!geoJson
        && !(parser.hasToken(JsonToken.END_ARRAY)
            && parser.getParsingContext().getNestingDepth() == depth)) {
      parser.nextToken();
    }
  }

  private static String pathOf(JsonParser parser) {
    return parser.getParsingContext().pathAsPointer().toString();
  }

  private String choose(ColumnSpec spec) {
    List<String> placed =
        arrays.entrySet().stream()
            .filter(array -> array.getValue().namesPosition() || spec.isNamedBy(array.getValue()))
            .map(Map.Entry::getKey)
            .toList();
    List<String> paths = placed.isEmpty() ? List.copyOf(arrays.keySet()) : placed;
    if (paths.size() > 1) {
      throw file.error(
          ("both " + Phrases.quote(paths.get(0)) + " and " + Phrases.quote(paths.get(1)))
              + " could be the sites: save one array in a file of its own");
    }
    return paths.get(0);
  }

  private boolean stream(JsonParser parser, String path, Records.Action action) throws IOException {
    while (parser.nextToken() != null) {
      if (parser.hasToken(JsonToken.START_ARRAY)) {
        if (pathOf(parser).equals(path)) {
          while (parser.nextToken() != JsonToken.END_ARRAY) {
            readSite(parser, action);
          }
        }
        parser.skipChildren();
      } else if (sequence) {
        readSite(parser, action);
      }
    }
    return true;
  }

  /** Anything but an object is a site with no values. */
  private void readSite(JsonParser parser, Records.Action action) throws IOException {
    int line = JsonFile.line(parser);
    Map<String, String> values = new LinkedHashMap<>();
    if (parser.hasToken(JsonToken.START_OBJECT)) {
      flatten(parser, "", values);
    }
    parser.skipChildren();
    action.accept(line, values);
  }

  private void flatten(JsonParser parser, String prefix, Map<String, String> values)
      throws IOException {
    for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
      String name = prefix + key;
      if (values.containsKey(name)) {
        throw file.error(JsonFile.line(parser), "the object has " + Phrases.quote(name) + " twice");
      }
      switch (parser.nextToken()) {
        case START_OBJECT -> flatten(parser, name + ".", values);
        case START_ARRAY -> Records.put(values, name, shortArray(parser));
        case VALUE_NULL -> {}
        default -> Records.put(values, name, parser.getText());
      }
    }
  }

  /** Returns the start of an array as a cell: enough to tell a position from a longer list. */
  private static String shortArray(JsonParser parser) throws IOException {
    List<String> items = new ArrayList<>();
    boolean words = true;
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      if (items.size() < MOST_NUMBERS) {
        items.add(parser.getText());
        words &= !Numeral.isNumber(parser.getText());
      }
      parser.skipChildren();
    }
    return words ? String.join(";", items) : items.toString();
  }
}
