package org.wsnsap.spark;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.spark.SparkFiles;
import org.jspecify.annotations.Nullable;
import org.wsnsap.io.InputException;
import org.wsnsap.io.study.internal.run.JobRunner;
import org.wsnsap.io.study.internal.spec.Spec;

/**
 * The fields, plans and jars that a spec names. An executor unpacks them once, for all its runs.
 */
final class SpecFiles implements Serializable {
  private static final long serialVersionUID = 1;

  private final ImmutableMap<String, byte[]> files;
  private final ImmutableList<String> plugins;
  private transient @Nullable JobRunner runner;

  private SpecFiles(Map<String, byte[]> files, List<String> plugins) {
    this.files = ImmutableMap.copyOf(files);
    this.plugins = ImmutableList.copyOf(plugins);
  }

  static SpecFiles of(Spec spec) {
    Map<String, byte[]> files = new TreeMap<>();
    for (Map.Entry<String, Path> file : spec.files().entrySet()) {
      try {
        files.put(file.getKey(), Files.readAllBytes(file.getValue()));
      } catch (IOException e) {
        throw new InputException(file.getValue() + ": the file can no longer be read", e);
      }
    }
    return new SpecFiles(files, spec.plugins());
  }

  synchronized JobRunner runner() {
    if (runner == null) {
      runner = new JobRunner(unpack(), plugins);
    }
    return runner;
  }

  /** Each file keeps its name, in a directory of its own among the application's. */
  private Map<String, Path> unpack() {
    Map<String, Path> paths = new TreeMap<>();
    try {
      for (Map.Entry<String, byte[]> file : files.entrySet()) {
        Path directory = Files.createTempDirectory(Path.of(SparkFiles.getRootDirectory()), "sap");
        paths.put(
            file.getKey(),
            Files.write(directory.resolve(Path.of(file.getKey()).getFileName()), file.getValue()));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return paths;
  }

  synchronized void close() {
    if (runner != null) {
      runner.close();
    }
  }
}
