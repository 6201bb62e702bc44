package org.wsnsap.io.study.internal.run;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkState;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.wsnsap.evolution.study.Run;
import org.wsnsap.evolution.study.Study;
import org.wsnsap.io.study.StudyProgress;
import org.wsnsap.io.study.internal.folder.Folder;
import org.wsnsap.io.study.internal.folder.Journal;
import org.wsnsap.io.study.internal.folder.RunKey;
import org.wsnsap.io.study.internal.folder.RunRow;
import org.wsnsap.io.study.internal.folder.Trace;
import org.wsnsap.io.study.internal.spec.Entry;
import org.wsnsap.io.study.internal.spec.Spec;

/** The runs of one phase. Of each it keeps only the offsets of its rows in the two journals. */
public final class PhaseRuns {
  /** No row lies at the start of a journal: the header does. */
  private static final long NO_ROW = 0;

  private final Spec spec;
  private final int phase;
  private final List<Entry> settings;
  private final Folder folder;
  private final Consumer<StudyProgress> listener;
  private final Study study;
  private final Map<String, Integer> instanceIndex;
  private final Map<String, Integer> settingIndex;
  private final long[] rows;
  private final long[] traces;
  private int saved;
  private int done;
  private int failed;
  private long began;

  PhaseRuns(
      Spec spec, int phase, List<Entry> settings, Folder folder, Consumer<StudyProgress> listener) {
    this.spec = spec;
    this.phase = phase;
    this.settings = settings;
    this.folder = folder;
    this.listener = listener;
    study =
        new Study(
            spec.instances().stream().map(Entry::name).toList(),
            settings.stream().map(Entry::name).toList(),
            spec.runs(),
            spec.seed());
    instanceIndex = index(study.instances());
    settingIndex = index(study.settings());
    rows = new long[study.size()];
    traces = new long[study.size()];
  }

  private static Map<String, Integer> index(List<String> names) {
    return IntStream.range(0, names.size())
        .boxed()
        .collect(Collectors.toMap(names::get, place -> place));
  }

  /** Finds the runs that the folder has, and has an executor make the rest. */
  void completeWith(RunExecutor executor) throws IOException {
    folder
        .runs()
        .scan(
            (cells, offset) -> {
              if (owns(RunKey.parse(cells))) {
                note(RunRow.checked(cells), offset);
              }
            });
    folder
        .traces()
        .scan(
            (cells, offset) -> {
              RunKey key = RunKey.parse(cells);
              // A run that was killed between its two rows has a trace, and is still missing.
              if (owns(key) && !misses(place(key)) && !Trace.parse(cells).points().isEmpty()) {
                traces[place(key)] = offset;
              }
            });
    saved = done;
    began = System.nanoTime();
    report();
    if (done < rows.length) {
      executor.complete(this);
    }
    checkState(done == rows.length, "%s runs are still missing", rows.length - done);
  }

  /** Returns the runs of this phase. */
  public Study study() {
    return study;
  }

  /** Returns whether the run at a place is yet to be made. */
  public boolean misses(int place) {
    return rows[place] == NO_ROW;
  }

  /** Returns the job that makes a run. */
  public Job job(Run run) {
    RunKey key = RunKey.of(phase, run);
    Entry instance = spec.instances().get(find(instanceIndex, key.instance()));
    return new Job(key, instance.overlaidWith(settings.get(find(settingIndex, key.setting()))));
  }

  /** Saves a run. Its trace goes first, so that a run with a row has both. */
  public void record(Job.Done result) {
    RunKey key = result.row().key();
    try {
      if (result.trace() != null) {
        traces[place(key)] = folder.traces().append(result.trace().cells(key));
      }
      note(result.row(), folder.runs().append(result.row().cells()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    report();
  }

  private void note(RunRow row, long offset) {
    int place = place(row.key());
    if (misses(place)) {
      rows[place] = offset;
      done++;
      failed += row.failed() ? 1 : 0;
    }
  }

  private void report() {
    Optional<Duration> left =
        done == saved
            ? Optional.empty()
            : Optional.of(
                Duration.ofNanos(System.nanoTime() - began)
                    .multipliedBy(rows.length - done)
                    .dividedBy(done - saved));
    listener.accept(
        new StudyProgress(phase, spec.phases().size(), done, rows.length, failed, left));
  }

  private boolean owns(RunKey key) {
    checkArgument(
        key.phase() >= 1 && key.phase() <= spec.phases().size(), "there is no such phase");
    return key.phase() == phase;
  }

  private int place(RunKey key) {
    checkArgument(key.number() >= 1 && key.number() <= spec.runs(), "there is no such run");
    int place =
        first(find(instanceIndex, key.instance()), find(settingIndex, key.setting()))
            + key.number()
            - 1;
    checkArgument(study.run(place).seed() == key.seed(), "its seed is another");
    return place;
  }

  private static int find(Map<String, Integer> index, String name) {
    Integer found = index.get(name);
    checkArgument(found != null, "its phase has no %s", name);
    return found;
  }

  private int first(int instance, int setting) {
    return (instance * settings.size() + setting) * spec.runs();
  }

  /** Reads the rows of a setting on an instance, one at a time. */
  Stream<RunRow> rows(int instance, int setting) {
    return read(folder.runs(), rows, first(instance, setting)).map(RunRow::new);
  }

  /** Reads the traces of a setting on an instance, one at a time. */
  Stream<Trace> traces(int instance, int setting) {
    return read(folder.traces(), traces, first(instance, setting)).map(Trace::parse);
  }

  private Stream<List<String>> read(Journal journal, long[] offsets, int from) {
    return Arrays.stream(offsets, from, from + spec.runs())
        .filter(offset -> offset != NO_ROW)
        .mapToObj(
            offset -> {
              try {
                return journal.read(offset);
              } catch (IOException e) {
                throw new UncheckedIOException(e);
              }
            });
  }

  LongStream rowOffsets() {
    return Arrays.stream(rows);
  }

  LongStream traceOffsets() {
    return Arrays.stream(traces).filter(offset -> offset != NO_ROW);
  }

  int saved() {
    return saved;
  }
}
