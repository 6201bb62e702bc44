package org.wsnsap.io.study;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.wsnsap.io.study.internal.run.RunExecutor;
import org.wsnsap.io.study.internal.run.StudyExecution;
import org.wsnsap.io.study.internal.spec.Spec;

/**
 * Runs the study that a spec describes, into a folder. Immutable.
 *
 * <pre>{@code
 * StudyResult result = StudyRunner.of(Path.of("spec.json")).run(Path.of("results"));
 * }</pre>
 *
 * <p>Each run is saved as it ends. A study that was stopped in any way does only what is missing
 * when it is run again, and ends with the same results.
 */
public final class StudyRunner {
  private static final int MAX_THREADS = 1024;

  private final Spec spec;
  private final int threads;
  private final Consumer<StudyProgress> listener;
  private final Consumer<String> warnings;

  private StudyRunner(
      Spec spec, int threads, Consumer<StudyProgress> listener, Consumer<String> warnings) {
    this.spec = spec;
    this.threads = threads;
    this.listener = requireNonNull(listener);
    this.warnings = requireNonNull(warnings);
  }

  /**
   * Reads a spec. The runner uses every processor.
   *
   * @throws org.wsnsap.io.InputException if it cannot be read, or has a key that is not known
   */
  public static StudyRunner of(Path spec) {
    int processors = Math.min(Runtime.getRuntime().availableProcessors(), MAX_THREADS);
    return new StudyRunner(Spec.read(spec), processors, progress -> {}, warning -> {});
  }

  /** Sets how many runs are made at once. The results are the same. */
  public StudyRunner threads(int threads) {
    checkArgument(
        threads >= 1 && threads <= MAX_THREADS,
        "the number of threads must be from 1 to %s, not %s",
        MAX_THREADS,
        threads);
    return new StudyRunner(spec, threads, listener, warnings);
  }

  /** Tells a listener when a phase begins and when a run is saved: one call at a time. */
  public StudyRunner listener(Consumer<StudyProgress> listener) {
    return new StudyRunner(spec, threads, listener, warnings);
  }

  /** Sets who gets the warnings about the spec, its fields and the folder, before the first run. */
  public StudyRunner warnings(Consumer<String> warnings) {
    return new StudyRunner(spec, threads, listener, warnings);
  }

  /**
   * Makes the runs that a folder misses, and writes the tables and the report there. A run that
   * throws is recorded, and the rest go on. No thread outlives the call.
   *
   * @throws org.wsnsap.io.InputException before any run, if a value or a file of the spec is wrong,
   *     or the folder holds another study or a running one
   * @throws java.io.UncheckedIOException if the folder cannot be written
   * @throws java.util.concurrent.CancellationException if the calling thread is interrupted
   */
  public StudyResult run(Path folder) {
    return StudyExecution.run(
        spec, folder, bench -> RunExecutor.threads(threads, bench), listener, warnings);
  }
}
