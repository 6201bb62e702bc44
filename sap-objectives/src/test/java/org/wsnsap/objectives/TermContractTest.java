package org.wsnsap.objectives;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.junit.jupiter.api.Test;
import org.wsnsap.model.Allocation;
import org.wsnsap.model.Field;
import org.wsnsap.model.Mode;
import org.wsnsap.model.NetworkView;
import org.wsnsap.model.Samples;
import org.wsnsap.objectives.catalog.SitingCosts;
import org.wsnsap.objectives.internal.constraint.Constraint;
import org.wsnsap.objectives.internal.constraint.ConstraintList;
import org.wsnsap.objectives.internal.constraint.Cut;
import org.wsnsap.objectives.internal.constraint.Fractional;

/** What every term keeps to, as a goal or as a constraint, alone and beside each other term. */
class TermContractTest {
  /** A constraint that has its definition and nothing else. */
  private record FirstSiteIsAwake() implements Constraint {
    @Override
    public String name() {
      return "firstIsAwake";
    }

    @Override
    public double inFull(NetworkView network) {
      return network.mode(0) == Mode.ASLEEP ? 1 : 0;
    }
  }

  @Provide
  Arbitrary<Field> fields() {
    return Samples.fields(9).filter(field -> field.size() > 2);
  }

  @Provide
  Arbitrary<Field> tinyFields() {
    return Samples.fields(5).filter(field -> field.size() > 2);
  }

  /** Each kind of constraint, and each way to write an objective as a goal and as either limit. */
  private static List<UnaryOperator<Problem>> terms(Field field, long seed) {
    List<UnaryOperator<Constraints>> constraints =
        new ArrayList<>(
            List.of(
                all -> all.withMinCoverage(0.7),
                all -> all.withMaxHeads(3),
                all -> all.withHeads(2),
                all -> all.withMaxClusterSize(2),
                all -> all.with(SiteRule.NEVER_HEAD, 1).with(SiteRule.MUST_BE_AWAKE, 2),
                all -> all.withRedundancy(2),
                Constraints::withConnected,
                all -> all.withGateways(0),
                all -> all.withAtMost(new FirstSiteIsAwake(), 0),
                all -> all.withAtMost(SitingCosts.HEADS, 2.5),
                all -> all.withAtLeast(SitingCosts.HEADS, 2),
                all -> all.withAtMost(SitingCosts.distance(field), 1e30)));
    Evaluation some =
        new PlainScorer(Problem.paper(field)).evaluate(Samples.allocation(field, seed));
    List<UnaryOperator<Problem>> terms = new ArrayList<>();
    for (Objective objective : Specimens.ALL) {
      terms.add(p -> new Problem(field, p.terms().plus(1, objective), p.constraints()));
      constraints.add(all -> all.withAtMost(objective, some.valueOf(objective)));
      constraints.add(all -> all.withAtLeast(objective, some.valueOf(objective)));
    }
    constraints.forEach(
        more -> terms.add(p -> new Problem(field, p.objective(), more.apply(p.constraints()))));
    return terms;
  }

  @Property(seed = "1", tries = 2, shrinking = ShrinkingMode.OFF)
  void theKernelEqualsThePlainScorerForEveryPair(@ForAll("fields") Field field, @ForAll long seed) {
    List<UnaryOperator<Problem>> terms = terms(field, seed);
    for (int one = 0; one < terms.size(); one++) {
      for (int other = one; other < terms.size(); other++) {
        Problem both = terms.get(other).apply(terms.get(one).apply(Problem.paper(field)));
        new Walk(both, seed + one + other).assertAgreementFor(6);
      }
    }
  }

  @Property(seed = "2", tries = 12, shrinking = ShrinkingMode.OFF)
  void whatAConstraintSaysOfItselfHoldsForEveryPlan(
      @ForAll("tinyFields") Field field, @ForAll long seed) {
    PlainScorer scorer = new PlainScorer(Problem.paper(field));
    List<NetworkView> plans =
        IntStream.range(0, 1 << 2 * field.size())
            .mapToObj(code -> Allocation.of(field.size(), s -> Mode.ofDigit(code >> 2 * s & 3)))
            .filter(allocation -> allocation.count(Mode.HEAD) > 0)
            .map(allocation -> scorer.evaluate(allocation).network())
            .toList();
    UniformRandomProvider random = new SplitMix64(seed);
    for (UnaryOperator<Problem> term : terms(field, seed)) {
      Problem problem = term.apply(Problem.paper(field));
      List<Constraint> constraints = ConstraintList.of(problem);
      Fractional point = new Fractional(random.doubles(2L * field.size(), 0, 0.5).toArray());
      List<Cut> cuts = new ArrayList<>();
      constraints.forEach(constraint -> constraint.separate(point, cuts::add));
      for (Constraint constraint : constraints) {
        assertThat(constraint.canBind() || plans.stream().allMatch(p -> constraint.inFull(p) <= 0))
            .as("%s binds only if it says so", constraint.name())
            .isTrue();
      }
      assertThat(plans)
          .filteredOn(plan -> constraints.stream().allMatch(each -> each.inFull(plan) <= 0))
          .allMatch(plan -> cuts.stream().allMatch(cut -> cut.shortfall(variables(plan)) <= 0));
    }
  }

  private static double[] variables(NetworkView plan) {
    int sites = plan.field().size();
    double[] values = new double[2 * sites];
    for (int site = 0; site < sites; site++) {
      values[site] = plan.mode(site) == Mode.HEAD ? 1 : 0;
      values[sites + site] = plan.headOf(site) == NetworkView.NO_HEAD ? 1 : 0;
    }
    return values;
  }

  private static Evaluation threeHeads(Constraints constraints) {
    Problem problem = new Problem(Field.grid(1, 5), WeightedSum.paper(), constraints);
    return new PlainScorer(problem).evaluate(Allocation.parse("13131"));
  }

  @Test
  void aLimitHoldsWithinItsToleranceAndCountsMoreTheFurtherItIsBroken() {
    LongStream violations =
        DoubleStream.of(3 - 2e-9, 3 - 4e-9, 2, 1)
            .mapToLong(
                most ->
                    threeHeads(Constraints.none().withAtMost(SitingCosts.HEADS, most)).violation());

    assertThat(violations).containsExactly(0L, 1L, 3L, 6L);
  }

  @Test
  void aBrokenLimitNamesItsValueAndRanksBelowTheHeads() {
    Evaluation far = threeHeads(Constraints.none().withAtLeast(SitingCosts.HEADS, 1e6));
    Constraints limited = Constraints.none().withAtMost(SitingCosts.HEADS, 1e-200);

    assertThat(far.violations())
        .containsExactly(
            new Violation("atLeast", "heads must be at least 1000000, and is 3", List.of()));
    assertThat(threeHeads(limited.withHeads(4)).violation())
        .isGreaterThan(2 * threeHeads(limited).violation());
  }

  @Test
  void refusesCountsOfHeadsThatNoPlanCanHave() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Constraints.none().withHeads(5).withMaxHeads(4))
        .withMessageContaining("exactly 5 heads and at most 4");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> threeHeads(Constraints.none().withHeads(6)))
        .withMessageContaining("only 5 sites");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Constraints.none().withAtMost(SitingCosts.HEADS, Double.NaN))
        .withMessageContaining("the limit on heads must be a finite number");
  }
}
