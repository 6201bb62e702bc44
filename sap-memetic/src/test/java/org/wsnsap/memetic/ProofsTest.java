package org.wsnsap.memetic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.wsnsap.evolution.StopReason;
import org.wsnsap.model.Field;
import org.wsnsap.model.Mode;
import org.wsnsap.objectives.Objective;
import org.wsnsap.objectives.Site;
import org.wsnsap.objectives.WeightedSum;

/** What the default solver's bound gives to the user of a {@link Solver}. */
class ProofsTest {
  private static final double GRID_13_OPTIMUM = -23.921104536;

  @Test
  void aRunEndsOnceItsPlanIsProven() {
    Plan plan = Solver.on(Field.grid(13, 13)).seed(1).solve();

    assertThat(plan.stopReason()).isEqualTo(StopReason.PROVEN);
    assertThat(plan.proven()).isTrue();
    assertThat(plan.lowerBound().orElseThrow()).isCloseTo(GRID_13_OPTIMUM, within(1e-7));
    assertThat(plan.generations()).isLessThan(200);
  }

  @Test
  void planAndBoundAreTheSameOnAnyNumberOfThreads() {
    Solver median =
        Solver.on(Fixtures.scatter(150, 25, 1))
            .minimise(Objective.sumOverSites("distance", Site::distanceToHead))
            .minCoverage(1)
            .maxHeads(16)
            .seed(1);
    for (Solver solver : new Solver[] {median, median.generations(4)}) {
      Plan one = solver.threads(1).solve();
      Plan five = solver.threads(5).solve();

      assertThat(five.allocation()).isEqualTo(one.allocation());
      assertThat(five.lowerBound()).isPresent().isEqualTo(one.lowerBound());
      assertThat(five.generations()).isEqualTo(one.generations());
    }
  }

  @Test
  void aCancelledRunHasTheBoundSoFar() {
    Solver solver = Solver.on(Field.grid(13, 13)).seed(1);
    long whole = solver.solve().generations();
    AtomicBoolean cancelled = new AtomicBoolean();
    Plan cut =
        solver
            .listener(generation -> cancelled.set(generation.number() >= whole / 2))
            .cancelWhen(cancelled::get)
            .solve();

    assertThat(cut.stopReason()).isEqualTo(StopReason.CANCELLED);
    assertThat(cut.lowerBound().orElseThrow())
        .isGreaterThan(solver.generations(0).solve().lowerBound().orElseThrow())
        .isLessThan(GRID_13_OPTIMUM);
  }

  @Test
  void aHugeCostThatEveryPlanPaysHidesNoDifference() {
    Solver solver = Solver.on(Fixtures.scatter(150, 12, 1)).minCoverage(1).seed(1).generations(25);
    Objective small =
        Objective.sumOverSites(
            "small",
            site -> site.mode() == Mode.HEAD ? 1 + 37 * site.index() % 11 : site.distanceToHead());
    Objective huge = Objective.sumOverSites("huge", site -> site.index() == 0 ? 1e13 : 0);
    Plan plan = solver.minimise(WeightedSum.of(1, small).plus(1, huge)).solve();

    assertThat(solver.minimise(small).solve().proven()).isTrue();
    assertThat(plan.proven()).isFalse();
    assertThat(plan.stopReason()).isEqualTo(StopReason.GENERATIONS);
  }

  /** Neighbour counts and the relaxation give less. */
  @Test
  void branchingFindsTheHeadsThatAMapNeeds() {
    Plan plan = Solver.on(Fixtures.map("scrub.txt")).minCoverage(1).maxHeads(20).seed(1).solve();

    assertThat(plan.headsNeeded()).hasValue(25);
  }

  /** A head serves a square of 5 by 5, so no two of the sites at 0, 5 and 10 share one. */
  @Test
  @Tag("slow")
  void tooFewHeadsAreProvenSoUnderAnyObjective() {
    Solver solver = Solver.on(Field.grid(11, 11)).minCoverage(1).maxHeads(7).seed(1);
    Objective unknown = Objective.ofCounts("own", counts -> Math.sqrt(counts.heads()));
    for (Plan plan : new Plan[] {solver.solve(), solver.minimise(unknown).solve()}) {
      assertThat(plan.stopReason()).isEqualTo(StopReason.PROVEN);
      assertThat(plan.proven()).isTrue();
      assertThat(plan.whyInfeasible()).contains("at least 9 heads are needed to serve every site");
    }
  }

  @Test
  @Tag("slow")
  void theReasonNamesTheCoverageAndOtherConstraints() {
    Solver solver = Solver.on(Field.grid(11, 11)).minCoverage(0.9).maxHeads(3).seed(1);

    assertThat(solver.solve().whyInfeasible())
        .contains("at least 5 heads are needed to serve 109 of the 121 sites");
    assertThat(solver.maxClusterSize(9).solve().whyInfeasible())
        .contains(
            "at least 11 heads are needed to serve 109 of the 121 sites and meet the other constraints");
    assertThat(solver.maxHeads(9).solve().whyInfeasible()).isEmpty();
  }
}
