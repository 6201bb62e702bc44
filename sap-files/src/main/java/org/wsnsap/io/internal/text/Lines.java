package org.wsnsap.io.internal.text;

import java.io.IOException;
import java.io.Reader;
import org.jspecify.annotations.Nullable;

/** Streams the lines of a file, whatever ends them, and refuses one that is too long. */
public final class Lines implements AutoCloseable {
  private static final int END = -1;

  private final TextFile file;
  private final Reader reader;
  private final char[] buffer = new char[8192];
  private final StringBuilder text = new StringBuilder();
  private int position;
  private int count;
  private int number;

  Lines(TextFile file) {
    this.file = file;
    this.reader = file.reader();
  }

  /** Returns the next line, or null after the last. */
  public @Nullable Line next() {
    if (peek() == END) {
      return null;
    }
    number++;
    text.setLength(0);
    for (int c = peek(); c != END && c != '\n' && c != '\r'; c = peek()) {
      if (text.length() == Line.MAX_LENGTH) {
        throw file.error(
            number, "the line is longer than the limit of " + Line.MAX_LENGTH + " characters");
      }
      text.append(buffer[position++]);
    }
    return new Line(number, text.toString(), takeEnd());
  }

  private String takeEnd() {
    if (take('\r')) {
      return take('\n') ? "\r\n" : "\r";
    }
    return take('\n') ? "\n" : "";
  }

  private boolean take(char wanted) {
    boolean found = peek() == wanted;
    position += found ? 1 : 0;
    return found;
  }

  private int peek() {
    if (position == count) {
      try {
        count = reader.read(buffer);
        position = 0;
      } catch (IOException e) {
        throw file.failure(e);
      }
    }
    return count < 0 ? END : buffer[position];
  }

  @Override
  public void close() {
    try {
      reader.close();
    } catch (IOException e) {
      throw file.failure(e);
    }
  }
}
