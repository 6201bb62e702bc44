package org.wsnsap.memetic.internal.cover;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.wsnsap.evolution.Context;
import org.wsnsap.memetic.Fixtures;
import org.wsnsap.model.Field;
import org.wsnsap.model.Mode;
import org.wsnsap.model.Samples;
import org.wsnsap.objectives.PlainScorer;
import org.wsnsap.objectives.Problem;
import org.wsnsap.objectives.internal.table.FirstFit;
import org.wsnsap.objectives.internal.table.StopCheck;

/** The searches for covers, against brute force. */
class CoverTest {
  @Provide
  Arbitrary<Field> fields() {
    return Samples.fields(12);
  }

  static boolean covers(Field field, IntStream heads) {
    return new PlainScorer(Problem.paper(field))
            .evaluate(FirstFit.around(Problem.paper(field), heads))
            .coverage()
        == 1;
  }

  static int fewestHeads(Field field) {
    SetCover cover = SetCover.of(Problem.paper(field), Mode.LONG_RANGE, StopCheck.NEVER);
    int[] masks = new int[field.size()];
    for (int set = 0; set < masks.length; set++) {
      for (int at = cover.firstElement[set]; at < cover.firstElement[set + 1]; at++) {
        masks[set] |= 1 << cover.elementsOf[at];
      }
    }
    int[] union = new int[1 << field.size()];
    int fewest = field.size();
    for (int chosen = 1; chosen < union.length; chosen++) {
      union[chosen] = union[chosen & (chosen - 1)] | masks[Integer.numberOfTrailingZeros(chosen)];
      fewest =
          union[chosen] == union.length - 1 ? Math.min(fewest, Integer.bitCount(chosen)) : fewest;
    }
    return fewest;
  }

  @Property(seed = "1", tries = 100)
  void rowWeightingFindsASmallestCover(@ForAll("fields") Field field, @ForAll long seed) {
    Context context = Fixtures.context(seed);
    SetCover cover = SetCover.of(Problem.paper(field), Mode.LONG_RANGE, StopCheck.NEVER);
    int[] built = BoundaryFirst.build(cover, new int[0], context);
    assertThat(covers(field, IntStream.of(built))).isTrue();
    RowWeighting.Pace pace = RowWeighting.Pace.values()[(int) (seed & 1)];
    int[] best = new RowWeighting(cover, built, pace, 100_000).search(context);
    assertThat(covers(field, IntStream.of(best))).isTrue();
    assertThat(best).hasSize(fewestHeads(field));
  }

  @Property(seed = "2", tries = 200)
  void aReductionKeepsTheLeastNumberOfSets(@ForAll("fields") Field field, @ForAll long seed) {
    Context context = Fixtures.context(seed);
    SetCover whole = SetCover.of(Problem.paper(field), Mode.LONG_RANGE, StopCheck.NEVER);
    Reduction reduction = Reduction.of(whole, new int[0]);
    int[] start = reduction.reduce(BoundaryFirst.build(whole, new int[0], context));
    assertThat(covers(field, IntStream.of(reduction.restore(start)))).isTrue();
    int[] best =
        reduction.restore(
            new RowWeighting(reduction.cover(), start, RowWeighting.Pace.FAST, 100_000)
                .search(context));
    assertThat(covers(field, IntStream.of(best))).isTrue();
    assertThat(best).hasSize(fewestHeads(field));
  }
}
