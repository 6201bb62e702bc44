package org.wsnsap.io.internal.output;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.SerializableString;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.io.CharacterEscapes;
import com.fasterxml.jackson.core.io.SerializedString;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wsnsap.draw.internal.text.Decimals;
import org.wsnsap.model.Field;

/** Writes one JSON object, with a line for each of its keys, and for each object in a list. */
final class JsonStream {
  private static final JsonFactory FACTORY =
      new JsonFactoryBuilder()
          .characterEscapes(new SurrogateEscapes())
          .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
          .disable(StreamWriteFeature.AUTO_CLOSE_CONTENT)
          .build();

  /** The keys of an object. */
  interface Keys {
    void writeTo(JsonGenerator json) throws IOException;
  }

  private JsonStream() {}

  /** Writes some sites under a key, as an array of their ids. */
  static void ids(String key, List<Integer> sites, Field field, JsonGenerator json)
      throws IOException {
    json.writeArrayFieldStart(key);
    for (int site : sites) {
      json.writeString(field.id(site));
    }
    json.writeEndArray();
  }

  static void object(Writer out, Keys keys) throws IOException {
    try (JsonGenerator json = FACTORY.createGenerator(out)) {
      json.setPrettyPrinter(new Layout());
      json.writeStartObject();
      keys.writeTo(json);
      json.writeEndObject();
      json.writeRaw('\n');
    }
  }

  static void coordinates(JsonGenerator json, double... values) throws IOException {
    json.writeStartArray();
    for (double value : values) {
      json.writeNumber(Decimals.exact(value));
    }
    json.writeEndArray();
  }

  /** Writes a range under a key. JSON has no number for an infinite one. */
  static void range(String key, double range, JsonGenerator json) throws IOException {
    if (Double.isFinite(range)) {
      json.writeNumberField(key, range);
    } else {
      json.writeStringField(key, PlanSchema.INFINITE);
    }
  }

  /** Writes a value of a site's data. JSON has no number for an infinite one. */
  static void datum(JsonGenerator json, double value) throws IOException {
    if (Double.isFinite(value)) {
      json.writeNumber(Decimals.exact(value));
    } else {
      json.writeString(PlanSchema.INFINITE);
    }
  }

  /**
   * UTF-8 has no bytes for a lone surrogate. Jackson shows one at a time, so pairs are escaped too.
   */
  private static final class SurrogateEscapes extends CharacterEscapes {
    private static final long serialVersionUID = 1;

    @Override
    public int[] getEscapeCodesForAscii() {
      return standardAsciiEscapesForJSON();
    }

    @Override
    public @Nullable SerializableString getEscapeSequence(int c) {
      return Character.isSurrogate((char) c)
          ? new SerializedString("\\u" + Integer.toHexString(c))
          : null;
    }
  }

  private static final class Layout extends MinimalPrettyPrinter {
    private static final long serialVersionUID = 1;

    @Override
    public void writeStartObject(JsonGenerator json) throws IOException {
      boolean listed = depth(json) == 3 && json.getOutputContext().getParent().inArray();
      json.writeRaw(listed ? "\n  {" : "{");
    }

    @Override
    public void writeObjectFieldValueSeparator(JsonGenerator json) throws IOException {
      json.writeRaw(": ");
    }

    @Override
    public void writeObjectEntrySeparator(JsonGenerator json) throws IOException {
      json.writeRaw(depth(json) == 1 ? ",\n " : ", ");
    }

    private static int depth(JsonGenerator json) {
      return json.getOutputContext().getNestingDepth();
    }
  }
}
