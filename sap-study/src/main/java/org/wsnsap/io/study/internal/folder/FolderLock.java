package org.wsnsap.io.study.internal.folder;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.wsnsap.io.InputException;

/** The operating system's lock on a folder. It ends with its process, so it is never stale. */
final class FolderLock implements AutoCloseable {
  /** Closing any channel on a file ends the process's locks on it, so a second is never opened. */
  private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

  private final Path file;
  private @Nullable FileChannel channel;

  private FolderLock(Path file) {
    this.file = file;
  }

  static FolderLock acquire(Path folder) throws IOException {
    FolderLock lock = new FolderLock(folder.toRealPath().resolve(".lock"));
    if (HELD.add(lock.file)) {
      boolean locked = false;
      try {
        lock.channel =
            FileChannel.open(lock.file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        locked = lock.channel.tryLock() != null;
      } finally {
        if (!locked) {
          lock.close();
        }
      }
      if (locked) {
        return lock;
      }
    }
    throw new InputException(folder + ": a study is running in this folder");
  }

  @Override
  public void close() throws IOException {
    try {
      if (channel != null) {
        channel.close();
      }
    } finally {
      HELD.remove(file);
    }
  }
}
