package org.wsnsap.lifetime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;
import org.apache.commons.math3.optim.linear.LinearConstraint;
import org.apache.commons.math3.optim.linear.LinearConstraintSet;
import org.apache.commons.math3.optim.linear.LinearObjectiveFunction;
import org.apache.commons.math3.optim.linear.NonNegativeConstraint;
import org.apache.commons.math3.optim.linear.Relationship;
import org.apache.commons.math3.optim.linear.SimplexSolver;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.junit.jupiter.api.Test;
import org.wsnsap.lifetime.internal.Column;
import org.wsnsap.lifetime.internal.MasterProgram;
import org.wsnsap.lifetime.internal.UpperBound;
import org.wsnsap.model.Allocation;
import org.wsnsap.model.Field;
import org.wsnsap.model.Mode;
import org.wsnsap.model.Point;
import org.wsnsap.objectives.Constraints;
import org.wsnsap.objectives.Evaluation;
import org.wsnsap.objectives.PlainScorer;
import org.wsnsap.objectives.Problem;
import org.wsnsap.objectives.SiteRule;
import org.wsnsap.objectives.WeightedSum;
import org.wsnsap.objectives.catalog.RadioModel;

/** The schedule and its bound, against the linear program over all plans of a tiny field. */
class AllPlansTest {
  /** About a lifetime, which keeps the reference program's entries near 1. */
  private static final double UNIT = 1000;

  @Test
  void aPartialCoverageUsesLoneHeadsAndStrays() {
    theScheduleIsNearTheOptimumAndTheBoundAboveIt(5);
    theScheduleIsNearTheOptimumAndTheBoundAboveIt(5_876_920);
  }

  @Property(seed = "1", tries = 30)
  @Tag("slow")
  void theScheduleIsNearTheOptimumAndTheBoundAboveIt(@ForAll long seed) {
    Lifetime lifetime = anyLifetime(new SplitMix64(seed)).seed(1).threads(1);
    List<Column> plans = allPlans(lifetime);
    if (plans.isEmpty()) {
      assertThatThrownBy(lifetime::solve).isInstanceOf(NoFeasiblePlanException.class);
      return;
    }
    Schedule schedule = lifetime.solve();
    if (plans.stream().anyMatch(AllPlansTest::isFree)) {
      assertThat(schedule.endless()).isTrue();
      assertThat(schedule.upperBound()).isEmpty();
      return;
    }
    double optimum = optimum(plans);
    // Rounding down a basic solution loses less than a round for each site.
    assertThat((double) schedule.rounds())
        .isBetween(0.99 * optimum - plans.get(0).use.length, optimum + 1e-6);
    assertThat(schedule.upperBound().orElse(Double.POSITIVE_INFINITY))
        .isGreaterThan(optimum - 1e-6);
  }

  @Property(seed = "2", tries = 100)
  void theBoundHoldsAtEveryStage(@ForAll long seed) {
    Lifetime lifetime = anyLifetime(new SplitMix64(seed));
    List<Column> plans = allPlans(lifetime);
    double optimum =
        plans.stream().anyMatch(AllPlansTest::isFree) ? Double.POSITIVE_INFINITY : optimum(plans);
    UpperBound bound = new UpperBound(lifetime.simulator(), problem(lifetime));
    for (int steps = 0; steps < 100; steps++) {
      bound.advance(steps, () -> false);
      assertThat(bound.value()).isGreaterThanOrEqualTo(optimum * (1 - 1e-9));
    }
  }

  @Property(seed = "3", tries = 100)
  void theMasterProgramAgreesWithAnotherSimplex(@ForAll long seed) {
    UniformRandomProvider random = new SplitMix64(seed);
    List<Column> plans =
        allPlans(anyLifetime(random)).stream().filter(plan -> !isFree(plan)).toList();
    if (!plans.isEmpty()) {
      MasterProgram master = new MasterProgram(plans.get(0).use.length, UNIT, plans.size());
      for (Column plan : plans) {
        master.add(plan);
        master.solve(random::nextBoolean);
      }
      master.solve(() -> false);
      assertThat(master.solution().lifetime())
          .isCloseTo(optimum(plans), within(1e-6 * optimum(plans)));
    }
  }

  private static Lifetime anyLifetime(UniformRandomProvider random) {
    int sites = 1 + random.nextInt(5);
    List<Point> points =
        Stream.generate(() -> new Point(random.nextInt(100), random.nextInt(100)))
            .limit(sites)
            .toList();
    Field field = Field.of(points, 30 + random.nextInt(100));
    double[] joules =
        DoubleStream.generate(
                () -> random.nextInt(6) == 0 ? Double.POSITIVE_INFINITY : random.nextDouble(0.5, 3))
            .limit(sites)
            .toArray();
    Constraints drawn = Constraints.none().withMinCoverage(Math.min(1, random.nextDouble(2)));
    drawn = random.nextInt(4) == 0 ? drawn.withMaxHeads(1 + random.nextInt(2)) : drawn;
    drawn = random.nextInt(6) == 0 ? drawn.withMaxClusterSize(1) : drawn;
    drawn = random.nextInt(6) == 0 ? drawn.withRedundancy(2) : drawn;
    if (sites > 1 && random.nextInt(3) == 0) {
      drawn = drawn.with(SiteRule.values()[random.nextInt(3)], 0);
    }
    RadioModel radio = new RadioModel(field, new Point(50, 50 + random.nextInt(150)), 4000);
    return Lifetime.of(field, radio).batteries(site -> joules[site]).subjectTo(drawn);
  }

  private static Problem problem(Lifetime lifetime) {
    return new Problem(
        lifetime.simulator().radio().field(), WeightedSum.paper(), lifetime.constraints());
  }

  private static List<Column> allPlans(Lifetime lifetime) {
    PlainScorer scorer = new PlainScorer(problem(lifetime));
    int sites = lifetime.simulator().radio().field().size();
    return IntStream.range(0, 1 << (2 * sites))
        .mapToObj(code -> Allocation.of(sites, site -> Mode.ofDigit((code >> (2 * site)) & 3)))
        .filter(plan -> plan.count(Mode.HEAD) > 0)
        .map(scorer::evaluate)
        .filter(Evaluation::feasible)
        .map(plan -> new Column(lifetime.simulator(), plan))
        .toList();
  }

  private static boolean isFree(Column plan) {
    return DoubleStream.of(plan.use).allMatch(use -> use == 0);
  }

  private static double optimum(List<Column> plans) {
    if (plans.isEmpty()) {
      return 0;
    }
    List<LinearConstraint> batteries =
        IntStream.range(0, plans.get(0).use.length)
            .mapToObj(site -> plans.stream().mapToDouble(plan -> UNIT * plan.use[site]).toArray())
            .map(row -> new LinearConstraint(row, Relationship.LEQ, 1))
            .toList();
    double[] rounds = plans.stream().mapToDouble(plan -> UNIT).toArray();
    return new SimplexSolver()
        .optimize(
            new LinearObjectiveFunction(rounds, 0),
            new LinearConstraintSet(batteries),
            GoalType.MAXIMIZE,
            new NonNegativeConstraint(true))
        .getValue();
  }
}
