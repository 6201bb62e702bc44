package org.wsnsap.objectives;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.wsnsap.model.Allocation;
import org.wsnsap.model.Field;
import org.wsnsap.model.Mode;
import org.wsnsap.model.Samples;
import org.wsnsap.model.SiteData;
import org.wsnsap.objectives.catalog.SitingCosts;
import org.wsnsap.objectives.internal.kernel.LiveNetwork;
import org.wsnsap.objectives.internal.table.ObjectiveParts;
import org.wsnsap.objectives.internal.table.Slopes;
import org.wsnsap.objectives.internal.table.StatePrices;
import org.wsnsap.objectives.internal.table.StopCheck;

/** The objectives whose structure a solver can see: their values, limits and derivatives. */
class StructureTest {
  private static final Field ROW =
      Field.grid(1, 8).withData(SiteData.DEMAND, new double[] {1, 2, 3, 4, 5, 6, 7, 8});

  private static final Objective DISTANCE = Objective.sumOverSites("d", Site::distanceToHead);
  private static final Objective APART = Objective.smallestOverHeadPairs("apart", ROW::distance);

  private static Evaluation plan(String modes) {
    return new PlainScorer(Problem.paper(ROW)).evaluate(Allocation.parse(modes));
  }

  @Test
  void eachHasTheValueOfItsDefinition() {
    Evaluation plan = plan("22121021");

    assertThat(plan.valueOf(SitingCosts.RADIUS)).isEqualTo(2);
    assertThat(plan.valueOf(SitingCosts.largestLoad(ROW))).isEqualTo(7 + 8);
    assertThat(plan.valueOf(SitingCosts.largestLoad(Field.grid(1, 8)))).isEqualTo(4);
    assertThat(plan.valueOf(APART)).isEqualTo(2);
    assertThat(plan.valueOf(Objective.sumOverHeadPairs("sum", ROW::distance))).isEqualTo(2 + 3 + 5);
    assertThat(plan.valueOf(Objective.ratio("r", DISTANCE, SitingCosts.HEADS))).isEqualTo(5.0 / 3);
    assertThat(plan.valueOf(Objective.of("square", d -> d * d, DISTANCE))).isEqualTo(25);
    assertThat(plan.valueOf(Objective.of("f", (d, s) -> d - s, DISTANCE, APART))).isEqualTo(3);
  }

  @Test
  void aColumnOfLoadsOutranksTheDemand() {
    Field loaded = ROW.withData(SiteData.LOAD, new double[] {9, 9, 9, 9, 1, 1, 1, 1});

    assertThat(plan("22121021").valueOf(SitingCosts.largestLoad(loaded))).isEqualTo(36);
  }

  @Test
  void oneHeadIsFarFromAnyOther() {
    assertThat(plan("21000000").valueOf(APART)).isEqualTo(1e100);
  }

  @Test
  void aDivisionByZeroNamesTheObjective() {
    Objective none = Objective.ofCounts("none", counts -> 0);

    assertThatThrownBy(() -> plan("21000000").valueOf(Objective.ratio("r", DISTANCE, none)))
        .isInstanceOf(ObjectiveException.class)
        .hasMessageContaining("'r' gave Infinity");
  }

  @Test
  void aPairThatHasNoValueLeavesTheKernelRight() {
    Objective.PairValue notWithLast = (first, second) -> second == 7 ? Double.NaN : second - first;
    for (Objective pairs :
        List.of(
            Objective.sumOverHeadPairs("p", notWithLast),
            Objective.smallestOverHeadPairs("p", notWithLast))) {
      Kernel kernel =
          new Kernel(new Problem(ROW, pairs, Constraints.none()), Allocation.parse("12121222"));

      assertThatThrownBy(() -> kernel.price(7, Mode.HEAD)).isInstanceOf(ObjectiveException.class);

      assertThat(kernel.price(5, Mode.HEAD)).isEqualTo(plan("12121122").valueOf(pairs));
    }
  }

  @Test
  void aSmoothedSmallestValueKeepsItsSign() {
    Kernel kernel =
        new Kernel(new Problem(ROW, APART, Constraints.none()), Allocation.parse("12222221"));
    LiveNetwork.of(kernel).smooth(1);
    LiveNetwork.of(kernel).readSmoothed(true);

    kernel.apply(1, Mode.HEAD);

    assertThat(kernel.objective()).isCloseTo(1 / Math.sqrt(1 + 1 + 1.0 / 36), within(1e-12));
  }

  @Provide
  Arbitrary<Field> fields() {
    return Samples.fields(8);
  }

  /** The solver reads some limits as sums, which must allow the same plans. */
  @Property(seed = "1", tries = 40)
  void aLimitHoldsExactlyWhenTheValueIsWithinIt(@ForAll("fields") Field field, @ForAll long seed) {
    PlainScorer scorer = new PlainScorer(Problem.paper(field));
    Evaluation one = scorer.evaluate(Samples.allocation(field, seed));
    Evaluation other = scorer.evaluate(Samples.allocation(field, ~seed));

    for (Objective objective : Specimens.ALL) {
      double limit = one.valueOf(objective);
      double beyond = other.valueOf(objective) - limit;
      double tolerance = 1e-9 * Math.abs(limit);
      assertThat(meets(other, Constraints.none().withAtMost(objective, limit)))
          .as(objective.name())
          .isEqualTo(beyond <= tolerance);
      assertThat(meets(other, Constraints.none().withAtLeast(objective, limit)))
          .as(objective.name())
          .isEqualTo(beyond >= -tolerance);
    }
  }

  private static boolean meets(Evaluation plan, Constraints constraints) {
    Problem problem = new Problem(plan.problem().field(), WeightedSum.paper(), constraints);
    return new PlainScorer(problem).evaluate(plan.allocation()).feasible();
  }

  private static Slopes slopes(Objective objective, String modes) {
    Problem problem = new Problem(ROW, objective, Constraints.none());
    Kernel kernel = new Kernel(problem, Allocation.parse(modes));
    return Slopes.at(LiveNetwork.of(kernel), ObjectiveParts.of(problem, StopCheck.NEVER));
  }

  @Test
  void theSlopesOfARatioAreThoseOfCalculus() {
    Slopes slopes = slopes(Objective.ratio("r", DISTANCE, SitingCosts.HEADS), "22121021");

    assertThat(slopes.weights().get(0)).isCloseTo(1.0 / 3, within(1e-3));
    assertThat(slopes.weights().get(1)).isCloseTo(-5.0 / 9, within(1e-3));
  }

  @Test
  void theSlopesByTheCountsPriceEachState() {
    Objective counted =
        Objective.ofCounts(
            "c",
            c ->
                c.heads() * c.heads()
                    + 3 * c.longRange()
                    + 2 * c.shortRange()
                    + 7 * c.outOfRange()
                    + 0.5 * c.overlaps());

    assertThat(slopes(counted, "21212222").prices())
        .isEqualTo(new StatePrices(9 - 4, 3, 2, 0, 3 + 7, 2 + 7, 0.5));
  }
}
