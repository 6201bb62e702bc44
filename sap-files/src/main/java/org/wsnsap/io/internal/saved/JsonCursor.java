package org.wsnsap.io.internal.saved;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.google.common.primitives.Doubles;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.wsnsap.draw.internal.text.Phrases;
import org.wsnsap.io.InputException;
import org.wsnsap.io.internal.json.JsonFile;
import org.wsnsap.io.internal.output.PlanSchema;
import org.wsnsap.io.internal.text.TextFile;
import org.wsnsap.model.Field;

/** Reads the value that a parser stands on in a saved file, and refuses one of the wrong kind. */
record JsonCursor(TextFile file, JsonParser parser) {
  /** Reads the value that the parser stands on, or leaves it to be passed over. */
  interface Entry {
    void read(String key) throws IOException;
  }

  /**
   * Refuses a file of a later format, since nothing else in it can be taken at its word.
   *
   * @param noun what the file should hold
   */
  static void checkFormat(TextFile file, String noun) {
    JsonFile.read(file, Field.MAX_SITES, parser -> new JsonCursor(file, parser).format(noun));
  }

  private int format(String noun) throws IOException {
    parser.nextToken();
    while (parser.nextToken() == JsonToken.FIELD_NAME) {
      parser.nextToken();
      if (parser.currentName().equals("format")) {
        if (!PlanSchema.isFormat(parser.getText(), PlanSchema.FORMAT)) {
          throw error(
              ("the " + noun + " is of format " + Phrases.excerpt(parser.getText()))
                  + (", and this version of sap reads format " + PlanSchema.FORMAT));
        }
        return PlanSchema.FORMAT;
      }
      parser.skipChildren();
    }
    throw file.error("this is no saved " + noun + ": it has no \"format\"");
  }

  /** Returns the first three numbers of an array, passing over all else in it. */
  double[] numbers() throws IOException {
    List<Double> numbers = new ArrayList<>();
    array(
        unused -> {
          if (parser.currentToken().isNumeric() && numbers.size() < 3) {
            numbers.add(parser.getDoubleValue());
          }
        });
    return Doubles.toArray(numbers);
  }

  double number() throws IOException {
    if (!parser.currentToken().isNumeric()) {
      throw misplaced("a number");
    }
    return parser.getDoubleValue();
  }

  long whole() throws IOException {
    expect(JsonToken.VALUE_NUMBER_INT, "a whole number");
    return parser.getLongValue();
  }

  String text() throws IOException {
    expect(JsonToken.VALUE_STRING, "a text in quotes");
    return parser.getText();
  }

  void object(Entry entry) throws IOException {
    expect(JsonToken.START_OBJECT, "an object");
    while (parser.nextToken() == JsonToken.FIELD_NAME) {
      String key = parser.currentName();
      parser.nextToken();
      entry.read(key);
      parser.skipChildren();
    }
  }

  void array(Entry element) throws IOException {
    expect(JsonToken.START_ARRAY, "a list");
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      element.read("");
      parser.skipChildren();
    }
  }

  private void expect(JsonToken token, String what) throws IOException {
    if (parser.currentToken() != token) {
      throw misplaced(what);
    }
  }

  private InputException misplaced(String what) throws IOException {
    return error(what + " must stand here, not " + Phrases.quote(String.valueOf(parser.getText())));
  }

  InputException error(String cause) {
    return file.error(JsonFile.line(parser), cause);
  }
}
