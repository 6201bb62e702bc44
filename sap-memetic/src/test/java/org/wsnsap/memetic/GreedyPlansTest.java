package org.wsnsap.memetic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.wsnsap.model.Allocation;
import org.wsnsap.model.Field;
import org.wsnsap.model.Mode;
import org.wsnsap.model.Samples;
import org.wsnsap.objectives.PlainScorer;
import org.wsnsap.objectives.Problem;

class GreedyPlansTest {
  @Provide
  Arbitrary<Field> fields() {
    return Samples.fields(30);
  }

  @Property(seed = "1", tries = 40)
  void eachHeadOfTheCoverIsTheFirstThatServesTheMost(@ForAll("fields") Field field) {
    GreedyPlans greedyPlans = new GreedyPlans(Problem.paper(field));
    int[] heads = {};
    while (greedyPlans.around(heads).count(Mode.ASLEEP) > 0) {
      int[] before = heads;
      heads =
          IntStream.range(0, field.size())
              .mapToObj(site -> IntStream.concat(IntStream.of(before), IntStream.of(site)))
              .map(IntStream::toArray)
              .min(Comparator.comparingInt(more -> greedyPlans.around(more).count(Mode.ASLEEP)))
              .orElseThrow();
    }

    Allocation cover = greedyPlans.cover(() -> false);

    assertThat(cover).isEqualTo(greedyPlans.around(heads));
    assertThat(greedyPlans.headsByUsefulness(cover).heads()).isEqualTo(heads);
  }

  @Property(seed = "2", tries = 40)
  void theCoverServesAllUnderALimitOnClusterSize(
      @ForAll("fields") Field field, @ForAll @IntRange(min = 1, max = 6) int members) {
    Problem problem = Solver.on(field).minCoverage(1).maxClusterSize(members).problem();

    Allocation cover = new GreedyPlans(problem).cover(() -> false);

    assertThat(new PlainScorer(problem).evaluate(cover).violations()).isEmpty();
  }

  @Test
  void aHeadIsAddedWhereFullClustersLeaveSitesAsleep() {
    Problem problem = Solver.on(Field.grid(1, 6)).maxClusterSize(2).problem();

    assertThat(new GreedyPlans(problem).grow(Allocation.parse("313200"), 2)).hasToString("313132");
  }
}
