package org.wsnsap.options.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.JarFile;
import org.wsnsap.io.InputException;

/** The jars that {@link Option#PLUGIN} names. Close them when the last run has ended. */
public final class Plugins implements AutoCloseable {
  private final URLClassLoader loader;

  private Plugins(URLClassLoader loader) {
    this.loader = loader;
  }

  /**
   * Opens the jars of a request, beside the classes of a parent.
   *
   * @throws InputException if one is missing, or is no jar
   */
  public static Plugins open(Request request, ClassLoader parent) {
    URL[] jars = request.files(Option.PLUGIN).stream().map(Plugins::checked).toArray(URL[]::new);
    return new Plugins(new URLClassLoader(jars, parent));
  }

  /** A class loader passes over a jar that it cannot open, so this opens it first. */
  private static URL checked(Path jar) {
    if (!Files.exists(jar)) {
      throw new InputException(jar + ": there is no such file");
    }
    try {
      new JarFile(jar.toFile()).close();
      return jar.toUri().toURL();
    } catch (IOException e) {
      throw new InputException(jar + ": this cannot be opened as a jar: " + e.getMessage(), e);
    }
  }

  /** Returns the loader that sees the jars' objectives and algorithms. */
  public ClassLoader loader() {
    return loader;
  }

  @Override
  public void close() {
    try {
      loader.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
