package org.wsnsap.io.internal.text;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import org.wsnsap.io.InputException;

/**
 * A file known to hold text, which can be streamed any number of times. It also words the errors
 * found in it, so that they all start with the file and the line.
 */
public final class TextFile {
  private static final long MAX_BYTES = 1L << 30;

  /** A pipe can be read only once, so it is held in memory. */
  private static final long MAX_PIPED_BYTES =
      Math.min(128L << 20, Runtime.getRuntime().maxMemory() / 8);

  private static final int START_CHARS = 1 << 16;

  /** Opens the same bytes anew at each call. */
  interface Bytes {
    InputStream open() throws IOException;
  }

  private final Path path;
  private final Bytes bytes;
  private final Encoding encoding;

  private TextFile(Path path, Bytes bytes, Encoding encoding) {
    this.path = path;
    this.bytes = bytes;
    this.encoding = encoding;
  }

  /**
   * Finds a file's encoding, and unpacks gzip. Refuses one that is missing, unreadable, empty, huge
   * or not text.
   */
  public static TextFile open(Path path) {
    try {
      return open(path, Unpacked.ifGzip(bytesOf(path)));
    } catch (IOException e) {
      throw failure(path, e);
    }
  }

  static TextFile open(Path path, Bytes bytes) {
    try {
      return new TextFile(path, bytes, Encoding.detect(bytes));
    } catch (IOException e) {
      throw failure(path, e);
    }
  }

  private static Bytes bytesOf(Path path) throws IOException {
    BasicFileAttributes attributes = Files.readAttributes(path, BasicFileAttributes.class);
    if (attributes.isDirectory()) {
      throw new NotTextException("this is a directory, not a file");
    }
    if (attributes.size() > MAX_BYTES) {
      throw new NotTextException(
          "the file is larger than the limit of " + (MAX_BYTES >> 20) + " MB");
    }
    if (attributes.isRegularFile()) {
      return () -> Files.newInputStream(path);
    }
    try (InputStream pipe = Files.newInputStream(path)) {
      byte[] all = pipe.readNBytes((int) MAX_PIPED_BYTES + 1);
      if (all.length > MAX_PIPED_BYTES) {
        throw new NotTextException(
            "a pipe may bring " + (MAX_PIPED_BYTES >> 20) + " MB at most: save it as a file");
      }
      return () -> new ByteArrayInputStream(all);
    }
  }

  Path path() {
    return path;
  }

  /** Opens the text, without its byte-order mark. */
  public Reader reader() {
    try {
      InputStream stream = bytes.open();
      stream.skipNBytes(encoding.markBytes());
      return new InputStreamReader(stream, encoding.charset());
    } catch (IOException e) {
      throw failure(e);
    }
  }

  /** Opens the text line by line. */
  public Lines lines() {
    return new Lines(this);
  }

  /** Returns enough of the start of the text to tell its format. */
  public String start() {
    try (Reader reader = reader()) {
      char[] start = new char[START_CHARS];
      return new String(start, 0, Math.max(0, new BufferedReader(reader).read(start)));
    } catch (IOException e) {
      throw failure(e);
    }
  }

  /** Returns whether a text from this file could differ under another guess at its code page. */
  public boolean mayHaveMisread(String text) {
    return encoding.isGuess() && text.chars().anyMatch(c -> c > 0x7F);
  }

  /** Returns a remark on the whole file, with the file's name before it. */
  public String remark(String text) {
    return path + ": " + text;
  }

  /** Returns a remark on one line, counted from 1. */
  public String remark(int line, String text) {
    return path + ", line " + line + ": " + text;
  }

  /** Returns an error in the file as a whole. */
  public InputException error(String cause) {
    return new InputException(remark(cause));
  }

  /** Returns an error on one line, counted from 1. */
  public InputException error(int line, String cause) {
    return new InputException(remark(line, cause));
  }

  /** Returns the error for a failure to read the file. */
  public InputException failure(IOException e) {
    return failure(path, e);
  }

  static InputException failure(Path path, IOException e) {
    String place = e instanceof NotTextException r && r.line() > 0 ? ", line " + r.line() : "";
    return new InputException(path + place + ": " + explain(e), e);
  }

  private static String explain(IOException e) {
    if (e instanceof NotTextException refusal) {
      return refusal.reason();
    }
    if (e instanceof NoSuchFileException) {
      return "there is no such file";
    }
    if (e instanceof AccessDeniedException) {
      return "there is no permission to read the file";
    }
    String reason = e instanceof FileSystemException system ? system.getReason() : e.getMessage();
    return "the file cannot be read: " + reason;
  }
}
