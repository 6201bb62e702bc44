package org.wsnsap.io.internal.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.util.regex.Pattern;
import org.wsnsap.draw.internal.text.Phrases;
import org.wsnsap.io.InputException;
import org.wsnsap.io.internal.text.Line;
import org.wsnsap.io.internal.text.TextFile;

/** Runs a streaming parser over a file, and turns its failures into messages for the user. */
public final class JsonFile {
  private static final int MAX_DEPTH = 100;
  private static final int MAX_NAME_LENGTH = 1000;

  /** A comment or a code fence may come first: the parser then says what is wrong with it. */
  private static final Pattern START =
      Pattern.compile(
          "[\\s\\x1E]*+(?:(?://|/\\*|```).*+\\s*+)?(?:\\{\\s*+[\"'}]|\\[\\s*+[\\[{\\]])");

  /** The end of a message of Jackson's, which speaks to programmers. */
  private static final Pattern DETAIL = Pattern.compile("(?s)(?:: enable | \\((?:for|not) ).*");

  /** Makes something of a stream of tokens. */
  public interface Reading<T> {
    /** Reads from a parser that stands before its first token. */
    T from(JsonParser parser) throws IOException;
  }

  private JsonFile() {}

  /** Returns whether a text starts as a JSON object does, or an array of objects or arrays. */
  public static boolean recognises(String start) {
    return START.matcher(start).lookingAt();
  }

  /** Returns what a reading makes of a file. */
  public static <T> T read(TextFile file, Reading<T> reading) {
    return read(file, Line.MAX_LENGTH, reading);
  }

  /** Returns what a reading makes of a file whose strings may have so many characters. */
  public static <T> T read(TextFile file, int longestString, Reading<T> reading) {
    try (JsonParser parser = factory(longestString).createParser(file.reader())) {
      try {
        return reading.from(parser);
      } catch (JsonProcessingException e) {
        int line = parser.currentLocation().getLineNr();
        throw new InputException(file.remark(line, explain(e, longestString)), e);
      }
    } catch (IOException e) {
      throw file.failure(e);
    }
  }

  /** Returns the line of a parser's current token. */
  public static int line(JsonParser parser) {
    return parser.currentTokenLocation().getLineNr();
  }

  private static JsonFactory factory(int longestString) {
    return JsonFactory.builder()
        .enable(JsonReadFeature.ALLOW_RS_CONTROL_CHAR)
        .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
        .streamReadConstraints(
            StreamReadConstraints.builder()
                .maxNestingDepth(MAX_DEPTH)
                .maxNameLength(MAX_NAME_LENGTH)
                .maxStringLength(longestString)
                .build())
        .build();
  }

  private static String explain(JsonProcessingException e, int longestString) {
    if (e instanceof StreamConstraintsException) {
      return "the JSON is past a limit: "
          + (MAX_DEPTH + " levels of nesting, ")
          + (MAX_NAME_LENGTH + " characters in a name or number, ")
          + (longestString + " in a string");
    }
    String cause = DETAIL.matcher(e.getOriginalMessage()).replaceFirst("");
    if (e instanceof JsonEOFException || cause.contains("end-of-input")) {
      return "the JSON stops short: is the file complete?";
    }
    return "this is not valid JSON: " + Phrases.excerpt(cause);
  }
}
