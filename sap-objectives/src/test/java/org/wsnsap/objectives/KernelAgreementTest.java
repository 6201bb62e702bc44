package org.wsnsap.objectives;

import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.wsnsap.model.Field;
import org.wsnsap.model.Mode;
import org.wsnsap.model.Point;
import org.wsnsap.model.Samples;

class KernelAgreementTest {
  @Provide
  Arbitrary<Field> fields() {
    return Samples.fields(40);
  }

  @Property(seed = "1")
  void underAnyWeightsOfThePapersTerms(@ForAll("fields") Field field, @ForAll long seed) {
    walk(field, PaperTerms.ALL, seed);
  }

  @Property(seed = "2")
  void underAnyMixOfWaysToWriteAnObjective(@ForAll("fields") Field field, @ForAll long seed) {
    walk(field, Specimens.ALL, seed);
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

    walk(Field.of(points, 2, 1 + 2e-9), List.of(Specimens.SITE_SUM, Specimens.CLUSTER_SUM), seed);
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

  private static void walk(Field field, List<Objective> terms, long seed) {
    UniformRandomProvider random = new SplitMix64(~seed);
    WeightedSum sum = WeightedSum.paper(0, 0, 0, 0, 0);
    for (Objective term : terms) {
      sum = sum.plus(random.nextBoolean() ? 0 : random.nextDouble(-10, 10), term);
    }
    new Walk(new Problem(field, sum, constraints(field.size(), random)), seed)
        .assertAgreementFor(40);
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
