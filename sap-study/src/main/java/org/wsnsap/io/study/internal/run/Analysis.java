package org.wsnsap.io.study.internal.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.wsnsap.evolution.study.Choice;
import org.wsnsap.evolution.study.Comparison;
import org.wsnsap.io.study.internal.folder.RunRow;
import org.wsnsap.io.study.internal.folder.Trace;
import org.wsnsap.io.study.internal.report.ConvergenceCurve;
import org.wsnsap.io.study.internal.report.Section;
import org.wsnsap.io.study.internal.report.SettingResult;
import org.wsnsap.io.study.internal.spec.Spec;

/** Works out what a finished phase shows on one instance. */
final class Analysis {
  /** Up to so many settings, every pair is tested; beyond, the winner against each other one. */
  private static final int ALL_PAIRS = 12;

  /** More runs would not move a curve that can be seen. */
  private static final int TRACES = 1000;

  private final PhaseRuns phaseRuns;
  private final int instance;
  private final List<SettingResult> cells = new ArrayList<>();

  private Analysis(PhaseRuns phaseRuns, int instance) {
    this.phaseRuns = phaseRuns;
    this.instance = instance;
  }

  static Section of(
      Spec spec, int phase, PhaseRuns phaseRuns, int instance, List<PhaseSetting> settings) {
    Analysis analysis = new Analysis(phaseRuns, instance);
    List<SettingResult> cells = analysis.cells;
    for (PhaseSetting setting : settings) {
      RunStatistics statistics = new RunStatistics();
      phaseRuns.rows(instance, cells.size()).forEachOrdered(statistics::add);
      cells.add(statistics.toResult(phase, spec.instances().get(instance), setting));
    }
    List<Integer> usable =
        IntStream.range(0, cells.size())
            .filter(at -> cells.get(at).objective().isPresent())
            .boxed()
            .toList();
    Optional<Choice<Integer>> choice =
        usable.isEmpty()
            ? Optional.empty()
            : Optional.of(Choice.among(usable, at -> cells.get(at).figures()));
    if (spec.instances().get(instance).isLifetime()) {
      // The least IQR would always be that of the direct baseline, which draws no random number.
      choice = choice.map(made -> new Choice<>(made.ranking(), made.ranking().get(0)));
    }
    return new Section(
        phase,
        spec.phases().get(phase - 1).name(),
        spec.instances().get(instance).name(),
        List.copyOf(cells),
        choice,
        choice.map(made -> analysis.tests(made.winner())).orElse(List.of()),
        choice.stream()
            .flatMap(made -> made.ranking().stream().limit(Section.CURVES).sorted())
            .map(analysis::curve)
            .flatMap(Optional::stream)
            .toList());
  }

  private List<Section.Test> tests(int winner) {
    record Pair(int first, int second, Comparison comparison) {}
    boolean all = cells.size() <= ALL_PAIRS;
    List<Pair> pairs = new ArrayList<>();
    for (int first : all ? IntStream.range(0, cells.size() - 1).toArray() : new int[] {winner}) {
      double[] scores = scores(first);
      for (int second = all ? first + 1 : 0; second < cells.size(); second++) {
        if (second != first && cells.get(first).uncounted() + cells.get(second).uncounted() == 0) {
          pairs.add(new Pair(first, second, Comparison.of(scores, scores(second))));
        }
      }
    }
    double[] holm =
        Comparison.holm(pairs.stream().mapToDouble(pair -> pair.comparison.p()).toArray());
    return IntStream.range(0, holm.length)
        .mapToObj(
            at ->
                new Section.Test(
                    pairs.get(at).first, pairs.get(at).second, pairs.get(at).comparison, holm[at]))
        .toList();
  }

  private double[] scores(int setting) {
    return phaseRuns.rows(instance, setting).mapToDouble(RunRow::score).toArray();
  }

  private Optional<ConvergenceCurve> curve(int setting) {
    List<Trace> traces = phaseRuns.traces(instance, setting).limit(TRACES).toList();
    return traces.isEmpty() ? Optional.empty() : Optional.of(ConvergenceCurve.of(setting, traces));
  }
}
