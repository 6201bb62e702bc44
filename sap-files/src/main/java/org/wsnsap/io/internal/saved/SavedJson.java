package org.wsnsap.io.internal.saved;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wsnsap.draw.internal.text.Phrases;
import org.wsnsap.io.internal.json.JsonFile;
import org.wsnsap.io.internal.text.TextFile;
import org.wsnsap.model.Allocation;
import org.wsnsap.model.Field;
import org.wsnsap.model.Mode;

/** Reads a plan's JSON or GeoJSON, with its keys in any order. Unknown keys are passed over. */
final class SavedJson {
  private static final double[] NOWHERE = {};

  private final TextFile file;
  private final Field field;
  private final SiteMatcher matcher;
  private final JsonParser parser;
  private final JsonCursor json;
  private final List<String> ids = new ArrayList<>();
  private final List<double[]> positions = new ArrayList<>();
  private boolean onGlobe;
  private int idsLine;
  private @Nullable String chromosome;
  private boolean hasFeatures;

  private SavedJson(TextFile file, Field field, SiteMatcher matcher, JsonParser parser) {
    this.matcher = matcher;
    this.file = file;
    this.field = field;
    this.parser = parser;
    json = new JsonCursor(file, parser);
  }

  static Allocation read(TextFile file, Field field, SiteMatcher matcher) {
    JsonCursor.checkFormat(file, "plan");
    return JsonFile.read(
        file, Field.MAX_SITES, parser -> new SavedJson(file, field, matcher, parser).plan());
  }

  private Allocation plan() throws IOException {
    parser.nextToken();
    json.object(
        key -> {
          switch (key) {
            case "chromosome" -> chromosome = json.text();
            case "field" -> json.object(this::fieldEntry);
            case "features" -> features();
            case "plans" ->
                throw json.error("this is a whole curve: give the chromosome of one of its plans");
            case "schedule" ->
                throw json.error(
                    "this is a whole schedule: give the chromosome of one of its plans");
            default -> {}
          }
        });
    if (parser.nextToken() != null) {
      throw json.error("there is more after the end of the plan");
    }
    if (hasFeatures) {
      return matcher.finish();
    }
    if (chromosome == null) {
      throw file.error("this is no saved plan: it has no \"chromosome\"");
    }
    return idsLine == 0
        ? SavedPlan.inOrder(file, chromosome, field)
        : byIds(SavedPlan.parse(file, chromosome));
  }

  private Allocation byIds(Allocation saved) {
    if (saved.size() != ids.size()) {
      throw file.error(idsLine, "there are " + ids.size() + " ids for " + saved.size() + " digits");
    }
    boolean comparable =
        positions.size() == ids.size() && onGlobe == (field.kind() == Field.Kind.GLOBE);
    for (int i = 0; i < ids.size(); i++) {
      matcher.add(ids.get(i), saved.mode(i), comparable ? positions.get(i) : NOWHERE, idsLine);
    }
    return matcher.finish();
  }

  private void fieldEntry(String key) throws IOException {
    switch (key) {
      case "kind" -> onGlobe = json.text().equals("globe");
      case "ids" -> {
        idsLine = JsonFile.line(parser);
        json.array(unused -> keep(ids, json.text()));
      }
      case "positions" -> json.array(unused -> keep(positions, json.numbers()));
      default -> {}
    }
  }

  private <T> void keep(List<T> list, T item) {
    if (list.size() == matcher.mostSites()) {
      throw SiteMatcher.otherField(file, "it has more than " + Phrases.count(list.size(), "site"));
    }
    list.add(item);
  }

  private void features() throws IOException {
    json.array(unused -> feature());
    hasFeatures = true;
  }

  private void feature() throws IOException {
    int line = JsonFile.line(parser);
    Map<String, String> properties = new HashMap<>();
    double[][] position = {NOWHERE};
    JsonCursor.Entry property =
        key -> {
          if (parser.currentToken() == JsonToken.VALUE_STRING
              && (key.equals("id") || key.equals("mode"))) {
            properties.put(key, parser.getText());
          }
        };
    json.object(
        key -> {
          if (key.equals("properties")) {
            json.object(property);
          } else if (key.equals("geometry")) {
            json.object(
                part -> position[0] = part.equals("coordinates") ? json.numbers() : position[0]);
          }
        });
    String id = properties.get("id");
    if (id != null) {
      double[] at = position[0];
      boolean swapped = field.kind() == Field.Kind.GLOBE && at.length >= 2;
      Mode mode = matcher.mode(properties.getOrDefault("mode", ""), line);
      matcher.add(id, mode, swapped ? new double[] {at[1], at[0]} : at, line);
    }
  }
}
