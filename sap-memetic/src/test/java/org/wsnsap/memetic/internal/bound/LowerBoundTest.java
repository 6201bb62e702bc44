package org.wsnsap.memetic.internal.bound;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.Tag;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.junit.jupiter.api.Test;
import org.wsnsap.evolution.Individual;
import org.wsnsap.memetic.Fixtures;
import org.wsnsap.memetic.Solver;
import org.wsnsap.model.Allocation;
import org.wsnsap.model.Counts;
import org.wsnsap.model.Field;
import org.wsnsap.model.Mode;
import org.wsnsap.model.Samples;
import org.wsnsap.objectives.Constraints;
import org.wsnsap.objectives.Evaluation;
import org.wsnsap.objectives.Objective;
import org.wsnsap.objectives.PlainScorer;
import org.wsnsap.objectives.Problem;
import org.wsnsap.objectives.Site;
import org.wsnsap.objectives.SiteRule;
import org.wsnsap.objectives.WeightedSum;
import org.wsnsap.objectives.catalog.SitingCosts;

class LowerBoundTest {
  private static final long AMPLE_WORK = 2_000_000;

  /** The oracle's F is rounded itself, and may be this far below the true one. */
  private static double noise(Evaluation plan) {
    return 4e-16 * plan.terms().stream().mapToDouble(t -> Math.abs(t.weight() * t.value())).sum();
  }

  @Provide
  Arbitrary<Field> fields() {
    return Samples.fields(6);
  }

  @Property(seed = "1", tries = 250, shrinking = ShrinkingMode.OFF)
  @Tag("slow")
  void holdsForEveryAllocationWhateverTheIncumbent(
      @ForAll("fields") Field field, @ForAll long seed) {
    UniformRandomProvider random = new SplitMix64(seed);
    Problem problem = new Problem(field, anyObjective(random), anyConstraints(field, random));
    PlainScorer scorer = new PlainScorer(problem);
    List<Evaluation> plans =
        IntStream.range(0, 1 << 2 * field.size())
            .mapToObj(code -> Allocation.of(field.size(), i -> Mode.ofDigit(code >> 2 * i & 3)))
            .filter(allocation -> allocation.count(Mode.HEAD) > 0)
            .map(scorer::evaluate)
            .toList();
    check(problem, plans, random);
  }

  /** Half the time, adds the constraints that enter by cuts, with limits that some plan meets. */
  private static Constraints anyConstraints(Field field, UniformRandomProvider random) {
    Constraints drawn = Fixtures.anyConstraints(field.size(), random);
    if (random.nextBoolean()) {
      return drawn;
    }
    Objective sum = anyTable(9, random);
    Allocation some = Samples.allocation(field, random.nextLong());
    double value = new PlainScorer(Problem.paper(field)).evaluate(some).valueOf(sum);
    drawn = random.nextBoolean() ? drawn.withRedundancy(random.nextInt(1, 4)) : drawn;
    return List.of(
            drawn,
            drawn.withAtMost(sum, value),
            drawn.withAtLeast(sum, value),
            drawn.withAtLeast(SitingCosts.HEADS, 2))
        .get(random.nextInt(4));
  }

  /** Larger fields have fractional relaxations. Costs that rise with range fix the modes. */
  @Property(seed = "2", tries = 80, shrinking = ShrinkingMode.OFF)
  @Tag("slow")
  void provesTheBestOfAllSetsOfHeadsAndNoOther(@ForAll long seed) {
    UniformRandomProvider random = new SplitMix64(seed);
    Field field = Fixtures.scatter(11, random.nextInt(3, 9), seed);
    double[] prices = random.ints(field.size(), 5, 12).mapToDouble(p -> p / 5.0).toArray();
    Objective priced =
        Objective.sumOverSites("p", s -> s.mode() == Mode.HEAD ? prices[s.index()] : 0);
    Objective objective =
        List.of(
                WeightedSum.paper(),
                priced,
                Objective.sumOverSites("heads", s -> s.mode() == Mode.HEAD ? 1 : 0),
                WeightedSum.paper().plus(0.3, priced),
                WeightedSum.of(1, priced)
                    .plus(1, Objective.sumOverSites("d", Site::distanceToHead)))
            .get(random.nextInt(5));
    Constraints constraints =
        Constraints.none().withMinCoverage(1).withMaxHeads(random.nextInt(2, 9));
    Problem problem = new Problem(field, objective, constraints);
    List<Evaluation> plans = new ArrayList<>();
    PlainScorer scorer = new PlainScorer(problem);
    for (int heads = 1; heads < 1 << field.size(); heads++) {
      plans.add(scorer.evaluate(servedFrom(heads, field)));
    }

    check(problem, plans, random);

    Evaluation best = ranked(plans).get(0);
    LowerBound bound = advanced(problem, best, 100 * AMPLE_WORK);
    assertThat(best.feasible() ? bound.proves(individual(best)) : bound.provesInfeasible())
        .isTrue();
  }

  private static Allocation servedFrom(int heads, Field field) {
    return Allocation.of(
        field.size(),
        site ->
            (heads >> site & 1) == 1
                ? Mode.HEAD
                : IntStream.range(field.neighbours().first(site), field.neighbours().shortEnd(site))
                        .anyMatch(link -> (heads >> field.neighbours().site(link) & 1) == 1)
                    ? Mode.SHORT_RANGE
                    : Mode.LONG_RANGE);
  }

  /** Checks the bound, its head counts and its fixings, from the best plan and from worse ones. */
  private static void check(Problem problem, List<Evaluation> plans, UniformRandomProvider random) {
    List<Evaluation> ranked = ranked(plans);
    List<Evaluation> feasible = ranked.stream().filter(Evaluation::feasible).toList();
    for (int among :
        new int[] {1, Math.min(3, ranked.size()), Math.min(20, ranked.size()), ranked.size()}) {
      long work = random.nextBoolean() ? AMPLE_WORK : random.nextInt(50_000);
      LowerBound bound = advanced(problem, ranked.get(random.nextInt(among)), work);
      for (int count = 1; count <= problem.field().size(); count++) {
        int heads = count;
        double least = bound.withHeads(heads, heads);
        LowerBound.Fixings fixings = bound.fixings(heads, heads);
        assertThat(least).isGreaterThanOrEqualTo(bound.value());
        assertThat(feasible.stream().filter(plan -> plan.counts().heads() == heads))
            .allMatch(plan -> least <= plan.objective() + noise(plan))
            .allMatch(
                plan -> plan.objective() + noise(plan) >= fixings.cutoff() || keeps(plan, fixings));
      }
    }
  }

  private static boolean keeps(Evaluation plan, LowerBound.Fixings fixings) {
    return fixings.heads().stream().allMatch(site -> plan.allocation().mode(site) == Mode.HEAD)
        && fixings.notHeads().stream().noneMatch(site -> plan.allocation().mode(site) == Mode.HEAD);
  }

  private static List<Evaluation> ranked(List<Evaluation> plans) {
    return plans.stream()
        .sorted(
            Comparator.comparingLong(Evaluation::violation)
                .thenComparingDouble(Evaluation::objective))
        .toList();
  }

  /** Returns the paper's terms, tables, or both, with costs of either sign and of any size. */
  private static Objective anyObjective(UniformRandomProvider random) {
    double[] w = random.doubles(5, -5, 5).map(x -> random.nextInt(3) == 0 ? 0 : x).toArray();
    double[] v = random.nextBoolean() ? w : Arrays.stream(w).map(Math::rint).toArray();
    WeightedSum sum =
        random.nextInt(3) == 0
            ? WeightedSum.paper(0, 0, 0, 0, 0)
            : WeightedSum.paper(v[0], Math.abs(v[1]), Math.abs(v[2]), v[3], v[4]);
    for (int table = random.nextInt(3); table > 0; table--) {
      sum = sum.plus(random.nextBoolean() ? 1 : random.nextDouble(-2, 2), anyTable(table, random));
    }
    return WeightedSum.of(random.nextBoolean() ? 1 : Math.pow(10, random.nextInt(-99, 99)), sum);
  }

  private static Objective anyTable(int number, UniformRandomProvider random) {
    long salt = random.nextLong();
    int kind = random.nextInt(5);
    return Objective.sumOverSites(
        "table" + number,
        site -> {
          long state = (4L * site.index() + site.mode().digit()) << 32 | (site.head() + 1);
          UniformRandomProvider own = new SplitMix64(salt ^ state);
          return switch (kind) {
            case 0 -> own.nextDouble(-5, 5);
            case 1 -> own.nextInt(-9, 10) / 5.0;
            // So near a lattice that it may be taken for one.
            case 2 -> own.nextInt(4) + own.nextDouble(-1e-12, 1e-12);
            case 3 -> own.nextInt(5) == 0 ? 1e30 : own.nextDouble(5);
            default -> own.nextDouble(-1, 1) * Math.pow(10, own.nextInt(-20, 20));
          };
        });
  }

  private static Individual<Allocation> individual(Evaluation plan) {
    return new Individual<>(plan.allocation(), plan.objective(), (double) plan.violation());
  }

  private static LowerBound advanced(Problem problem, Evaluation incumbent, long work) {
    LowerBound bound = LowerBound.of(problem);
    bound.advance(work, individual(incumbent), () -> false);
    return bound;
  }

  private static Evaluation goodPlan(Problem problem) {
    return Solver.on(problem).seed(1).generations(5).solve().evaluation();
  }

  @Test
  void isAbsentIfATermIsUnknownOrRewardsWaste() {
    Field field = Field.grid(3, 3);
    for (Objective objective :
        List.of(
            WeightedSum.paper().plus(1e-9, Objective.ofCounts("own", Counts::asleep)),
            WeightedSum.paper(-4, -1, 10, -1, 1),
            WeightedSum.paper(-4, 0, -1, -1, 1))) {
      Problem problem = new Problem(field, objective, Constraints.none());
      LowerBound bound = advanced(problem, goodPlan(problem), AMPLE_WORK);
      assertThat(bound.value()).isNegative().isInfinite();
      assertThat(bound.canAdvance()).isFalse();
    }
  }

  @Test
  void provesNoPlanThatBreaksAConstraintUnknownToIt() {
    Problem problem = Problem.paper(Field.grid(12, 12));
    Evaluation best = goodPlan(problem);
    LowerBound bound = advanced(problem, best, 100 * AMPLE_WORK);

    assertThat(bound.proves(individual(best))).isTrue();
    assertThat(bound.proves(new Individual<>(best.allocation(), best.objective(), 1))).isFalse();
  }

  @Test
  void keepsToCountsIfTheTableWouldNotFit() {
    Objective distance = Objective.sumOverSites("distance", Site::distanceToHead);
    Constraints all = Constraints.none().withMinCoverage(1).with(SiteRule.MUST_BE_HEAD, 0);
    Problem problem = new Problem(Fixtures.scatter(100, 30, 1), distance, all.withMaxHeads(20));
    for (long bytes : new long[] {0, 60_000}) {
      LowerBound bound = new LowerBound(problem, bytes);
      bound.advance(100 * AMPLE_WORK, individual(goodPlan(problem)), () -> false);
      assertThat(bound.value()).isNegative().isInfinite();
      assertThat(bound.canAdvance()).isFalse();
    }
  }

  @Test
  void theFirstBoundOfATableCountsTheHeadsThatCoverageNeeds() {
    Objective heads = Objective.sumOverSites("heads", site -> site.mode() == Mode.HEAD ? 1 : 0);
    Problem problem = new Problem(Field.grid(20, 20), heads, Constraints.none().withMinCoverage(1));
    Individual<Allocation> best = individual(goodPlan(problem));
    LowerBound bound = LowerBound.of(problem);
    while (Double.isInfinite(bound.value())) {
      bound.advance(1000, best, () -> false);
    }
    assertThat(bound.value()).isBetween(15.99, 16.0);
  }

  @Test
  void goesOnAfterStopsAndNeverFalls() {
    Problem problem = new Problem(Field.grid(13, 13), WeightedSum.paper(), Constraints.none());
    Individual<Allocation> best = individual(goodPlan(problem));
    LowerBound bound = LowerBound.of(problem);
    List<Double> values = new ArrayList<>();
    for (int call = 0; call < 5000 && !bound.proves(best); call++) {
      AtomicInteger polls = new AtomicInteger(call % 50);
      bound.advance(Long.MAX_VALUE, best, () -> polls.decrementAndGet() < 0);
      values.add(bound.value());
    }
    assertThat(values).hasSizeGreaterThan(10).isSorted();
    assertThat(bound.proves(best)).isTrue();
  }
}
