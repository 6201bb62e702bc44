package org.wsnsap.io.internal.links;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.wsnsap.io.internal.text.Line;
import org.wsnsap.io.internal.text.Lines;
import org.wsnsap.io.internal.text.TextFile;

/** Streams the lines of a file, trimmed, that are neither blank nor comments. */
final class DataLines implements AutoCloseable {
  private static final int HEAD_LINES = 1000;
  private static final Splitter WORDS = Splitter.on(CharMatcher.whitespace()).omitEmptyStrings();
  private static final Pattern COMMENT = Pattern.compile("[#%]|//|```");
  private static final Pattern PLAIN_COMMENT = Pattern.compile("(?:#++|%++)(?:\\s|$)|//|```");

  private final Matcher comment;
  private final Lines lines;

  /** For a format whose lines never start with an id of the user's. */
  DataLines(TextFile file) {
    this(file, COMMENT);
  }

  private DataLines(TextFile file, Pattern comment) {
    this.lines = file.lines();
    this.comment = comment.matcher("");
  }

  /** Hands over each line of a format in which {@code #7} may be an id as well as a comment. */
  static void forEach(Graph graph, Consumer<Line> action) {
    try (DataLines lines = new DataLines(graph.file(), PLAIN_COMMENT)) {
      for (Line line = lines.next(); line != null; line = lines.next()) {
        if (!line.text().startsWith("#")) {
          action.accept(line);
        } else if (graph.size() > 0 || line.text().matches("#\\d.*")) {
          graph.warnings().add(line.number(), "this line is taken for a comment");
        }
      }
    }
  }

  /** Returns enough of the first lines to tell a format. */
  static List<String> head(TextFile file) {
    List<String> head = new ArrayList<>();
    try (DataLines lines = new DataLines(file)) {
      int room = Line.MAX_LENGTH / 4;
      for (Line line = lines.next();
          line != null && room > 0 && head.size() < HEAD_LINES;
          line = lines.next()) {
        head.add(line.text());
        room -= line.text().length();
      }
    }
    return head;
  }

  static List<String> words(String text) {
    return WORDS.splitToList(text);
  }

  /** Returns a text without the single or double quotes around it. */
  static String unquote(String text) {
    boolean quoted =
        text.length() > 1
            && "\"'".indexOf(text.charAt(0)) >= 0
            && text.endsWith(text.substring(0, 1));
    return quoted ? text.substring(1, text.length() - 1) : text;
  }

  @Nullable Line next() {
    for (Line line = lines.next(); line != null; line = lines.next()) {
      String text = line.text().strip();
      if (!text.isEmpty() && !comment.reset(text).lookingAt()) {
        return new Line(line.number(), text, line.end());
      }
    }
    return null;
  }

  @Override
  public void close() {
    lines.close();
  }
}
