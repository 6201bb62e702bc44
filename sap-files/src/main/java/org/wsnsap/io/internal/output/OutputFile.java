package org.wsnsap.io.internal.output;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.AccessMode;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;

/**
 * Writes a UTF-8 file whole or not at all: a draft beside it takes its place when complete. A
 * symbolic link is followed, and a file that is replaced keeps its permissions.
 *
 * <p>A failure is an {@link UncheckedIOException} whose message names the file and the cause.
 */
public final class OutputFile {
  private static final int MAX_LINKS = 40;

  /** The text of a file. */
  public interface Content {
    /** Writes the text, and leaves the writer open. */
    void writeTo(Writer out) throws IOException;
  }

  private OutputFile() {}

  /** Finds out now whether a file could be written, and leaves nothing behind. */
  public static void checkWritable(Path file) {
    try {
      if (!isStream(file)) {
        Files.delete(draftBeside(destination(file)));
      }
    } catch (IOException e) {
      throw failure(file, e);
    }
  }

  /** Writes a text. */
  public static void write(Path file, String text) {
    write(file, out -> out.write(text));
  }

  /** Writes a file. If the content fails, a file that was there is as it was. */
  public static void write(Path file, Content content) {
    try {
      if (isStream(file)) {
        try (OutputStream stream = Files.newOutputStream(file)) {
          encode(content, stream);
        }
      } else {
        replace(destination(file), content);
      }
    } catch (IOException e) {
      throw failure(file, e);
    }
  }

  private static void replace(Path target, Content content) throws IOException {
    Path draft = draftBeside(target);
    try {
      try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.WRITE)) {
        if (Files.exists(target)
            && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
          Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
        }
        encode(content, Channels.newOutputStream(channel));
        channel.force(false);
      }
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static void encode(Content content, OutputStream stream) throws IOException {
    Writer out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
    content.writeTo(out);
    out.flush();
  }

  /** Returns whether a file is a pipe or a device, which must be written to, not replaced. */
  public static boolean isStream(Path file) {
    return Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file);
  }

  private static Path destination(Path file) throws IOException {
    Path target = file.toAbsolutePath();
    for (int links = 0; Files.isSymbolicLink(target); links++) {
      if (links == MAX_LINKS) {
        throw new FileSystemException(null, null, "its symbolic links form a loop");
      }
      target = target.resolveSibling(Files.readSymbolicLink(target));
    }
    if (Files.isDirectory(target)) {
      throw new FileSystemException(null, null, "it is a directory");
    }
    try {
      // This also meets a name that the file system cannot hold.
      target.getFileSystem().provider().checkAccess(target, AccessMode.WRITE);
      return target;
    } catch (NoSuchFileException e) {
      return target;
    }
  }

  private static Path draftBeside(Path target) throws IOException {
    String prefix = ".sap-" + ProcessHandle.current().pid() + "-";
    int attempt = 0;
    while (true) {
      try {
        return Files.createFile(target.resolveSibling(prefix + attempt + ".tmp"));
      } catch (FileAlreadyExistsException e) {
        attempt++;
      }
    }
  }

  private static UncheckedIOException failure(Path file, IOException e) {
    return new UncheckedIOException(file + ": the file cannot be written: " + explain(e), e);
  }

  /** Returns the cause of a failure, without the name of the file. */
  public static String explain(IOException e) {
    if (e instanceof NoSuchFileException) {
      return "there is no such directory";
    }
    if (e instanceof AccessDeniedException) {
      return "there is no permission";
    }
    return String.valueOf(
        e instanceof FileSystemException system ? system.getReason() : e.getMessage());
  }
}
