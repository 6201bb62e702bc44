package org.wsnsap.io.study.internal.folder;

import com.google.common.io.Closer;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.wsnsap.io.InputException;
import org.wsnsap.io.internal.output.OutputFile;
import org.wsnsap.io.study.internal.spec.Spec;

/** A results folder that holds one study, locked for as long as it is open. */
public final class Folder implements Closeable {
  /** The table of figures by setting. */
  public static final String SUMMARY = "summary.csv";

  /** The same, for a paper. */
  public static final String LATEX = "summary.tex";

  /** The tests between settings. */
  public static final String COMPARISONS = "comparisons.csv";

  /** The page with tables and plots. */
  public static final String REPORT = "report.html";

  private static final String MANIFEST = "manifest.json";
  private static final String RUNS = "runs.csv";
  private static final String TRACES = "traces.csv";

  private final Closer held;
  private final Journal runs;
  private final Journal traces;

  private Folder(Path path, Closer held) throws IOException {
    this.held = held;
    runs = held.register(Journal.open(path.resolve(RUNS), RunRow.COLUMNS));
    traces = held.register(Journal.open(path.resolve(TRACES), Trace.COLUMNS));
  }

  /**
   * Opens the folder of a study, or makes it.
   *
   * @param warnings told if another version of the library began the study
   * @throws InputException with nothing changed, if it holds another study or one that is running
   */
  public static Folder open(Path path, Spec spec, Consumer<String> warnings) throws IOException {
    Manifest manifest = Manifest.of(spec);
    refuseForeign(path, manifest);
    Files.createDirectories(path);
    Closer held = Closer.create();
    try {
      FolderLock lock = FolderLock.acquire(path);
      held.<Closeable>register(lock::close);
      // Another study may have come and gone before the lock was taken.
      refuseForeign(path, manifest);
      if (Files.exists(path.resolve(MANIFEST))) {
        manifest
            .changeOfVersion(Manifest.read(path.resolve(MANIFEST)))
            .ifPresent(change -> warnings.accept(path + ": " + change));
      } else {
        OutputFile.write(path.resolve(MANIFEST), manifest::write);
      }
      return new Folder(path, held);
    } catch (IOException | RuntimeException e) {
      held.close();
      throw e;
    }
  }

  private static void refuseForeign(Path path, Manifest manifest) {
    Optional<String> cause;
    if (Files.exists(path) && !Files.isDirectory(path)) {
      cause = Optional.of("this is a file, not a folder");
    } else if (Files.exists(path.resolve(MANIFEST))) {
      cause =
          manifest
              .difference(Manifest.read(path.resolve(MANIFEST)))
              .map(difference -> "this folder holds another study (" + difference + ")");
    } else {
      cause =
          Stream.of(RUNS, TRACES, SUMMARY, LATEX, COMPARISONS, REPORT)
              .filter(name -> Files.exists(path.resolve(name), LinkOption.NOFOLLOW_LINKS))
              .findFirst()
              .map(
                  name -> "this folder holds a " + name + " of another study, with no " + MANIFEST);
    }
    if (cause.isPresent()) {
      throw new InputException(path + ": " + cause.get() + ": give --out another folder");
    }
  }

  /** Returns the journal of {@link RunRow}s. A run is done when it has a row there. */
  public Journal runs() {
    return runs;
  }

  /** Returns the journal of {@link Trace}s. */
  public Journal traces() {
    return traces;
  }

  @Override
  public void close() throws IOException {
    held.close();
  }
}
