package org.wsnsap.io.internal.output;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.module.ModuleDescriptor;
import java.util.Optional;
import java.util.Properties;

/** The version of this library, as its build recorded it. */
public final class LibraryVersion {
  /**
   * Maven writes this into the jar, and it survives shading, which a module descriptor does not.
   */
  private static final String RECORD = "/META-INF/maven/org.wsnsap/sap-files/pom.properties";

  private LibraryVersion() {}

  /** Returns the version, or "unknown" for loose classes on a class path. */
  public static String read() {
    Properties build = new Properties();
    try (InputStream stream = LibraryVersion.class.getResourceAsStream(RECORD)) {
      if (stream != null) {
        build.load(stream);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return Optional.ofNullable(LibraryVersion.class.getModule().getDescriptor())
        .flatMap(ModuleDescriptor::rawVersion)
        .orElse(build.getProperty("version", "unknown"));
  }
}
