package org.wsnsap.objectives;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.wsnsap.model.Allocation;
import org.wsnsap.model.Field;
import org.wsnsap.model.Mode;
import org.wsnsap.model.Point;
import org.wsnsap.model.Samples;
import org.wsnsap.objectives.catalog.SitingCosts;

class KernelAgreementTest {
  @Provide
  Arbitrary<Field> fields() {
    return Samples.fields(40);
  }

  @Property(seed = "1")
  void underAnyWeightsOfThePapersTerms(@ForAll("fields") Field field, @ForAll long seed) {
    walk(field, PaperTerms.ALL, seed, 40);
  }

  @Property(seed = "2")
  void underAnyMixOfWaysToWriteAnObjective(@ForAll("fields") Field field, @ForAll long seed) {
    walk(field, Specimens.ALL, seed, 40);
  }

  /** Heads a fraction of the tolerance apart: one that comes or goes moves the edge of the tie. */
  @Property(seed = "3", tries = 60)
  void amongNearTies(@ForAll long seed) {
    UniformRandomProvider random = new SplitMix64(seed);
    List<Point> points =
        Stream.generate(
                () -> new Point(random.nextBoolean() ? 0 : 1 + 0.6e-9 * random.nextInt(9), 0))
            .limit(12)
            .toList();

    walk(
        Field.of(points, 2, 1 + 2e-9),
        List.of(Specimens.SITE_SUM, Specimens.CLUSTER_SUM),
        seed,
        100);
  }

  /** A walk this long reads most sites' neighbours sorted, and outgrows the kernel's journal. */
  @Property(seed = "5", tries = 4)
  void onADenseFieldWithFewHeads(@ForAll long seed) {
    UniformRandomProvider random = new SplitMix64(seed);
    List<Point> points =
        Stream.generate(() -> new Point(random.nextInt(12), random.nextInt(12)))
            .limit(120)
            .toList();
    Field field = Field.of(points, random.nextBoolean() ? Double.POSITIVE_INFINITY : 9, 5);
    Problem problem =
        new Problem(
            field,
            WeightedSum.of(1, Specimens.CLUSTER_SUM).plus(1, SitingCosts.RADIUS),
            Constraints.none());
    PlainScorer plain = new PlainScorer(problem);
    Allocation start = Allocation.of(120, site -> Mode.ofDigit(site < 3 ? 1 : 2 + site % 2));
    Kernel kernel = new Kernel(problem, start);

    for (int move = 0; move < 150; move++) {
      int head = kernel.allocation().sites(Mode.HEAD).toArray()[random.nextInt(3)];
      int site = random.nextInt(120);
      Mode former = kernel.mode(site);
      kernel.apply(site, Mode.HEAD);
      kernel.apply(head, former);
      assertThat(kernel.objective()).isEqualTo(plain.objective(kernel.allocation()));
      kernel.undoTo(kernel.pending() - 2 * random.nextInt(2));
    }
    kernel.undoTo(0);

    assertThat(kernel.objective()).isEqualTo(plain.objective(start));
  }

  @Property(seed = "4")
  void withABackboneAndRedundancy(@ForAll("fields") Field field, @ForAll long seed) {
    UniformRandomProvider random = new SplitMix64(~seed);
    Constraints drawn = constraints(field.size(), random);
    drawn = random.nextBoolean() ? drawn.withConnected() : drawn;
    drawn = random.nextBoolean() ? drawn.withRedundancy(1 + random.nextInt(3)) : drawn;
    drawn = drawn.withHeadRange(field.longRange() * (1 + random.nextInt(4)) / 2);
    Constraints ruled = drawn;
    int[] gateways =
        random
            .ints(random.nextInt(3), 0, field.size())
            .filter(site -> ruled.allows(site, Mode.HEAD))
            .toArray();

    new Walk(new Problem(field, WeightedSum.paper(), ruled.withGateways(gateways)), seed)
        .assertAgreementFor(80);
  }

  private static void walk(Field field, List<Objective> terms, long seed, int steps) {
    UniformRandomProvider random = new SplitMix64(~seed);
    WeightedSum sum = WeightedSum.paper(0, 0, 0, 0, 0);
    for (Objective term : terms) {
      sum = sum.plus(random.nextBoolean() ? 0 : random.nextDouble(-10, 10), term);
    }
    new Walk(new Problem(field, sum, constraints(field.size(), random)), seed)
        .assertAgreementFor(steps);
  }

  private static Constraints constraints(int sites, UniformRandomProvider random) {
    Constraints constraints = Constraints.none();
    if (random.nextInt(3) == 0) {
      constraints = constraints.withMinCoverage(random.nextDouble());
    }
    if (random.nextInt(3) == 0) {
      constraints = constraints.withMaxHeads(1 + random.nextInt(5));
    }
    if (random.nextInt(3) == 0) {
      constraints = constraints.withMaxClusterSize(random.nextInt(4));
    }
    if (random.nextInt(3) == 0) {
      int head = random.nextInt(sites);
      constraints =
          constraints
              .with(SiteRule.MUST_BE_HEAD, head)
              .with(
                  SiteRule.NEVER_HEAD,
                  random.ints(3, 0, sites).filter(site -> site != head).toArray())
              .with(SiteRule.MUST_BE_AWAKE, random.ints(3, 0, sites).toArray());
    }
    return constraints;
  }
}
