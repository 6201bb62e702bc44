package org.wsnsap.io.study.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.wsnsap.io.study.internal.folder.Trace;

class ConvergenceCurveTest {
  private static Trace trace(float diversity, float... best) {
    return new Trace(
        IntStream.range(0, best.length)
            .mapToObj(at -> new Trace.Sample(at, best[at], 0, diversity))
            .toList());
  }

  @Test
  void aRunThatHasEndedKeepsItsLastValue() {
    ConvergenceCurve curve =
        ConvergenceCurve.of(
            0, List.of(trace(0.25f, -1, -9), trace(0.5f, -2, -2, -3), trace(0.75f, -6, -7, -12)));

    assertThat(curve.steps())
        .containsExactly(
            new ConvergenceCurve.Step(0, -3, -2, 0.5),
            new ConvergenceCurve.Step(1, -6, -7, 0.5),
            new ConvergenceCurve.Step(2, -8, -9, 0.5));
  }

  @Test
  void aLongRunIsSampledSparselyAndAtItsEnd() {
    ConvergenceCurve curve = ConvergenceCurve.of(0, List.of(trace(0, new float[21])));

    assertThat(curve.steps())
        .extracting(ConvergenceCurve.Step::generation)
        .endsWith(7L, 8L, 10L, 12L, 15L, 18L, 20L);
  }
}
