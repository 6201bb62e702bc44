package org.wsnsap.memetic.internal.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.junit.jupiter.api.Test;
import org.wsnsap.memetic.Fixtures;
import org.wsnsap.model.Allocation;
import org.wsnsap.model.Field;
import org.wsnsap.model.Mode;
import org.wsnsap.model.Samples;
import org.wsnsap.objectives.Constraints;
import org.wsnsap.objectives.Evaluation;
import org.wsnsap.objectives.Objective;
import org.wsnsap.objectives.PlainScorer;
import org.wsnsap.objectives.Problem;
import org.wsnsap.objectives.SiteRule;
import org.wsnsap.objectives.WeightedSum;
import org.wsnsap.objectives.catalog.SitingCosts;
import org.wsnsap.objectives.internal.constraint.Requirements;
import org.wsnsap.objectives.internal.table.CostTable;
import org.wsnsap.objectives.internal.table.ObjectiveParts;
import org.wsnsap.objectives.internal.table.Slopes;
import org.wsnsap.objectives.internal.table.StopCheck;

/** The moves on the kernel, and the choice of who joins, against the plain scorer. */
class MoveTest {
  private static final double CLOSE = 1e-7;

  @Provide
  Arbitrary<Field> fields() {
    return Samples.fields(30).filter(field -> field.size() > 2);
  }

  @Provide
  Arbitrary<Field> tinyFields() {
    return Samples.fields(7).filter(field -> field.size() > 2);
  }

  private static Problem problem(Field field, UniformRandomProvider random) {
    Constraints drawn = Constraints.none().withMinCoverage(random.nextInt(5) / 4.0);
    drawn = random.nextBoolean() ? drawn : drawn.withMaxClusterSize(random.nextInt(1, 4));
    drawn = random.nextBoolean() ? drawn : drawn.withRedundancy(random.nextInt(1, 3));
    return new Problem(field, Fixtures.anyCosts(random), drawn);
  }

  private static CostTable costs(Problem problem) {
    ObjectiveParts parts = ObjectiveParts.of(problem, StopCheck.NEVER);
    return parts.objectiveAlone(parts.uniform(), Slopes.NONE);
  }

  @Property(seed = "1", tries = 60)
  void eachMoveIsPricedExactlyAndCanBeUndone(@ForAll("fields") Field field, @ForAll long seed) {
    UniformRandomProvider random = new SplitMix64(seed);
    Problem problem = problem(field, random);
    PlainScorer plain = new PlainScorer(problem);
    TableTrial trial =
        new TableTrial(new KernelPlan(problem), Requirements.of(problem), random.nextBoolean());
    Allocation start = Samples.allocation(field, seed);
    trial.load(start, costs(problem));
    Patch patch = new Patch(problem);
    patch.growFrom(0);
    Allocation before = start;
    for (int step = 0; step < 6 * Move.values().length; step++) {
      Move.values()[step % Move.values().length].apply(trial, patch.anySite(random), patch, random);
      trial.complete(patch);
      Evaluation after = plain.evaluate(Allocation.of(field.size(), trial::mode));

      assertThat(trial.assignment.rise)
          .isCloseTo(after.objective() - plain.objective(before), within(CLOSE));
      assertThat(trial.assignment.served).isEqualTo(after.counts().served());
      trial.toKernel();
      assertThat(trial.plan.objective()).isEqualTo(after.objective());
      if (random.nextBoolean()) {
        trial.commit();
        before = after.allocation();
      } else {
        trial.undo();
      }
      assertThat(Allocation.of(field.size(), trial::mode)).isEqualTo(before);
    }
    trial.restoreBest();
    assertThat(trial.plan.kernel.allocation())
        .isEqualTo(start)
        .isEqualTo(Allocation.of(field.size(), trial::mode));
  }

  @Property(seed = "3", tries = 60)
  void directMovesKeepTheRulesAndReturnToTheBestPlan(
      @ForAll("fields") Field field, @ForAll long seed) {
    UniformRandomProvider random = new SplitMix64(seed);
    Constraints rules = Constraints.none().withHeads(2).with(SiteRule.NEVER_HEAD, 0);
    Objective goal =
        WeightedSum.of(1, SitingCosts.RADIUS).plus(random.nextInt(2), Fixtures.anyCosts(random));
    Problem problem = new Problem(field, goal, rules);
    PlainScorer plain = new PlainScorer(problem);
    DirectTrial trial = new DirectTrial(new KernelPlan(problem), Requirements.of(problem));
    Patch whole = Patch.whole(field);
    trial.load(Samples.allocation(field, seed).with(1, Mode.HEAD).with(0, Mode.ASLEEP));
    trial.meetHeadCount(whole);
    double least = trial.bestCost;

    for (int step = 0; step < 6 * Move.values().length; step++) {
      Move.values()[step % Move.values().length].apply(trial, whole.anySite(random), whole, random);
      Evaluation after = plain.evaluate(trial.plan.kernel.allocation());
      assertThat(after.violations()).isEmpty();
      if (random.nextBoolean()) {
        trial.keep();
        least = Math.min(least, after.objective());
      } else {
        trial.undo();
      }
    }
    trial.restoreBest();

    assertThat(plain.objective(trial.plan.kernel.allocation())).isEqualTo(least);
  }

  @Test
  void whereAllMustBeServedNoMemberTakesARangeThatLosesItsHead() {
    Problem problem =
        new Problem(Field.grid(1, 3), SitingCosts.RADIUS, Constraints.none().withMinCoverage(1));
    DirectTrial trial = new DirectTrial(new KernelPlan(problem), Requirements.of(problem));
    trial.load(Allocation.parse("122"));

    trial.setModes(2, Mode.SHORT_RANGE, 2, Mode.SHORT_RANGE);

    assertThat(trial.plan.kernel.allocation()).hasToString("122");
  }

  @Property(seed = "2", tries = 60)
  void noOtherModesAreCheaperForTheSameHeads(@ForAll("tinyFields") Field field, @ForAll long seed) {
    UniformRandomProvider random = new SplitMix64(seed);
    Problem problem = problem(field, random);
    PlainScorer plain = new PlainScorer(problem);
    int[] heads = random.ints(3, 0, field.size()).distinct().toArray();
    KernelSearch search =
        new KernelSearch(
            new KernelPlan(problem),
            Requirements.of(problem),
            new KernelSearch.Knowledge(true, true, true, true, true));
    Evaluation chosen = plain.evaluate(search.around(heads, costs(problem)));

    double least = Double.POSITIVE_INFINITY;
    for (int code = 0; code < 1 << 2 * field.size(); code++) {
      int digits = code;
      Allocation other = Allocation.of(field.size(), site -> Mode.ofDigit(digits >> 2 * site & 3));
      if (other.bits(Mode.HEAD, 0) == chosen.allocation().bits(Mode.HEAD, 0)) {
        Evaluation scored = plain.evaluate(other);
        least = scored.feasible() ? Math.min(least, scored.objective()) : least;
      }
    }
    assertThat(chosen.feasible() ? chosen.objective() : Double.POSITIVE_INFINITY)
        .isCloseTo(least, within(CLOSE));
  }
}
