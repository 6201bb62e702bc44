package org.wsnsap.io.internal.saved;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.google.common.primitives.Doubles;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wsnsap.draw.internal.text.Phrases;
import org.wsnsap.io.InputException;
import org.wsnsap.io.internal.json.JsonFile;
import org.wsnsap.io.internal.output.PlanSchema;
import org.wsnsap.io.internal.text.TextFile;
import org.wsnsap.model.Allocation;
import org.wsnsap.model.Field;
import org.wsnsap.model.Mode;

/** Reads a plan's JSON or GeoJSON, with its keys in any order. Unknown keys are passed over. */
final class SavedJson {
  private static final double[] NOWHERE = {};

  /** Reads the value that the parser stands on, or leaves it to be passed over. */
  private interface Entry {
    void read(String key) throws IOException;
  }

  private final TextFile file;
  private final Field field;
  private final SiteMatcher matcher;
  private final JsonParser parser;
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
  }

  static Allocation read(TextFile file, Field field, SiteMatcher matcher) {
    // The format is checked first: nothing else in a later one can be taken at its word.
    JsonFile.read(
        file, Field.MAX_SITES, parser -> new SavedJson(file, field, matcher, parser).format());
    return JsonFile.read(
        file, Field.MAX_SITES, parser -> new SavedJson(file, field, matcher, parser).plan());
  }

  private int format() throws IOException {
    parser.nextToken();
    while (parser.nextToken() == JsonToken.FIELD_NAME) {
      parser.nextToken();
      if (parser.currentName().equals("format")) {
        if (!PlanSchema.isFormat(parser.getText(), PlanSchema.FORMAT)) {
          throw error(
              ("the plan is of format " + Phrases.excerpt(parser.getText()))
                  + (", and this version of sap reads format " + PlanSchema.FORMAT));
        }
        return PlanSchema.FORMAT;
      }
      parser.skipChildren();
    }
    throw file.error("this is no saved plan: it has no \"format\"");
  }

  private Allocation plan() throws IOException {
    parser.nextToken();
    object(
        key -> {
          switch (key) {
            case "chromosome" -> chromosome = text();
            case "field" -> object(this::fieldEntry);
            case "features" -> features();
            case "plans" ->
                throw error("this is a whole curve: give the chromosome of one of its plans");
            default -> {}
          }
        });
    if (parser.nextToken() != null) {
      throw error("there is more after the end of the plan");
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
      case "kind" -> onGlobe = text().equals("globe");
      case "ids" -> {
        idsLine = JsonFile.line(parser);
        array(unused -> keep(ids, text()));
      }
      case "positions" -> array(unused -> keep(positions, numbers()));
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
    array(unused -> feature());
    hasFeatures = true;
  }

  private void feature() throws IOException {
    int line = JsonFile.line(parser);
    Map<String, String> properties = new HashMap<>();
    double[][] position = {NOWHERE};
    Entry property =
        key -> {
          if (parser.currentToken() == JsonToken.VALUE_STRING
              && (key.equals("id") || key.equals("mode"))) {
            properties.put(key, parser.getText());
          }
        };
    object(
        key -> {
          if (key.equals("properties")) {
            object(property);
          } else if (key.equals("geometry")) {
            object(part -> position[0] = part.equals("coordinates") ? numbers() : position[0]);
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

  /** Returns the first three numbers of an array, passing over all else in it. */
  private double[] numbers() throws IOException {
    List<Double> numbers = new ArrayList<>();
    array(
        unused -> {
          if (parser.currentToken().isNumeric() && numbers.size() < 3) {
            numbers.add(parser.getDoubleValue());
          }
        });
    return Doubles.toArray(numbers);
  }

  private String text() throws IOException {
    expect(JsonToken.VALUE_STRING, "a text in quotes");
    return parser.getText();
  }

  private void object(Entry entry) throws IOException {
    expect(JsonToken.START_OBJECT, "an object");
    while (parser.nextToken() == JsonToken.FIELD_NAME) {
      String key = parser.currentName();
      parser.nextToken();
      entry.read(key);
      parser.skipChildren();
    }
  }

  private void array(Entry element) throws IOException {
    expect(JsonToken.START_ARRAY, "a list");
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      element.read("");
      parser.skipChildren();
    }
  }

  private void expect(JsonToken token, String what) throws IOException {
    if (parser.currentToken() != token) {
      throw error(
          what + " must stand here, not " + Phrases.quote(String.valueOf(parser.getText())));
    }
  }

  private InputException error(String cause) {
    return file.error(JsonFile.line(parser), cause);
  }
}
