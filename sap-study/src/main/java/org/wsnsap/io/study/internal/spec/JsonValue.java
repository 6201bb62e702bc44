package org.wsnsap.io.study.internal.spec;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.google.common.primitives.Longs;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.wsnsap.draw.internal.text.Phrases;
import org.wsnsap.io.InputException;
import org.wsnsap.io.internal.json.JsonFile;
import org.wsnsap.io.internal.text.TextFile;

/** A JSON value that remembers its line. A number keeps the text in which it was written. */
record JsonValue(
    TextFile file,
    int line,
    JsonToken kind,
    String text,
    List<JsonValue> items,
    Map<String, JsonValue> members) {
  static JsonValue read(TextFile file) {
    return JsonFile.read(
        file,
        parser -> {
          if (parser.nextToken() != JsonToken.START_OBJECT) {
            throw file.error("a spec is a JSON object, with the keys instances and settings");
          }
          JsonValue root = current(file, parser);
          if (parser.nextToken() != null) {
            throw file.error(JsonFile.line(parser), "there is more text after the spec's end");
          }
          return root;
        });
  }

  private static JsonValue current(TextFile file, JsonParser parser) throws IOException {
    JsonValue node =
        new JsonValue(
            file,
            JsonFile.line(parser),
            parser.currentToken(),
            parser.getText(),
            new ArrayList<>(),
            new TreeMap<>());
    while (node.isList() && parser.nextToken() != JsonToken.END_ARRAY) {
      node.items.add(current(file, parser));
    }
    while (node.kind == JsonToken.START_OBJECT && parser.nextToken() != JsonToken.END_OBJECT) {
      // Both spellings name the same runs.
      String key = parser.currentName().equals("minimize") ? "minimise" : parser.currentName();
      parser.nextToken();
      JsonValue value = current(file, parser);
      if (node.members.put(key, value) != null) {
        throw value.error("the key " + Phrases.quote(key) + " is given twice");
      }
    }
    return node;
  }

  boolean isList() {
    return kind == JsonToken.START_ARRAY;
  }

  /** Returns a list's items, or this value alone. */
  List<JsonValue> each(String key) {
    if (isList() && items.isEmpty()) {
      throw error(key + " is an empty list");
    }
    return isList() ? items : List.of(this);
  }

  /** Returns this object, once its keys are all known ones. */
  JsonValue object(String what, Collection<String> keys) {
    if (kind != JsonToken.START_OBJECT) {
      throw error(what + " must be an object, in braces");
    }
    members.forEach(
        (key, value) -> {
          if (!keys.contains(key)) {
            throw value.error(
                Phrases.quote(key) + " is not a key of " + what + KeySuggestion.advice(key, keys));
          }
        });
    return this;
  }

  Optional<JsonValue> get(String key) {
    return Optional.ofNullable(members.get(key));
  }

  JsonValue require(String key) {
    return get(key).orElseThrow(() -> error("the key '" + key + "' is missing"));
  }

  String scalar(String key) {
    if (kind != JsonToken.VALUE_STRING && !kind.isNumeric()) {
      throw error(key + " must be a number or a string");
    } else if (text.chars().anyMatch(Character::isISOControl)) {
      throw error(key + " holds a control character: in JSON, a backslash is written twice");
    }
    return text;
  }

  long whole(String key, long least, long most) {
    Long value = Longs.tryParse(scalar(key).replaceFirst("\\.0++$", ""));
    if (value == null || value < least || value > most) {
      String range = least == Long.MIN_VALUE ? "" : " from " + least + " to " + most;
      throw error(key + " must be a whole number" + range + ", not " + Phrases.quote(text));
    }
    return value;
  }

  InputException error(String cause) {
    return file.error(line, cause);
  }

  /** Returns {@code true} or {@code false}, which may be written with or without quotes. */
  String truth(String key) {
    if (!text.equals("true") && !text.equals("false")) {
      throw error(key + " must be true or false");
    }
    return text;
  }
}
