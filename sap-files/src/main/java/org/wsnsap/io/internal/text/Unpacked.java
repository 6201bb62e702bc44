package org.wsnsap.io.internal.text;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/** The bytes that come out of an archive, up to a limit. */
final class Unpacked extends InputStream {
  /** No field that fits in the heap needs more text than this, so a small heap refuses early. */
  static final long MAX_BYTES = Math.min(1L << 30, Runtime.getRuntime().maxMemory());

  private static final int BUFFER_BYTES = 1 << 16;

  private final InputStream content;
  private final Closeable archive;
  private long count;

  Unpacked(InputStream content, Closeable archive) {
    this.content = content;
    this.archive = archive;
  }

  /** Returns the content of bytes that are in the gzip format, and other bytes as they are. */
  static TextFile.Bytes ifGzip(TextFile.Bytes bytes) throws IOException {
    try (InputStream start = bytes.open()) {
      if ((start.read() | start.read() << Byte.SIZE) != GZIPInputStream.GZIP_MAGIC) {
        return bytes;
      }
    }
    return () -> {
      InputStream packed = bytes.open();
      try {
        InputStream content = new GZIPInputStream(packed, BUFFER_BYTES);
        return new Unpacked(content, content);
      } catch (EOFException | ZipException e) {
        packed.close();
        throw damaged(e);
      }
    };
  }

  static NotTextException tooLarge() {
    return new NotTextException(
        ("the archive unpacks to more than the limit of " + (MAX_BYTES >> 20) + " MB")
            + " (1024 MB or the heap, whichever is less)");
  }

  private static NotTextException damaged(IOException cause) {
    NotTextException refusal = new NotTextException("the archive is damaged or cut short");
    refusal.initCause(cause);
    return refusal;
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
  }

  @Override
  public int read(byte[] buffer, int offset, int length) throws IOException {
    try {
      int read = content.read(buffer, offset, length);
      count += Math.max(0, read);
      if (count > MAX_BYTES) {
        throw tooLarge();
      }
      return read;
    } catch (EOFException | ZipException e) {
      throw damaged(e);
    }
  }

  @Override
  public void close() throws IOException {
    archive.close();
  }
}
