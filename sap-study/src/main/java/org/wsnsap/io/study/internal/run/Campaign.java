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
import org.wsnsap.io.study.internal.report.Cell;
import org.wsnsap.io.study.internal.report.Section;
import org.wsnsap.io.study.internal.report.StudyPage;
import org.wsnsap.io.study.internal.report.Tables;
import org.wsnsap.io.study.internal.spec.Spec;

/** Takes a study from wherever its folder stands to its end. */
public final class Campaign {
  private final Spec spec;
  private final Consumer<StudyProgress> listener;
  private final List<Stage> stages = new ArrayList<>();
  private final List<Section> sections = new ArrayList<>();

  private Campaign(Spec spec, Consumer<StudyProgress> listener) {
    this.spec = spec;
    this.listener = listener;
  }

  /**
   * Checks a spec, makes the runs that a folder misses, and writes the tables and the report.
   *
   * @param venue gives the place for the runs, from a bench that has the study's fields
   * @throws InputException if the spec is wrong, or the folder is taken
   * @throws UncheckedIOException if the folder cannot be written
   */
  public static StudyResult run(
      Spec spec,
      Path out,
      Function<Workbench, Venue> venue,
      Consumer<StudyProgress> listener,
      Consumer<String> warnings) {
    try (Workbench bench = new Workbench(spec.files(), spec.plugins())) {
      Rehearsal.check(spec, bench, warnings);
      try (Folder folder = Folder.open(out, spec, warnings)) {
        Campaign campaign = new Campaign(spec, listener);
        campaign.runPhases(folder, venue.apply(bench));
        folder.traces().closeInOrder(campaign.offsets(Stage::traceOffsets));
        folder.runs().closeInOrder(campaign.offsets(Stage::rowOffsets));
        Tables.write(campaign.sections, out);
        StudyPage.write(spec, campaign.sections, out.resolve(Folder.REPORT));
        return campaign.result(out);
      }
    } catch (UncheckedIOException e) {
      throw unwritable(out, Objects.requireNonNull(e.getCause()));
    } catch (IOException e) {
      throw unwritable(out, e);
    }
  }

  private void runPhases(Folder folder, Venue venue) throws IOException {
    List<Lineage> settings = Lineage.first(spec.phases().get(0));
    for (int phase = 1; phase <= spec.phases().size(); phase++) {
      if (phase > 1) {
        Section last = sections.get(sections.size() - 1);
        Choice<Integer> choice =
            last.choice()
                .orElseThrow(
                    () ->
                        new InputException(
                            "no run of phase "
                                + last.phase()
                                + " gave a feasible plan, so the next has nothing to take: see runs.csv"));
        settings =
            Lineage.next(
                spec.phases().get(phase - 1),
                settings,
                last.cells(),
                new Choice<>(
                    choice.ranking().stream().map(last.cells()::get).toList(),
                    last.cells().get(choice.winner())));
      }
      Stage stage =
          new Stage(
              spec, phase, settings.stream().map(Lineage::setting).toList(), folder, listener);
      stage.completeAt(venue);
      stages.add(stage);
      for (int instance = 0; instance < spec.instances().size(); instance++) {
        sections.add(Analysis.of(spec, phase, stage, instance, settings));
      }
    }
  }

  /** Concatenation, unlike a flat map, gives out one offset at a time. */
  private LongStream offsets(Function<Stage, LongStream> ofStage) {
    return stages.stream().map(ofStage).reduce(LongStream::concat).orElseThrow();
  }

  private StudyResult result(Path out) {
    List<StudyResult.Row> rows = new ArrayList<>();
    for (Section section : sections) {
      for (Cell cell : section.cells()) {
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
        rows, stages.stream().mapToLong(Stage::saved).sum(), out.resolve(Folder.REPORT));
  }

  private static UncheckedIOException unwritable(Path out, IOException e) {
    return new UncheckedIOException(
        out + ": the results cannot be written: " + OutputFile.explain(e), e);
  }
}
