package org.wsnsap.io.internal.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;

/** How a file's bytes stand for text, and how many of them are a byte-order mark. */
record Encoding(Charset charset, int markBytes) {
  private static final Encoding PLAIN = new Encoding(UTF_8, 0);
  private static final Encoding WINDOWS = new Encoding(Charset.forName("windows-1252"), 0);

  /** The mark of UTF-32LE starts with that of UTF-16LE, so it is tried first. */
  private static final List<Charset> MARKED =
      List.of(UTF_8, Charset.forName("UTF-32LE"), Charset.forName("UTF-32BE"), UTF_16LE, UTF_16BE);

  /** Starts each text of a JSON sequence (RFC 7464). */
  private static final char RECORD_SEPARATOR = 0x1E;

  private static final int TAR_MARK_AT = 257;

  /** The first bytes of a binary format, and what its owner should do. */
  private record Signature(String start, String advice) {}

  private static final List<Signature> BINARY =
      List.of(
          new Signature(
              "PK\3\4", "a workbook or zip that cannot be read here: save it as CSV, or unpack it"),
          new Signature("\320\317\021\340", "an Excel workbook (xls): save it as CSV"),
          new Signature("\037\213", "an archive inside an archive: unpack it"),
          new Signature("\3757zXZ", "an xz archive: unpack it"),
          new Signature("BZh91AY", "a bzip2 archive: unpack it"),
          new Signature("\0\0\047\n", "a shapefile: export it as GeoJSON or CSV"),
          new Signature("SQLite format 3", "a GeoPackage or database: export it as GeoJSON or CSV"),
          new Signature("%PDF-", "a PDF: save its table as CSV"));

  /** Reads all the bytes once, since only the last of them may show that they are not UTF-8. */
  static Encoding detect(TextFile.Bytes bytes) throws IOException {
    Encoding encoding;
    try (InputStream stream = bytes.open()) {
      encoding = suggestedBy(stream.readNBytes(4096));
    }
    if (encoding.decodes(bytes)) {
      return encoding;
    }
    if (encoding.equals(PLAIN) && WINDOWS.decodes(bytes)) {
      return WINDOWS;
    }
    throw new NotTextException(
        "the file is not valid " + encoding.charset + " text: save it as UTF-8");
  }

  /** Returns whether nothing in the file speaks for this encoding against other code pages. */
  boolean isGuess() {
    return equals(WINDOWS);
  }

  private static Encoding suggestedBy(byte[] start) throws NotTextException {
    String text = new String(start, ISO_8859_1);
    for (Signature signature : BINARY) {
      if (text.startsWith(signature.start)) {
        throw new NotTextException("this is not text but " + signature.advice);
      }
    }
    if (text.startsWith("ustar", TAR_MARK_AT)) {
      throw new NotTextException("this is not text but a tar archive: unpack it");
    }
    for (Charset charset : MARKED) {
      byte[] mark = "\uFEFF".getBytes(charset);
      if (text.startsWith(new String(mark, ISO_8859_1))) {
        return new Encoding(charset, mark.length);
      }
    }
    return unmarked(start);
  }

  /** In UTF-16 each digit and separator has a zero byte, always on the same side. */
  private static Encoding unmarked(byte[] start) {
    int[] zeros = new int[2];
    for (int i = 0; i < start.length; i++) {
      zeros[i % 2] += start[i] == 0 ? 1 : 0;
    }
    if (Math.abs(zeros[0] - zeros[1]) <= start.length / 6) {
      return PLAIN;
    }
    return new Encoding(zeros[0] > zeros[1] ? UTF_16BE : UTF_16LE, 0);
  }

  private boolean decodes(TextFile.Bytes bytes) throws IOException {
    try (InputStream stream = bytes.open()) {
      stream.skipNBytes(markBytes);
      checkIsText(
          isGuess()
              ? new InputStreamReader(stream, charset)
              : new InputStreamReader(stream, charset.newDecoder()));
      return true;
    } catch (CharacterCodingException e) {
      return false;
    }
  }

  private static void checkIsText(Reader reader) throws IOException {
    char[] buffer = new char[8192];
    boolean blank = true;
    int line = 1;
    char previous = 0;
    boolean records = false;
    for (int count = reader.read(buffer); count >= 0; count = reader.read(buffer)) {
      for (int i = 0; i < count; i++) {
        char c = buffer[i];
        records |= blank && c == RECORD_SEPARATOR;
        if (isControl(c) && !(records && c == RECORD_SEPARATOR)) {
          String code = String.format(Locale.ROOT, "U+%04X", (int) c);
          throw new NotTextException(
              line, "the control character " + code + " shows that this is not text");
        }
        line += c == '\r' || (c == '\n' && previous != '\r') ? 1 : 0;
        blank &= c <= ' ';
        previous = c;
      }
    }
    if (blank) {
      throw new NotTextException("the file is empty");
    }
  }

  private static boolean isControl(char c) {
    return c < '\t' || (c > '\r' && c < ' ');
  }
}
