package org.wsnsap.exact;

import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;

/**
 * A temporary folder that is deleted when closed or, after a kill, by the next process to make one.
 * Its owner holds a lock on a file in it, which the system frees however the owner ends.
 */
final class ScratchFolder implements AutoCloseable {
  private static final String PREFIX = "sap-ortools-";
  private static final String LOCK = "lock";

  private final Path path;
  private final FileChannel lock;

  /** Makes a folder in a directory, and deletes those of the same user that are abandoned there. */
  ScratchFolder(Path directory) throws IOException {
    path = Files.createTempDirectory(directory, PREFIX);
    lock =
        FileChannel.open(
            path.resolve(LOCK), StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
    try (DirectoryStream<Path> folders = Files.newDirectoryStream(directory, PREFIX + "*")) {
      lock.lock();
      folders.forEach(this::deleteIfAbandoned);
    } catch (IOException | DirectoryIteratorException ignored) {
      // Where nothing can be locked or listed, the folder still serves, and close() deletes it.
    }
  }

  Path path() {
    return path;
  }

  @Override
  public void close() throws IOException {
    lock.close();
    delete(path);
  }

  /** A folder with nothing but its lock may be one whose owner is about to take that lock. */
  private void deleteIfAbandoned(Path folder) {
    try {
      if (!folder.equals(path)
          && Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)
          && Files.getOwner(folder).equals(Files.getOwner(path))
          && !contents(folder).isEmpty()
          && isUnlocked(folder)) {
        delete(folder);
      }
    } catch (IOException | OverlappingFileLockException ignored) {
      // Another process is deleting it, or this one is using it.
    }
  }

  private static boolean isUnlocked(Path folder) throws IOException {
    try (FileChannel channel = FileChannel.open(folder.resolve(LOCK), StandardOpenOption.WRITE)) {
      return channel.tryLock() != null;
    }
  }

  /**
   * Windows keeps a library that is loaded. The lock's file then stays too, for a later process.
   */
  private static void delete(Path folder) throws IOException {
    boolean emptied = true;
    for (File file : contents(folder)) {
      emptied &= file.delete();
    }
    if (emptied) {
      Files.deleteIfExists(folder.resolve(LOCK));
      Files.deleteIfExists(folder);
    }
  }

  private static List<File> contents(Path folder) {
    File[] files = folder.toFile().listFiles((parent, name) -> !name.equals(LOCK));
    return files == null ? List.of() : List.of(files);
  }
}
