package org.wsnsap.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.wsnsap.memetic.Algorithm;
import org.wsnsap.memetic.Outcome;
import org.wsnsap.memetic.Plan;
import org.wsnsap.memetic.Search;
import org.wsnsap.memetic.Solver;
import org.wsnsap.memetic.internal.bound.LowerBound;
import org.wsnsap.model.Allocation;
import org.wsnsap.model.Mode;
import org.wsnsap.objectives.Problem;

/** On small fields the memetic start is nearly always optimal, which would hide a wrong fixing. */
class StartingBoundTest {
  private record FromPoorPlan(long boundWork) implements Algorithm {
    @Override
    public String name() {
      return "from-poor-plan";
    }

    @Override
    public Outcome search(Search search) {
      NativeLibrary.load();
      Problem problem = search.problem();
      Progress progress = new Progress(search);
      progress.offer(
          Allocation.of(
              problem.field().size(),
              site -> problem.constraints().allows(site, Mode.HEAD) ? Mode.HEAD : Mode.LONG_RANGE));
      LowerBound bound = LowerBound.of(problem);
      bound.advance(boundWork, progress.incumbent(), () -> false);
      return new Proof(Scope.of(problem), progress, bound).run();
    }
  }

  @Provide
  Arbitrary<Problem> problems() {
    return SmallTables.problems(2);
  }

  @Property(seed = "1", tries = 100, shrinking = ShrinkingMode.OFF)
  void anUnfinishedBoundAndItsFixingsKeepTheOptimum(
      @ForAll("problems") Problem problem, @ForAll @IntRange(min = 5, max = 100) int thousands) {
    double optimum = SmallProblems.optimum(problem);
    Plan plan = Solver.on(problem).algorithm(new FromPoorPlan(1000L * thousands)).seed(1).solve();

    assertThat(plan.proven()).isTrue();
    assertThat(plan.feasible()).isEqualTo(Double.isFinite(optimum));
    if (plan.feasible()) {
      assertThat(plan.objective()).isCloseTo(optimum, within(1e-9 * (1 + Math.abs(optimum))));
    }
  }
}
