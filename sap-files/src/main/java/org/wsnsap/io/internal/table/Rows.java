package org.wsnsap.io.internal.table;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.wsnsap.io.internal.text.Line;
import org.wsnsap.io.internal.text.Lines;
import org.wsnsap.io.internal.text.TextFile;

/** Streams the rows of a table. Only blank rows and a {@code sep=} line are left out. */
public final class Rows implements AutoCloseable {
  private static final Pattern COMMENT = Pattern.compile("\\s*+(?:#++(?: |$)|//|```)");

  private final Matcher comment = COMMENT.matcher("");
  private final Separator separator;
  private final Lines lines;
  private final QuotedCells quoted;

  Rows(TextFile file, Separator separator) {
    this.separator = separator;
    this.lines = file.lines();
    this.quoted = new QuotedCells(file, lines, separator);
  }

  /** Returns the next row, or null after the last. */
  public @Nullable Row next() {
    for (Line line = lines.next(); line != null; line = lines.next()) {
      if (line.number() > 1 || Separator.declaredBy(line.text()).isEmpty()) {
        Row row = split(line);
        if (row.width() > 0) {
          return row;
        }
      }
    }
    return null;
  }

  private Row split(Line line) {
    String text = line.text();
    if (line.number() == 1 && text.startsWith("{\"") && text.stripTrailing().endsWith("}")) {
      // A K7 trace has a line of JSON above its header.
      return new Row(1, text, List.of(text), true);
    }
    boolean mayBeComment =
        !text.isEmpty() && (text.charAt(0) <= ' ' || "#/`".indexOf(text.charAt(0)) >= 0);
    if (mayBeComment && comment.reset(text).lookingAt()) {
      return new Row(line.number(), text, separator.split(text.substring(comment.end())), true);
    }
    List<String> cells =
        text.indexOf('"') < 0 ? separator.split(text) : separator.splitSimplyQuoted(text);
    return new Row(line.number(), text, cells == null ? quoted.split(line) : cells, false);
  }

  @Override
  public void close() {
    lines.close();
  }
}
