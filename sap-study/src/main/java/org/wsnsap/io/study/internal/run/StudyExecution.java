package org.wsnsap.io.study.internal.run;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.LongStream;
import org.wsnsap.evolution.study.Choice;
import org.wsnsap.io.InputException;
import org.wsnsap.io.internal.output.OutputFile;
import org.wsnsap.io.study.StudyProgress;
import org.wsnsap.io.study.StudyResult;
import org.wsnsap.io.study.internal.folder.Folder;
import org.wsnsap.io.study.internal.report.Section;
import org.wsnsap.io.study.internal.report.SettingResult;
import org.wsnsap.io.study.internal.report.StudyPage;
import org.wsnsap.io.study.internal.report.Tables;
import org.wsnsap.io.study.internal.spec.Spec;

/** Takes a study from wherever its folder stands to its end. */
public final class StudyExecution {
  private final Spec spec;
  private final Consumer<StudyProgress> listener;
  private final List<PhaseRuns> phases = new ArrayList<>();
  private final List<Section> sections = new ArrayList<>();

  private StudyExecution(Spec spec, Consumer<StudyProgress> listener) {
    this.spec = spec;
    this.listener = listener;
  }

  /**
   * Checks a spec, makes the runs that a folder misses, and writes the tables and the report.
   *
   * @param executor gives the executor of the runs, from a runner that has the study's fields
   * @throws InputException if the spec is wrong, or the folder is taken
   * @throws UncheckedIOException if the folder cannot be written
   */
  public static StudyResult run(
      Spec spec,
      Path out,
      Function<JobRunner, RunExecutor> executor,
      Consumer<StudyProgress> listener,
      Consumer<String> warnings) {
    try (JobRunner runner = new JobRunner(spec.files(), spec.plugins())) {
      DryRun.check(spec, runner, warnings);
      try (Folder folder = Folder.open(out, spec, warnings)) {
        StudyExecution execution = new StudyExecution(spec, listener);
        execution.runPhases(folder, executor.apply(runner));
        folder.traces().closeInOrder(execution.offsets(PhaseRuns::traceOffsets));
        folder.runs().closeInOrder(execution.offsets(PhaseRuns::rowOffsets));
        Tables.write(execution.sections, out);
        StudyPage.write(spec, execution.sections, out.resolve(Folder.REPORT));
        return execution.result(out);
      }
    } catch (UncheckedIOException e) {
      throw unwritable(out, Objects.requireNonNull(e.getCause()));
    } catch (IOException e) {
      throw unwritable(out, e);
    }
  }

  private void runPhases(Folder folder, RunExecutor executor) throws IOException {
    List<PhaseSetting> settings = PhaseSetting.first(spec.phases().get(0));
    for (int phase = 1; phase <= spec.phases().size(); phase++) {
      if (phase > 1) {
        Section last = sections.get(sections.size() - 1);
        if (!last.isRanked()) {
          throw new InputException(
              ("a run of phase " + last.phase() + " was endless or cut short, so its settings")
                  + " cannot be ranked for the next: see runs.csv");
        }
        Choice<Integer> choice =
            last.choice()
                .orElseThrow(
                    () ->
                        new InputException(
                            "no run of phase "
                                + last.phase()
                                + " gave a feasible plan, so the next has nothing to take: see runs.csv"));
        settings =
            PhaseSetting.next(
                spec.phases().get(phase - 1),
                settings,
                last.cells(),
                new Choice<>(
                    choice.ranking().stream().map(last.cells()::get).toList(),
                    last.cells().get(choice.winner())));
      }
      PhaseRuns phaseRuns =
          new PhaseRuns(
              spec, phase, settings.stream().map(PhaseSetting::setting).toList(), folder, listener);
      phaseRuns.completeWith(executor);
      phases.add(phaseRuns);
      for (int instance = 0; instance < spec.instances().size(); instance++) {
        sections.add(Analysis.of(spec, phase, phaseRuns, instance, settings));
      }
    }
  }

  /** Concatenation, unlike a flat map, gives out one offset at a time. */
  private LongStream offsets(Function<PhaseRuns, LongStream> ofPhase) {
    return phases.stream().map(ofPhase).reduce(LongStream::concat).orElseThrow();
  }

  private StudyResult result(Path out) {
    List<StudyResult.Row> rows = new ArrayList<>();
    for (Section section : sections) {
      for (SettingResult cell : section.cells()) {
        rows.add(
            new StudyResult.Row(
                section.phase(),
                section.instance(),
                cell.setting().name(),
                cell.runs(),
                cell.failed(),
                cell.objective(),
                section.winner().equals(Optional.of(cell))));
      }
    }
    return new StudyResult(
        rows, phases.stream().mapToLong(PhaseRuns::saved).sum(), out.resolve(Folder.REPORT));
  }

  private static UncheckedIOException unwritable(Path out, IOException e) {
    return new UncheckedIOException(
        out + ": the results cannot be written: " + OutputFile.explain(e), e);
  }
}
