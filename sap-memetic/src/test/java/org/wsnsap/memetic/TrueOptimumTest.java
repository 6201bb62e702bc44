package org.wsnsap.memetic;

import static org.assertj.core.api.Assertions.assertThat;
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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.wsnsap.model.Allocation;
import org.wsnsap.model.Field;
import org.wsnsap.model.Mode;
import org.wsnsap.model.Samples;
import org.wsnsap.objectives.Constraints;
import org.wsnsap.objectives.Kernel;
import org.wsnsap.objectives.Objective;
import org.wsnsap.objectives.PlainScorer;
import org.wsnsap.objectives.Problem;
import org.wsnsap.objectives.WeightedSum;
import org.wsnsap.objectives.catalog.ClusterShape;
import org.wsnsap.objectives.catalog.RadioModel;
import org.wsnsap.objectives.catalog.SitingCosts;

/** The default solver against every allocation of a small field. */
class TrueOptimumTest {
  @Provide
  Arbitrary<Field> fields() {
    return Samples.fields(7);
  }

  @Provide
  Arbitrary<Field> placedFields() {
    return Samples.placedFields(7);
  }

  @Property(seed = "1", tries = 100)
  void forAnyWeights(@ForAll("fields") Field field, @ForAll long seed) {
    check(new Problem(field, Fixtures.anyWeights(new SplitMix64(seed)), Constraints.none()));
  }

  @Property(seed = "2", tries = 100)
  void underAnyConstraints(@ForAll("fields") Field field, @ForAll long seed) {
    UniformRandomProvider random = new SplitMix64(seed);
    Objective objective = random.nextBoolean() ? WeightedSum.paper() : Fixtures.anyWeights(random);
    check(new Problem(field, objective, Fixtures.anyConstraints(field.size(), random)));
  }

  @Property(seed = "3", tries = 80)
  @Tag("slow")
  void forEachShippedObjective(@ForAll("placedFields") Field field, @ForAll long seed) {
    UniformRandomProvider random = new SplitMix64(seed);
    RadioModel radio = new RadioModel(field, field.position(0), 4000);
    List<Objective> shipped =
        List.of(
            ClusterShape.MEAN_DISTANCE,
            ClusterShape.IMBALANCE,
            radio.energyPerRound(),
            radio.roundsUntilFirstEmpty(site -> 1 + site));
    WeightedSum sum = WeightedSum.of(random.nextDouble(-5, 5), shipped.get(random.nextInt(4)));
    check(
        new Problem(
            field,
            sum.plus(random.nextInt(2), WeightedSum.paper()),
            Fixtures.anyConstraints(field.size(), random)));
  }

  @Property(seed = "4", tries = 100)
  void forAnyTableOfCosts(@ForAll("fields") Field field, @ForAll long seed) {
    UniformRandomProvider random = new SplitMix64(seed);
    WeightedSum sum = WeightedSum.of(1, Fixtures.anyCosts(random));
    check(
        new Problem(
            field,
            sum.plus(random.nextInt(2), WeightedSum.paper()),
            Fixtures.anyConstraints(field.size(), random)));
  }

  @Property(seed = "5", tries = 100)
  @Tag("slow")
  void withABackboneOrRedundancy(@ForAll("fields") Field field, @ForAll long seed) {
    UniformRandomProvider random = new SplitMix64(seed);
    Objective objective =
        List.of(WeightedSum.paper(), SitingCosts.HEADS, Fixtures.anyCosts(random))
            .get(random.nextInt(3));
    Constraints others = Fixtures.anyConstraints(field.size(), random);
    check(new Problem(field, objective, Fixtures.withAnyBackbone(field, others, random)));
  }

  @Property(seed = "6", tries = 60)
  void withALimitOnAnyObjective(@ForAll("fields") Field field, @ForAll long seed) {
    UniformRandomProvider random = new SplitMix64(seed);
    Objective limited =
        List.of(Fixtures.anyCosts(random), Fixtures.anyWeights(random), ClusterShape.MEAN_DISTANCE)
            .get(random.nextInt(3));
    double value =
        new PlainScorer(Problem.paper(field))
            .evaluate(Samples.allocation(field, seed))
            .valueOf(limited);
    Constraints others = Fixtures.anyConstraints(field.size(), random);
    check(
        new Problem(
            field,
            random.nextBoolean() ? WeightedSum.paper() : Fixtures.risingCosts(field, random),
            random.nextBoolean()
                ? others.withAtMost(limited, value)
                : others.withAtLeast(limited, value)));
  }

  @ParameterizedTest
  @EnumSource(names = {"ASLEEP", "LONG_RANGE"})
  void aMemberNearAHeadTakesWhicheverModeItDoesBestIn(Mode favoured) {
    Objective bySites = Objective.sumOverSites("whim", site -> site.mode() == favoured ? -1 : 0);
    Objective byCounts =
        Objective.ofCounts(
            "whim", counts -> favoured == Mode.ASLEEP ? -counts.asleep() : -counts.longRange());
    for (Objective whim : List.of(bySites, byCounts)) {
      check(new Problem(Field.grid(2, 4), WeightedSum.paper().plus(2, whim), Constraints.none()));
      Plan large = Solver.on(Field.grid(9, 9)).minimise(whim).seed(1).generations(3).solve();
      assertThat(large.allocation().count(favoured)).isEqualTo(80);
    }
  }

  @Test
  void anObjectiveOfTheCountsMayMixModesWithinAKind() {
    Objective seven = Objective.ofCounts("seven", counts -> Math.abs(counts.shortRange() - 7));
    Plan plan =
        Solver.on(Field.grid(10, 10))
            .minimise(WeightedSum.paper().plus(1, seven))
            .seed(1)
            .generations(10)
            .solve();
    // The tiling, with 25 of its 32 short-range members at long range instead.
    assertThat(plan.objective()).isCloseTo(-26.24 + 0.25, within(1e-9));
  }

  private static void check(Problem problem) {
    Plan plan = Solver.on(problem).seed(1).threads(1).generations(12).solve();
    double optimum = optimum(problem);
    assertThat(plan.feasible()).isEqualTo(Double.isFinite(optimum));
    if (plan.feasible()) {
      assertThat(plan.lowerBound().orElse(optimum))
          .isLessThan(optimum + 1e-9 * (1 + Math.abs(optimum)));
      assertThat(plan.objective()).isCloseTo(optimum, within(1e-9 * (1 + Math.abs(optimum))));
    } else {
      assertThat(plan.evaluation().violations()).isNotEmpty();
    }
  }

  /** Returns the least F of a feasible allocation: +∞ if there is none. */
  private static double optimum(Problem problem) {
    int sites = problem.field().size();
    Kernel kernel = new Kernel(problem, Allocation.of(sites, site -> Mode.ASLEEP));
    double least = Double.POSITIVE_INFINITY;
    for (int code = 1; code < 1 << (2 * sites); code++) {
      // Only the digits that the step from the last code carries into have changed.
      for (int site = 0; 2 * site <= Integer.numberOfTrailingZeros(code); site++) {
        kernel.apply(site, Mode.ofDigit((code >> (2 * site)) & 3));
      }
      kernel.commit();
      least = kernel.violation() == 0 ? Math.min(least, kernel.objective()) : least;
    }
    return least;
  }
}
