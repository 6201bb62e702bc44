package org.wsnsap.memetic.internal.heads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.wsnsap.evolution.Context;
import org.wsnsap.memetic.Fixtures;
import org.wsnsap.memetic.internal.steps.SearchData;
import org.wsnsap.model.Counts;
import org.wsnsap.model.Field;
import org.wsnsap.model.Mode;
import org.wsnsap.model.Neighbours;
import org.wsnsap.model.Samples;
import org.wsnsap.objectives.Constraints;
import org.wsnsap.objectives.Kernel;
import org.wsnsap.objectives.Objective;
import org.wsnsap.objectives.PlainScorer;
import org.wsnsap.objectives.Problem;
import org.wsnsap.objectives.SiteRule;
import org.wsnsap.objectives.internal.table.Slopes;

/** Both ways to keep a set of heads, and what is built on them, against the plain scorer. */
class HeadSetTest {
  private static final double CLOSE = 1e-7;

  @Provide
  Arbitrary<Field> fields() {
    return Samples.fields(90).filter(field -> field.size() > 1);
  }

  /** Costs that are the same at every site go on bit planes, and the others on a table. */
  private static Problem problem(Field field, boolean rising, UniformRandomProvider random) {
    Objective cost =
        switch (random.nextInt(3)) {
          case 0 -> Fixtures.uniformCosts(rising, random);
          case 1 -> Fixtures.risingCosts(field, random);
          default -> rising ? Fixtures.risingCosts(field, random) : Fixtures.anyCosts(random);
        };
    Constraints rules = Constraints.none();
    if (field.size() > 2 && random.nextBoolean()) {
      rules = rules.with(SiteRule.MUST_BE_HEAD, 0).with(SiteRule.NEVER_HEAD, 1);
    }
    return new Problem(field, cost, rules);
  }

  private static HeadSet loaded(Problem problem, UniformRandomProvider random) {
    SearchData data = SearchData.of(problem);
    HeadSet heads = data.heads().get();
    int size = problem.field().size();
    heads.load(
        data.parts().near(Counts.of(1, 0, 0, size - 1, 0, 0), Slopes.NONE, List.of()),
        someHeads(size, random));
    return heads;
  }

  private static int[] someHeads(int size, UniformRandomProvider random) {
    return IntStream.concat(IntStream.of(size - 1), random.ints(size / 6, 0, size))
        .distinct()
        .toArray();
  }

  private static double cost(HeadSet heads) {
    return new PlainScorer(heads.problem).objective(heads.allocation());
  }

  @Property(seed = "1", tries = 150)
  void gainsAndLossesAreExact(@ForAll("fields") Field field, @ForAll long seed) {
    UniformRandomProvider random = new SplitMix64(seed);
    HeadSet heads = loaded(problem(field, false, random), random);
    for (int site : random.ints(25, 0, field.size()).toArray()) {
      double expected = cost(heads);
      if (heads.isVacant(site)) {
        expected -= heads.gain(site);
        heads.add(site);
      } else if (heads.isHead(site) && heads.isMovable(site) && heads.count() > 1) {
        expected += heads.loss(site);
        heads.drop(site);
      }
      assertThat(cost(heads)).isCloseTo(expected, within(CLOSE));
    }
  }

  @Property(seed = "2", tries = 80)
  void everySiteTakesItsBestMode(@ForAll("fields") Field field, @ForAll long seed) {
    UniformRandomProvider random = new SplitMix64(seed);
    HeadSet heads = loaded(problem(field, false, random), random);
    Kernel kernel = new Kernel(heads.problem, heads.allocation());
    for (int site = 0; site < field.size(); site++) {
      if (!heads.isHead(site)) {

        for (Mode mode : List.of(Mode.ASLEEP, Mode.LONG_RANGE, Mode.SHORT_RANGE)) {
          assertThat(kernel.price(site, mode)).isGreaterThan(kernel.objective() - CLOSE);
        }
      }
    }
  }

  @Property(seed = "3", tries = 100)
  void aColdSwapIsTheBestInRange(@ForAll("fields") Field field, @ForAll long seed) {
    UniformRandomProvider random = new SplitMix64(seed);
    HeadSet heads = loaded(problem(field, true, random), random);
    int head = field.size() - 1;
    Neighbours neighbours = field.neighbours();
    double best = cost(heads);
    for (int link = neighbours.first(head); link < neighbours.end(head); link++) {
      int site = neighbours.site(link);
      // A table leaves out a site that would take over from the head nowhere: that is an add.
      if (heads.isVacant(site) && heads.gain(site) <= 0 && heads.loss(head) >= 0) {
        heads.add(site);
        heads.drop(head);
        best = Math.min(best, cost(heads));
        heads.add(head);
        heads.drop(site);
      }
    }
    heads.swapOrDrop(head, Double.NEGATIVE_INFINITY, new GumbelNoise().at(0, random));
    assertThat(cost(heads)).isLessThanOrEqualTo(best + CLOSE);
  }

  @Property(seed = "4", tries = 150)
  void aFusionIsNoWorseThanEitherParent(@ForAll("fields") Field field, @ForAll long seed) {
    Context context = Fixtures.context(seed);
    HeadSet heads = loaded(problem(field, true, context.random()), context.random());
    int[] rival = heads.heads();
    double rivalCost = cost(heads);
    heads.load(someHeads(field.size(), context.random()));
    double ownCost = cost(heads);
    new Fusion(heads, 0).recombine(rival, new Multipliers(0, 0), context);
    Assume.that(heads.count() > 0);
    assertThat(cost(heads)).isLessThanOrEqualTo(Math.min(ownCost, rivalCost) + CLOSE);
  }

  @Property(seed = "5", tries = 60)
  void aWeightAddsToTheGainOfEachHeadThatWouldServeItsSite(
      @ForAll("fields") Field field, @ForAll long seed) {
    UniformRandomProvider random = new SplitMix64(seed);
    HeadSet heads = loaded(problem(field, true, random), random);
    int site = random.nextInt(field.size());
    Assume.that(heads.isVacant(site));
    heads.startWeights(new TemperatureScale(0.5, 0), 0);
    double before = heads.gain(site);
    int raises = 1 + random.nextInt(15);
    for (int i = 0; i < raises; i++) {
      heads.raiseWeights(3);
    }
    double rise = heads.gain(site) - before;
    int inReach = heads.inReach();
    heads.add(site);
    assertThat(rise).isCloseTo(1.5 * raises * (heads.inReach() - inReach), within(CLOSE));
  }
}
