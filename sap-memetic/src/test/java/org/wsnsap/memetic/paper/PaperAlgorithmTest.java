package org.wsnsap.memetic.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tag;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.junit.jupiter.api.Test;
import org.wsnsap.memetic.Fixtures;
import org.wsnsap.memetic.Plan;
import org.wsnsap.memetic.Solver;
import org.wsnsap.model.Field;
import org.wsnsap.model.Samples;
import org.wsnsap.objectives.Constraints;
import org.wsnsap.objectives.Objective;
import org.wsnsap.objectives.Problem;
import org.wsnsap.objectives.WeightedSum;

class PaperAlgorithmTest {
  @Provide
  Arbitrary<Field> fields() {
    return Samples.fields(150);
  }

  @Property(seed = "1", tries = 80)
  @Tag("slow")
  void fastAndPlainScoringMakeTheSameRun(@ForAll("fields") Field field, @ForAll long seed) {
    UniformRandomProvider random = new SplitMix64(seed);
    Objective objective = random.nextBoolean() ? WeightedSum.paper() : Fixtures.anyWeights(random);
    Constraints constraints =
        random.nextBoolean() ? Constraints.none() : Fixtures.anyConstraints(field.size(), random);
    Solver solver =
        Solver.on(new Problem(field, objective, constraints)).seed(seed).threads(1).generations(30);
    for (PaperAlgorithm algorithm : List.of(PaperAlgorithm.ga(), PaperAlgorithm.ma().stall(2))) {
      PaperAlgorithm small = algorithm.population(12).mutationRate(0.3).resetAfter(8);
      Plan fast = solver.algorithm(small).solve();
      Plan plain = solver.algorithm(small.onPlainScorer()).solve();

      assertThat(fast.allocation()).isEqualTo(plain.allocation());
      assertThat(fast.evaluations()).isEqualTo(plain.evaluations());
      assertThat(fast.history().get(30).mean()).isEqualTo(plain.history().get(30).mean());
    }
  }

  @Test
  void theMaFindsThePapersBestAtSideTen() {
    Plan plan =
        Solver.on(Field.grid(10, 10)).algorithm(PaperAlgorithm.ma()).seed(1).target(-26.24).solve();
    assertThat(plan.objective()).isCloseTo(-26.24, within(1e-9));
  }

  @Test
  void theGaScoresOneChildForEachPairAndRestartsWithAWholeBudget() {
    PaperAlgorithm ga = PaperAlgorithm.ga().population(30).crossoverRate(0.25);
    Solver solver = Solver.on(Field.grid(6, 6)).seed(1).generations(10);

    assertThat(solver.algorithm(ga).solve().evaluations()).isEqualTo(30 + 10 * 8);
    assertThat(solver.algorithm(ga.restarts(2)).solve().evaluations()).isEqualTo(3 * (30 + 10 * 8));
  }

  @Test
  void refusesSettingsThatMakeNoSense() {
    PaperAlgorithm ga = PaperAlgorithm.ga();
    assertThatThrownBy(() -> ga.population(0)).hasMessageContaining("population");
    assertThatThrownBy(() -> ga.population(2_000_000_000)).hasMessageContaining("population");
    assertThatThrownBy(() -> ga.mutationRate(Double.NaN)).hasMessageContaining("mutation rate");
    assertThatThrownBy(() -> ga.crossoverRate(0)).hasMessageContaining("crossover rate");
    assertThatThrownBy(() -> ga.resetAfter(0)).hasMessageContaining("reset");
    assertThatThrownBy(() -> ga.restarts(-1)).hasMessageContaining("restarts");
    assertThatThrownBy(() -> ga.stall(5)).hasMessageContaining("paper-ma");
    assertThatThrownBy(() -> new Rates(1, 0, 0, 0)).hasMessageContaining("two or more");
  }
}
