package org.wsnsap.io.internal.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.wsnsap.draw.internal.text.Phrases;
import org.wsnsap.io.InputException;

/** Opens the texts inside a zip archive, which is what workbooks and KMZ files are. */
public final class Archive {
  private static final String WORKBOOK = "xl/workbook.xml";

  private Archive() {}

  /** Opens the workbook or the KML in a zip archive, and any other file as text. */
  public static TextFile open(Path path) {
    return mainEntry(path).map(name -> entry(path, name)).orElseGet(() -> TextFile.open(path));
  }

  /** Opens another text of the archive from which one came. */
  public static TextFile beside(TextFile file, String name) {
    return entry(file.path(), name);
  }

  private static TextFile entry(Path path, String name) {
    return TextFile.open(path, () -> stream(path, name));
  }

  private static Optional<String> mainEntry(Path path) {
    if (!Files.isRegularFile(path)) {
      return Optional.empty();
    }
    try (ZipFile zip = zip(path)) {
      List<String> names =
          zip.stream()
              .map(ZipEntry::getName)
              .filter(name -> name.equals(WORKBOOK) || name.matches("(?i)(?!__MACOSX).*\\.kml"))
              .toList();
      if (names.size() > 1) {
        throw new InputException(path + ": the archive holds several KML files: unpack it");
      }
      if (!names.isEmpty()
          && zip.stream().mapToDouble(ZipEntry::getSize).sum() > Unpacked.MAX_BYTES) {
        throw TextFile.failure(path, Unpacked.tooLarge());
      }
      return names.stream().findFirst();
    } catch (IOException e) {
      // Opening it as text reads it, or names the cause.
      return Optional.empty();
    }
  }

  private static InputStream stream(Path path, String name) throws IOException {
    ZipFile zip = zip(path);
    ZipEntry entry = zip.getEntry(name);
    if (entry == null) {
      zip.close();
      throw new NotTextException("the archive lacks its part " + Phrases.quote(name));
    }
    return new Unpacked(checked(zip.getInputStream(entry), entry), zip);
  }

  /** The JDK checks neither the size nor the checksum that an entry declares. */
  private static InputStream checked(InputStream content, ZipEntry entry) {
    return new CheckedInputStream(content, new CRC32()) {
      private long size;

      @Override
      public int read(byte[] buffer, int offset, int length) throws IOException {
        int read = super.read(buffer, offset, length);
        size += Math.max(0, read);
        if (size > entry.getSize() || (read < 0 && getChecksum().getValue() != entry.getCrc())) {
          throw new ZipException("the entry differs from its description");
        }
        return read;
      }
    };
  }

  /** Any bytes are a valid name in this code page. */
  private static ZipFile zip(Path path) throws IOException {
    if (!path.getFileSystem().equals(FileSystems.getDefault())) {
      throw new NotTextException("an archive must be a file on disk");
    }
    return new ZipFile(path.toFile(), StandardCharsets.ISO_8859_1);
  }
}
