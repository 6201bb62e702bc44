package org.wsnsap.experiments.shapes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.wsnsap.io.FieldReader;
import org.wsnsap.model.Field;
import org.wsnsap.objectives.Constraints;
import org.wsnsap.objectives.Evaluation;
import org.wsnsap.objectives.PlainScorer;
import org.wsnsap.objectives.Problem;

/** The loops and the library minimise the same thing. */
class OwnLoopTest {
  private static final Field FIELD =
      FieldReader.sites(Path.of("../sap-benchmarks/fields/maps/scatter-300.csv"), 40)
          .read()
          .field();

  @ParameterizedTest
  @EnumSource
  void theFormulaIsTheLibrarys(Shape shape) {
    OwnLoop loop =
        shape == Shape.LATTICE ? new LatticeLoop(FIELD, 1) : new HeadLoop(shape, FIELD, 15, 1);
    PlainScorer scorer =
        new PlainScorer(new Problem(FIELD, GeneralStatements.of(shape, FIELD), Constraints.none()));
    for (int step = 1; step <= 500; step++) {
      loop.step(step / 500.0);
      if (step % 100 == 0) {
        assertThat(loop.bestValue())
            .isCloseTo(scorer.objective(loop.best()), withinPercentage(1e-9));
      }
    }
    Evaluation plan = scorer.evaluate(loop.best());
    StructuredStatements.of(shape, FIELD)
        .ifPresent(
            same ->
                assertThat(plan.valueOf(same)).isCloseTo(plan.objective(), withinPercentage(1e-9)));
  }
}
