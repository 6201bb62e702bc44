package org.wsnsap.experiments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.wsnsap.benchmarks.ObjectiveBenchmark;
import org.wsnsap.benchmarks.internal.SpreadHeads;
import org.wsnsap.model.Field;
import org.wsnsap.model.Mode;
import org.wsnsap.objectives.Objective;

/** What sap-benchmarks times. The test is here so that the build starts one JVM fewer. */
class KitTest {
  /** The last site has no neighbour. */
  private static final Field FIELD = Field.map(".....###.\n.....####\n.....####\n");

  private static ObjectiveBenchmark countingHeads(int heads) {
    ObjectiveBenchmark benchmark =
        new ObjectiveBenchmark() {
          @Override
          protected Objective objective(Field field) {
            return Objective.ofCounts("count", counts -> 100 * counts.sites() + counts.heads());
          }

          @Override
          protected Field fieldToTime() {
            return FIELD;
          }

          @Override
          protected int headsToTime(Field field) {
            return heads;
          }
        };
    benchmark.layOut();
    return benchmark;
  }

  @Test
  void theChosenFieldAndHeadsAreTimed() {
    ObjectiveBenchmark benchmark = countingHeads(3);

    assertThat(DoubleStream.generate(benchmark::fromScratch).limit(50)).containsOnly(1603.0);
    assertThat(DoubleStream.generate(benchmark::priceHeadMove).limit(50)).containsOnly(1603.0);
    assertThatThrownBy(() -> countingHeads(17)).hasMessageContaining("from 1 to 16, not 17");
    assertThatThrownBy(() -> countingHeads(16)).hasMessageContaining("no head can move");
  }

  @Test
  void headsGoWhereTheySaveMostDistance() {
    Field twoSquares = Field.map("...###...\n...###...\n...###...\n");

    assertThat(SpreadHeads.on(twoSquares, 2).sites(Mode.HEAD)).containsExactly(7, 10);
  }
}
