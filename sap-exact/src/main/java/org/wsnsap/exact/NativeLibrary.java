package org.wsnsap.exact;

import com.google.common.base.Suppliers;
import com.google.ortools.Loader;
import com.google.ortools.init.OrToolsVersion;
import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;

/**
 * OR-Tools' native library. OR-Tools' own loader unpacks it anew at each failed attempt, and
 * deletes it only at a clean exit. This one tries once, and deletes the files as soon as it has.
 */
final class NativeLibrary {
  private static final String NAME = "jniortools";
  private static final Supplier<Optional<Throwable>> FAILURE =
      Suppliers.memoize(NativeLibrary::attempt);

  private NativeLibrary() {}

  /**
   * Loads it, unless it is loaded already, or says why that failed. Call before any use of
   * OR-Tools.
   */
  static void load() {
    Optional<Throwable> failure = FAILURE.get();
    if (failure.isPresent()) {
      throw new IllegalArgumentException(
          "the exact algorithm needs OR-Tools' native library, which cannot load on this "
              + System.getProperty("os.name")
              + " "
              + System.getProperty("os.arch")
              + " machine. It needs OR-Tools' jar for the platform on the class path, and a"
              + " temporary directory (now "
              + System.getProperty("java.io.tmpdir")
              + ") where it can write and run code. The other algorithms work without it",
          failure.get());
    }
  }

  private static Optional<Throwable> attempt() {
    try {
      // OR-Tools has no module name that module-info could require.
      Class<?> orTools = Class.forName("com.google.ortools.Loader");
      NativeLibrary.class.getModule().addReads(orTools.getModule());
      // The program may have loaded it for its own use, or have it on java.library.path.
      if (!links(OrToolsVersion::getMajorNumber) && !links(() -> System.loadLibrary(NAME))) {
        loadFromClassPath(orTools.getClassLoader());
      }
      OrToolsVersion.getMajorNumber();
      return Optional.empty();
    } catch (ClassNotFoundException | IOException | LinkageError | RuntimeException e) {
      return Optional.of(e);
    }
  }

  private static void loadFromClassPath(ClassLoader loader) throws IOException {
    String folder = "ortools-" + platform() + "/";
    URL library = loader.getResource(folder + System.mapLibraryName(NAME));
    // Native code serves only the classes of the class loader that loaded it.
    if (library == null
        || !loader.equals(NativeLibrary.class.getClassLoader())
        || !(library.openConnection() instanceof JarURLConnection connection)) {
      Loader.loadNativeLibraries();
      return;
    }
    connection.setUseCaches(false);
    try (JarFile jar = connection.getJarFile();
        ScratchFolder scratch = new ScratchFolder(Path.of(System.getProperty("java.io.tmpdir")))) {
      Path target = scratch.path().toAbsolutePath();
      loadDlls(unpack(jar, folder, target));
      System.load(target.resolve(System.mapLibraryName(NAME)).toString());
    }
  }

  private static String platform() {
    String os = System.getProperty("os.name");
    String arch = System.getProperty("os.arch");
    return (os.startsWith("Windows") ? "win32" : os.startsWith("Mac") ? "darwin" : "linux")
        + "-"
        + (arch.equals("amd64") || arch.equals("x86_64") ? "x86-64" : arch);
  }

  private static List<Path> unpack(JarFile jar, String folder, Path target) throws IOException {
    List<Path> files = new ArrayList<>();
    for (JarEntry entry : Collections.list(jar.entries())) {
      if (entry.getName().startsWith(folder) && !entry.isDirectory()) {
        Path file = target.resolve(Path.of(entry.getName()).getFileName());
        try (InputStream bytes = jar.getInputStream(entry)) {
          Files.copy(bytes, file);
        }
        files.add(file);
      }
    }
    return files;
  }

  /** Windows does not look beside a DLL for those it needs, so each is tried until they are in. */
  private static void loadDlls(List<Path> files) {
    List<String> waiting = new ArrayList<>();
    files.stream().map(Path::toString).filter(name -> name.endsWith(".dll")).forEach(waiting::add);
    boolean loadedSome = true;
    while (loadedSome) {
      loadedSome = waiting.removeIf(dll -> links(() -> System.load(dll)));
    }
  }

  private static boolean links(Runnable step) {
    try {
      step.run();
      return true;
    } catch (UnsatisfiedLinkError e) {
      return false;
    }
  }
}
