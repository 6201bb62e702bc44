package org.wsnsap.objectives;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.junit.jupiter.api.Test;
import org.wsnsap.model.Allocation;
import org.wsnsap.model.Field;
import org.wsnsap.model.GeoPoint;
import org.wsnsap.model.Link;
import org.wsnsap.model.MeasuredLink;
import org.wsnsap.model.Mode;
import org.wsnsap.model.Neighbours;
import org.wsnsap.model.Point;
import org.wsnsap.objectives.internal.backbone.PlainComponents;

class ReachTest {
  private static final double BEYOND_ALL = 1e6;

  @Property(tries = 400, seed = "1")
  void agreesWithEverySetOfHeads(@ForAll long seed) {
    UniformRandomProvider random = new SplitMix64(seed);
    Problem problem = problem(field(1 + random.nextInt(7), random), random);
    Reach reach = Reach.of(problem);

    assertThat(reach.isEnough()).isEqualTo(hasFeasiblePlan(problem));
    if (!reach.isEnough()) {
      OptionalDouble least =
          distances(problem.field())
              .filter(range -> hasFeasiblePlan(withHeadRange(problem, range)))
              .findFirst();
      assertThat(reach.leastHeadRange().orElse(-1)).isEqualTo(least.orElse(-1));
      assertThat(reach.cutOff().size() + reach.unservable().size()).isPositive();
      String why = reach.whyNotEnough().orElseThrow();
      if (least.isPresent()) {
        double pasted = Double.parseDouble(why.substring(why.lastIndexOf(' ')));
        assertThat(hasFeasiblePlan(withHeadRange(problem, pasted))).isTrue();
      }
    }
  }

  @Property(tries = 60, seed = "1")
  void spanningForestJoinsWhatEachRangeJoins(@ForAll long seed) {
    UniformRandomProvider random = new SplitMix64(seed);
    Field field = field(20 + random.nextInt(100), random);
    int[] groups = IntStream.range(0, field.size()).map(s -> s % 4 == 0 ? -1 : s).toArray();
    int included = (int) IntStream.of(groups).filter(group -> group >= 0).count();
    List<MeasuredLink> forest = field.spanningForest(groups);

    for (double range : new double[] {0.5, 1, 1.3, 2, 3, 5, BEYOND_ALL}) {
      long joins = forest.stream().filter(link -> link.distance() <= range).count();
      assertThat(
              PlainComponents.of(field.neighboursWithin(range), field.size(), s -> groups[s] >= 0))
          .hasSize(included - (int) joins);
    }
  }

  @Test
  void namesTheGroupsAndTheLeastRangeThatJoinsEnoughOfThem() {
    List<Point> row =
        DoubleStream.of(0, 1, 2, 5.00012, 6, 20).mapToObj(x -> new Point(x, 0)).toList();
    Constraints constraints = Constraints.none().withGateways(0).withMinCoverage(0.8);

    Reach reach = Reach.of(new Problem(Field.of(row, 1), WeightedSum.paper(), constraints));

    assertThat(reach.cutOff()).containsExactly(List.of(3, 4), List.of(5));
    assertThat(reach.whyNotEnough())
        .contains(
            "a backbone can serve at most 3 of the 6 sites, and the coverage needs 5; 3 sites are"
                + " cut off in 2 groups (3, 4), (5); the least head range that is enough is 3.001");
  }

  /** Returns any kind of field, with about one site in range of each, or a part of one. */
  private static Field field(int sites, UniformRandomProvider random) {
    double side = 1.5 * Math.sqrt(sites);
    List<Point> points = new ArrayList<>();
    List<MeasuredLink> links = new ArrayList<>();
    for (int site = 0; site < sites; site++) {
      points.add(new Point(random.nextDouble(side), random.nextDouble(side)));
      links.add(new MeasuredLink(site, random.nextInt(sites), 0.1 + random.nextDouble(2)));
    }
    List<Link> hops = links.stream().map(link -> new Link(link.from(), link.to())).toList();
    Field whole =
        switch (random.nextInt(4)) {
          case 0 -> Field.of(points, 1);
          case 1 ->
              Field.onGlobe(
                  points.stream().map(p -> new GeoPoint(p.y() / 1e5, p.x() / 1e5)).toList(), 1);
          case 2 -> Field.measured(sites, links, 1);
          default -> Field.graph(sites, hops, 1, 1);
        };
    return sites > 2 && random.nextInt(4) == 0
        ? whole.subset(IntStream.range(0, sites).filter(site -> site % 3 != 1).toArray())
        : whole;
  }

  private static Problem problem(Field field, UniformRandomProvider random) {
    Constraints all = Constraints.none().withMinCoverage(random.nextInt(5) / 4.0);
    all = random.nextInt(3) > 0 ? all.withConnected() : all;
    all = random.nextBoolean() ? all.withRedundancy(1 + random.nextInt(2)) : all;
    for (int site = 0; site < field.size(); site++) {
      all =
          switch (random.nextInt(10)) {
            case 0 -> all.withGateways(site);
            case 1 -> all.with(SiteRule.MUST_BE_HEAD, site);
            case 2, 3, 4 -> site == 0 ? all : all.with(SiteRule.NEVER_HEAD, site);
            default -> all;
          };
      all = random.nextInt(6) == 0 ? all.with(SiteRule.MUST_BE_AWAKE, site) : all;
    }
    return new Problem(field, WeightedSum.paper(), all);
  }

  private static Problem withHeadRange(Problem problem, double range) {
    return new Problem(
        problem.field(), problem.objective(), problem.constraints().withHeadRange(range));
  }

  private static DoubleStream distances(Field field) {
    Neighbours all = field.neighboursWithin(BEYOND_ALL);
    return IntStream.range(0, field.size())
        .boxed()
        .flatMapToDouble(
            s -> IntStream.range(all.first(s), all.end(s)).mapToDouble(l -> all.distance(s, l)))
        .sorted()
        .distinct();
  }

  /** Tries each set of heads. Another site sleeps only if it may, and lacks heads. */
  private static boolean hasFeasiblePlan(Problem problem) {
    int sites = problem.field().size();
    PlainScorer scorer = new PlainScorer(problem);
    return IntStream.range(1, 1 << sites)
        .mapToObj(heads -> Allocation.of(sites, site -> mode(problem, heads, site)))
        .anyMatch(plan -> scorer.evaluate(plan).feasible());
  }

  private static Mode mode(Problem problem, int heads, int site) {
    if ((heads >> site) % 2 == 1) {
      return Mode.HEAD;
    }
    Neighbours near = problem.field().neighbours();
    long inRange =
        IntStream.range(near.first(site), near.end(site))
            .filter(link -> (heads >> near.site(link)) % 2 == 1)
            .count();
    Constraints constraints = problem.constraints();
    return inRange < constraints.redundancy() && constraints.allows(site, Mode.ASLEEP)
        ? Mode.ASLEEP
        : Mode.LONG_RANGE;
  }
}
