package org.wsnsap.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.ortools.modelbuilder.ModelBuilder;
import com.google.ortools.modelbuilder.ModelSolver;
import com.google.ortools.modelbuilder.SolveStatus;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tag;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.statistics.Statistics;
import org.wsnsap.evolution.StopReason;
import org.wsnsap.memetic.Plan;
import org.wsnsap.memetic.Solver;
import org.wsnsap.objectives.Problem;

class BruteForceTest {
  @Provide
  Arbitrary<Problem> problems() {
    return Arbitraries.oneOf(paperProblems(), tables(), mixes());
  }

  @Provide
  Arbitrary<Problem> paperProblems() {
    return SmallProblems.problems(6);
  }

  @Provide
  Arbitrary<Problem> tables() {
    return SmallTables.problems(0);
  }

  @Provide
  Arbitrary<Problem> tablesOfAllSizes() {
    return SmallTables.problems(25);
  }

  @Provide
  Arbitrary<Problem> mixes() {
    return SmallMixes.problems(0);
  }

  @Provide
  Arbitrary<Problem> limitsOfAllSizes() {
    return SmallMixes.problems(25);
  }

  @Property(seed = "8", tries = 200)
  @Tag("slow")
  void provesTheOptimumOfAnyMixOfConstraints(@ForAll("mixes") Problem problem) {
    Plan plan = Solver.on(problem).algorithm(ExactAlgorithm.withoutMemeticStart()).solve();
    assertSettled(plan);
    Statistics.collect(plan.feasible());
    Statistics.coverage(feasible -> feasible.check(true).percentage(share -> share > 50));
  }

  @Property(seed = "9", tries = 100)
  void claimsNothingFalseOfLimitsOnTermsOfVeryDifferentSizes(
      @ForAll("limitsOfAllSizes") Problem problem) {
    Plan plan = Solver.on(problem).algorithm(ExactAlgorithm.withoutMemeticStart()).solve();
    assertThat(plan.lowerBound().orElseThrow())
        .isLessThanOrEqualTo(SmallProblems.optimum(problem) + 1e-9);
    Statistics.collect(plan.proven());
    Statistics.coverage(proven -> proven.check(true).percentage(share -> share > 90));
  }

  @Property(seed = "1", tries = 250)
  @Tag("slow")
  void provesTheOptimumFromNoPlan(@ForAll("paperProblems") Problem problem) {
    assertSettled(
        Solver.on(problem).algorithm(ExactAlgorithm.withoutMemeticStart()).seed(1).solve());
  }

  @Property(seed = "6", tries = 300)
  @Tag("slow")
  void provesTheOptimumOfAnyTable(@ForAll("tables") Problem problem) {
    assertSettled(
        Solver.on(problem).algorithm(ExactAlgorithm.withoutMemeticStart()).seed(1).solve());
  }

  @Property(seed = "7", tries = 200)
  @Tag("slow")
  void claimsNothingFalseOfCostsOfVeryDifferentSizes(@ForAll("tablesOfAllSizes") Problem problem) {
    Plan plan = Solver.on(problem).algorithm(ExactAlgorithm.withoutMemeticStart()).seed(1).solve();
    double optimum = SmallProblems.optimum(problem);
    assertThat(plan.feasible()).isEqualTo(Double.isFinite(optimum));
    boolean tableAlone = problem.terms().entries().size() == 1;
    double tolerance = 1e-9 * Math.abs(optimum) + (tableAlone && optimum != 0 ? 0 : 1e-11);
    assertThat(plan.lowerBound().orElseThrow()).isLessThanOrEqualTo(optimum + tolerance);
    Statistics.collect(plan.proven());
    Statistics.coverage(proven -> proven.check(true).percentage(share -> share > 90));
  }

  @Property(seed = "2", tries = 20)
  void provesTheOptimumFromTheMemeticPlan(@ForAll("problems") Problem problem) {
    assertSettled(
        Solver.on(problem).algorithm(new ExactAlgorithm()).seed(1).generations(1).solve());
  }

  @Property(seed = "3", tries = 100)
  void keepsItsBoundValidWheneverItIsCancelled(
      @ForAll("problems") Problem problem, @ForAll @IntRange(max = 25) int looks) {
    AtomicInteger left = new AtomicInteger(looks);
    Plan plan =
        Solver.on(problem)
            .algorithm(ExactAlgorithm.withoutMemeticStart())
            .seed(1)
            .cancelWhen(() -> left.decrementAndGet() < 0)
            .solve();
    assertThat(plan.stopReason()).isIn(StopReason.CANCELLED, StopReason.PROVEN);
    assertThat(plan.lowerBound().orElseThrow())
        .isLessThanOrEqualTo(SmallProblems.optimum(problem) + 1e-9);
  }

  @Property(seed = "4", tries = 100)
  void boundsEachHeadCountAtThePricesOfAny(@ForAll("problems") Problem problem) {
    NativeLibrary.load();
    Scope scope = Scope.of(problem);
    double[] optima = SmallProblems.optimaByHeads(problem);
    List<Program> programs =
        IntStream.rangeClosed(1, scope.mostHeads())
            .mapToObj(heads -> Part.withHeads(heads, heads, scope.sites()))
            .map(part -> Formulation.of(scope, part, () -> false).program())
            .toList();
    for (Program priced : programs) {
      double[] prices =
          LinearRelaxation.prices(priced, scope.magnitude(), () -> false)
              .orElse(new double[priced.rows().size()]);
      for (int heads = 1; heads <= programs.size(); heads++) {
        assertThat(new DualBound(programs.get(heads - 1), prices).value())
            .isLessThanOrEqualTo(optima[heads] + 1e-9);
      }
    }
  }

  @Property(seed = "5", tries = 120)
  @Tag("slow")
  void exportsAModelThatAnotherSolverTakesToTheOptimum(@ForAll("problems") Problem problem)
      throws IOException {
    double[] optima = SmallProblems.optimaByHeads(problem);
    ExactModel model = ExactModel.of(problem);
    assertThat(solveWithScip(model))
        .isCloseTo(Arrays.stream(optima).min().orElseThrow(), within(1e-6));
    Scope scope = Scope.of(problem);
    int fewest = scope.fewestHeads();
    if (fewest <= scope.mostHeads()) {
      assertThat(solveWithScip(model.withHeads(fewest))).isCloseTo(optima[fewest], within(1e-6));
    }
  }

  private static double solveWithScip(ExactModel model) throws IOException {
    StringBuilder text = new StringBuilder();
    model.write(text, ExactModel.Format.MPS);
    NativeLibrary.load();
    ModelBuilder read = new ModelBuilder();
    assertThat(read.importFromMpsString(text.toString())).isTrue();
    ModelSolver solver = new ModelSolver("scip");
    SolveStatus status = solver.solve(read);
    assertThat(status).isIn(SolveStatus.OPTIMAL, SolveStatus.INFEASIBLE);
    return status == SolveStatus.OPTIMAL ? solver.getObjectiveValue() : Double.POSITIVE_INFINITY;
  }

  private static void assertSettled(Plan plan) {
    double optimum = SmallProblems.optimum(plan.evaluation().problem());
    assertThat(plan.proven()).isTrue();
    assertThat(plan.stopReason()).isEqualTo(StopReason.PROVEN);
    assertThat(plan.feasible()).isEqualTo(Double.isFinite(optimum));
    if (plan.feasible()) {
      assertThat(plan.objective()).isCloseTo(optimum, within(1e-9));
    } else {
      assertThat(plan.lowerBound()).hasValue(Double.POSITIVE_INFINITY);
    }
  }
}
