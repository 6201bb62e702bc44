package org.wsnsap.objectives;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wsnsap.model.Allocation;
import org.wsnsap.model.Field;
import org.wsnsap.model.Mode;
import org.wsnsap.model.Network;
import org.wsnsap.objectives.catalog.SitingCosts;
import org.wsnsap.objectives.internal.kernel.CostTotal;
import org.wsnsap.objectives.internal.kernel.LargestCost;
import org.wsnsap.objectives.internal.kernel.LiveNetwork;

class KernelTest {
  private static Kernel kernel(Objective objective, String row) {
    Problem problem = new Problem(Field.grid(1, row.length()), objective, Constraints.none());
    return new Kernel(problem, Allocation.parse(row));
  }

  /** Returns a kernel on a grid of 5×5 clusters, whose first head is at row 2, column 2. */
  private static Kernel tiled(Objective objective, int side) {
    Allocation tiles =
        Allocation.of(
            side * side,
            site -> site % 5 == 2 && site / side % 5 == 2 ? Mode.HEAD : Mode.LONG_RANGE);
    Kernel kernel =
        new Kernel(new Problem(Field.grid(side, side), objective, Constraints.none()), tiles);
    kernel.objective();
    return kernel;
  }

  @Test
  void showsModesAndHeadsInReach() {
    Kernel kernel = kernel(WeightedSum.paper(), "1031");

    assertThat(kernel.mode(2)).isEqualTo(Mode.SHORT_RANGE);
    assertThat(kernel.headsInReach(1, Mode.LONG_RANGE)).isEqualTo(2);
    assertThat(kernel.headsInReach(1, Mode.SHORT_RANGE)).isEqualTo(1);
  }

  @Test
  void asksNoObjectiveWithoutAHead() {
    Objective counts = Objective.ofCounts("counts", any -> Double.NaN);
    Objective sites = Objective.sumOverSites("sites", any -> Double.NaN);
    for (Objective objective : List.of(counts, sites)) {
      Kernel kernel = kernel(objective, "212");

      assertThat(kernel.price(1, Mode.ASLEEP)).isEqualTo(Double.POSITIVE_INFINITY);
      assertThat(kernel.price(1, Mode.ASLEEP, 0)).isEqualTo(Double.POSITIVE_INFINITY);
      kernel.apply(1, Mode.ASLEEP);
      assertThat(kernel.objective()).isEqualTo(Double.POSITIVE_INFINITY);
      assertThat(kernel.violation()).isEqualTo(Long.MAX_VALUE);
    }
  }

  @Test
  void undoesAnyNumberOfChanges() {
    Kernel kernel = kernel(Specimens.SITE_SUM, "1230123");
    double before = kernel.objective();
    for (int change = 0; change < 1000; change++) {
      kernel.apply(change % 7, Mode.ofDigit(change % 4));
    }
    kernel.undoTo(0);

    assertThat(kernel.allocation()).hasToString("1230123");
    assertThat(kernel.objective()).isEqualTo(before);
  }

  @Test
  void cannotUndoWhatIsCommitted() {
    Kernel kernel = kernel(WeightedSum.paper(), "12");
    kernel.apply(1, Mode.ASLEEP);
    kernel.commit();

    assertThatThrownBy(kernel::undo)
        .isInstanceOf(IllegalStateException.class)
        .hasMessage("there is no change to undo");
  }

  @Test
  void tellsAStateOfEachRealChangeAndItsUndoing() {
    List<String> calls = new ArrayList<>();
    IncrementalState recorder =
        new IncrementalState() {
          @Override
          public void changed(int site, Mode from, Mode to) {
            calls.add("changed " + site + " " + from + " " + to);
          }

          @Override
          public void undone(int site, Mode from, Mode to) {
            calls.add("undone " + site + " " + from + " " + to);
          }

          @Override
          public double value() {
            calls.add("value");
            return 0;
          }
        };
    Kernel kernel =
        kernel(Objective.incremental("recorder", network -> 0, network -> recorder), "12");

    kernel.objective();
    kernel.price(1, Mode.ASLEEP);
    kernel.apply(0, Mode.HEAD);
    kernel.undo();
    kernel.objective();
    kernel.load(Allocation.parse("13"));

    assertThat(calls)
        .containsExactly(
            "value",
            "changed 1 LONG_RANGE ASLEEP",
            "value",
            "undone 1 LONG_RANGE ASLEEP",
            "value", // loading checks the state before the move,
            "changed 1 LONG_RANGE SHORT_RANGE",
            "value", // after it,
            "value"); // and once it has started afresh
  }

  @ParameterizedTest
  @ValueSource(ints = {10, 50})
  void asksAgainOnlyForTheSitesThatAChangeAffects(int side) {
    List<Integer> asked = new ArrayList<>();
    Kernel kernel =
        tiled(Objective.sumOverSites("spy", site -> asked.add(site.index()) ? 1 : 0), side);
    asked.clear();

    kernel.apply(1, Mode.ASLEEP);
    kernel.apply(1, Mode.SHORT_RANGE);
    kernel.objective();
    assertThat(asked).containsExactly(1);

    asked.clear();
    kernel.apply(0, Mode.HEAD);
    kernel.objective();
    // Three sites on the diagonal are as near to the new head as to the old.
    assertThat(asked).containsExactlyInAnyOrder(0, 1, side, 2, side + 1, 2 * side);
  }

  @ParameterizedTest
  @ValueSource(ints = {10, 50})
  void asksAgainOnlyForTheClustersThatAChangeAffects(int side) {
    List<Integer> asked = new ArrayList<>();
    Kernel kernel =
        tiled(
            Objective.largestOverClusters("spy", cluster -> asked.add(cluster.head()) ? 1 : 0),
            side);
    asked.clear();

    kernel.price(0, Mode.HEAD);

    assertThat(asked).containsExactlyInAnyOrder(0, 2 * side + 2);
  }

  @Test
  void aRejectedMoveIsNotScoredAgain() {
    List<Integer> asked = new ArrayList<>();
    Kernel kernel =
        tiled(Objective.sumOverClusters("spy", c -> asked.add(c.head()) ? c.size() : 0), 10);
    kernel.commit();
    kernel.apply(0, Mode.HEAD);
    kernel.apply(22, Mode.LONG_RANGE);
    assertThat(kernel.objective()).isLessThan(96);
    asked.clear();

    kernel.undoTo(0);

    assertThat(kernel.objective()).isEqualTo(96);
    assertThat(asked).isEmpty();
  }

  @Test
  void aPNormSeesAChangeThatTheLargestValueHides() {
    Kernel kernel = kernel(SitingCosts.RADIUS, "22122122");
    LiveNetwork network = LiveNetwork.of(kernel);
    network.smooth(1);
    network.readSmoothed(true);
    assertThat(kernel.objective()).isCloseTo(Math.sqrt(4 + 1 + 1 + 1 + 1 + 4), within(1e-12));

    kernel.apply(1, Mode.ASLEEP);

    assertThat(kernel.objective()).isCloseTo(Math.sqrt(4 + 1 + 1 + 1 + 4), within(1e-12));
    network.readSmoothed(false);
    assertThat(kernel.objective()).isEqualTo(2);
  }

  @Test
  void keepsNoClustersForATermOfNoWeight() {
    Objective never = Objective.sumOverSites("never", site -> Double.NaN);
    Kernel kernel = kernel(WeightedSum.of(1, PaperTerms.SENSORS_PER_HEAD).plus(0, never), "212");

    assertThat(kernel.objective()).isEqualTo(2);
    assertThat(kernel.network()).isInstanceOf(Network.class);
  }

  @Test
  void aTieIsNoImprovement() {
    Kernel kernel = kernel(Objective.ofCounts("sleepers", counts -> counts.asleep()), "102");

    assertThat(kernel.improves(1, Mode.SHORT_RANGE)).isTrue();
    assertThat(kernel.improves(2, Mode.SHORT_RANGE)).isFalse();
  }

  @Test
  void aSiteWithNoCostYetIsNotTheLargest() {
    CostTotal table = new LargestCost(3);
    table.set(1, -2);

    assertThat(table.total()).isEqualTo(-2);
  }
}
